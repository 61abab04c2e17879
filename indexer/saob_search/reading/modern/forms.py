"""From an analysis to the form that today's Swedish has in its place."""

from collections.abc import Iterable
from functools import cache, lru_cache

from rapidfuzz.distance.Levenshtein import distance

from saob_search.dictionary.reform import reformed
from saob_search.language.tables import read_table
from saob_search.lookup.lemmas import joined
from saob_search.model import Paradigm
from saob_search.morphology.inflect import inflected_forms, tags_of
from saob_search.reading.candidates import WordForm
from saob_search.reading.tags import CLASS_OF, VERB_TAGS, verb_cells, verb_tag
from saob_search.text.letters import normalize
from saob_search.text.scanner import small_words

_MOST_EDITS = 2


@cache
def _modern_words() -> dict[tuple[str, str], str]:
    rows = read_table("modern_words.tsv")
    return {(old, row["word_class"]): row["modern"] for row in rows for old in row["old"].split()}


@cache
def _long_forms() -> tuple[str, ...]:
    return tuple(row["long"] for row in read_table("long_forms.tsv"))


def _spelled(form: WordForm, headword: str) -> str:
    """With the headword's stem for a variant's, but fader is a word of its own beside far."""
    if not form.is_variant or (form.stem + form.cut).endswith(_long_forms()):
        return form.letters
    return headword.removesuffix(form.cut) + form.ending


@lru_cache(1 << 16)
def modern_form(form: WordForm, tag: str, *, keeps_inflection: bool = False) -> str:
    """In lower case. `tag` tells the infinitive hafwa, ha, from the plural, har."""
    headword = normalize(form.headword).strip("-")
    word = _spelled(form, headword)
    if form.ending.endswith(("s", "z")) and len(form.ending) < len(word):
        word = word[:-1].removesuffix("s") + "s"
    # The dictionary lists hvar and hvart to tell them from var and vart.
    word = word.removeprefix("h") if word.startswith("hv") else word
    if not keeps_inflection:
        listed = _modern_words().get((word, CLASS_OF[tag]))
        word = listed or _reinflected(word, headword, form, tag)
    # A dictionary that prints its headwords in capitals is SAOB, which has HAFVA and HVAR.
    if form.headword.isupper():
        word = reformed(word)
    return joined(form.front, word).lower() if form.front else word


@lru_cache(4096)
def _modern_cells(headword: str, paradigms: tuple[Paradigm, ...]) -> dict[str, list[str]]:
    """The forms of each cell, the usual one first."""
    cells: dict[str, list[str]] = {}
    for name, _ in paradigms:
        for one in inflected_forms(headword, name, modern_only=True):
            cells.setdefault(one.tag, []).append(one.form)
    return cells


def _todays_cell(cell: str) -> str:
    """Verbs have lost number, person and the subjunctive, and nouns and adjectives two cases."""
    if cell[0] == "V":
        return cell[:5].replace("V0S", "V0I")
    if cell[0] == "N":
        return cell[:4] + cell[4].translate(str.maketrans("DA", "NN")) + cell[5:]
    if cell[0] == "A" and len(cell) == 7:
        gender = "U" if cell[3] in "MF" and cell[6] == "I" else cell[3]
        return cell[:3] + gender + cell[4] + cell[5].replace("D", "N").replace("A", "N") + cell[6]
    return cell


def _reinflected(word: str, headword: str, form: WordForm, tag: str) -> str:
    cells = [cell for name, _ in form.paradigms for cell in tags_of(headword, name, word)]
    # Only a verb's headword can also be an old form of another cell.
    if word == headword and cells and not _is_verb(cells):
        return word
    modern = _modern_cells(headword, form.paradigms)
    # gjorde and användes are right as they are, even if the sentence saw another cell in them.
    if any(word in modern.get(cell, ()) for cell in cells if cell.startswith("V0IS")):
        return word
    if tag in VERB_TAGS and _is_verb(modern):
        fitting = [cell for cell in verb_cells(cells) if verb_tag(cell) == tag]
        if tag == "supine" and not fitting and word.endswith(("d", "ds")):
            return _nearest(word, modern, tag)
        cells = fitting or cells
    # The old genitives without -s, as in herra, are too rare to be believed.
    for cell in sorted((c for c in cells if "G" not in c[4:] or word[-1] == "s"), key=_rarity):
        # leve and hjälpe are wishes, but kunne and have are mostly plurals.
        if cell.startswith("V0S") and headword not in small_words("auxiliary"):
            return word
        if forms := modern.get(_todays_cell(cell)):
            # A paradigm lists giva after ge, and sa after sade.
            return word if word in forms and not cell.startswith(("V0N", "V0IP")) else forms[0]
    best = _nearest(word, modern, tag)
    if form.is_listed:
        # Some listed forms are old spellings of a modern one: viste, sutit.
        return best if distance(word, best) == 1 and best[-1] == word[-1] else word
    return best if distance(word, best) <= _MOST_EDITS else word


def _is_verb(cells: Iterable[str]) -> bool:
    return any(cell[0] == "V" for cell in cells)


def _rarity(cell: str) -> int:
    """Of the cells that a form may fill, the likeliest is the lowest."""
    if cell[0] == "V":
        return "INSM".index(cell[2])
    # An adjective in -e is more often a plural than a masculine, and -a is right for both.
    return 2 * (_todays_cell(cell) != cell) + (cell[0] == "A" and cell[3] == "M")


def _nearest(word: str, modern: dict[str, list[str]], tag: str) -> str:
    """For an ending that the paradigm lacks: the modern form that is most like it."""
    is_verb = tag in VERB_TAGS and _is_verb(modern)
    forms = [
        form
        for cell, own in modern.items()
        for form in own
        if form.endswith("s") == word.endswith("s") and not (is_verb and verb_tag(cell) != tag)
    ]
    return min(forms, key=lambda form: (distance(word, form), form[-1] != word[-1]), default=word)
