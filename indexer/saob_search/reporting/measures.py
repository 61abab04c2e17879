"""The measures. An unanswered query scores zero and is never dropped."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from math import ceil
from typing import Self, TypeVar

N = TypeVar("N", int, float)
TOP = 5


def ratio(part: float, whole: float) -> float | None:
    """None, not zero, where there is nothing to measure."""
    return part / whole if whole else None


def rank_of(accepted: Collection[object], answers: Iterable[object]) -> int | None:
    """The place of the first accepted answer, counted from 1."""
    return next((place for place, one in enumerate(answers, 1) if one in accepted), None)


def percentile(counts: Mapping[N, int], percent: int) -> N | None:
    """By nearest rank: the least value that `percent` per cent of the values do not exceed."""
    wanted = max(1, ceil(sum(counts.values()) * percent / 100))
    for value in sorted(counts):
        wanted -= counts[value]
        if wanted <= 0:
            return value
    return None


@dataclass(frozen=True)
class Ranking:
    """The shares of words with a right answer first, and in the first five."""

    words: int
    first: float | None
    first_five: float | None

    @classmethod
    def of(cls, ranks: Sequence[int | None]) -> Self:
        in_top = sum(rank is not None and rank <= TOP for rank in ranks)
        return cls(len(ranks), ratio(ranks.count(1), len(ranks)), ratio(in_top, len(ranks)))


@dataclass(frozen=True)
class Confusion:
    """Lövstrand (2023), section 6.5: whether a word gets any hit, against whether it is listed."""

    true_positive: int
    false_positive: int
    false_negative: int
    true_negative: int
    precision: float | None
    recall: float | None
    f: float | None

    @classmethod
    def of(cls, listed_and_matched: Iterable[tuple[bool, bool]]) -> Self:
        cells = Counter(listed_and_matched)
        right, false, missed = cells[True, True], cells[False, True], cells[True, False]
        return cls(
            right,
            false,
            missed,
            cells[False, False],
            ratio(right, right + false),
            ratio(right, right + missed),
            ratio(2 * right, 2 * right + false + missed),
        )


@dataclass(frozen=True)
class Distribution:
    """How many hits the queries get."""

    total: int
    histogram: dict[int, int]
    """The number of queries for each number of hits."""
    zero_hit_rate: float | None
    mean: float | None
    mean_when_found: float | None
    """The thesis's mean, which leaves out the queries with no hit."""
    median: int | None
    p90: int | None
    p99: int | None
    most: int | None

    @classmethod
    def of(cls, counts: Mapping[int, int]) -> Self:
        total, zero = sum(counts.values()), counts.get(0, 0)
        hits = sum(number * queries for number, queries in counts.items())
        return cls(
            total,
            dict(sorted(counts.items())),
            ratio(zero, total),
            ratio(hits, total),
            ratio(hits, total - zero),
            percentile(counts, 50),
            percentile(counts, 90),
            percentile(counts, 99),
            max(counts, default=None),
        )
