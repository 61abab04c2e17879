"""The rule-weighted edit distance from a modern spelling to an old one.

A plain alignment finds the stretches where two words differ, and each stretch is explained by its
cheapest run of changes. The same few stretches recur in all words, so remembering them makes the
distance about as quick as an unweighted one.
"""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from rapidfuzz.distance.Levenshtein import editops

from saob_search.language.tables import read_table
from saob_search.model import Change, Edit
from saob_search.spelling.costs import EDGE, Costs, habits

TYPO_COST = 9.5
DOUBLING_COST = 5.0
"""For a letter that a rule has just written, written again: v→fw→ffw."""
JOINT_COST = 2.0
JOINTS = "-' .:"
LONGEST_SIDE = 4
LONGEST_STRETCH = 7
"""In letters of both words. A longer one with no letter in common is not worth explaining."""
REMEMBERED_FRAMES = 10_000
REMEMBERED_STRETCHES = 80_000

Explanation = tuple[float, tuple[Edit, ...]]
_NOTHING: Explanation = (0.0, ())
_CLOSING = ("", -2, -2)


class _Explained(dict[str, Explanation]):
    """By a stretch's framed modern letters, a line break, its old ones and one more if it repeats.

    Under one string for a key it takes half the memory of an `lru_cache`.
    """

    def __init__(self, explain: Callable[[str, str, bool], Explanation]) -> None:
        self._explain = explain

    def __missing__(self, stretch: str) -> Explanation:
        if len(self) >= REMEMBERED_STRETCHES:
            self.clear()
        framed, old, *repeats = stretch.split("\n")
        explanation = self[stretch] = self._explain(framed, old, bool(repeats))
        return explanation


class Distance:
    def __init__(self, costs: Costs) -> None:
        self.habits = habits(costs)
        # By the modern letters and their context, then by the old letters.
        self._in_context: dict[tuple[str, str, str], dict[str, tuple[float, bool]]] = {}
        for row in read_table("slips.tsv"):
            self._add(Change(row["meant"], row["seen"]), float(row["cost"]), is_typo=True)
        for change, cost in costs.items():
            if cost < TYPO_COST:
                self._add(change, cost, is_typo=False)
        for modern in ("", *JOINTS):
            for old in {"", *JOINTS} - {modern}:
                self._add(Change(modern, old), JOINT_COST, is_typo=False)
        self._priced = lru_cache(REMEMBERED_FRAMES)(self._price)
        self._explained = _Explained(self._explain_stretch)

    def _add(self, change: Change, cost: float, *, is_typo: bool) -> None:
        modern, old, before, after = change
        prices = self._in_context.setdefault((modern, before, after), {})
        known = prices.get(old)
        prices[old] = _cheaper((cost, is_typo), known) if known else (cost, is_typo)

    def between(self, modern: str, old: str, most: float = math.inf) -> Explanation:
        """The cost of writing `modern` as `old`, and the edits. It gives up once past `most`."""
        cost, edits = _NOTHING
        padded = f"{EDGE}{modern}{EDGE}"
        start = old_start = end = old_end = -1
        # Plain edits that touch are one stretch. The last, made-up one closes the final stretch.
        plain: list[Any] = editops(modern, old).as_list()
        plain.append(_CLOSING)
        for kind, at, old_at in plain:
            if at != end or old_at != old_end:
                if start >= 0:
                    stretch = f"{padded[start : end + 2]}\n{old[old_start:old_end]}"
                    more, made = self._explained[stretch]
                    cost += more
                    edits += made
                    if cost > most:
                        break
                start, old_start = at, old_at
            end, old_end = at + (kind != "insert"), old_at + (kind != "delete")
        return cost, edits

    def _explain_stretch(self, framed: str, old: str, is_repeat: bool) -> Explanation:
        """The cheapest first change, and after it the explanation of what is left.

        `framed` is the modern stretch with one letter of context at each end. `is_repeat`: the
        change before this stretch ended in the letter that `old` begins with.
        """
        size, old_size = len(framed) - 2, len(old)
        before = framed[0]
        if size + old_size > LONGEST_STRETCH:
            whole = Change(framed[1:-1], old, before, framed[-1])
            return TYPO_COST * max(size, old_size), (Edit(whole, True),)
        least, best = math.inf, (0, "", False, _NOTHING[1])
        beginnings, explained = _beginnings(old[:LONGEST_SIDE]), self._explained
        for length in range(min(size, LONGEST_SIDE), -1, -1):
            priced = self._priced(framed[: length + 2])
            for written in beginnings if priced or length < 2 else ():
                old_length = len(written)
                if price := priced.get(written):
                    cost, is_typo = price
                elif length < 2 and old_length < 2 and (length or old_length):
                    cost, is_typo = TYPO_COST, True
                else:
                    continue
                if is_repeat and not length and old_length == 1 and cost > DOUBLING_COST:
                    cost, is_typo = DOUBLING_COST, False
                if cost >= least:
                    continue
                more, rest = _NOTHING
                if length < size or old_length < old_size:
                    repeats = old_size > old_length > 0 and old[old_length] == written[-1]
                    stretch = f"{framed[length:]}\n{old[old_length:]}"
                    more, rest = explained[stretch + "\n" if repeats else stretch]
                if cost + more < least:
                    least, best = cost + more, (length, written, is_typo, rest)
        length, written, is_typo, rest = best
        lost = framed[1 : length + 1]
        if lost == written:
            return least, rest
        return least, _shared_edit(lost, written, before, framed[length + 1], is_typo) + rest

    def _price(self, framed: str) -> dict[str, tuple[float, bool]]:
        """What some letters in their frame may be written as: the cost, and if it is a typo."""
        before, lost, after = framed[0], framed[1:-1], framed[-1]
        priced = self._in_context.get((lost, "", ""), {}).copy()
        if len(lost) == 2:
            priced.setdefault(lost[::-1], (TYPO_COST, True))
        elif len(lost) == 1:
            priced[lost] = (0.0, False)
        for context in ((lost, before, ""), (lost, "", after), (lost, before, after)):
            for written, price in self._in_context.get(context, {}).items():
                priced[written] = _cheaper(price, priced.get(written, price))
        return priced


@lru_cache(REMEMBERED_FRAMES)
def _shared_edit(lost: str, written: str, before: str, after: str, is_typo: bool) -> tuple[Edit]:
    return (Edit(Change(lost, written, before, after), is_typo),)


def _cheaper(one: tuple[float, bool], other: tuple[float, bool]) -> tuple[float, bool]:
    """A change that any rule allows is no typo, even where a slip explains it more cheaply."""
    return min(one[0], other[0]), one[1] and other[1]


@lru_cache(4096)
def _beginnings(old: str) -> list[str]:
    return [old[:length] for length in range(len(old), -1, -1)]
