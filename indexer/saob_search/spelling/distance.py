"""The rule-weighted edit distance from a modern spelling to an old one.

A plain alignment finds the stretches where two words differ, and each stretch is explained by its
cheapest run of changes. The same few stretches recur in all words, so remembering them makes the
distance about as quick as an unweighted one.
"""

import math
from functools import lru_cache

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
REMEMBERED_STRETCHES = 60_000

Explanation = tuple[float, tuple[Edit, ...]]
_NOTHING: Explanation = (0.0, ())
_ANYWHERE = ("", "")


class Distance:
    def __init__(self, costs: Costs) -> None:
        self.habits = habits(costs)
        self._slips = {
            (row["meant"], row["seen"]): float(row["cost"]) for row in read_table("slips.tsv")
        }
        # By modern letters, then by old ones, then by context.
        self._prices: dict[str, dict[str, dict[tuple[str, str], float]]] = {}
        for meant, seen in self._slips:
            self._prices.setdefault(meant, {})[seen] = {}
        for (modern, old, before, after), cost in costs.items():
            self._prices.setdefault(modern, {}).setdefault(old, {})[before, after] = cost
        for modern in ("", *JOINTS):
            for old in {"", *JOINTS} - {modern}:
                self._prices.setdefault(modern, {})[old] = {_ANYWHERE: JOINT_COST}
        self._stretch = lru_cache(REMEMBERED_STRETCHES)(self._explain_stretch)

    def between(self, modern: str, old: str, most: float = math.inf) -> Explanation:
        """The cost of writing `modern` as `old`, and the edits. It gives up once past `most`."""
        cost, edits = _NOTHING
        padded = f"{EDGE}{modern}{EDGE}"
        start = old_start = 0
        for block in editops(modern, old).as_matching_blocks():
            end, old_end, size = block.a, block.b, block.size
            if end > start or old_end > old_start:
                more, made = self._stretch(padded[start : end + 2], old[old_start:old_end], False)
                cost += more
                edits += made
                if cost > most:
                    break
            start, old_start = end + size, old_end + size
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
        least, best = math.inf, ("", "", "", False, _NOTHING[1])
        for length in range(min(size, LONGEST_SIDE), -1, -1):
            lost, after = framed[1 : length + 1], framed[length + 1]
            by_old = self._prices.get(lost, {})
            for old_length in range(min(old_size, LONGEST_SIDE), -1 if length else 0, -1):
                written = old[:old_length]
                cost, is_typo = math.inf, True
                if (by_context := by_old.get(written)) is not None:
                    price = by_context.get
                    cost = min(
                        price((before, after), cost),
                        price((before, ""), cost),
                        price(("", after), cost),
                        price(_ANYWHERE, cost),
                    )
                if cost < TYPO_COST:
                    is_typo = False
                elif length == old_length == 1 and lost == written:
                    cost = 0.0
                elif (length < 2 and old_length < 2) or (length == 2 and written == lost[::-1]):
                    cost = TYPO_COST
                if by_context is not None:
                    cost = min(cost, self._slips.get((lost, written), cost))
                if is_repeat and not length and old_length == 1 and cost > DOUBLING_COST:
                    cost, is_typo = DOUBLING_COST, False
                if cost >= least:
                    continue
                more, rest = _NOTHING
                if length < size or old_length < old_size:
                    repeats = old_size > old_length > 0 and old[old_length] == written[-1]
                    more, rest = self._stretch(framed[length:], old[old_length:], repeats)
                if cost + more < least:
                    least, best = cost + more, (lost, written, after, is_typo, rest)
        lost, written, after, is_typo, rest = best
        if lost == written:
            return least, rest
        return least, (Edit(Change(lost, written, before, after), is_typo), *rest)
