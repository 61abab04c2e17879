"""The Swedish word list of simplemma: names, and words and forms that the other sources lack.

It has one lemma for each form and no classes, and mixes in old spellings, fragments and foreign
words. So a form counts only if a paradigm has it, and a lemma only if it looks like a word.
"""

import lzma
import re
from collections.abc import Container, Iterator

from saob_search.dictionary.default.entries import Entry, Lexicon
from saob_search.dictionary.default.packaged import PackagedFile
from saob_search.dictionary.reform import may_be_old, reformed
from saob_search.morphology.class_labels import Label, read_label
from saob_search.morphology.evidence import paradigms_from_forms
from saob_search.morphology.guess import guessed_paradigms, listed_paradigms
from saob_search.morphology.inflect import every_form
from saob_search.morphology.paradigms import genders_of, word_class_of
from saob_search.notation.predict import predicted_forms
from saob_search.text.letters import normalize

FILE = PackagedFile(
    "simplemma",
    "2.0.0",
    "strategies/dictionaries/data/sv.plzma",
    "dcdbefc77e5bd93c4722dd30e2d5e54d979fe8e294717289f3bce51d0f931900",
)
_HEADER_LENGTH = 9
_SAME_LEMMA, _WHOLE_LEMMA = 254, 255

_ANY_CLASS = read_label("")
_WORD = re.compile(r"\w+(?:[- :']\w+)*")
_SHORT = 4
"""Under this length, a string with no forms of its own is more often a fragment than a word."""
_LONGEST_STRAY = 7
"""A longer form with forms of its own is mostly a participle that has become a word."""
_OLD_SPELLINGS_TRIED = 12
_FORMS_OF_ANOTHER_CLASS = 3


def _records() -> Iterator[tuple[bytes, bytes]]:
    """Each form with its lemma. A form is stored as how much it shares with the one before, and
    a lemma as how much to cut off the form; then come a length and the bytes to add."""
    data = lzma.decompress(FILE.read())
    at, end, form, lemma = _HEADER_LENGTH, len(data), b"", b""
    while at < end:
        after = at + 2 + data[at + 1]
        form = form[: data[at]] + data[at + 2 : after]
        cut, at = data[after], after + 1
        if cut != _SAME_LEMMA:
            at += 1 + data[at]
            lemma = (b"" if cut == _WHOLE_LEMMA else form[: len(form) - cut]) + data[after + 2 : at]
        yield form, lemma


def lemma_by_form() -> dict[str, str]:
    """The list as it is."""
    return {form.decode(): lemma.decode() for form, lemma in _records()}


def _forms_by_lemma() -> dict[str, list[str]]:
    """Without a form's genitive or passive, which tells nothing and is half of the list."""
    forms: dict[str, list[str]] = {}
    last_form = last_lemma = b""
    own: list[str] = []
    for form, lemma in _records():
        if lemma != last_lemma:
            own, last_lemma = forms.setdefault(lemma.decode(), []), lemma
        elif form == last_form + b"s":
            continue
        own.append(form.decode())
        last_form = form
    return forms


def add_simplemma(lexicon: Lexicon, glossed: Container[str]) -> None:
    """`glossed` holds the words that another dictionary vouches for."""
    new = {}
    for lemma, forms in _forms_by_lemma().items():
        if lemma in lexicon:
            _add_forms(lexicon, lemma, forms)
        # A few lemmas are in blackletter shapes: ſin, saͤtt.
        elif normalize(lemma) == lemma.lower():
            new[lemma] = forms
    common = _old_spellings_of_common_words(lexicon)
    formless = []
    for lemma, forms in new.items():
        if not lemma.islower():
            _add_capitalised(lexicon, lemma, forms)
        elif lemma in common or _is_old_spelling(lemma, forms, lexicon):
            continue
        elif (
            len(lemma) <= _LONGEST_STRAY and lemma not in glossed and _is_stray_form(lexicon, lemma)
        ):
            # The forms that it seems to have are those of the word that it is a form of: sitter.
            continue
        elif paradigms := _shown_paradigms(lemma, forms):
            _add_inflected(lexicon, lemma, paradigms)
        else:
            formless.append(lemma)
    for lemma in formless:
        _add_formless(lexicon, lemma, lemma in glossed)


def _add_forms(lexicon: Lexicon, lemma: str, forms: list[str]) -> None:
    """Those that the lemma's entries lack and could have, such as a plural that SAOL omits."""
    entries = lexicon.of(lemma)
    if not lemma.islower():
        for entry in entries:
            if entry.word_class == "name":
                entry.add_forms(_name_forms(lemma, forms))
        return
    left = set(forms)
    for entry in entries:
        for paradigm in entry.paradigms:
            left -= every_form(lemma, paradigm)
    # The first part of a compound (kyrk) is no form.
    left = {form for form in left if not lemma.startswith(form.removesuffix("s"))}
    if not left or any(entry.is_closed for entry in entries):
        return
    if len(left) >= _FORMS_OF_ANOTHER_CLASS:
        left -= _add_other_classes(lexicon, lemma, left)
    for entry in entries:
        if left and entry.word_class:
            is_stated = entry.paradigms not in ((), ("plural_only",))
            genders = frozenset(g for name in entry.paradigms for g in genders_of(name))
            label = Label(frozenset([entry.word_class]), genders if is_stated else frozenset())
            shown = paradigms_from_forms(lemma, sorted(left), label)
            if is_stated:
                entry.add_forms(sorted(_modern_among(left, lemma, shown)))
            elif shown:
                entry.paradigms = shown


def _add_other_classes(lexicon: Lexicon, lemma: str, forms: set[str]) -> set[str]:
    """Gives the forms that the new entries have."""
    taken: set[str] = set()
    for paradigm in paradigms_from_forms(lemma, sorted(forms), _ANY_CLASS):
        own = _modern_among(forms, lemma, (paradigm,))
        word_class = word_class_of(paradigm)
        if len(own) >= _FORMS_OF_ANOTHER_CLASS and not lexicon.get(lemma, word_class):
            entry = lexicon.entry(lemma, word_class)
            entry.paradigms, entry.is_inferred = (paradigm,), True
            taken |= own
    return taken


def _modern_among(forms: set[str], lemma: str, paradigms: tuple[str, ...]) -> set[str]:
    return {form for name in paradigms for form in forms & every_form(lemma, name, modern=True)}


def _shown_paradigms(lemma: str, forms: list[str]) -> tuple[str, ...]:
    if not lemma[-1].isalpha():
        return ()
    return paradigms_from_forms(lemma, forms, _ANY_CLASS)


def _add_inflected(lexicon: Lexicon, lemma: str, paradigms: tuple[str, ...]) -> None:
    word = normalize(lemma)
    for paradigm in paradigms:
        word_class = word_class_of(paradigm)
        if not _belongs_to_another(lexicon, word, paradigm):
            entry = lexicon.entry(lemma, word_class)
            entry.add_paradigms([paradigm])
            # The list often has only the weak or the present forms of a strong verb's compound.
            if word_class == "verb":
                entry.add_paradigms(listed_paradigms(word, read_label(word_class)))


def _belongs_to_another(lexicon: Lexicon, word: str, paradigm: str) -> bool:
    """It is a plural, a listed spelling, or the long or short form of a word in the lexicon."""
    word_class = word_class_of(paradigm)
    if paradigm == "plural_only":
        return bool(lexicon.having_form(word))
    if any(owner.is_closed or word in owner.spellings for owner in lexicon.filed_under(word)):
        return True
    others = Entry(word, word_class, (paradigm,)).other_lengths()
    return any(lexicon.get(other, word_class) for other in others)


def _name_forms(name: str, forms: list[str]) -> list[str]:
    """Those with a Latin or an old ending: Jesu, Herran."""
    stem = name[: max(len(name) - 2, _SHORT - 1)]
    return [
        form
        for form in forms
        if form.startswith(stem) and form.isalpha() and form not in (name, name + "s")
    ]


def _add_capitalised(lexicon: Lexicon, lemma: str, forms: list[str]) -> None:
    """A name, an abbreviation, or a compound that begins with one: Kinabesök, IT-företag."""
    word = lemma.lower()
    is_compound = "-" in lemma or _last_part(lexicon, word) is not None
    has_article = any(form[len(lemma) :] in ("n", "en", "t", "et") for form in forms)
    is_common = is_compound and has_article and lemma[-1].islower()
    if is_common and (paradigms := _shown_paradigms(word, [form.lower() for form in forms])):
        _add_inflected(lexicon, lemma, paradigms)
        return
    is_name = lemma[0].isupper() and not lemma.isupper()
    entry = lexicon.entry(lemma, "name" if is_name else "")
    entry.is_uninflected = True
    if is_name:
        entry.add_forms(_name_forms(lemma, forms))


def _last_part(lexicon: Lexicon, word: str) -> Entry | None:
    """The longest inflected word that it ends in, if that and the rest are long enough to tell."""
    for start in range(_SHORT - 1, len(word) - _SHORT + 1):
        for entry in lexicon.of(word[start:]):
            if entry.paradigms:
                return entry
    return None


def _is_stray_form(lexicon: Lexicon, word: str) -> bool:
    owners = lexicon.having_form(word)
    # A verb made of a noun (tröskla) is by chance its old genitive plural.
    if len(word) > _SHORT and word.endswith("a") and not lexicon.filed_under(word):
        return any(_modern_among({word}, normalize(o.lemma), o.paradigms) for o in owners)
    return bool(owners)


def _add_formless(lexicon: Lexicon, lemma: str, is_glossed: bool) -> None:
    is_abbreviation = lemma.endswith(".")
    is_word = _WORD.fullmatch(lemma) and (is_glossed or len(lemma) >= _SHORT)
    if not (is_abbreviation or is_word) or _is_stray_form(lexicon, lemma):
        return
    guessed = next(guessed_paradigms(lemma, _ANY_CLASS), "") if is_word else ""
    last = None if guessed else _last_part(lexicon, lemma)
    entry = lexicon.entry(lemma, last.word_class if last else word_class_of(guessed))
    if last:
        entry.add_paradigms(last.paradigms)


def _old_spellings_of_common_words(lexicon: Lexicon) -> set[str]:
    """the for de, gaff for gav: as lemmas they would hide the commonest words of old texts."""
    closed = (entry for entry in lexicon if entry.is_closed)
    forms = {form for entry in closed for form in (entry.lemma, *entry.forms) if len(form) < _SHORT}
    return {old for form in forms for old in predicted_forms(form, _OLD_SPELLINGS_TRIED)}


def _is_old_spelling(lemma: str, forms: list[str], lexicon: Lexicon) -> bool:
    """A modern word that only looks old (golf, graf) has forms that no reform would touch."""
    if not may_be_old().search(lemma):
        return False
    modern = reformed(lemma)
    return (
        modern != lemma
        and all(reformed(form) != form for form in forms)
        and (modern in lexicon or bool(lexicon.having_form(modern)))
    )
