"""The tables in analyzers/: tab-separated, with a header row and # comments."""

from functools import cache
from importlib.resources import files
from importlib.resources.abc import Traversable

ANALYZERS = "saob_search.analyzers"


@cache
def table_files() -> dict[str, Traversable]:
    """By name, which is unique across the folders."""
    folders = (folder for folder in files(ANALYZERS).iterdir() if folder.is_dir())
    tables = (file for folder in folders for file in folder.iterdir())
    return {file.name: file for file in tables if file.name.endswith(".tsv")}


def table_text(name: str) -> str:
    return table_files()[name].read_text(encoding="utf-8-sig")


def parse_table(text: str) -> list[dict[str, str]]:
    """Rows by column name. Cells left off at the end of a row are empty."""
    lines = (line for line in text.splitlines() if line.strip() and not line.startswith("#"))
    header = next(lines).split("\t")
    padding = [""] * len(header)
    return [dict(zip(header, line.split("\t") + padding, strict=False)) for line in lines]


def read_table(name: str) -> list[dict[str, str]]:
    return parse_table(table_text(name))
