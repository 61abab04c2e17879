"""The tables in analyzers/: tab-separated, with a header row and # comments."""

from importlib.resources import files

ANALYZERS = "saob_search.analyzers"


def table_text(name: str) -> str:
    return files(ANALYZERS).joinpath(name).read_text(encoding="utf-8-sig")


def parse_table(text: str) -> list[dict[str, str]]:
    """Rows by column name. Cells left off at the end of a row are empty."""
    lines = (line for line in text.splitlines() if line.strip() and not line.startswith("#"))
    header = next(lines).split("\t")
    padding = [""] * len(header)
    return [dict(zip(header, line.split("\t") + padding, strict=False)) for line in lines]


def read_table(name: str) -> list[dict[str, str]]:
    return parse_table(table_text(name))
