"""What a cell may hold. A check takes the cell's text, and raises `Unexpected` if it is wrong."""

import math
import re
from collections.abc import Callable, Collection, Sequence
from functools import cache

from saob_search.language.sheet import read_sheet

Check = Callable[[str], object]

_MOST_CHOICES_SHOWN = 12
# Letters, sets and choices with no group. Most patterns are such, and compiling all would slow
# every lookup.
_PLAINLY_VALID = r"(?:[|^]|(?:[\w.]|\[\^?\w+\])[*+?]?)*"


class Unexpected(Exception):
    """`expected` ends the sentence "found X, expected …". A check of a row names the `column`."""

    def __init__(self, found: str, expected: str, column: str = "") -> None:
        self.found, self.expected, self.column = found, expected, column


def anything(cell: str) -> None:
    """Free text, or nothing."""


def text(cell: str) -> None:
    if not cell:
        raise Unexpected(cell, "a value")


def letters(cell: str) -> None:
    """Words are compared in lower case, so a capital would never match."""
    if not cell.isalpha() or cell != cell.lower():
        raise Unexpected(cell, "lower-case letters")


def lower_case(cell: str) -> None:
    if not cell or cell != cell.lower():
        raise Unexpected(cell, "text in lower case")


def letter(cell: str) -> None:
    if len(cell) != 1 or not cell.isalpha() or cell != cell.lower():
        raise Unexpected(cell, "one lower-case letter")


def optional(check: Check, nothing: str = "") -> Check:
    """The cell may instead be empty, or hold the given sign for nothing."""
    return lambda cell: cell == nothing or check(cell)


def each(check: Check, separator: str | None = None) -> Check:
    """One value or more, parted by spaces."""
    return lambda cell: list(map(check, cell.split(separator) or [""]))


def like(form: str, described: str) -> Check:
    def check(cell: str) -> None:
        if not re.fullmatch(form, cell):
            raise Unexpected(cell, described)

    return check


def among(value: str, choices: Collection[str], described: str = "") -> None:
    if value in choices:
        return
    from difflib import get_close_matches

    if not described or len(choices) <= _MOST_CHOICES_SHOWN:
        described = f"{described or 'one of'} ({', '.join(choices)})"
    nearest = get_close_matches(value.lower(), list(choices), 1)
    raise Unexpected(value, described + (f"; did you mean {nearest[0]}?" if nearest else ""))


def one_of(choices: str) -> Check:
    listed = choices.split()
    return lambda cell: among(cell, listed)


@cache
def names_in(table: str, column: str, kind: str = "") -> dict[str, None]:
    """The words of a column, in order; with `kind`, those in the rows of that kind.

    The table is not checked, so that two may refer to each other and a reference costs little.
    """
    sheet = read_sheet(table)
    cells: Sequence[str] = sheet.column(column)
    if kind:
        cells = [cell for cell, own in zip(cells, sheet.column("kind"), strict=True) if own == kind]
    return dict.fromkeys(" ".join(cells).split())


def named_in(table: str, column: str, noun: str, *, kind: str = "") -> Check:
    """A reference to another table, or to other rows of this one."""
    described = f"{noun} of {table}"
    return lambda cell: among(cell, names_in(table, column, kind), described)


def number(least: float = -math.inf, most: float = math.inf, *, ends: bool = True) -> Check:
    """With `ends=False`, the limits themselves are out of range."""
    if not ends:
        described = f"a number above {least} and below {most}"
    elif most < math.inf:
        described = f"a number from {least} to {most}"
    else:
        described = f"a number from {least} up" if least > -math.inf else "a number"

    def check(cell: str) -> None:
        value = _as_number(cell)
        if least <= value <= most if ends else least < value < most:
            return
        if "," in cell and not math.isnan(_as_number(mended := cell.replace(",", "."))):
            raise Unexpected(cell, f"a decimal point: write {mended}")
        raise Unexpected(cell, described)

    return check


def _as_number(cell: str) -> float:
    """NaN for anything but a finite number. Python alone would read 4_5 as 45."""
    try:
        value = float(cell)
    except ValueError:
        return math.nan
    return value if math.isfinite(value) and "_" not in cell else math.nan


def whole(least: int = 0, most: float = math.inf) -> Check:
    described = f"a whole number from {least} " + (f"to {most}" if most < math.inf else "up")

    def check(cell: str) -> None:
        if not (cell.isdecimal() and least <= float(cell) <= most):
            raise Unexpected(cell, described)

    return check


def pattern(cell: str, flags: int = 0) -> None:
    text(cell)
    if not (cell.isalpha() or re.fullmatch(_PLAINLY_VALID, cell)):
        try:
            re.compile(cell, flags)
        except (re.error, OverflowError) as error:
            reason = getattr(error, "msg", error)
            raise Unexpected(cell, f"a regular expression ({reason})") from None


def vc_pattern(cell: str) -> None:
    """One in which V and C will be spelled out, and which may become part of a longer one."""
    if re.search(r"\[[^]]*[VC]|\(\?[a-z]+\)", cell):
        raise Unexpected(cell, "a regular expression with no V or C inside [ ], and no flags")
    pattern(cell)


RowCheck = Callable[[dict[str, str]], object]
"""Runs once every cell has passed its own check."""


def replaces(pattern_column: str, column: str, separator: str = "\t") -> RowCheck:
    """The column's escapes are known, and its groups are in the pattern."""

    def check(row: dict[str, str]) -> None:
        for replacement in row[column].split(separator):
            if "\\" in replacement:
                try:
                    re.compile(row[pattern_column]).sub(replacement, "")
                except (re.error, IndexError) as error:
                    expected = f"a replacement for the pattern ({getattr(error, 'msg', error)})"
                    raise Unexpected(replacement, expected, column) from None

    return check


def in_order(first: str, last: str) -> RowCheck:
    def check(row: dict[str, str]) -> None:
        if row[first] and row[last] and float(row[first]) > float(row[last]):
            raise Unexpected(row[last], f"{row[first]} ({first}) or later", last)

    return check


def where(column: str, values: str, **checks: Check) -> RowCheck:
    """Further checks for the rows that have one of these values in the column."""
    wanted = frozenset(values.split())

    def check(row: dict[str, str]) -> None:
        if not wanted.isdisjoint(row[column].split()):
            for other, check_cell in checks.items():
                try:
                    check_cell(row[other])
                except Unexpected as fault:
                    raise Unexpected(fault.found, fault.expected, other) from None

    return check
