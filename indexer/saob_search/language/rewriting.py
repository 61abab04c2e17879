"""Tables whose rows each replace a pattern, in turn."""

import re
from functools import cache

from saob_search.language.tables import read_table


@cache
def replacements(table: str) -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(row["pattern"]), row["replacement"]) for row in read_table(table)]


def rewritten(word: str, table: str) -> str:
    for pattern, replacement in replacements(table):
        word = pattern.sub(replacement, word)
    return word
