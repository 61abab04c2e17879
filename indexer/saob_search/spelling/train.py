"""Learn the cost of each change, and new changes, from (old, modern) word pairs.

Each round aligns the pairs under the current costs and counts how often every change is made
against how often it could have been. A context gets its own cost only where it makes a change
clearly likelier, and then takes its cases away from the more general cost.
"""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path

from saob_search.errors import InputError
from saob_search.model import Change, Edit
from saob_search.spelling.costs import (
    CHEAPEST,
    COLUMNS,
    DEAREST,
    EDGE,
    WHOLE_WORD,
    Costs,
    rule_changes,
)
from saob_search.spelling.distance import LONGEST_SIDE, TYPO_COST, Distance
from saob_search.text.letters import normalize

ROUNDS = 3
PRIOR_CHANCES = 50
"""How many chances the starting costs weigh as."""
FEWEST_PAIRS = 3
CONTEXT_GAIN = 2.0
MOST_COST_PER_LETTER = 4.0
"""A pair further apart is two different words (wordo, var), and would teach false rules."""


@dataclass(frozen=True)
class Training:
    costs: dict[Change, float]
    support: dict[Change, int]
    """How many distinct pairs showed each change."""
    proposed: tuple[Change, ...]
    """Changes that neither the rule table nor the starting costs had, the commonest first."""
    pairs: int
    pairs_used: int
    words: dict[tuple[str, str], int] = field(default_factory=dict)
    """How often each pair of an old and a modern word was given. `modernize` follows them."""

    def table(self) -> str:
        """The costs as the tab-separated text that `index` and `lookup` accept."""
        lines = ["\t".join((*COLUMNS, "pairs", "source"))]
        for change, cost in sorted(self.costs.items()):
            source = "rule" if _is_covered(change, rule_changes()) else "proposed"
            support = str(self.support.get(change, 0))
            lines.append("\t".join((*change, f"{cost:.2f}", support, source)))
        for (old, modern), count in sorted(self.words.items()):
            lines.append("\t".join((modern, old, EDGE, EDGE, "0", str(count), WHOLE_WORD)))
        return "\n".join(lines) + "\n"

    def save(self, path: str | PathLike[str]) -> None:
        try:
            Path(path).write_text(self.table(), encoding="utf-8")
        except OSError as error:
            raise InputError(f"cannot write {path}: {error.strerror}") from error


def _is_covered(change: Change, known: Iterable[Change]) -> bool:
    return any(general in known for general in change.generalizations())


def learn_costs(
    pairs: Iterable[tuple[str, str]], start: Costs, fewest_pairs: int = FEWEST_PAIRS
) -> Training:
    """A new change or context needs `fewest_pairs` that show it."""
    # Each pair counts once, or a few common words would set all the costs.
    distinct = sorted({(normalize(old), normalize(modern)) for old, modern in pairs})
    words = [(old, modern) for old, modern in distinct if old.isalpha() and modern.isalpha()]
    if not words:
        raise InputError("no pair of an old and a modern word to learn from")
    # The costs are odds among respelled words, so they do not depend on how many are left alone.
    respelled = [(old, modern) for old, modern in words if old != modern]
    costs = dict(start)
    for _ in range(ROUNDS):
        distance = Distance(costs)
        made: Counter[Change] = Counter()
        used = []
        for old, modern in respelled:
            cost, edits = distance.between(modern, old)
            if cost <= MOST_COST_PER_LETTER * min(len(old), len(modern)):
                used.append(modern)
                made.update(_merge_typos(edits))
        costs, support = _estimate(made, _Chances(used), start, fewest_pairs)
    new = [change for change in support if not _is_covered(change, start)]
    proposed = tuple(sorted(new, key=lambda change: (-support[change], change)))
    return Training(costs, support, proposed, len(words), len(used))


def _merge_typos(edits: tuple[Edit, ...]) -> Iterator[Change]:
    """Neighbouring edits that no rule explains are one candidate rule, not several."""
    pending: Change | None = None
    for change, is_typo in edits:
        if pending and is_typo and _are_adjacent(pending, change):
            modern, old = pending.modern + change.modern, pending.old + change.old
            pending = Change(modern, old, pending.before, change.after)
            continue
        if pending:
            yield pending
        pending = change if is_typo else None
        if not is_typo:
            yield change
    if pending:
        yield pending


def _are_adjacent(first: Change, second: Change) -> bool:
    return (
        (first.before + first.modern)[-1] == second.before
        and (second.modern + second.after)[0] == first.after
        and max(len(first.modern + second.modern), len(first.old + second.old)) <= LONGEST_SIDE
    )


class _Chances:
    """How often a change could have been made in some words."""

    def __init__(self, words: list[str]) -> None:
        self._words = len(words)
        self._gaps = sum(map(len, words)) + len(words)
        text = "\n".join(f"{EDGE}{word}{EDGE}" for word in words)
        self._runs: Counter[str] = Counter()
        for length in range(1, LONGEST_SIDE + 3):
            self._runs.update([text[at : at + length] for at in range(len(text) - length + 1)])

    def of(self, change: Change) -> int:
        run = change.before + change.modern + change.after
        return self._words if run == EDGE else self._runs[run] if run else self._gaps


def _estimate(
    made: Counter[Change], chances: _Chances, start: Costs, fewest_pairs: int
) -> tuple[dict[Change, float], dict[Change, int]]:
    def rate(change: Change, count: int) -> float:
        prior_cost = min(start.get(general, TYPO_COST) for general in change.generalizations())
        prior = 1 / (1 + math.exp(prior_cost))
        seen = chances.of(change)
        return (count + PRIOR_CHANCES * prior) / (seen + PRIOR_CHANCES)

    cases: dict[Change, list[Change]] = {}
    for change in made:
        for general in change.generalizations():
            cases.setdefault(general, []).append(change)
    rates = {
        general: rate(general, sum(map(made.__getitem__, own))) for general, own in cases.items()
    }

    unclaimed = made.copy()
    support: dict[Change, int] = {}
    for change in sorted(cases, key=lambda change: (-rates[change], change)):
        count = sum(unclaimed[case] for case in cases[change])
        stands_out = all(
            rates[change] >= CONTEXT_GAIN * rates[general]
            for general in change.generalizations()[1:]
        )
        if change in start or (count >= fewest_pairs and stands_out):
            support[change] = count
            for case in cases[change]:
                del unclaimed[case]

    costs = {}
    for change in start.keys() | support.keys():
        share = min(rate(change, support.get(change, 0)), 0.9)
        costs[change] = max(math.log((1 - share) / share), CHEAPEST)
    kept = {c: min(cost, DEAREST) for c, cost in costs.items() if c in start or cost < DEAREST}
    return kept, {change: count for change, count in support.items() if count and change in kept}
