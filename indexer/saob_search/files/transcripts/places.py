"""The way back from an offset in a transcript's text to the page and line of its source."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple


class Place(NamedTuple):
    page: str
    """As the source names it. Empty where it marks no pages."""
    line: int
    """From 1 at the top of the page. A paragraph with no line breaks is one line."""


@dataclass(frozen=True)
class Places:
    starts: Sequence[int]
    """The offset at which each of `lines` begins, rising."""
    lines: Sequence[Place]

    def at(self, offset: int) -> Place:
        following = bisect_right(self.starts, offset)
        return self.lines[following - 1] if following else Place("", 1)
