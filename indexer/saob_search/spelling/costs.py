"""What each change of letters costs: the natural logarithm of the odds against it."""

import math
from collections.abc import Iterable, Iterator, Mapping
from functools import cache

from saob_search.errors import InputError
from saob_search.language.rules import Rule, spelling_rules
from saob_search.language.tables import read_table
from saob_search.model import Change

EDGE = "#"
WHOLE_WORD = "word"
"""The source of a row that is one of a user's pairs, and no rule."""
HABIT_COST = 5.0
HABIT_GAIN = 2.0
COLUMNS = ("modern", "old", "before", "after", "cost")
CHEAPEST = 0.3
DEAREST = 8.5
"""A rule stays cheaper than a typo, however seldom the pairs show it."""
# The most that a rule costs when a table lacks it. Stored tables rely on these.
LACKING_COST = 5.5
LACKING_COST_ANYWHERE = 7.0
CHEAPEST_UNTRAINED = 4.5
"""A rule that no pair has shown is believed, but not as a common one is."""


Costs = Mapping[Change, float]


def _changes_of(rule: Rule) -> Iterator[Change]:
    """The rule without the letters its sides share, which become its context.

    Trimmed from each end in turn, since an alignment may put the new l of l→ll on either side.
    """
    for front_first in (True, False):
        modern, old = rule.modern, rule.old
        before = EDGE if rule.position == "initial" else ""
        after = EDGE if rule.position == "final" else ""
        for front in (front_first, not front_first):
            while modern and old and front and modern[0] == old[0]:
                before, modern, old = modern[0], modern[1:], old[1:]
            while modern and old and not front and modern[-1] == old[-1]:
                after, modern, old = modern[-1], modern[:-1], old[:-1]
        yield Change(modern, old, before, after)


@cache
def rule_changes() -> dict[Change, Rule]:
    """Each change that the rule table names, with its likeliest rule."""
    by_weight = sorted(spelling_rules(), key=lambda rule: rule.weight)
    return {change: rule for rule in by_weight for change in _changes_of(rule)}


def untrained_costs() -> dict[Change, float]:
    """From the weights that the rule table states."""
    return {
        change: min(max(math.log(1 / rule.weight) + 1, CHEAPEST_UNTRAINED), DEAREST)
        for change, rule in rule_changes().items()
    }


def habits(costs: Costs) -> tuple[tuple[str, str], ...]:
    """The (old, modern) letters that training has made far cheaper than they ship.

    The spelling key may not join them, so a lookup undoes them before it takes the key.
    """
    shipped = shipped_costs()
    if costs is shipped:
        return ()
    found = {
        (change.old, change.modern)
        for change, cost in costs.items()
        if change.old
        and cost <= HABIT_COST
        and min(shipped.get(c, math.inf) for c in change.generalizations()) >= cost + HABIT_GAIN
    }
    return tuple(sorted(found))


def parse_costs(rows: Iterable[tuple[str, Mapping[str, str]]]) -> dict[Change, float]:
    """Costs from (place, cells) rows; a rule that the rows lack gets a middling cost."""
    costs = {
        change: min(cost, LACKING_COST if change.before or change.after else LACKING_COST_ANYWHERE)
        for change, cost in untrained_costs().items()
    }
    for place, row in rows:
        try:
            cost = float(row["cost"].replace(",", "."))
        except ValueError:
            cost = math.nan
        if not 0 <= cost < math.inf:
            raise InputError(f"{place}: the cost {row['cost']!r} is not a number from 0 up")
        costs[Change(row["modern"], row["old"], row.get("before", ""), row.get("after", ""))] = cost
    return costs


@cache
def shipped_costs() -> Costs:
    """The fitted costs, moved by any edit of a rule's weight since they were fitted."""
    fitted = parse_costs(("costs.tsv", row) for row in read_table("costs.tsv"))
    for rule in spelling_rules():
        if rule.edited_by != 1:
            own = set(_changes_of(rule))
            for change, cost in fitted.items():
                if not own.isdisjoint(change.generalizations()):
                    fitted[change] = max(cost - math.log(rule.edited_by), CHEAPEST)
    return fitted
