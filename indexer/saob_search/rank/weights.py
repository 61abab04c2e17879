"""The ranker's numbers, from analyzers/fitted/."""

from collections import defaultdict
from functools import cache
from typing import NamedTuple

from saob_search.language.tables import read_table


class Calibration(NamedTuple):
    scale: float
    """Multiplies all log odds before they become confidences."""
    none_shift: float
    """Is added to the log odds of "none of these"."""
    floor: float
    """An analysis with lower log odds against "none of these" is no hit."""
    near_keys: float
    parts: float
    slips: float
    """Each of these rounds of the search runs unless the log odds so far are this high."""


class Model(NamedTuple):
    weights: defaultdict[str, float]
    """By feature. One that training never met weighs nothing."""
    calibration: Calibration


@cache
def stated_weights() -> dict[str, float]:
    """Where fitting starts, and what a feature keeps if no labelled word has it."""
    return {row["feature"]: float(row["weight"]) for row in read_table("ranking_priors.tsv")}


@cache
def shipped_model() -> Model:
    fitted = {row["feature"]: float(row["weight"]) for row in read_table("ranking_weights.tsv")}
    numbers = {row["name"]: float(row["value"]) for row in read_table("calibration.tsv")}
    return Model(defaultdict(float, stated_weights() | fitted), Calibration(**numbers))
