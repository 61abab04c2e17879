"""Users' own pair lists and cost tables."""

from collections.abc import Iterable, Iterator
from os import PathLike

from saob_search.errors import InputError
from saob_search.files.table import read_rows
from saob_search.spelling.costs import COLUMNS, parse_costs, shipped_costs, untrained_costs
from saob_search.spelling.train import Training, learn_costs

_PAIR_COLUMNS = {
    "old": ("historical", "original", "word", "gammal", "äldre"),
    "modern": ("normalised", "normalized", "nutida", "normaliserad"),
}


def read_pairs(
    path: str | PathLike[str], encoding: str | None = None, delimiter: str | None = None
) -> Iterator[tuple[str, str]]:
    names = list(_PAIR_COLUMNS)
    rows = read_rows(
        str(path), _PAIR_COLUMNS, names, headerless=names, encoding=encoding, delimiter=delimiter
    )
    return ((row.cells["old"], row.cells["modern"]) for row in rows)


def read_costs_table(path: str | PathLike[str]) -> str:
    """The table checked, in the plain form that an index stores."""
    rows = read_rows(str(path), dict.fromkeys(COLUMNS, ()), ("modern", "old", "cost"))
    placed = [(f"{path}:{row.line}", row.cells) for row in rows]
    if not placed:
        raise InputError(f"{path}: the cost table has no rows")
    lines = [(*change, str(cost)) for change, cost in parse_costs(placed).items()]
    return "\n".join("\t".join(cells) for cells in [COLUMNS, *lines])


def train(
    pairs: str | PathLike[str] | Iterable[tuple[str, str]],
    *,
    from_scratch: bool = False,
    encoding: str | None = None,
    delimiter: str | None = None,
) -> Training:
    """Learn rule costs from (old, modern) pairs, or from a file of them.

    Training starts from the shipped costs, so a short list adjusts them and a long one replaces
    them. `from_scratch` starts from the bare rule table instead.
    """
    if isinstance(pairs, str | PathLike):
        pairs = read_pairs(pairs, encoding, delimiter)
    return learn_costs(pairs, untrained_costs() if from_scratch else shipped_costs())
