"""A table's file as cells with line numbers, however an editor or a spreadsheet saved it."""

import codecs
import os
import re
import unicodedata
from functools import cache, lru_cache
from importlib import import_module
from itertools import repeat
from pathlib import Path

from saob_search.errors import TableError

FITTED_VARIABLE = "SAOB_SEARCH_FITTED"
"""Names a folder that stands in for analyzers/fitted/."""
# No tab within the quotes, so that a stray one cannot swallow the rows below it.
_QUOTED = r'(?m)(?:^|(?<=\t)) *"((?:[^"\t]|"")*)" *(?=\t|$)'
_BREAK_IN_CELL = "\v"
# What a spreadsheet leaves of a cell such as =+n or -er that it took for a formula.
_FAILED_FORMULAS = ("#NAME?", "#NAMN?", "#VALUE!", "#VÄRDEFEL!", "#ERROR!", "Err:5", "Fel:5")
_LONGEST_SHOWN = 60


@cache
def table_files() -> dict[str, Path]:
    """By name, which is unique across the folders."""
    # Not importlib.resources, whose import takes longer than loading a lookup's tables.
    [root] = import_module("saob_search.analyzers").__path__
    found: dict[str, Path] = {}
    for folder, _, names in os.walk(root):
        for name in (name for name in names if name.endswith(".tsv")):
            if name in found:
                raise TableError(f"{name} is both in {found[name].parent} and in {folder}")
            found[name] = Path(folder, name)
    return found


class Sheet:
    """Every row has one cell for each column of the header. Nothing else is checked."""

    def __init__(self, name: str, data: bytes) -> None:
        self.name = name
        text = _decoded(name, data)
        numbered = _cells_by_line(text)
        if not numbered:
            raise TableError(f"{name}: expected a header row and at least one row below it")
        self.header_line, self.header = numbered.pop(0)
        width = len(self.header)
        if width == 1 and any(sign in self.header[0] for sign in ",;| "):
            expected = "a header with tabs between the columns, or # before a comment"
            raise self.error(self.header_line, "1", self.header[0], expected)
        for line, cells in numbered:
            if len(cells) > width:
                expected = f"at most {width} cells, as in the header on line {self.header_line}"
                raise self.error(line, str(len(cells)), cells[-1], expected)
            cells += [""] * (width - len(cells))
        self.lines = [line for line, _ in numbered]
        self.rows = [cells for _, cells in numbered]
        columns = zip(*self.rows, strict=True) if self.rows else [()] * width
        self._columns = dict(zip(self.header, columns, strict=True))
        if any(sign in text for sign in _FAILED_FORMULAS):
            self._refuse_failed_formulas()

    def _refuse_failed_formulas(self) -> None:
        for line, record in zip(self.lines, self.records(), strict=True):
            for column, cell in record.items():
                if cell.startswith(_FAILED_FORMULAS):
                    expected = "no formula: open the table with every column as text"
                    raise self.error(line, column, cell, expected)

    def column(self, name: str) -> tuple[str, ...]:
        if name not in self._columns:
            raise TableError(f"{self.name}, line {self.header_line}: the column {name} is missing")
        return self._columns[name]

    def records(self) -> list[dict[str, str]]:
        return list(map(dict, map(zip, repeat(self.header), self.rows)))

    def error(self, line: int, column: str, found: str, expected: str) -> TableError:
        return cell_error(self.name, line, column, found, expected)


def cell_error(table: str, line: int, column: str, found: str, expected: str) -> TableError:
    shown = repr(found[:_LONGEST_SHOWN]) + "…" * (len(found) > _LONGEST_SHOWN)
    return TableError(
        f"{table}, line {line}, column {column}: "
        f"found {shown if found else 'nothing'}, expected {expected}"
    )


_parsed = lru_cache(maxsize=8)(Sheet)


def table_path(name: str) -> Path:
    shipped = table_files()[name]
    folder = os.environ.get(FITTED_VARIABLE)
    if not folder or shipped.parent.name != "fitted":
        return shipped
    if not (own := Path(folder, name)).is_file():
        raise TableError(f"{name} is missing from {folder}, which {FITTED_VARIABLE} names")
    return own


def read_sheet(name: str) -> Sheet:
    """The file as it is now, for a tool may just have written it."""
    if name not in table_files():
        raise TableError(f"{name} is missing from analyzers/")
    return _parsed(name, table_path(name).read_bytes())


def _decoded(name: str, data: bytes) -> str:
    data = data.removeprefix(codecs.BOM_UTF8)
    if b"\0" in data:
        raise TableError(f"{name}: found UTF-16 or a workbook, expected text: save it as UTF-8")
    data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    try:
        return unicodedata.normalize("NFC", data.decode())
    except UnicodeDecodeError as error:
        *above, before = data[: error.start].split(b"\n")
        cells = before.split(b"\t")
        raise TableError(
            f"{name}, line {len(above) + 1}, column {len(cells)}: found the byte "
            f"{data[error.start]:#x}, expected UTF-8: save the table in that encoding"
        ) from None


def _cells_by_line(text: str) -> list[tuple[int, list[str]]]:
    """Without comments, blank rows, quotes, spaces around a cell and empty cells at the end."""
    text = f"\n{text}\n".replace("\u00a0", " ")
    if '"' in text and re.search('[\t\n] *"', text):
        text = re.sub(_QUOTED, _unquoted, text)
    if any(padded in text for padded in (" \t", "\t ", " \n", "\n ", _BREAK_IN_CELL)):
        text = "\n".join(map(_trimmed, text.split("\n")))
    return [
        (number, line.split("\t"))
        for number, whole in enumerate(text.split("\n"))
        if (line := whole.rstrip("\t")) and (line[0] != "#" or line.startswith(_FAILED_FORMULAS))
    ]


def _unquoted(cell: re.Match[str]) -> str:
    return cell[1].replace('""', '"').replace("\n", _BREAK_IN_CELL)


def _trimmed(line: str) -> str:
    """A line break within a cell moves to the row's end, so that later lines keep their numbers."""
    cells = line.replace(_BREAK_IN_CELL, " ").split("\t")
    return "\t".join(cell.strip(" ") for cell in cells) + "\n" * line.count(_BREAK_IN_CELL)
