"""Words broken at the end of a line or page, as far as no dictionary is needed to see it."""

import re
from collections.abc import Iterable
from functools import cache

from saob_search.text.expansions import plain
from saob_search.text.letters import normalize
from saob_search.text.scanner import (
    BREAK_SIGNS,
    COMBINING,
    HYPHENS,
    LETTER,
    LETTERS,
    LINE_ENDS,
    gap,
    page_mark,
    small_words,
)

_SOFT_HYPHEN = "\u00ad"


@cache
def _gap_pattern() -> re.Pattern[str]:
    return re.compile(f"({gap()})")


def is_gap(text: str, start: int, end: int) -> bool:
    """Whether what stands between two words could be a break in one."""
    return _gap_pattern().fullmatch(text, start, end) is not None


def split_at_gaps(stretch: str) -> list[str]:
    """Words and gaps in turn."""
    return _gap_pattern().split(stretch)


def ends_line(between: str) -> bool:
    """Whether a gap has a break sign, a line's end or a page's number."""
    return between[0] in BREAK_SIGNS or re.search(rf"[{LINE_ENDS}\d]", between) is not None


def hyphen_habits(printed_words: Iterable[str]) -> set[str]:
    """The words that have a hyphen inside a line, and their halves: krigs-häst, krigs-, -häst."""
    habits: set[str] = set()
    for word in (normalize(plain(word)) for word in printed_words if not word.isalpha()):
        first, hyphen, second = word.partition("-")
        if hyphen:
            habits.update([word, f"{first}-", f"-{second}"])
    return habits


@cache
def _mending_patterns() -> tuple[re.Pattern[str], re.Pattern[str]]:
    after_letter = rf"(?:(?<={LETTER})|(?<=[{COMBINING}]))"
    breaks = rf"(?=[{HYPHENS}{BREAK_SIGNS}]){after_letter}{gap()}(?=({LETTERS}))"
    # [1650] is more likely a year that the editor has supplied.
    return re.compile(breaks), re.compile(rf"(?=[#\[<|])(?!\[\d{{4}}\])(?:{page_mark()})")


def blanked(found: re.Match[str]) -> str:
    return " " * len(found[0])


def _closed(found: re.Match[str]) -> str:
    between, second = found[0], found[1]
    goes_on = between[0] in BREAK_SIGNS or (second[0].islower() and ends_line(between))
    if goes_on and normalize(second) not in small_words("conjunction"):
        return _SOFT_HYPHEN * len(between)
    return between


def mended(text: str) -> str:
    """With page marks as spaces and breaks as soft hyphens, so that offsets hold in the source."""
    breaks, marks = _mending_patterns()
    return marks.sub(blanked, breaks.sub(_closed, text))
