"""Abbreviations by the words around them: dr is daler after 6, and dräng before Olof."""

import re
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from saob_search.language.tables import read_table
from saob_search.morphology.sounds import is_vowel
from saob_search.names.spelling import given_name, patronymic, women
from saob_search.reading.candidates import Candidates
from saob_search.reading.glossary import Entry, Glossary
from saob_search.reading.pieces import Pieces
from saob_search.reading.tokens import GUESSES
from saob_search.text.expansions import ROMAN
from saob_search.text.letters import normalize
from saob_search.text.scanner import small_words

_NOTHING = Entry("", "punctuation", "")
_VOWEL = re.compile("[^bcdfghjklmnpqrstxz]")
"""Or v or w, which may stand for u."""
_MARKS = (".", ":")
_ROYAL = re.compile(r"[kmn]|nådh?e?s?|mt+[sz]?|kgl|k(?:on|un)ge?l\w*|ma[ijy]\w*")
_CLIPPED_LIG = re.compile(r"\w{4,}l")
"""Christel. and ordentl. have lost their -ig or -igen."""
_USED = 40
"""As in Usage: about five in a million words."""
_LISTED = 0.5
"""A word whose listed hits are this likely is no unknown abbreviation."""


class _Place:
    """A word, with what is next to it past its own mark and any of the editor's."""

    def __init__(self, pieces: Pieces, at: int) -> None:
        self._pieces = pieces
        self.own = pieces.entry(at)
        self.mark = self._printed(at + 1) if self._printed(at + 1) in _MARKS else ""
        self.mark_clings = bool(self.mark) and pieces.starts[at + 1] == pieces.ends[at]
        self._after = self._past_marks(at + 1 + bool(self.mark), 1)
        before = self._past_marks(at - 1, -1)
        if self._printed(before) in _MARKS and self._entry(before - 1).kind == "abbreviation":
            before -= 1
        self.before, self.after = self._entry(before), self._entry(self._after)

    def _past_marks(self, at: int, step: int) -> int:
        while self._entry(at).kind == "mark":
            at += step
        return at

    def _entry(self, at: int) -> Entry:
        return self._pieces.entry(at) if 0 <= at < len(self._pieces) else _NOTHING

    def _printed(self, at: int) -> str:
        pieces = self._pieces
        return pieces.printed[pieces.numbers[at]] if 0 <= at < len(pieces) else ""

    def goes_on(self) -> bool:
        after = self.after
        return (
            after.form[:1].islower() or after.kind == "number" or self._printed(self._after) == ","
        )

    def month_follows(self) -> bool:
        at = self._after + (self.after.kind == "number")
        month = self._entry(at + (self._printed(at) in _MARKS))
        # A clipped month is not written out yet, as it comes later.
        return _is(month, "month") or any(
            row.expansion in small_words("month") for row in _rows_for(month.form)
        )


def _headword(entry: Entry) -> str:
    return entry.hits[0].lemma if entry.hits else entry.word


def _is(entry: Entry, use: str) -> bool:
    return _headword(entry) in small_words(use)


def _is_number(entry: Entry) -> bool:
    return entry.kind == "number" or _is(entry, "number")


def _given(entry: Entry) -> str:
    return given_name(entry.form) if entry.form[:1].isupper() or not entry.hits else ""


def _bare(form: str) -> str:
    return normalize(form).replace(":", "")


def _follows_father(place: _Place) -> bool:
    form = place.before.form
    found = patronymic(form + "dotter") if form.endswith(("s", "z")) else None
    return bool(found and found.is_known and form[0].isupper())


_NEEDS: dict[str, Callable[[_Place], object]] = {
    "mark": lambda place: place.mark or ":" in place.own.form,
    "colon": lambda place: ":" in place.own.form,
    "goes_on": _Place.goes_on,
    "number_before": lambda place: _is_number(place.before),
    "number_after": lambda place: place.after.kind == "number",
    "month_after": _Place.month_follows,
    "name_after": lambda place: place.after.form[:1].isupper() or given_name(place.after.form),
    "given_after": lambda place: _given(place.after),
    "man_after": lambda place: (name := _given(place.after)) and name not in women(),
    "woman_after": lambda place: _given(place.after) in women(),
    "royal_before": lambda place: _headword(place.before) == "kunglig",
    "his_before": lambda place: _headword(place.before) in ("han", "hon", "de", "er"),
    "royal_after": lambda place: _ROYAL.fullmatch(_bare(place.after.form)),
    "general_before": lambda place: _headword(place.before) == "general",
    "father_before": _follows_father,
    "coin_before": lambda place: _is(place.before, "measure"),
    "law_before": lambda place: _headword(place.before).endswith(("kapitel", "balk")),
}


class _Row(NamedTuple):
    pattern: re.Pattern[str]
    expansion: str
    needs: list[Callable[[_Place], object]]


@cache
def _rows() -> list[_Row]:
    return [
        _Row(
            re.compile(row["pattern"]), row["expansion"], [_NEEDS[n] for n in row["needs"].split()]
        )
        for row in read_table("context_abbreviations.tsv")
    ]


@cache
def _any_row() -> re.Pattern[str]:
    return re.compile("|".join(row.pattern.pattern for row in _rows()))


def _rows_for(form: str) -> list[_Row]:
    bare = _bare(form)
    return (
        [row for row in _rows() if row.pattern.fullmatch(bare)]
        if _any_row().fullmatch(bare)
        else []
    )


def _is_unlisted(entry: Entry) -> bool:
    if entry.kind != "word":
        return False
    if len(entry.word) == 1 or not _VOWEL.search(entry.word):
        return True
    # Nearly any few letters can be respelled into some word that old texts seldom use.
    pairs = zip(entry.hits, entry.candidates.forms, strict=False)
    listed = (
        hit
        for hit, form in pairs
        if hit.match not in GUESSES and (form.use >= _USED or not hit.rules)
    )
    return sum([hit.confidence for hit in listed]) < _LISTED


def _may_lack_ig(entry: Entry) -> bool:
    """Words in -lig are often clipped after the l. Respelled, samptl would be samtal."""
    if entry.kind != "word" or not _CLIPPED_LIG.fullmatch(entry.word):
        return False
    # A whole word has a vowel before its last l, or doubles it.
    is_odd = not is_vowel(entry.word[-2]) and entry.word[-2] not in "lh"
    return _is_unlisted(entry) or (is_odd and any(hit.rules for hit in entry.hits[:1]))


def _with_ig(place: _Place, glossary: Glossary) -> str | None:
    hits = glossary[place.own.word + "ig"].hits[:1] if place.mark_clings else ()
    return next(
        (h.lemma for h in hits if h.lemma.endswith("lig") and h.confidence >= _LISTED), None
    )


def _unknown_expansion(place: _Place) -> str | None:
    """Empty for an abbreviation that we cannot write out, and None for no abbreviation."""
    word, form = place.own.word, place.own.form
    if not place.mark_clings:
        return None
    if len(word) == 1:
        return "" if place.goes_on() or form.isupper() or not is_vowel(word) else None
    if not _VOWEL.search(word):
        return ""
    # A name may well be followed by a stop that only marks a pause.
    return "" if place.goes_on() and form.islower() and not is_vowel(word[-1]) else None


def _mark_amounts(pieces: Pieces) -> None:
    """vij is the pronoun and j the preposition, but before öre or tunnor they are 7 and 1."""
    numerals = {
        number
        for number, entry in enumerate(pieces.entries)
        if entry.word.endswith("j") and ROMAN.fullmatch(entry.word)
    }
    for at in list(pieces.places_of(numerals)):
        if _is(_Place(pieces, at).after, "measure"):
            pieces.give(at, Entry("", "number", ""))


def write_out_abbreviations(pieces: Pieces, glossary: Glossary) -> None:
    """Gives each piece that is an abbreviation where it stands an entry of its own."""
    _mark_amounts(pieces)
    entries = pieces.entries
    rows = {at: own for at, one in enumerate(entries) if one.form and (own := _rows_for(one.form))}
    marks = {at for at, printed in enumerate(pieces.printed) if printed in _MARKS}
    before_marks = {at - 1 for at in pieces.places_of(marks) if at}
    marked = {pieces.numbers[at] for at in before_marks}
    unlisted = {number for number in marked if _is_unlisted(entries[number])}
    clipped = {number for number in marked if _may_lack_ig(entries[number])}
    glossary.learn(entries[number].word + "ig" for number in clipped)
    suspects = unlisted | clipped
    doubted = (at for at in before_marks if pieces.numbers[at] in suspects)
    for at in sorted({*pieces.places_of(set(rows)), *doubted}):
        number = pieces.numbers[at]
        place = _Place(pieces, at)
        fitting = (row for row in rows.get(number, ()) if all(need(place) for need in row.needs))
        expansion = next((row.expansion for row in fitting), None)
        if expansion is None and number in clipped:
            expansion = _with_ig(place, glossary)
        if expansion is None and number in unlisted:
            expansion = _unknown_expansion(place)
        if expansion is not None:
            found = glossary.of_lemma(expansion) if expansion else Candidates()
            pieces.give(
                at, Entry(expansion or place.own.word, "abbreviation", place.own.form, found)
            )
