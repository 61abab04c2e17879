"""The row of all words as arrays, so that a million positions are placed in one step."""

import numpy as np
from numpy.typing import NDArray

from saob_search.engines.text_codec import FIELDS, NO_YEAR, POSITION_TYPE, Layout
from saob_search.fulltext.options import SearchOptions, UnanswerableError

Numbers = NDArray[np.int64]
Flags = NDArray[np.bool_]
Scope = Flags | None
"""By stretch, whether a match counts there. None is everywhere."""


def unpack_positions(packed: bytes) -> Numbers:
    return np.frombuffer(packed, POSITION_TYPE).astype(np.int64)


class Row:
    """The columns of a Layout. `numbers`, `fields` and `years` go by stretch."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        columns: list[Numbers] = [np.array(column, np.int64) for column in layout.columns]
        starts, self.numbers, self.fields, self.years, _, self.text_lengths = columns
        self._borders = starts[1:]
        self._sizes: Numbers = np.array(
            [(*kind, words) for kind, words in layout.sizes.items()], np.int64
        ).reshape(-1, 3)
        self.words = layout.sizes.total()
        self.has_undated = bool((self.years == NO_YEAR).any())

    def stretches_at(self, positions: Numbers) -> Numbers:
        return self._borders.searchsorted(positions, "right")

    def flags(self, numbers: Numbers | list[int]) -> Flags:
        """By text, whether it is one of these."""
        flags = np.zeros(len(self.text_lengths), np.bool_)
        flags[numbers] = True
        return flags

    def scope(self, options: SearchOptions) -> Scope:
        if options.field and FIELDS.index(options.field) not in self._sizes[:, 0]:
            raise UnanswerableError(f"no source of the index marks any text as {options.field}")
        if not (options.field or options.has_years):
            return None
        return _searched(self.fields, self.years, options)

    def undated_scope(self, options: SearchOptions) -> Flags:
        """Where a match would count if only there were a year."""
        undated: Flags = self.years == NO_YEAR
        return undated & _in_field(self.fields, options)

    def words_by_year(self, options: SearchOptions) -> Numbers:
        """Of the text that is searched."""
        fields, years, words = self._sizes.T
        within = _searched(fields, years, options)
        return np.bincount(years[within], words[within]).astype(np.int64)


def _in_field(fields: Numbers, options: SearchOptions) -> Flags:
    return fields == FIELDS.index(options.field) if options.field else np.ones_like(fields, bool)


def _searched(fields: Numbers, years: Numbers, options: SearchOptions) -> Flags:
    within = _in_field(fields, options)
    if options.has_years:
        within &= (years >= options.years.start) & (years < options.years.stop)
    return within
