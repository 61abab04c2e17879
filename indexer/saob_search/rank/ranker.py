"""From the analyses of a word to its lexemes in order, each with a probability."""

import math
from collections.abc import Hashable, Iterable
from functools import cache
from operator import mul
from typing import NamedTuple

from saob_search.model import Analysis, Casing
from saob_search.rank.features import (
    Features,
    Setting,
    casing_features,
    features_of,
    is_exact,
    none_features,
)
from saob_search.rank.weights import Model

LEAST_SHARE = 1 / 2000
"""A hit that is less likely than this, beside the best, is not worth a reader's time."""
_USUAL_ENDING_COST = 3.5
_MOST_LOG_ODDS = 200.0

Judged = tuple[float, Analysis]
"""With its log odds against "none of these", in a dictionary that lacks no common word."""


class Ranked(NamedTuple):
    analysis: Analysis
    """Of a lexeme's analyses, the one to tell."""
    log_odds: float
    confidence: float
    is_exact: bool
    father: str = ""
    """The word is this man's patronymic, and the analysis is that of son or dotter."""


class Ranker:
    def __init__(self, model: Model, setting: Setting, missing: float = 0.0) -> None:
        """`missing` is the share of common words that the dictionary lacks."""
        self.calibration = model.calibration
        self._weight = model.weights.__getitem__
        self._setting = setting
        self._missing = missing
        self._none = cache(self._none_sum)

    def _sum(self, features: Features) -> float:
        total: float = sum(map(mul, map(self._weight, features), features.values()))
        return total

    def judge(self, word: str, analyses: Iterable[Analysis]) -> list[Judged]:
        """As if the word were written in lower case."""
        length, setting, total = len(word), self._setting, self._sum
        none = self._none(length, Casing.LOWER, 0.0)
        return [(total(features_of(one, length, setting)) - none, one) for one in analyses]

    def _none_sum(self, length: int, casing: Casing, missing: float) -> float:
        return self._sum(none_features(length, casing, missing, self._setting.has_frequencies))

    def _recased(self, length: int, casing: Casing, judged: Iterable[Judged]) -> list[Judged]:
        shift = self._none(length, Casing.LOWER, 0.0) - self._none(length, casing, 0.0)
        return [
            (log_odds + shift + self._sum(casing_features(analysis, casing)), analysis)
            for log_odds, analysis in judged
        ]

    def rank(
        self, word: str, casing: Casing, judged: Iterable[Judged], *, exact_first: bool
    ) -> list[Ranked]:
        """One for each lexeme and each split, the likeliest first."""
        scale, none_shift, floor = self.calibration[:3]
        if casing is not Casing.LOWER:
            judged = self._recased(len(word), casing, judged)
        odds: dict[Hashable, float] = {}
        told: dict[Hashable, tuple[int, float, Analysis]] = {}
        for log_odds, analysis in judged:
            parts = analysis.parts
            name: Hashable = analysis.posting.number
            if parts:
                name = analysis.spells_out
                name = tuple([part.posting.number for part in parts]) if name is None else name
            own = math.exp(scale * max(min(log_odds, _MOST_LOG_ODDS), -_MOST_LOG_ODDS))
            odds[name] = odds.get(name, 0.0) + own
            telling = (_storedness(analysis), log_odds, analysis)
            if name not in told or telling[:2] > told[name][:2]:
                told[name] = telling
        if not odds:
            return []
        if self._missing:
            lacking, whole = (self._none(len(word), casing, m) for m in (self._missing, 0.0))
            none_shift += scale * (lacking - whole)
        total = math.exp(none_shift) + sum(odds.values())
        least = max(math.exp(scale * floor), LEAST_SHARE * max(odds.values()))
        ranked = [
            Ranked(analysis, math.log(odds[name]), odds[name] / total, is_exact(analysis, casing))
            for name, (storedness, _, analysis) in told.items()
            if storedness > 0 or odds[name] >= least or _is_plain(analysis)
        ]
        ranked.sort(
            key=lambda one: (
                not (exact_first and one.is_exact),
                -round(one.log_odds, 6),
                one.analysis.posting.number,
            )
        )
        return ranked


def _storedness(analysis: Analysis) -> int:
    """A stored spelling, bare or with a usual ending, explains a hit better than any rule does."""
    if analysis.spells_out is not None:
        return -1
    if not _is_plain(analysis) or analysis.is_derivation or analysis.is_misfit:
        return 0
    return 2 if analysis.is_stored_whole else int(analysis.ending_cost <= _USUAL_ENDING_COST)


def _is_plain(analysis: Analysis) -> bool:
    """A stored spelling with an ending is a hit however unlikely, as in the thesis."""
    return bool(analysis.stored_spelling) and not (analysis.parts or analysis.prefix)
