"""Whether confidence is a probability: of the answers given with 0.7, are seven in ten right?

The error is the expected calibration error: the gap between a bin's mean confidence and its share
of right answers, averaged over ten equally wide bins by their numbers of answers.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from saob_search.reporting.measures import ratio

BINS = 10

Judgement = tuple[float, bool]
"""An answer's confidence, and whether it is right."""


@dataclass(frozen=True)
class Bin:
    """The answers from `low` up to `high`, which only the last bin includes."""

    low: float
    high: float
    words: int
    confidence: float | None
    """Their mean."""
    right: float | None

    @property
    def label(self) -> str:
        return f"{self.low:.1f}–{self.high:.1f}"


@dataclass(frozen=True)
class Calibration:
    words: int
    """Also those with no answer, which are in no bin."""
    error: float | None
    sure: float | None
    """The share of all the words whose answer is sure."""
    sure_right: float | None
    """The share of those that is right."""
    bins: list[Bin]

    @classmethod
    def of(cls, judgements: Sequence[Judgement], words: int, sure_from: float) -> Self:
        binned: list[list[Judgement]] = [[] for _ in range(BINS)]
        for one in judgements:
            binned[min(int(one[0] * BINS), BINS - 1)].append(one)
        bins, gaps = [], 0.0
        for place, own in enumerate(binned):
            expected, right = sum(one[0] for one in own), sum(one[1] for one in own)
            gaps += abs(expected - right)
            means = ratio(expected, len(own)), ratio(right, len(own))
            bins.append(Bin(place / BINS, (place + 1) / BINS, len(own), *means))
        sure = [is_right for confidence, is_right in judgements if confidence >= sure_from]
        error = ratio(gaps, len(judgements))
        return cls(words, error, ratio(len(sure), words), ratio(sum(sure), len(sure)), bins)
