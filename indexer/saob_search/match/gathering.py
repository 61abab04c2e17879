"""The postings of several keys as one list, since comparing with a list has a high fixed cost."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate

from saob_search.engines.codec import PostingList
from saob_search.model import Lexeme, Posting


class Gathered:
    """As much of a PostingList as a comparison needs."""

    __slots__ = ("_lists", "_owners", "_starts", "most_use", "stems", "uninflected_stems", "uses")

    def __init__(self, lists: Sequence[PostingList]) -> None:
        self.stems: list[str] = []
        self.uses: list[int] = []
        self.uninflected_stems: list[str | None] = []
        """None holds the place of an inflected form, and is passed over in a comparison."""
        for one in lists:
            self.stems += one.stems
            self.uses += one.uses
            self.uninflected_stems += one.uninflected_stems
            self.uninflected_stems += [None] * (len(self.stems) - len(self.uninflected_stems))
        self.most_use = max(self.uses, default=0)
        self._lists = lists
        self._starts = [0, *accumulate([len(one.stems) for one in lists])]
        self._owners: dict[int, PostingList] = {}

    def __getitem__(self, place: int) -> Posting:
        at = bisect_right(self._starts, place) - 1
        posting = self._lists[at][place - self._starts[at]]
        self._owners[posting.number] = self._lists[at]
        return posting

    def lexeme(self, number: int) -> Lexeme:
        """Of a posting that has been taken from here."""
        return self._owners[number].lexeme(number)
