"""From a stretch's pieces to the probability of each candidate and tag where it stands."""

from collections.abc import Collection, Iterator
from itertools import chain
from typing import NamedTuple

import numpy as np

from saob_search.reading.context.catalogue import Catalogue, Floats, Ints
from saob_search.reading.context.chain import tag_probabilities
from saob_search.reading.context.features import described
from saob_search.reading.context.rows import TOKEN_FEATURES, Page, page_of, page_spans, shifted
from saob_search.reading.context.weights import NEIGHBOURS, Weights
from saob_search.reading.pieces import Pieces
from saob_search.reading.tags import CLASS_OF, CLASSES, TAGS

_MOST_LOG_ODDS = 25.0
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


def tagged_pages(pieces: Pieces, weights: Weights, without: Collection[str]) -> Iterator[Tagged]:
    descriptions = described(pieces)
    catalogue = Catalogue(pieces.entries, pieces.printed, descriptions)
    features = [option.features for one in descriptions for option in one.options]
    values = np.fromiter(chain.from_iterable(map(dict.values, features)), np.float32)
    odds = _exp(weights.own.sums(features, values)) * catalogue.allowed
    neighbours = weights.neighbours.sums([one.as_neighbour for one in descriptions])
    steps = _exp(weights.steps)
    if "sentence" in without:
        neighbours, steps = neighbours * 0, np.ones_like(steps)
    numbers = np.array(pieces.numbers, np.intp)
    places = np.flatnonzero(~catalogue.is_mark[numbers])
    entries = numbers[places]
    for span in page_spans(catalogue, entries) if len(places) else ():
        page = page_of(catalogue, entries[span])
        if "habits" in without:
            page.option_features[:] = 0
            page.token_features[:, _ELSEWHERE] = 0
        yield Tagged(places[span], page.entries, *_chosen(page, weights, odds, neighbours, steps))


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
