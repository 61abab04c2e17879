"""Confidence in plain words: sure, likely or guess."""

from collections.abc import Sequence
from typing import Literal

from saob_search.model import Hit

Certainty = Literal["sure", "likely", "guess"]

SURE = 0.9
LIKELY = 0.5


def certainty(confidence: float) -> Certainty:
    if confidence >= SURE:
        return "sure"
    return "likely" if confidence >= LIKELY else "guess"


def headword_confidences(hits: Sequence[Hit]) -> dict[str, float]:
    """The lexemes of one headword count together: vara is vara, whether noun or verb."""
    sums: dict[str, float] = {}
    for hit in hits:
        # Rounded, as 0.6 + 0.3 falls short of 0.9 in floating point.
        sums[hit.headword] = round(sums.get(hit.headword, 0.0) + hit.confidence, 6)
    return sums


def is_guessed(hits: Sequence[Hit]) -> bool:
    """No headword is at least likely, which is also so of no hits. A pattern's are no guesses."""
    if any(hit.match == "wildcard" for hit in hits):
        return False
    return max(headword_confidences(hits).values(), default=0.0) < LIKELY
