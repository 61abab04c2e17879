"""A stretch's distinct entries as arrays, from which any page of it takes its rows."""

from collections.abc import Hashable, Iterable, Sequence
from functools import cache
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from saob_search.reading.context.features import Described
from saob_search.reading.glossary import Entry
from saob_search.reading.tags import TAGS, Tags

Ints = NDArray[np.intp]
Floats = NDArray[np.float32]
Bools = NDArray[np.bool_]
_SURE = 0.9
_STOPS = frozenset(".!?:")


@cache
def _mask(tags: Tags) -> bytes:
    return bytes(tag in tags for tag in TAGS)


def _numbered(things: Iterable[Hashable]) -> Ints:
    """Equal things get equal numbers, and what is empty gets 0."""
    numbers: dict[Hashable, int] = {"": 0}
    return np.array([numbers.setdefault(thing, len(numbers)) for thing in things], np.intp)


def spans(starts: Ints, lengths: Ints) -> Ints:
    """Every number of some ranges, in turn."""
    firsts = np.cumsum(lengths) - lengths
    numbers: Ints = np.repeat(starts - firsts, lengths) + np.arange(lengths.sum())
    return numbers


class Catalogue:
    def __init__(
        self, entries: Sequence[Entry], printed: Sequence[str], described: Sequence[Described]
    ) -> None:
        def flags(values: Iterable[object]) -> Bools:
            return np.array(list(map(bool, values)), np.bool_)

        # For each entry.
        self.option_counts: Ints = np.array([len(one.options) for one in described], np.intp)
        self.first_options: Ints = np.cumsum(self.option_counts) - self.option_counts
        self.is_mark = flags(entry.kind == "mark" for entry in entries)
        self.is_word = flags(entry.form for entry in entries)
        self.has_capital = flags(entry.form[:1].isupper() for entry in entries)
        self.is_stop = flags(one[0] in _STOPS for one in printed)
        self.is_clipped = flags(entry.kind == "abbreviation" for entry in entries)
        self.words = _numbered(entry.word for entry in entries)
        self.name_keys = _numbered(one.name_key for one in described)
        self.heralds_name = flags(one.heralds_name for one in described)
        self.follows_name = flags(one.follows_name for one in described)

        # For each option.
        hits = [
            hit
            for entry, one in zip(entries, described, strict=True)
            for hit in (*entry.hits[: len(one.options) - 1], None)
        ]
        masks = b"".join([_mask(option.tags) for one in described for option in one.options])
        self.allowed: Bools = np.frombuffer(masks, np.bool_).reshape(-1, len(TAGS))
        self.lexemes = _numbered(hit.id if hit and not hit.parts else "" for hit in hits)
        self.is_sure = flags(
            hit and hit.confidence >= _SURE and hit.word_class != "name" for hit in hits
        )
        rules = [hit.rules if hit else () for hit in hits]
        self.change_counts: Ints = np.array(list(map(len, rules)), np.intp)
        self.first_changes: Ints = np.cumsum(self.change_counts) - self.change_counts
        self.changes = _numbered(chain.from_iterable(rules))
