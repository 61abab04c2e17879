"""A passage as it reads: without an editor's page marks, and with broken words whole."""

import re
from functools import cache

from saob_search.text.scanner import (
    BREAK_SIGNS,
    HYPHENS,
    LINE_ENDS,
    page_mark,
    small_words,
)

SOFT_HYPHEN = "\u00ad"


@cache
def _pattern() -> re.Pattern[str]:
    # [1650] is more likely a year that the editor has supplied.
    mark = rf"(?!\[\d{{4}}\])(?:{page_mark()})"
    turn = rf"[ \t]*(?:[{LINE_ENDS}]\s*(?:{mark}\s*)?|{mark}\s*)"
    conjunction = "|".join(sorted(small_words("conjunction")))
    gap = rf"[{HYPHENS}]{turn}(?=[a-zåäöſ])|[{BREAK_SIGNS}](?:{turn}| ?)"
    return re.compile(rf"(?P<gap>(?<=[^\W\d_])(?:{gap})(?!(?:{conjunction})\b))|{mark}")


def mended(text: str) -> str:
    """Of the same length, so that a word's offsets hold in the source."""
    return _pattern().sub(
        lambda found: (SOFT_HYPHEN if found["gap"] else " ") * len(found[0]), text
    )
