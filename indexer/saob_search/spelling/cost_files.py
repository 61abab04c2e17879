"""Users' own pair lists and cost tables."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from os import PathLike
from types import MappingProxyType
from typing import NamedTuple

from saob_search.errors import InputError
from saob_search.files.table import read_rows
from saob_search.spelling.costs import (
    COLUMNS,
    WHOLE_WORD,
    parse_costs,
    shipped_costs,
    untrained_costs,
)
from saob_search.spelling.train import Training, learn_costs
from saob_search.text.letters import MAX_WORD_LENGTH, normalize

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


class Trained(NamedTuple):
    table: str = ""
    """The costs, checked, in the plain form that an index stores."""
    pairs: Mapping[str, Mapping[str, int]] = MappingProxyType({})
    """For an old word in normal form, how often the user gave each modern one."""


def read_trained(path: str | PathLike[str]) -> Trained:
    columns = dict.fromkeys((*COLUMNS, "pairs", "source"), ())
    placed, pairs = [], defaultdict[str, dict[str, int]](dict)
    for row in read_rows(str(path), columns, ("modern", "old", "cost")):
        place, cells = f"{path}:{row.line}", row.cells
        if cells.get("source") != WHOLE_WORD:
            placed.append((place, cells))
            continue
        count = cells.get("pairs") or "1"
        if not (cells["old"] and cells["modern"] and count.isdecimal() and int(count)):
            raise InputError(
                f"{place}: a word needs its old and modern form, and a count from 1 up"
            )
        pairs[normalize(cells["old"])][cells["modern"]] = int(count)
    if not placed:
        raise InputError(f"{path}: the cost table has no rows")
    lines = [(*change, str(cost)) for change, cost in parse_costs(placed).items()]
    return Trained("\n".join("\t".join(cells) for cells in [COLUMNS, *lines]), dict(pairs))


def read_costs_table(path: str | PathLike[str]) -> str:
    return read_trained(path).table


def _is_word(cell: str) -> bool:
    """Such a cell is also safe in a spreadsheet, and is not taken for a comment."""
    return (
        cell[:1].isalpha()
        and cell.isprintable()
        and '"' not in cell
        and len(cell) <= MAX_WORD_LENGTH
    )


def _word_counts(pairs: Iterable[tuple[str, str]]) -> dict[tuple[str, str], int]:
    """A full stop is a token of its own, so Kongl. is taken without it."""
    bare = ((normalize(old).rstrip(".:"), modern.strip().rstrip(".:")) for old, modern in pairs)
    return dict(Counter(pair for pair in bare if all(map(_is_word, pair))))


def train(
    pairs: str | PathLike[str] | Iterable[tuple[str, str]],
    *,
    from_scratch: bool = False,
    encoding: str | None = None,
    delimiter: str | None = None,
) -> Training:
    """Learn rule costs from (old, modern) pairs, or from a file of them.

    Training starts from the shipped costs, so a short list adjusts them and a long one replaces
    them. `from_scratch` starts from the bare rule table instead. The pairs themselves are kept
    too, for `modernize`.
    """
    if isinstance(pairs, str | PathLike):
        pairs = read_pairs(pairs, encoding, delimiter)
    given = list(pairs)
    training = learn_costs(given, untrained_costs() if from_scratch else shipped_costs())
    return replace(training, words=_word_counts(given))
