"""A token's modern word, in the letter case that it has."""

from collections.abc import Mapping
from functools import partial

from rapidfuzz.distance.Levenshtein import distance

from saob_search.language.rewriting import rewritten
from saob_search.model import Hit
from saob_search.reading.glossary import Entry
from saob_search.reading.modern.forms import modern_form
from saob_search.reading.tags import CLASS_OF, UNSPLIT_CLASSES
from saob_search.text.letters import normalize

OwnPairs = Mapping[str, Mapping[str, int]]
"""How often a user's pairs give each modern word for an old one."""
_SHORTEST_CLIPPED = 3
_USED_ENOUGH = 0.25
"""Of a user's modern words for one spelling, the sentence may choose any with this share."""


def in_case_of(form: str, word: str) -> str:
    if not form[:1].isupper():
        return word
    return word.upper() if len(form) > 1 and form.isupper() else word[:1].upper() + word[1:]


class Moderniser:
    def __init__(self, own_pairs: OwnPairs, keeps_inflection: bool) -> None:
        self._own_pairs = own_pairs
        self._keeps_inflection = keeps_inflection

    def word(self, entry: Entry, candidate: int | None, tag: str) -> str:
        """`candidate` is the entry's that is believed, if any is."""
        ours = self._ours(entry, candidate, tag)
        theirs = self._own_pairs.get(normalize(entry.form))
        # The user's pairs are of words, and Sten is not the sten that they mean.
        if not theirs or (
            CLASS_OF[tag] == "name" and entry.form[0].isupper() and not _is_name(theirs)
        ):
            return ours
        used = {modern.lower(): count for modern, count in theirs.items()}
        if used.get(ours.lower(), 0) >= _USED_ENOUGH * sum(theirs.values()):
            return ours
        return in_case_of(entry.form, max(theirs, key=theirs.__getitem__).lower())

    def _ours(self, entry: Entry, candidate: int | None, tag: str) -> str:
        if CLASS_OF[tag] in UNSPLIT_CLASSES:
            return entry.form
        if entry.kind == "abbreviation" and not _is_scribes_sign(entry):
            return _clipped(entry)
        if candidate is None:
            # With a capital it may be a name after all.
            if entry.form[0].isupper():
                return entry.form
            return rewritten(entry.word, "modern_spelling.tsv")
        hit, form = entry.hits[candidate], entry.candidates.forms[candidate]
        if (hit.rules or hit.ending) and any(map(_is_latin_as_written, entry.hits)):
            return entry.form
        if form.front and not hit.rules and entry.word.endswith(form.letters):
            # Today's link may be the written one, whatever we would have guessed: familjepublik.
            form = form._replace(front=entry.word.removesuffix(form.letters))
        word = modern_form(form, tag, keeps_inflection=self._keeps_inflection)
        return entry.form if word == entry.form.lower() else in_case_of(entry.form, word)


def _is_latin_as_written(hit: Hit) -> bool:
    return hit.word_class == "foreign" and not (hit.rules or hit.ending or hit.parts)


def _is_scribes_sign(entry: Entry) -> bool:
    """mz, ⁊ and 8bris are written out, as nobody reads them today."""
    form = entry.form
    return bool(entry.hits) and (not form[0].isalpha() or (form.isalpha() and form.endswith("z")))


def _clipped(entry: Entry) -> str:
    """An abbreviation stays one, since its inflection is unknown. Kongl becomes Kungl."""
    old, whole = normalize(entry.form), entry.word
    if not old.isalpha() or len(old) < _SHORTEST_CLIPPED:
        return entry.form
    starts = (
        whole[:end] for end in range(_SHORTEST_CLIPPED, len(whole)) if whole[end - 1] == old[-1]
    )
    best = min(starts, key=partial(distance, old), default=old)
    return in_case_of(entry.form, best) if distance(old, best) <= len(old) // 2 else entry.form


def _is_name(moderns: Mapping[str, int]) -> bool:
    return any(modern[:1].isupper() for modern in moderns)
