"""How often each word of a stretch is read in each way. That needs no token."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from saob_search.model import Hit
from saob_search.reading.candidates import MOST_CANDIDATES
from saob_search.reading.choices import (
    BELIEVED,
    STEPS,
    in_order,
    shown_hits,
    thousandths_of,
)
from saob_search.reading.context.catalogue import Ints
from saob_search.reading.context.tagger import Tagged
from saob_search.reading.pieces import Pieces
from saob_search.reading.tags import CLASS_OF, TAGS, UNSPLIT_CLASSES

_IS_UNSPLIT = np.array([CLASS_OF[tag] in UNSPLIT_CLASSES for tag in TAGS])


class Counted(NamedTuple):
    form: str
    word_class: str
    hits: tuple[Hit, ...]
    """The first is that of the tokens. The rest may be in another order than theirs."""
    times: int


def counted(pieces: Pieces, pages: Iterable[Tagged], limit: int) -> Iterator[Counted]:
    """Most tokens simply have their likeliest candidate first, and are counted by that."""
    entries = pieces.entries
    is_word = np.array([bool(entry.form) for entry in entries], np.bool_)
    has_aside = np.array([entry.candidates.aside for entry in entries], np.bool_)
    plain = [np.empty(0, np.intp)]
    shape = len(entries), len(TAGS), MOST_CANDIDATES
    others: Counter[tuple[int, int, tuple[int, ...]]] = Counter()
    for page in pages:
        shares = thousandths_of(page)
        best, most = _likeliest(page, shares)
        is_plain = (most >= BELIEVED * STEPS) & ~_IS_UNSPLIT[page.tags] & ~has_aside[page.entries]
        readings = np.array([page.entries, page.tags, best])[:, is_plain]
        plain.append(np.ravel_multi_index(tuple(readings), shape))
        is_other = is_word[page.entries] & ~is_plain
        rest = np.array([page.entries, page.tags, page.first_rows]).T[is_other]
        for number, tag, row in rest.tolist():
            own = shares[row : row + len(entries[number].candidates.forms)]
            others[number, tag, tuple(own.tolist())] += 1
    distinct, counts = np.unique(np.concatenate(plain), return_counts=True)
    columns = (*np.unravel_index(distinct, shape), counts) if len(entries) else ()
    for number, tag, first, times in zip(*(one.tolist() for one in columns), strict=True):
        entry = entries[number]
        hits = entry.candidates.hits
        if first:
            hits = (hits[first], *hits[:first], *hits[first + 1 :])
        yield Counted(entry.form, CLASS_OF[TAGS[tag]], hits[:limit], times)
    for (number, tag, thousandths), times in others.items():
        _, _, form, candidates, _ = entries[number]
        word_class, ordered = CLASS_OF[TAGS[tag]], in_order(candidates, thousandths)
        yield Counted(form, word_class, shown_hits(candidates, ordered, word_class, limit), times)


def _likeliest(page: Tagged, thousandths: Ints) -> tuple[Ints, Ints]:
    """The place and share of each token's likeliest candidate. Of equals, the first."""
    ends = np.append(page.first_rows[1:], len(thousandths))
    shares = thousandths.copy()
    # The last option is "none of these".
    shares[ends - 1] = -1
    lengths = ends - page.first_rows
    most = np.maximum.reduceat(shares, page.first_rows)
    places = np.arange(len(shares)) - np.repeat(page.first_rows, lengths)
    places[shares < np.repeat(most, lengths)] = len(shares)
    return np.minimum.reduceat(places, page.first_rows), most
