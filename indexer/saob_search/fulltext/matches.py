"""Where in the row of all words a word or a phrase of the query stands."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from saob_search.engines.text_codec import POSITION_BYTES
from saob_search.fulltext.relatives import Relative
from saob_search.fulltext.row import Flags, Numbers, Row, Scope, unpack_positions

Positions = Mapping[str, bytes]
"""By word, as they are stored."""


class Spelling(NamedTuple):
    words: tuple[str, ...]
    weight: float
    in_compound: bool


class Matches(NamedTuple):
    """Each array has a value for each match, in the order of the row."""

    spellings: list[Spelling]
    spelled: Numbers
    """Places in `spellings`."""
    starts: Numbers
    stretches: Numbers

    def where(self, kept: Flags | Numbers) -> "Matches":
        return Matches(self.spellings, self.spelled[kept], self.starts[kept], self.stretches[kept])

    def within(self, scope: Scope) -> "Matches":
        return self if scope is None else self.where(scope[self.stretches])


def find(places: Sequence[list[Relative]], positions: Positions, row: Row) -> Matches:
    """`places` has the words that may stand at each place of a phrase, or those of one word."""
    met = [[one for one in place if one.word in positions] for place in places]
    if len(met) > 1:
        spellings, spelled, starts = _phrases(met, positions)
    else:
        spellings = [Spelling((word,), weight, in_compound) for word, weight, in_compound in met[0]]
        spelled, starts = _standing(met[0], positions)
    return Matches(spellings, spelled, starts, row.stretches_at(starts))


def _standing(words: list[Relative], positions: Positions) -> tuple[Numbers, Numbers]:
    """Which of the words stands where. The surest wins a place that two share, as at d:r."""
    packed = [positions[one.word] for one in words]
    every = unpack_positions(b"".join(packed))
    which = np.arange(len(words)).repeat([len(own) // POSITION_BYTES for own in packed])
    starts, firsts = np.unique(every, return_index=True)
    return which[firsts], starts


def _phrases(
    places: list[list[Relative]], positions: Positions
) -> tuple[list[Spelling], Numbers, Numbers]:
    """Starts from the rarest place, so that a common word costs little."""
    sizes = [sum(len(positions[one.word]) for one in place) for place in places]
    steps = sorted(range(len(places)), key=sizes.__getitem__)
    which, at = _standing(places[steps[0]], positions)
    starts, chosen = at - steps[0], np.zeros((len(at), len(places)), np.int64)
    chosen[:, steps[0]] = which
    for step in steps[1:]:
        if not len(starts):
            break
        which, at = _standing(places[step], positions)
        nearest = at.searchsorted(starts + step).clip(max=len(at) - 1)
        chosen[:, step] = which[nearest]
        goes_on = at[nearest] == starts + step
        starts, chosen = starts[goes_on], chosen[goes_on]
    ways, spelled = np.unique(chosen, axis=0, return_inverse=True)
    spellings = []
    for way in ways.tolist():
        words, weights, _ = zip(
            *(own[at] for own, at in zip(places, way, strict=True)), strict=True
        )
        spellings.append(Spelling(words, min(weights), False))
    return spellings, spelled.ravel(), starts


def merged(terms: Sequence[Matches]) -> Matches:
    """Each match once, in its surest spelling, though several words of the query find it."""
    if len(terms) == 1:
        return terms[0]
    spellings: list[Spelling] = []
    columns = [np.zeros((3, 0), np.int64)]
    for term in terms:
        columns.append(np.stack([term.spelled + len(spellings), term.starts, term.stretches]))
        spellings += term.spellings
    every = Matches(spellings, *np.concatenate(columns, axis=1))
    lengths = np.array([len(one.words) for one in spellings], np.int64)[every.spelled]
    doubts = np.array([one.in_compound - one.weight for one in spellings])[every.spelled]
    order = np.lexsort((doubts, lengths, every.starts))
    is_new = np.diff(every.starts[order], prepend=-1) | np.diff(lengths[order], prepend=0)
    return every.where(order[is_new != 0])
