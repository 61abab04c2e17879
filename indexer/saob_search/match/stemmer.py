"""The ways to part a word, in any spelling, into a stem and an allowed ending."""

from collections.abc import Iterable
from functools import lru_cache

from rapidfuzz.distance.Levenshtein import distance

from saob_search.morphology.endings import SHORTEST_STEM, Ending
from saob_search.morphology.phonotactics import can_end
from saob_search.spelling.key import SpellingKey

# An ending's key is taken behind a digit that no pattern touches, so that rules for the start
# of a word leave it alone.
_CARRIER = "0"
_LONGEST_TAIL = 12


class Stemmer:
    def __init__(self, key: SpellingKey, endings: Iterable[Ending], *, veto: bool) -> None:
        self._key = key
        self._veto = veto
        self._by_key: dict[str, list[Ending]] = {}
        listed = list(endings)
        tail_keys = key.of_all([_CARRIER + ending.text for ending in listed])
        for tail_key, ending in zip(tail_keys, listed, strict=True):
            self._by_key.setdefault(tail_key, []).append(ending)
        self._longest = min(max(len(ending.text) for ending in listed) + 2, _LONGEST_TAIL)
        self._endings_like = lru_cache(30_000)(self._find_endings)

    def _find_endings(self, tail: str) -> list[Ending]:
        """Of the endings with the tail's key, those nearest to its letters."""
        alike = self._by_key.get(self._key.of(_CARRIER + tail), [])
        least = min((distance(ending.text, tail) for ending in alike), default=0)
        return [ending for ending in alike if distance(ending.text, tail) == least]

    def stems(self, word: str) -> dict[str, list[Ending]]:
        """The endings that the word may have, by the key of the stem before them."""
        found = []
        for end in range(len(word), max(len(word) - self._longest, SHORTEST_STEM) - 1, -1):
            endings = self._endings_like(word[end:])
            if endings and (end == len(word) or not self._veto or can_end(word[:end])):
                found.append((word[:end], endings))
        found = found or [(word, self._endings_like(""))]
        by_key: dict[str, list[Ending]] = {}
        keys = self._key.of_all([stem for stem, _ in found])
        for key, (_, endings) in zip(keys, found, strict=True):
            known = by_key.get(key)
            by_key[key] = (
                endings if known is None else known + [e for e in endings if e not in known]
            )
        return by_key
