"""When the search may stop, what is too unlikely to show, and how odds become confidences."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from saob_search.rank.features import Features
from saob_search.rank.weights import Calibration
from tools.fit.examples import ROUNDS, Example
from tools.fit.logit import Choice, fit

MOST_LOST = 0.001
"""The share of words whose right first hit a gate may cost."""
MOST_LOST_FROM_FIVE = 0.002
MOST_LOST_BY_FLOOR = 0.0005
"""These two count the right hits among the first five."""
OPEN = 99.0
UNCALIBRATED = Calibration(1.0, 0.0, -OPEN, OPEN, OPEN, OPEN)
_GATES = [step / 2 for step in range(-12, 25)]


class Scored(NamedTuple):
    """An example under weights that were fitted without it."""

    example: Example
    log_odds: list[list[float]]
    """For each view, of each analysis against "none of these"."""


def score(example: Example, weights: Mapping[str, float]) -> Scored:
    def total(features: Features) -> float:
        return sum(weights.get(name, 0.0) * value for name, value in features.items())

    by_view = [[total(own) - total(view.none) for own in view.features] for view in example.views]
    return Scored(example, by_view)


def found_under(scored: Scored, gates: Sequence[float]) -> list[int]:
    """The analyses that the search finds. The first round always runs."""
    kept: list[int] = []
    best = -math.inf
    for number, gate in enumerate((OPEN, *gates)):
        if best < gate:
            kept += [place for place, own in enumerate(scored.example.rounds) if own == number]
            best = max((scored.log_odds[0][place] for place in kept), default=best)
    return kept


def _place_of_right(scored: Scored, kept: list[int]) -> tuple[float, float]:
    """Counted from 0, with its log odds."""
    odds: defaultdict[str, float] = defaultdict(float)
    example = scored.example
    for place in kept:
        odds[example.lexemes[place]] += math.exp(scored.log_odds[0][place])
    right = max((odds[example.lexemes[at]] for at in kept if example.rights[at]), default=0.0)
    if not right:
        return math.inf, -math.inf
    return sum(own > right for own in odds.values()), math.log(right)


def _lowest_gate(scored: Sequence[Scored], earlier: list[float], budget: float) -> float:
    # The last round is so slow that it must not stand in for this one.
    later = [OPEN, -math.inf][len(earlier) :]
    losses = []
    for one in scored:
        before = found_under(one, [*earlier, *[-math.inf] * (1 + len(later))])
        best = max((one.log_odds[0][place] for place in before), default=-math.inf)
        run, skipped = (
            _place_of_right(one, found_under(one, [*earlier, gate, *later]))[0]
            for gate in (OPEN, -math.inf)
        )
        weight = one.example.label.weight
        first, five = (weight * ((run < top) - (skipped < top)) for top in (1, 5))
        losses.append((best, first, five))
    for gate in _GATES:
        lost = [(first, five) for best, first, five in losses if best >= gate]
        if (
            sum(first for first, _ in lost) <= MOST_LOST * budget
            and sum(five for _, five in lost) <= MOST_LOST_FROM_FIVE * budget
        ):
            return gate
    return OPEN


def _first_hit_choice(example: Example, log_odds: list[float], kept: list[int]) -> Choice:
    """Whether the first headword is right or not, which is what a reader needs to trust."""
    first = example.lexemes[max(kept, key=log_odds.__getitem__)]
    is_first = [example.lexemes[place] == first for place in kept]
    is_right = any(example.rights[place] for place in kept if example.lexemes[place] == first)
    return Choice(
        [{"none_shift": 1.0}, *({"scale": log_odds[place]} for place in kept)],
        [own == is_right for own in (False, *is_first)],
        example.label.weight,
    )


def calibrate(scored: Sequence[Scored]) -> Calibration:
    total = sum(one.example.label.weight for one in scored)
    gates: list[float] = []
    for _ in ROUNDS[1:]:
        gates.append(_lowest_gate(scored, gates, total))
    found = [(one, found_under(one, gates)) for one in scored]

    floor, lost = -OPEN, 0.0
    places = ((*_place_of_right(one, kept), one.example.label.weight) for one, kept in found)
    for _, log_odds, weight in sorted(one for one in places if one[0] < 5):
        floor, lost = log_odds, lost + weight
        if lost > MOST_LOST_BY_FLOOR * total:
            break

    choices = [
        _first_hit_choice(one.example, log_odds, kept)
        for one, kept in found
        for log_odds in one.log_odds
        if kept
    ]
    numbers = fit(choices, {"scale": 1.0, "none_shift": 0.0})
    return Calibration(numbers["scale"], numbers["none_shift"], round(floor, 1), *gates)
