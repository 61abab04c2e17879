"""From a stretch's pieces to the probability of each candidate and tag where it stands."""

from collections.abc import Collection, Iterator, Sequence
from itertools import chain, count, repeat
from typing import NamedTuple

import numpy as np

from saob_search.parallel import batches
from saob_search.reading.context.catalogue import Catalogue, Floats, Ints, extended
from saob_search.reading.context.chain import tag_probabilities
from saob_search.reading.context.features import described
from saob_search.reading.context.rows import TOKEN_FEATURES, Page, page_of, page_spans, shifted
from saob_search.reading.context.weights import NEIGHBOURS, Weights
from saob_search.reading.glossary import Entry
from saob_search.reading.pieces import Pieces
from saob_search.reading.tags import CLASS_OF, CLASSES, TAGS

_MOST_LOG_ODDS = 25.0
_BATCH = 500
_IN_CLASS = np.array([[CLASS_OF[tag] == name for name in CLASSES] for tag in TAGS], np.float32)
_CLASS_NUMBERS = _IN_CLASS.argmax(axis=1)
_ELSEWHERE = ["elsewhere" in name for name in TOKEN_FEATURES]


class Tagged(NamedTuple):
    """A page's tokens, without the editor's marks."""

    places: Ints
    """Among the pieces."""
    entries: Ints
    tags: Ints
    """The likeliest tag of the likeliest class."""
    first_rows: Ints
    probabilities: Floats
    """From a token's first row on, those of its options."""


class Tagger:
    """Weighs each entry once, however many stretches have it."""

    def __init__(self, weights: Weights, missing: float, without: Collection[str]) -> None:
        self._weights, self._missing, self._without = weights, missing, without
        self._catalogue = Catalogue()
        self._odds = np.empty((0, len(TAGS)), np.float32)
        self._neighbours = np.empty((0, weights.neighbours.width), np.float32)
        self._steps = _exp(weights.steps * ("sentence" not in without))
        # By identity, as hashing an entry would hash all its hits. The list keeps them alive.
        self._rows: dict[int, int] = {}
        self._entries: list[Entry] = []

    def __len__(self) -> int:
        return len(self._entries)

    def meet(self, entries: Sequence[Entry], printed: Sequence[str] = ()) -> None:
        """Only signs need `printed`."""
        printed = printed or [entry.form for entry in entries]
        descriptions = list(map(described, entries, printed, repeat(self._missing)))
        self._rows.update(zip(map(id, entries), count(len(self))))
        self._entries += entries
        self._catalogue.add(entries, printed, descriptions)
        features = [option.features for one in descriptions for option in one.options]
        values = np.fromiter(chain.from_iterable(map(dict.values, features)), np.float32)
        allowed = self._catalogue.allowed[len(self._odds) :]
        self._odds = extended(self._odds, _exp(self._weights.own.sums(features, values)) * allowed)
        around = self._weights.neighbours.sums([one.as_neighbour for one in descriptions])
        self._neighbours = extended(self._neighbours, around * ("sentence" not in self._without))

    def pages(self, pieces: Pieces) -> Iterator[Tagged]:
        known, catalogue = self._rows, self._catalogue
        new = [at for at, entry in enumerate(pieces.entries) if id(entry) not in known]
        for batch in batches(new, _BATCH):
            self.meet([pieces.entries[at] for at in batch], [pieces.printed[at] for at in batch])
        numbers = np.array(pieces.numbers, np.intp)
        rows = np.fromiter(map(known.__getitem__, map(id, pieces.entries)), np.intp)[numbers]
        places = np.flatnonzero(~catalogue.is_mark[rows])
        numbers, rows = numbers[places], rows[places]
        for span in page_spans(catalogue, rows) if len(places) else ():
            page = page_of(catalogue, rows[span])
            if "habits" in self._without:
                page.option_features[:] = 0
                page.token_features[:, _ELSEWHERE] = 0
            chosen = _chosen(page, self._weights, self._odds, self._neighbours, self._steps)
            yield Tagged(places[span], numbers[span], *chosen)


def _exp(scores: Floats) -> Floats:
    return np.exp(np.clip(scores, -_MOST_LOG_ODDS, _MOST_LOG_ODDS))


def _chosen(
    page: Page, weights: Weights, odds: Floats, neighbours: Floats, steps: Floats
) -> tuple[Ints, Ints, Floats]:
    around = page.token_features @ weights.of_tokens
    by_role = neighbours[page.entries].reshape(len(page.entries), len(NEIGHBOURS), -1)
    for role, distances in enumerate(NEIGHBOURS.values()):
        for distance in distances:
            around += shifted(by_role[:, role], distance)
    rows = odds[page.options] * _exp(page.option_features @ weights.of_options)[:, None]
    alone = np.add.reduceat(rows, page.first_rows)
    together = alone * _exp(around)
    by_tag = tag_probabilities(together / together.max(axis=1, keepdims=True), steps)
    shares = by_tag / np.maximum(alone, np.finfo(np.float32).tiny)
    in_best_class = (by_tag @ _IN_CLASS).argmax(axis=1)[:, None] == _CLASS_NUMBERS
    probabilities = np.einsum("ij,ij->i", rows, shares[page.tokens])
    return (by_tag * in_best_class).argmax(axis=1), page.first_rows, probabilities
