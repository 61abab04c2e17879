"""The entries of one lemma as articles: which has the bare id, and which gloss goes to which."""

from saob_search.dictionary.article import Article
from saob_search.dictionary.default.entries import Entry, Lexicon
from saob_search.dictionary.default.folkets import Folkets, english_words, gloss_of
from saob_search.morphology.infer import UNINFLECTED
from saob_search.morphology.inflect import every_form, inflected_forms
from saob_search.text.letters import normalize

_REGULAR_VERB = ("weak1", "weak1+deponent")
_PRESENT = "V0IPA"


def merge_doublets(lexicon: Lexicon) -> None:
    """One entry for ta and taga, under the short form, with the long one as a spelling."""
    for entry in list(lexicon):
        if " " in entry.lemma or entry.word_class not in ("verb", "noun"):
            continue
        for other in entry.other_lengths():
            twin = lexicon.get(other, entry.word_class)
            if twin and len(other) < len(entry.lemma):
                twin.add_forms(entry.forms)
                twin.add_spellings([entry.lemma, *(s for s in entry.spellings if s != other)])
                twin.glosses = twin.glosses or entry.glosses
                twin.row = twin.row or entry.row
                lexicon.remove(entry)
                lexicon.file_forms(twin, [entry.lemma])
            elif not twin:
                entry.add_spellings([other])
                lexicon.file_forms(entry, [other])
    for entry in lexicon:
        if entry.word_class == "verb" and _is_irregular(entry) and " " not in entry.lemma:
            lexicon.file_forms(entry, entry.all_forms())


def _is_irregular(verb: Entry) -> bool:
    return any(paradigm not in _REGULAR_VERB for paradigm in verb.paradigms)


def _present_senses(entry: Entry, lexicon: Lexicon, folkets: Folkets) -> list[str]:
    """Of the verb's row under its present tense, unless that is another word too: får, lever."""
    if entry.word_class != "verb":
        return []
    word = entry.lemma
    for paradigm in entry.paradigms:
        if paradigm in _REGULAR_VERB:
            presents = [word + "r"] if paradigm == "weak1" and " " not in word else []
        else:
            forms = inflected_forms(word, paradigm, modern_only=True, tag_end=_PRESENT)
            presents = [form.form for form in forms]
        for present in presents:
            if present in folkets and present not in lexicon:
                return folkets.senses(present, lexicon)
    return []


def _precedence(entry: Entry, is_common_verb: bool) -> tuple[bool, bool, int, bool, bool, bool]:
    """The lexeme that a reader most likely means by the lemma is the least."""
    is_verb = entry.word_class == "verb"
    row = None if entry.word_class == "foreign" else entry.row
    return (
        not entry.is_closed,
        row is None,
        row or 0,
        not (is_common_verb or (is_verb and _is_irregular(entry))),
        not entry.paradigms,
        is_verb,
    )


def _taker(entries: list[Entry], senses: list[str]) -> Entry | None:
    """Of a row under the lemma. An old sense has it only if it is alone or plainly meant."""
    words = {word for sense in senses for word in english_words(sense)} - {"to", "a", "the", "of"}
    for entry in entries:
        own = (word for gloss in entry.glosses[1::2] for word in english_words(gloss.text))
        if not entry.glosses or entry is entries[-1] or not words.isdisjoint(own):
            return entry
    return None


def _senses(entries: list[Entry], verbs: dict[str, list[str]], row: list[str]) -> list[list[str]]:
    """For each entry, from the row under the lemma and that under the verb's present tense."""
    # The row of a small word mixes all its homographs, and the period table has glossed it.
    if entries[0].is_closed:
        row = []
    takers = [
        entry
        for entry in entries
        if not verbs[entry.word_class] and (entry.word_class != "foreign" or len(entries) == 1)
    ]
    taker = _taker(takers, row) if row else None
    if taker and taker.word_class != "verb" and "verb" in verbs:
        row = [sense for sense in row if not sense.startswith("to ")]
        row = [sense for sense in row if sense not in verbs["verb"]] or row[: len(row) == 1]
    return [
        [] if entry.is_closed else row if entry is taker else verbs[entry.word_class]
        for entry in entries
    ]


def _distinct(entry: Entry) -> tuple[str, ...]:
    """Its paradigms, but for any that another holds: utrum beside utrum+er."""
    if len(entry.paradigms) < 2:
        return entry.paradigms
    forms = {name: every_form(normalize(entry.lemma), name) for name in entry.paradigms}
    kept: list[str] = []
    for name, own in forms.items():
        if not any(own < other or (own == other and n in kept) for n, other in forms.items()):
            kept.append(name)
    return tuple(kept)


def articles_of(entries: list[Entry], lexicon: Lexicon, folkets: Folkets) -> list[Article]:
    lemma = entries[0].lemma
    verbs = {entry.word_class: _present_senses(entry, lexicon, folkets) for entry in entries}
    if len(entries) > 1:
        entries = [entry for entry in entries if entry.word_class]
        entries.sort(key=lambda entry: _precedence(entry, bool(verbs[entry.word_class])))
    row = folkets.senses(lemma, lexicon)
    articles = []
    for entry, senses in zip(entries, _senses(entries, verbs, row), strict=True):
        glosses = entry.glosses + gloss_of(senses)
        articles.append(
            Article(
                lemma,
                entry.word_class,
                text="\n".join([gloss.text for gloss in glosses]),
                id=lemma if entry is entries[0] else f"{lemma}~{entry.word_class}",
                inflection=" ".join(_distinct(entry)) or UNINFLECTED * entry.is_uninflected,
                spellings=entry.spellings,
                inflected_forms=entry.forms,
                glosses=glosses,
            )
        )
    return articles
