"""The rule-weighted edit distance from a modern spelling to an old one.

A plain alignment finds the stretches where two words differ, and each stretch is explained by its
cheapest run of changes. The same few stretches recur in all words, so remembering them makes the
distance about as quick as an unweighted one.
"""

import math
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from saob_search.language.rules import Rule
from saob_search.language.tables import read_table
from saob_search.spelling.costs import EDGE, Change, Costs, habits, rule_changes

TYPO_COST = 9.5
_TYPO = (TYPO_COST, True)
_DOUBLING = (5.0, False)
JOINT_COST = 2.0
JOINTS = frozenset("-' .:")
LONGEST_SIDE = 4
LONGEST_STRETCH = 7
"""In letters of both words. A longer one with no letter in common is not worth explaining."""
REMEMBERED_CHANGES = 20_000
REMEMBERED_STRETCHES = 60_000


class Edit(NamedTuple):
    change: Change
    """With the letters that stand around it in this word."""
    is_typo: bool

    @property
    def rule(self) -> Rule | None:
        rules = rule_changes()
        return next((rules[c] for c in self.change.generalizations() if c in rules), None)

    @property
    def name(self) -> str:
        """`modern→old`, with a neighbouring letter where one side would be empty."""
        modern, old, before, after = self.change
        if modern and old:
            return f"{modern}→{old}"
        rule = self.rule
        if rule and rule.modern in before + modern + after and rule.old in before + old + after:
            return rule.name
        if before != EDGE:
            return f"{before}{modern}→{before}{old}"
        after = after.strip(EDGE)
        return f"{modern}{after}→{old}{after}"


Explanation = tuple[float, tuple[Edit, ...]]


class _Price(NamedTuple):
    """Of writing some letters as others."""

    by_context: dict[tuple[str, str], float]
    slip: float


@lru_cache(4096)
def _pieces(old: str) -> list[tuple[int, int, str, bool]]:
    """Each run of letters that one change may write, and whether it repeats the letter before."""
    return [
        (start, end, old[start:end], end - start == 1 and old[start - 1 : start] == old[start])
        for start in range(len(old) + 1)
        for end in range(start, min(start + LONGEST_SIDE, len(old)) + 1)
    ]


class Distance:
    def __init__(self, costs: Costs) -> None:
        self.habits = habits(costs)
        self._prices: dict[str, dict[str, _Price]] = {}
        for row in read_table("slips.tsv"):
            self._prices.setdefault(row["meant"], {})[row["seen"]] = _Price({}, float(row["cost"]))
        for (modern, old, before, after), cost in costs.items():
            price = self._prices.setdefault(modern, {}).setdefault(old, _Price({}, math.inf))
            price.by_context[before, after] = cost
        self._stretch = lru_cache(REMEMBERED_STRETCHES)(self._explain_stretch)
        self._known_changes = lru_cache(REMEMBERED_CHANGES)(self._price_changes)

    def between(self, modern: str, old: str, most: float = math.inf) -> Explanation:
        """The cost of writing `modern` as `old`, and the edits. It gives up once past `most`."""
        cost = 0.0
        edits: tuple[Edit, ...] = ()
        padded = f"{EDGE}{modern}{EDGE}"
        start = old_start = 0
        for block in Levenshtein.editops(modern, old).as_matching_blocks():
            end, old_end, size = block.a, block.b, block.size
            if end > start or old_end > old_start:
                more, made = self._stretch(padded[start : end + 2], old[old_start:old_end])
                cost += more
                edits += made
                if cost > most:
                    break
            start, old_start = end + size, old_end + size
        return cost, edits

    def _price_changes(self, framed: str) -> dict[str, tuple[float, bool]]:
        """What the letters in their frame may be written as: the cost, and if it is only a slip."""
        before, lost, after = framed[0], framed[1:-1], framed[-1]
        contexts = ((before, after), (before, ""), ("", after), ("", ""))
        priced: dict[str, tuple[float, bool]] = {}
        if len(lost) == 2:
            priced[lost[::-1]] = (TYPO_COST, True)
        for written, (by_context, slip) in self._prices.get(lost, {}).items():
            ruled = min(by_context.get(context, math.inf) for context in contexts)
            if min(ruled, slip) < math.inf:
                priced[written] = (min(ruled, slip), ruled >= TYPO_COST)
        if not lost:
            priced |= dict.fromkeys(JOINTS, (JOINT_COST, False))
        elif lost in JOINTS:
            priced |= dict.fromkeys(("", *JOINTS), (JOINT_COST, False))
        if len(lost) == 1:
            priced[lost] = (0.0, False)
        return priced

    def _explain_stretch(self, framed: str, old: str) -> Explanation:
        """`framed` is the modern stretch with one letter of context at each end."""
        size, width = len(framed) - 2, len(old) + 1
        if size + len(old) > LONGEST_STRETCH:
            whole = Change(framed[1:-1], old, framed[0], framed[-1])
            return TYPO_COST * max(size, len(old)), (Edit(whole, True),)
        # Cell i * width + j has read i modern letters and written j old ones.
        costs = [0.0] + [math.inf] * ((size + 1) * width - 1)
        steps: list[tuple[int, bool]] = [(0, False)] * len(costs)
        pieces = _pieces(old)
        for i in range(size + 1):
            for length in range(min(LONGEST_SIDE, size - i) + 1):
                priced = self._known_changes(framed[i : i + length + 2])
                if not priced and length > 1:
                    continue
                row, leap = i * width, length * width
                for j, end, piece, is_doubled in pieces:
                    price = priced.get(piece)
                    if is_doubled and not length:
                        price = min(price or _DOUBLING, _DOUBLING)
                    elif price is None:
                        if length > 1 or end - j > 1 or not (length or piece):
                            continue
                        price = _TYPO
                    cost = costs[row + j] + price[0]
                    if cost < costs[row + leap + end]:
                        costs[row + leap + end] = cost
                        steps[row + leap + end] = (row + j, price[1])

        edits = []
        cell = len(costs) - 1
        while cell:
            earlier, is_typo = steps[cell]
            (i, j), (i_end, j_end) = divmod(earlier, width), divmod(cell, width)
            change = Change(framed[i + 1 : i_end + 1], old[j:j_end], framed[i], framed[i_end + 1])
            if change.modern != change.old:
                edits.append(Edit(change, is_typo))
            cell = earlier
        return costs[-1], tuple(reversed(edits))
