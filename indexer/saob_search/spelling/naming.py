"""Which rule a change follows, and what it is called in an explanation."""

from functools import lru_cache

from saob_search.language.rules import Rule
from saob_search.model import Change
from saob_search.spelling.costs import EDGE, rule_changes

_REMEMBERED = 20_000


@lru_cache(_REMEMBERED)
def rule_of(change: Change) -> Rule | None:
    rules = rule_changes()
    return next((rules[general] for general in change.generalizations() if general in rules), None)


@lru_cache(_REMEMBERED)
def name_of(change: Change) -> str:
    """`modern→old`, with a neighbouring letter where one side would be empty."""
    modern, old, before, after = change
    if modern and old:
        return f"{modern}→{old}"
    rule = rule_of(change)
    if rule and rule.modern in before + modern + after and rule.old in before + old + after:
        return rule.name
    if before != EDGE:
        return f"{before}{modern}→{before}{old}"
    after = after.strip(EDGE)
    return f"{modern}{after}→{old}{after}"
