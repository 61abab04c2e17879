"""Word shapes and stem operations: the two things a paradigm may ask of a headword."""

import re
from functools import cache, lru_cache

from saob_search.language.tables import read_table

VOWELS = "aeiouyåäöéæø"
TAIL_LENGTH = 4
EARLIER_SYLLABLE = "_"

_has_vowel = re.compile(f"[{VOWELS}{EARLIER_SYLLABLE}]").search


def has_vowel(letters: str) -> bool:
    return _has_vowel(letters) is not None


def ending_pattern(pattern: str) -> re.Pattern[str]:
    """A table's pattern for the end of a word, with V for a vowel and C for a consonant."""
    vowels = VOWELS + EARLIER_SYLLABLE
    pattern = pattern.replace("V", f"[{vowels}]").replace("C", f"[^{vowels}]")
    return re.compile(f"(?:{pattern})$")


def signature(word: str, length: int = TAIL_LENGTH) -> str:
    """The word's last letters, after a mark if it has a vowel before them. Words with one
    signature have one shape, which is what makes caching pay."""
    if _has_vowel(word, 0, len(word) - length):
        return EARLIER_SYLLABLE + word[-length:]
    return word[-length:]


@cache
def shape_patterns() -> dict[str, re.Pattern[str]]:
    return {r["shape"]: ending_pattern(r["pattern"]) for r in read_table("paradigm_shapes.tsv")}


@cache
def _shared(shapes: frozenset[str]) -> frozenset[str]:
    """One object per set, so that the caches keyed by it compare by identity."""
    return shapes


@lru_cache(maxsize=1 << 15)
def _shapes_of_signature(tail: str) -> frozenset[str]:
    return _shared(
        frozenset(name for name, shape in shape_patterns().items() if shape.search(tail))
    )


def shapes_of(word: str) -> frozenset[str]:
    return _shapes_of_signature(signature(word))


@cache
def _operation_rows() -> list[dict[str, str]]:
    return read_table("paradigm_operations.tsv")


@cache
def _rewrites(operation: str) -> list[tuple[re.Pattern[str], str]]:
    if ">" in operation:
        old, new = operation.split(">")
        return [(ending_pattern(old), new)]
    rows = [row for row in _operation_rows() if row["operation"] == operation]
    if not rows:
        raise LookupError(f"paradigm_operations.tsv has no operation {operation!r}")
    return [(ending_pattern(row["pattern"]), row["replacement"]) for row in rows]


@lru_cache(maxsize=4096)
def _replaced(pattern: re.Pattern[str], replacement: str, ending: str) -> str:
    return pattern.sub(replacement, ending, 1)


def apply_operations(word: str, operations: tuple[str, ...]) -> str:
    for operation in operations:
        for pattern, replacement in _rewrites(operation):
            if found := pattern.search(word):
                word = word[: found.start()] + _replaced(pattern, replacement, found[0])
                break
    return word
