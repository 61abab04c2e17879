"""Tables whose rows each replace a pattern, in turn."""

import re
from functools import cache

from saob_search.language.tables import read_table


@cache
def _rows(table: str) -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(row["pattern"]), row["becomes"]) for row in read_table(table)]


def rewritten(word: str, table: str) -> str:
    for pattern, becomes in _rows(table):
        word = pattern.sub(becomes, word)
    return word
