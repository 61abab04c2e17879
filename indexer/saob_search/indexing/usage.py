"""How common an article and its forms are in old texts (analyzers/frequencies.tsv)."""

import math
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from saob_search.language.tables import read_table


class Frequencies(NamedTuple):
    """Each figure in tenths of a natural logarithm."""

    article: int
    first_part: int
    last_part: int
    forms: dict[str, int]


_UNKNOWN = Frequencies(0, 0, 0, {})


@cache
def _rows() -> dict[str, dict[str, str]]:
    return {row["headword"]: row for row in read_table("frequencies.tsv")}


def _tenths(count: str) -> int:
    return round(10 * math.log1p(int(count or 0)))


def frequencies_of(spellings: Iterable[str]) -> Frequencies:
    """By the first spelling that the table knows: RÄGN is as common as its variant regn."""
    rows = _rows()
    row = next((rows[spelling] for spelling in spellings if spelling in rows), None)
    if row is None:
        return _UNKNOWN
    forms = (counted.rpartition(":") for counted in row["forms"].split())
    return Frequencies(
        _tenths(row["count"]),
        _tenths(row["as_first_part"]),
        _tenths(row["as_last_part"]),
        {form: _tenths(count) for form, _, count in forms},
    )
