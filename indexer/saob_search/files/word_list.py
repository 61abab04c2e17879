"""A list of words: one on each line, or a table's first column or `word` column."""

from collections.abc import Iterator
from pathlib import Path

from saob_search.files.table import read_rows

# Not `ord`: at the top of a list it may well be a word to look up.
_COLUMNS = {"word": ("words", "query", "textord", "sökord")}


def read_words(
    path: str | Path, encoding: str | None = None, delimiter: str | None = None
) -> Iterator[str]:
    rows = read_rows(path, _COLUMNS, headerless=["word"], encoding=encoding, delimiter=delimiter)
    return (row.cells["word"] for row in rows if row.cells["word"])
