"""The prefixes and particles of prefixes.tsv, by what they are used for."""

from functools import cache
from typing import Literal

from saob_search.language.tables import read_table

Use = Literal["derive", "inflect", "segment", "hyphenate", "lookup"]


@cache
def _rows() -> list[dict[str, str]]:
    return read_table("prefixes.tsv")


def prefix_rows(use: Use) -> list[dict[str, str]]:
    return [row for row in _rows() if use in row["uses"].split()]


def prefixes_for(use: Use) -> list[str]:
    return [prefix for row in prefix_rows(use) for prefix in row["prefixes"].split()]


@cache
def word_prefixes() -> frozenset[str]:
    """Those that begin verbs and derivations, in modern spelling: be, för, an, av, fram, o."""
    return frozenset(prefixes_for("derive"))
