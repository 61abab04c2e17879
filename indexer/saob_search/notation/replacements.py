"""Replacements in a word, and every way to make several of them at once."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from saob_search.notation.parenthesis import Form


class Replacement(NamedTuple):
    """`word[start:end]` may be written `text`."""

    start: int
    end: int
    text: str
    keys: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()
    part: Form | None = None


def combinations(
    word: str, edits: Iterable[Replacement]
) -> Iterator[tuple[str, tuple[Replacement, ...]]]:
    """Each non-empty set of edits that do not overlap, with its spelling; smallest sets first.

    A set grows only by an edit that begins after its last one, so no conflicting set is ever
    built and the work is proportional to what the caller takes.
    """
    ordered = sorted(edits, key=lambda edit: (edit.start, edit.end))
    spans = [(edit.start, edit.end) for edit in ordered]
    # Two insertions at one point conflict, though neither covers a letter.
    followers = [bisect_left(spans, (end, end + (start == end))) for start, end in spans]
    level: list[tuple[str, int, int, tuple[Replacement, ...]]] = [("", 0, 0, ())]
    while level:
        grown = []
        for head, done, first, chosen in level:
            for index in range(first, len(ordered)):
                edit = ordered[index]
                longer, used = head + word[done : edit.start] + edit.text, (*chosen, edit)
                yield longer + word[edit.end :], used
                grown.append((longer, edit.end, followers[index], used))
        level = grown
