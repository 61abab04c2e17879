"""What a word's groups of letters say: whether it is a name or foreign, and how old its text is."""

from collections.abc import Sequence
from functools import cache

from saob_search.language.tables import read_table
from saob_search.text.letters import normalize

BIAS = "*"
USUAL_YEAR = 1700
YEARS = (1550, 1650, 1750, 1850, 1900)
"""A text is read as from one of these, so that texts can share their lookups."""
DATING_WORDS = 2000
FEWEST_DATING_WORDS = 12
_WORDS_OF_DOUBT = 8
"""A short text's year is drawn to the usual one as if it had this many more words of that year."""


def letter_groups(word: str, sizes: Sequence[int]) -> list[str]:
    edged = f"<{word}>"
    return [edged[at : at + size] for size in sizes for at in range(len(edged) - size + 1)]


def groups_for(column: str, word: str) -> list[str]:
    return [BIAS, *letter_groups(word, (2,) if column == "year" else (3,))]


@cache
def _weights() -> dict[str, dict[str, float]]:
    rows = read_table("letter_groups.tsv")
    return {
        column: {row["letters"]: float(row[column]) for row in rows if row[column]}
        for column in ("year", "name", "foreign")
    }


def likeness(column: str, word: str) -> float:
    """For `name` and `foreign`, the log odds against an ordinary Swedish word."""
    return sum(filter(None, map(_weights()[column].get, groups_for(column, word))))


def year_of(words: Sequence[str]) -> int | None:
    """By some of a text's running words. None if they are too few to tell."""
    if len(words) < FEWEST_DATING_WORDS:
        return None
    later = sum(likeness("year", normalize(word)) for word in words)
    year = USUAL_YEAR + later / (len(words) + _WORDS_OF_DOUBT)
    return min(YEARS, key=lambda own: abs(own - year))
