"""Word shapes: what a paradigm may ask about the end of a headword, such as `weak_a` of flicka."""

from collections.abc import Callable
from functools import cache, lru_cache

from saob_search.language.alphabet import EARLIER_SYLLABLE, ending_pattern, vowels
from saob_search.language.tables import read_table

TAIL_LENGTH = 4


@cache
def _vowels() -> frozenset[str]:
    return frozenset(vowels("inflect") + EARLIER_SYLLABLE)


def has_vowel(letters: str) -> bool:
    return not _vowels().isdisjoint(letters)


def signature(word: str, length: int = TAIL_LENGTH) -> str:
    """The word's last letters, after a mark if it has a vowel before them. Words with one
    signature have one shape, which is what makes caching pay."""
    if _vowels().isdisjoint(word[:-length]):
        return word[-length:]
    return EARLIER_SYLLABLE + word[-length:]


@cache
def shape_patterns() -> dict[str, str]:
    return {row["shape"]: row["pattern"] for row in read_table("paradigm_shapes.tsv")}


@cache
def _tests(shapes: frozenset[str] | None) -> list[tuple[str, Callable[[str], object]]]:
    patterns = shape_patterns()
    names = patterns if shapes is None else shapes
    return [(name, ending_pattern(patterns[name]).search) for name in names]


@cache
def _shared(shapes: frozenset[str]) -> frozenset[str]:
    """One object per set, so that the caches keyed by it compare by identity."""
    return shapes


def shapes_among(tail: str, shapes: frozenset[str] | None) -> frozenset[str]:
    """Which of the shapes a signature has. None asks about them all."""
    return _shared(frozenset([name for name, has in _tests(shapes) if has(tail)]))


@lru_cache(maxsize=1 << 15)
def _shapes_of_signature(tail: str) -> frozenset[str]:
    return shapes_among(tail, None)


# One word is asked about many times in a row.
@lru_cache(maxsize=64)
def shapes_of(word: str) -> frozenset[str]:
    return _shapes_of_signature(signature(word))
