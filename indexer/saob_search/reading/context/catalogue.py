"""The entries met so far as arrays, from which any page takes its rows."""

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import accumulate, chain
from typing import Any, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from saob_search.reading.context.features import Described
from saob_search.reading.glossary import Entry
from saob_search.reading.tags import TAGS, Tags

Ints = NDArray[np.intp]
Floats = NDArray[np.float32]
Bools = NDArray[np.bool_]
Array = TypeVar("Array", bound=NDArray[Any])
_SURE = 0.9
_DOUBTED = 0.3
_STOPS = frozenset(".!?:")


@cache
def _mask(tags: Tags) -> bytes:
    return bytes(tag in tags for tag in TAGS)


def extended(array: Array, more: object) -> Array:
    """With rows added. Room is kept behind the result, so that growing costs little."""
    rows = np.asarray(more, array.dtype).reshape(-1, *array.shape[1:])
    size = len(array) + len(rows)
    room: Any = array if array.base is None else array.base
    if size > len(room):
        room = np.empty((2 * size, *array.shape[1:]), array.dtype)
        room[: len(array)] = array
    room[len(array) : size] = rows
    return cast(Array, room[:size])


def spans(starts: Ints, lengths: Ints) -> Ints:
    """Every number of some ranges, in turn."""
    firsts = np.cumsum(lengths) - lengths
    numbers: Ints = np.repeat(starts - firsts, lengths) + np.arange(lengths.sum())
    return numbers


class Catalogue:
    def __init__(self) -> None:
        flags, numbers = np.empty(0, np.bool_), np.empty(0, np.intp)
        # For each entry.
        self.is_mark = self.is_word = self.has_capital = self.is_stop = self.is_clipped = flags
        self.heralds_name = self.follows_name = self.is_doubted = flags
        self.option_counts = self.first_options = self.words = self.name_keys = numbers
        # For each option.
        self.allowed = np.empty((0, len(TAGS)), np.bool_)
        self.is_sure = self.is_typo = flags
        self.lexemes = self.change_counts = self.first_changes = numbers
        # For each change of letters in an option.
        self.changes = numbers
        self._numbers = {"": 0}

    def add(
        self, entries: Sequence[Entry], printed: Sequence[str], described: Sequence[Described]
    ) -> None:
        counts = [len(one.options) for one in described]
        hits = [
            hit
            for entry, count in zip(entries, counts, strict=True)
            for hit in (*entry.hits[: count - 1], None)
        ]
        rules = [hit.rules if hit else () for hit in hits]
        masks = b"".join([_mask(option.tags) for one in described for option in one.options])
        self._extend(
            is_mark=[entry.kind == "mark" for entry in entries],
            is_word=[bool(entry.form) for entry in entries],
            has_capital=[entry.form[:1].isupper() for entry in entries],
            is_stop=[one[0] in _STOPS for one in printed],
            is_clipped=[entry.kind == "abbreviation" for entry in entries],
            heralds_name=[one.heralds_name for one in described],
            follows_name=[one.follows_name for one in described],
            is_doubted=[bool(one.form) and one.candidates.doubt >= _DOUBTED for one in entries],
            option_counts=counts,
            first_options=list(accumulate(counts, initial=len(self.is_sure)))[:-1],
            words=self._numbered([entry.word for entry in entries]),
            name_keys=self._numbered([one.name_key for one in described]),
            allowed=np.frombuffer(masks, np.bool_),
            is_sure=[bool(h and h.confidence >= _SURE and h.word_class != "name") for h in hits],
            is_typo=[bool(hit and hit.match == "typo") for hit in hits],
            lexemes=self._numbered([hit.id if hit and not hit.parts else "" for hit in hits]),
            change_counts=list(map(len, rules)),
            first_changes=list(accumulate(map(len, rules), initial=len(self.changes)))[:-1],
            changes=self._numbered(chain.from_iterable(rules)),
        )

    def _extend(self, **columns: object) -> None:
        for name, more in columns.items():
            setattr(self, name, extended(getattr(self, name), more))

    def _numbered(self, names: Iterable[str]) -> list[int]:
        """Equal names get equal numbers, and the empty one gets 0."""
        numbers = self._numbers
        return [numbers.setdefault(name, len(numbers)) for name in names]
