"""Split lines into cells.

Spreadsheets quote cells, while most tab-separated files are written without any quoting and may
hold a lone quotation mark. Quotes therefore count only where they make a well-formed row, so that
a stray one never swallows the rows after it.
"""

import csv
from collections import deque
from collections.abc import Iterable, Iterator

MAX_LINES_IN_ROW = 2_000
MAX_CELL_LENGTH = 10_000_000

Record = tuple[int, list[str]]
"""A row's first line number and its trimmed cells."""


def split_line(line: str, delimiter: str) -> list[str]:
    return next(split_records([line], delimiter, width=0))[1]


def split_records(
    lines: Iterable[str], delimiter: str, width: int, first_line: int = 1
) -> Iterator[Record]:
    """`width` is the expected cell count."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_CELL_LENGTH))
    source = iter(lines)
    ahead: deque[str] = deque()
    number = first_line
    while (line := ahead.popleft() if ahead else next(source, None)) is not None:
        cells, further = line.split(delimiter), 0
        if '"' in line:
            cells, further = _unquote(line, ahead, source, delimiter, width) or (cells, 0)
            for _ in range(further):
                ahead.popleft()
        yield number, [cell.strip() for cell in cells]
        number += 1 + further


def _unquote(
    line: str, ahead: deque[str], source: Iterator[str], delimiter: str, width: int
) -> tuple[list[str], int] | None:
    """The cells and how many further lines they took, or None when the quotes are just text."""
    taken = [line]

    def feed() -> Iterator[str]:
        yield line.rstrip(" ") + "\n"
        for position in range(MAX_LINES_IN_ROW if width > 1 else 0):
            if position == len(ahead):
                if (following := next(source, None)) is None:
                    return
                ahead.append(following)
            taken.append(ahead[position])
            yield ahead[position] + "\n"

    try:
        cells = next(csv.reader(feed(), delimiter=delimiter, strict=True, skipinitialspace=True))
    except csv.Error:
        return None
    if delimiter == "\t":
        whole_rows = all(part.count("\t") + 1 == width for part in taken if part.strip())
        if whole_rows and (len(taken) > 1 or len(cells) != width):
            return None
    return cells, len(taken) - 1
