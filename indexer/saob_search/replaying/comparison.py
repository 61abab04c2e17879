"""What changes for the readers between two indexes, and the limits that a release must keep."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Self

from saob_search.errors import InputError
from saob_search.replaying.runner import Outcome
from saob_search.text.letters import normalize

KINDS = ("gained", "lost", "changed")


@dataclass(frozen=True, slots=True)
class Change:
    query: str
    count: int
    before: str
    """The top hit in the other index; empty if there was none."""
    after: str


@dataclass(frozen=True)
class Comparison:
    index: str
    gained: list[Change]
    lost: list[Change]
    changed: list[Change]
    not_compared: int
    """Distinct queries that failed in either index."""


def top_label(outcome: Outcome) -> str:
    return f"{outcome.top} ({outcome.word_class})" if outcome.word_class else outcome.top


def kind_of_change(before: Outcome, after: Outcome) -> str:
    """Headwords are compared, since ids need not survive a rebuild."""
    if before.hits is None or after.hits is None:
        return "not compared"
    if bool(before.hits) != bool(after.hits):
        return "gained" if after.hits else "lost"
    classes = {before.word_class, after.word_class} - {""}
    return "changed" if normalize(before.top) != normalize(after.top) or len(classes) > 1 else ""


def compare(
    name: str,
    counts: Iterable[tuple[str, int]],
    before: Mapping[str, Outcome],
    after: Mapping[str, Outcome],
) -> Comparison:
    changes: dict[str, list[Change]] = {kind: [] for kind in KINDS}
    not_compared = 0
    for query, count in counts:
        old, new = before[query], after[query]
        kind = kind_of_change(old, new)
        if kind in changes:
            changes[kind].append(Change(query, count, top_label(old), top_label(new)))
        elif kind:
            not_compared += 1
    return Comparison(name, changes["gained"], changes["lost"], changes["changed"], not_compared)


@dataclass(frozen=True)
class Threshold:
    """`5` allows five distinct queries, and `0.5%` that share of all searches."""

    what: str
    limit: float
    is_percent: bool

    @classmethod
    def parse(cls, what: str, limit: int | str) -> Self:
        found = re.fullmatch(r"(\d{1,15})|(\d{1,3}(?:[.,]\d+)?) ?%", str(limit).strip(), re.ASCII)
        if not found:
            raise InputError(
                f"the limit on queries {what} is a number such as 5, "
                f"or a share of the searches such as 0.5%, not {limit}"
            )
        return cls(what, float((found[1] or found[2]).replace(",", ".")), found[1] is None)

    def breach(self, counts: list[int], searches: int) -> str:
        """`counts` has each such query's frequency. Empty when the limit holds."""
        if not self.is_percent:
            told = f"queries {self.what}: {len(counts):,}, over the limit of {self.limit:,.0f}"
            return told if len(counts) > self.limit else ""
        share = round(100 * sum(counts) / searches, 9) if searches else 0
        told = f"searches {self.what}: {share:.4g}%, over the limit of {self.limit:g}%"
        return told if share > self.limit else ""
