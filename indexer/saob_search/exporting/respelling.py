"""Old spellings of a modern word, the likeliest first: the spelling distance run backwards.

The distance prices a pair of words. Here the same costs list the cheapest partners of one word:
vad, wad, vadh, wadh, hwad, …
"""

import heapq
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from saob_search.spelling.costs import EDGE, shipped_costs
from saob_search.spelling.distance import LONGEST_SIDE

MOST_CHANGE_COST = 7.0


class _Step(NamedTuple):
    """The letters from `start` up to `end` are written `old`."""

    cost: float
    start: int
    end: int
    old: str
    places: int
    """A bit for each letter, and each gap between letters, that no other step may then touch."""


@cache
def _costs_in_context() -> dict[tuple[str, str, str], list[tuple[str, float]]]:
    found = defaultdict(list)
    for (modern, old, before, after), cost in shipped_costs().items():
        if cost <= MOST_CHANGE_COST and (not old or old.isalpha()):
            found[modern, before, after].append((old, cost))
    return dict(found)


def _steps(word: str) -> list[_Step]:
    padded, table = f"{EDGE}{word}{EDGE}", _costs_in_context()
    steps = []
    for start in range(len(word) + 1):
        for end in range(start, min(start + LONGEST_SIDE, len(word)) + 1):
            modern, before, after = word[start:end], padded[start], padded[end + 1]
            cheapest: dict[str, float] = {}
            for context in (("", ""), (before, ""), ("", after), (before, after)):
                for old, cost in table.get((modern, *context), ()):
                    cheapest[old] = min(cost, cheapest.get(old, cost))
            # The gap before letter n is bit 2n, and the letter is bit 2n + 1.
            places = (1 << 2 * end) - (2 << 2 * start) if modern else 1 << 2 * start
            steps += [_Step(cost, start, end, old, places) for old, cost in cheapest.items()]
    return sorted(steps)


def _applied(word: str, steps: tuple[_Step, ...]) -> str:
    for _, start, end, old, _ in sorted(steps, key=lambda step: (-step.start, -step.end)):
        word = word[:start] + old + word[end:]
    return word


def respellings(word: str, most_cost: float) -> Iterator[tuple[float, str]]:
    """Each spelling once with its cost, beginning with the word itself. They are made as needed."""
    yield 0.0, word
    steps, seen = _steps(word), {word, ""}
    # A set of steps leads to two dearer ones: with the next step added, or in place of its last.
    waiting: list[tuple[float, int, int, tuple[_Step, ...]]] = []

    def extend(cost: float, first: int, taken: int, made: tuple[_Step, ...]) -> None:
        free = (at for at in range(first, len(steps)) if not steps[at].places & taken)
        if (at := next(free, None)) is not None and cost + steps[at].cost <= most_cost:
            heapq.heappush(waiting, (cost + steps[at].cost, at, taken, made))

    extend(0.0, 0, 0, ())
    while waiting:
        cost, at, taken, made = heapq.heappop(waiting)
        step = steps[at]
        extend(cost - step.cost, at + 1, taken, made)
        extend(cost, at + 1, taken | step.places, (*made, step))
        if (spelling := _applied(word, (*made, step))) not in seen:
            seen.add(spelling)
            yield cost, spelling
