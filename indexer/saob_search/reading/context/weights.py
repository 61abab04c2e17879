"""The model's numbers, from analyzers/fitted/context_weights.tsv."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cache
from itertools import chain, repeat

import numpy as np

from saob_search.errors import TableError
from saob_search.language.tables import read_table
from saob_search.reading.context.catalogue import Floats
from saob_search.reading.context.rows import OPTION_FEATURES, TOKEN_FEATURES
from saob_search.reading.tags import TAGS

ANY = "any"
"""A weight that holds whatever the tag."""
NEIGHBOURS = {
    "before": (1,),
    "after": (-1,),
    "second_before": (2,),
    "second_after": (-2,),
    "earlier": (3, 4, 5, 6),
}
"""How many places before a token the neighbours of each role stand."""
_COLUMNS = {tag: at for at, tag in enumerate((*TAGS, ANY))}


class FeatureTable:
    """A row of weights for each feature. One that training never met weighs nothing."""

    def __init__(self, rows: Mapping[str, Floats], width: int) -> None:
        self.width = width
        self._numbers = {name: at for at, name in enumerate(rows, 1)}
        self._rows = np.array([np.zeros(width, np.float32), *rows.values()])

    def rows(self, names: Iterable[str]) -> Floats:
        return self._rows[np.fromiter(map(self._numbers.get, names, repeat(0)), np.intp)]

    def sums(self, groups: Sequence[Collection[str]], values: Floats | None = None) -> Floats:
        """For each group of features, the sum of their rows, each times its value."""
        sizes = np.fromiter(map(len, groups), np.intp)
        numbers = np.fromiter(map(self._numbers.get, chain(*groups), repeat(0)), np.intp)
        rows = self._rows[numbers] if values is None else self._rows[numbers] * values[:, None]
        sums = np.zeros((len(groups), self.width), np.float32)
        sums[sizes > 0] = np.add.reduceat(rows, (np.cumsum(sizes) - sizes)[sizes > 0])
        return sums


class Weights:
    def __init__(self, rows: Iterable[Mapping[str, str]]) -> None:
        by_role: dict[str, dict[str, Floats]] = {}
        for row in rows:
            by_role.setdefault(row["role"], {})[row["feature"]] = _by_tag(row)
        width = len(TAGS)
        self.own = FeatureTable(by_role.get("own", {}), width)
        roles = [by_role.get(role, {}) for role in NEIGHBOURS]
        nothing = np.zeros(width, np.float32)
        joined = {
            name: np.concatenate([role.get(name, nothing) for role in roles])
            for name in dict.fromkeys(chain(*roles))
        }
        self.neighbours = FeatureTable(joined, width * len(roles))
        self.steps = FeatureTable(by_role.get("tag_before", {}), width).rows(TAGS)
        page = FeatureTable(by_role.get("page", {}), width)
        self.of_tokens = page.rows(TOKEN_FEATURES)
        self.of_options = page.rows(OPTION_FEATURES)[:, 0]


def _by_tag(row: Mapping[str, str]) -> Floats:
    weights = [0.0] * len(_COLUMNS)
    for cell in row["weights"].split():
        tag, _, weight = cell.partition(":")
        if tag not in _COLUMNS:
            raise TableError(f"context_weights.tsv, feature {row['feature']}: {tag} is no tag")
        weights[_COLUMNS[tag]] = float(weight)
    return np.array(weights[:-1], np.float32) + np.float32(weights[-1])


@cache
def shipped_weights() -> Weights:
    return Weights(read_table("context_weights.tsv"))
