"""Which rule a change follows, and what the edits of a word are called in an explanation.

The names are steps that a reader can carry out. Each `a→b` replaces the first `a` after the letters
that the step before it wrote, so nämnden with `ä→e, mn→mb` is nembden.
"""

from functools import lru_cache
from typing import NamedTuple

from saob_search.language.rules import Rule
from saob_search.model import Change, Edit
from saob_search.spelling.costs import EDGE, rule_changes

_REMEMBERED = 20_000


@lru_cache(_REMEMBERED)
def rule_of(change: Change) -> Rule | None:
    rules = rule_changes()
    return next((rules[general] for general in change.generalizations() if general in rules), None)


class _Span(NamedTuple):
    """The modern letters that a name shows, and how many more the old word has in their place."""

    start: int
    end: int
    growth: int


@lru_cache(_REMEMBERED)
def names_of(modern: str, old: str, edits: tuple[Edit, ...]) -> tuple[str, ...]:
    """The steps from `modern` to `old`, given the edits that `Distance` found between them."""
    names = []
    done = shift = 0
    for start, end, growth in _spans(modern, old, [edit.change for edit in edits]):
        # The same letters may stand unchanged earlier in the word.
        while modern.find(modern[start:end], done) < start:
            start -= 1
        names.append(f"{modern[start:end]}→{old[start + shift : end + shift + growth]}")
        done, shift = end, shift + growth
    return tuple(names)


def _spans(modern: str, old: str, changes: list[Change]) -> list[_Span]:
    """One for each change, but changes whose names would share a letter become one."""
    places = _places(modern, old, changes)
    if places is None:
        return [_Span(0, len(modern), len(old) - len(modern))]
    spans: list[_Span] = []
    for place, change in zip(places, changes, strict=True):
        left, right = _neighbours_shown(change)
        start, end = max(place - left, 0), min(place + len(change.modern) + right, len(modern))
        growth = len(change.old) - len(change.modern)
        while spans and start < spans[-1].end:
            last = spans.pop()
            start, end, growth = min(start, last.start), max(end, last.end), growth + last.growth
        spans.append(_Span(start, end, growth))
    return spans


def _places(modern: str, old: str, changes: list[Change]) -> tuple[int, ...] | None:
    """Where in `modern` each change is made. None: they do not lead to `old`.

    An edit has no place of its own, since `Distance` shares it among all words.
    """
    padded, shift = f"{EDGE}{modern}{EDGE}", 0
    # By how many modern letters they account for.
    ways: dict[int, tuple[int, ...]] = {0: ()}
    for lost, written, before, after in changes:
        framed = before + lost + after
        longer: dict[int, tuple[int, ...]] = {}
        for done, places in ways.items():
            at = padded.find(framed, done)
            while at >= 0:
                if old.startswith(modern[done:at] + written, done + shift):
                    longer.setdefault(at + len(lost), (*places, at))
                at = padded.find(framed, at + 1)
        ways, shift = longer, shift + len(written) - len(lost)
    return next((own for done, own in ways.items() if modern[done:] == old[done + shift :]), None)


@lru_cache(_REMEMBERED)
def _neighbours_shown(change: Change) -> tuple[int, int]:
    """How many letters before and after it keep a side from being empty: its rule's, if any."""
    modern, old, before, after = change
    if modern and old:
        return 0, 0
    if rule := rule_of(change):
        for left, right in ((before, ""), ("", after), (before, after)):
            if (rule.modern, rule.old) == (left + modern + right, left + old + right):
                return len(left), len(right)
    return (0, 1) if before == EDGE else (1, 0)
