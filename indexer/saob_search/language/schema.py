"""A schema: what a table's columns hold, and what must be true of its rows together."""

from collections.abc import Sequence
from itertools import product

from saob_search.errors import TableError
from saob_search.language.checks import Check, RowCheck, Unexpected, among, anything
from saob_search.language.sheet import Sheet

COMMENT = "comment"
"""Any table may have this column."""


class Schema:
    def __init__(
        self,
        columns: dict[str, Check],
        *,
        key: str = "",
        rows: Sequence[RowCheck] = (),
        needs: tuple[str, str] | None = None,
        may_be_empty: bool = False,
    ) -> None:
        """`key` names the columns that tell the rows apart; in one marked `*`, each word counts.
        `needs` is a column and the values that the program cannot do without a row for."""
        self.columns, self.key, self.row_checks, self.needs = columns, key.split(), rows, needs
        self.may_be_empty = may_be_empty

    def checked(self, sheet: Sheet) -> list[dict[str, str]]:
        """The rows by column name, or a `TableError`."""
        self._check_header(sheet)
        if not (sheet.rows or self.may_be_empty):
            raise TableError(f"{sheet.name}: expected a header row and at least one row below it")
        for column, check in self.columns.items():
            cells = sheet.column(column)
            # Most columns repeat a few values, so each distinct one is checked once.
            for cell in dict.fromkeys(cells) if check is not anything else ():
                try:
                    check(cell)
                except Unexpected as fault:
                    line = sheet.lines[cells.index(cell)]
                    raise sheet.error(line, column, fault.found, fault.expected) from None
        records = sheet.records()
        for check_row in self.row_checks:
            for line, record in zip(sheet.lines, records, strict=True):
                try:
                    check_row(record)
                except Unexpected as fault:
                    raise sheet.error(line, fault.column, fault.found, fault.expected) from None
        if self.key:
            self._check_key(sheet)
        if self.needs:
            column, values = self.needs
            present = " ".join(sheet.column(column)).split()
            for value in values.split():
                if value not in present:
                    raise sheet.error(sheet.header_line, column, "", f"a row with {value}")
        return records

    def _check_header(self, sheet: Sheet) -> None:
        for at, name in enumerate(sheet.header):
            try:
                among(name, [*self.columns, COMMENT], "a column's name")
                if name in sheet.header[:at]:
                    raise Unexpected(name, "each column once")
            except Unexpected as fault:
                raise sheet.error(sheet.header_line, str(at + 1), name, fault.expected) from None

    def _check_key(self, sheet: Sheet) -> None:
        names = [name.rstrip("*") for name in self.key]
        columns = [sheet.column(name) for name in names]
        if names == self.key and len(set(zip(*columns, strict=True))) == len(sheet.rows):
            return
        words = [
            [cell.split() if name.endswith("*") else [cell] for cell in cells]
            for name, cells in zip(self.key, columns, strict=True)
        ]
        first_lines: dict[tuple[str, ...], int] = {}
        for line, keys in zip(sheet.lines, map(product, *words), strict=True):
            for key in keys:
                if key in first_lines:
                    expected = f"no duplicate: line {first_lines[key]} has the same"
                    raise sheet.error(line, "+".join(names), " ".join(key).strip(), expected)
                first_lines[key] = line
