"""The tables of analyzers/ as rows. Each call reads and checks the file, so callers cache."""

from saob_search.language.schemas import SCHEMAS
from saob_search.language.sheet import Sheet, read_sheet, table_files

__all__ = [
    "check_tables",
    "numbered_rows",
    "parse_table",
    "read_table",
    "table_files",
    "table_text",
]


def _checked(name: str) -> tuple[Sheet, list[dict[str, str]]]:
    if name not in SCHEMAS:
        raise LookupError(f"{name} has no schema in language/schemas.py")
    sheet = read_sheet(name)
    return sheet, SCHEMAS[name].checked(sheet)


def read_table(name: str) -> list[dict[str, str]]:
    """Rows by column name. Cells left off at the end of a row are empty."""
    return _checked(name)[1]


def numbered_rows(name: str) -> list[tuple[int, dict[str, str]]]:
    """Each with its line, for faults that show only when rows are put together."""
    sheet, records = _checked(name)
    return list(zip(sheet.lines, records, strict=True))


def check_tables() -> None:
    """Raises the first fault in any table."""
    for name in SCHEMAS:
        _checked(name)


def table_text(name: str) -> str:
    """The checked table as bare cells and tabs: the form that an index stores."""
    sheet, _ = _checked(name)
    return "".join("\t".join(cells) + "\n" for cells in (sheet.header, *sheet.rows))


def parse_table(text: str) -> list[dict[str, str]]:
    """The rows of a table that an index has stored. They are taken to the letter and not
    checked, since the index was built by them, whatever today's schema says."""
    lines = (line for line in text.splitlines() if line.strip() and not line.startswith("#"))
    header = next(lines).split("\t")
    padding = [""] * len(header)
    return [dict(zip(header, line.split("\t") + padding, strict=False)) for line in lines]
