"""The rule-weighted edit distance from a modern spelling to an old one.

A plain alignment finds the stretches where two words differ, and each stretch is explained by its
cheapest run of changes. The same few stretches recur in all words, so remembering them makes the
distance about as quick as an unweighted one.
"""

from functools import lru_cache
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from saob_search.spelling.costs import EDGE, Change, Costs, rule_changes
from saob_search.spelling.rules import Rule
from saob_search.tables import read_table

TYPO_COST = 9.5
DOUBLING_COST = 5.0
JOINT_COST = 2.0
JOINTS = frozenset("-' .:")
LONGEST_SIDE = 4
REMEMBERED_STRETCHES = 200_000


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


class Distance:
    def __init__(self, costs: Costs) -> None:
        self._contexts: dict[tuple[str, str], dict[tuple[str, str], float]] = {}
        for (modern, old, before, after), cost in costs.items():
            self._contexts.setdefault((modern, old), {})[before, after] = cost
        self._slips = {(r["meant"], r["seen"]): float(r["cost"]) for r in read_table("slips.tsv")}
        self._stretch = lru_cache(REMEMBERED_STRETCHES)(self._explain_stretch)

    def between(self, modern: str, old: str) -> Explanation:
        """The cost of writing `modern` as `old`, and the edits that do it."""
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
            start, old_start = end + size, old_end + size
        return cost, edits

    def _explain_stretch(self, framed: str, old: str) -> Explanation:
        """`framed` is the modern stretch with one letter of context at each end."""
        modern = framed[1:-1]
        best: dict[tuple[int, int], Explanation] = {(0, 0): (0.0, ())}
        for i in range(len(modern) + 1):
            for j in range(len(old) + 1):
                cost, edits = best[i, j]
                for i_end in range(i, min(i + LONGEST_SIDE, len(modern)) + 1):
                    lost = modern[i:i_end]
                    for j_end in range(j + (i_end == i), min(j + LONGEST_SIDE, len(old)) + 1):
                        written = old[j:j_end]
                        if len(lost + written) > 2 and not self._is_known(lost, written):
                            continue
                        change = Change(lost, written, framed[i], framed[i_end + 1])
                        more, is_typo = self._price(change, old[j - 1 : j])
                        known = best.get((i_end, j_end))
                        if known is None or cost + more < known[0]:
                            made = () if lost == written else (Edit(change, is_typo),)
                            best[i_end, j_end] = (cost + more, edits + made)
        return best[len(modern), len(old)]

    def _is_known(self, lost: str, written: str) -> bool:
        pair = (lost, written)
        return pair in self._contexts or pair in self._slips or lost == written[::-1]

    def _price(self, change: Change, written_before: str) -> tuple[float, bool]:
        """The cost of one change, and whether only a typo explains it."""
        lost, written, before, after = change
        if lost == written:
            return 0.0, False
        is_one_edit = len(lost) == len(written) == 1 or (len(lost) == 2 and lost == written[::-1])
        typo = TYPO_COST * (1 if is_one_edit else len(lost + written))
        typo = self._slips.get((lost, written), typo)
        cost = typo + 1
        if contexts := self._contexts.get((lost, written)):
            for context in ((before, after), (before, ""), ("", after), ("", "")):
                cost = min(cost, contexts.get(context, cost))
        if lost + written in JOINTS:
            cost = min(cost, JOINT_COST)
        elif not lost and written and written == written_before:
            cost = min(cost, DOUBLING_COST)
        return (min(cost, typo), False) if cost < typo + 1 else (typo, True)
