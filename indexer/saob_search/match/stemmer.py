"""The ways to part a word, in any spelling, into a stem and an allowed ending."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz.distance.Levenshtein import distance

from saob_search.morphology.endings import SHORTEST_STEM, Ending
from saob_search.spelling.key import KEY_VOWELS, SpellingKey

# An ending's key is taken behind a digit that no pattern touches, so that rules for the start
# of a word leave it alone.
_CARRIER = "0"
_CONSONANTS_ONLY = dict.fromkeys(map(ord, _CARRIER + KEY_VOWELS))
_INTRUSIVE = "bp"
"""A key loses these after an m, which a short tail does not show yet."""
_REMEMBERED_TAILS = 30_000
_REMEMBERED_KEYS = 10_000


class Tail(NamedTuple):
    """The last letters of a word, and the endings that they may spell."""

    endings: tuple[Ending, ...]
    edits: int
    """How many plain edits part the letters from those endings."""
    least_cost: float
    follows_inflected: bool


class Stem(NamedTuple):
    key: str
    text: str
    tail: Tail


_NO_ENDING_YET = Tail((), 0, 0.0, False)


class Stemmer:
    def __init__(self, key: SpellingKey, endings: Iterable[Ending]) -> None:
        self._key = key
        self._keys: dict[str, str] = {}
        self._by_key: dict[str, list[Ending]] = {}
        listed = list(endings)
        tail_keys = key.of_all([_CARRIER + ending.text for ending in listed])
        for tail_key, ending in zip(tail_keys, listed, strict=True):
            self._by_key.setdefault(tail_key, []).append(ending)
        skeletons = {tail_key.translate(_CONSONANTS_ONLY) for tail_key in self._by_key}
        self._skeleton_ends = {own[at:] for own in skeletons for at in range(len(own) + 1)}
        # Old spelling may add two letters.
        self._longest = max(len(ending.text) for ending in listed) + 2
        self._tail = lru_cache(_REMEMBERED_TAILS)(self._read_tail)

    def _read_tail(self, letters: str) -> Tail | None:
        """Of the endings with the letters' key, the nearest. None: no longer tail has any."""
        key = self._key.of(_CARRIER + letters)
        alike = self._by_key.get(key)
        if not alike:
            skeleton = key.translate(_CONSONANTS_ONLY).lstrip(_INTRUSIVE)
            return _NO_ENDING_YET if skeleton in self._skeleton_ends else None
        edits = [distance(ending.text, letters) for ending in alike]
        least = min(edits)
        endings = tuple(ending for ending, own in zip(alike, edits, strict=True) if own == least)
        return Tail(
            endings,
            least,
            min([min(ending.costs.values()) for ending in endings]),
            any(ending.cost_after_inflected is not None for ending in endings),
        )

    def stems(self, word: str) -> list[Stem]:
        """The whole word first, then ever shorter stems."""
        return self.stems_of_all([word])[0]

    def stems_of_all(self, words: Sequence[str]) -> list[list[Stem]]:
        """Faster than one word at a time, since all keys are taken at once."""
        parted = [self._parted(word) for word in words]
        # The forms of a word, and the beginnings of compounds, have stems in common.
        keys = self._keys = self._keys if len(self._keys) < _REMEMBERED_KEYS else {}
        new = list({text for own in parted for text, _ in own}.difference(keys))
        keys.update(zip(new, self._key.of_all(new), strict=True))
        return [[Stem(keys[text], text, tail) for text, tail in own] for own in parted]

    def _parted(self, word: str) -> list[tuple[str, Tail]]:
        size = len(word)
        found = []
        for end in range(size, min(max(size - self._longest, SHORTEST_STEM), size) - 1, -1):
            tail = self._tail(word[end:])
            if tail is None:
                break
            if tail.endings:
                found.append((word[:end], tail))
        return found
