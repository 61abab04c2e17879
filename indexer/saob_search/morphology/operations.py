"""Stem operations: how a paradigm changes the end of a headword, as from nyckel to nyckl."""

import re
from functools import cache, lru_cache

from saob_search.language.alphabet import ending_pattern
from saob_search.language.tables import read_table


@cache
def _operation_rows() -> list[dict[str, str]]:
    return read_table("paradigm_operations.tsv")


@cache
def _rewrites(operation: str) -> list[tuple[re.Pattern[str], str]]:
    if ">" in operation:
        old, new = operation.split(">")
        return [(ending_pattern(old), new)]
    rows = [row for row in _operation_rows() if row["operation"] == operation]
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
