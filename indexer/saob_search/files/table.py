"""Read a table as people save it: tabs, commas or semicolons, a title, blank rows, any labels."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from saob_search.errors import InputError
from saob_search.files.cells import Record, split_records
from saob_search.files.layout import (
    DELIMITERS,
    Columns,
    Layout,
    find_header,
    label_key,
    layout_without_header,
    parse_delimiter,
)
from saob_search.files.text import file_name, read_lines

SAMPLE_LINES = 200

EXCEL_HINT = re.compile(r'"?sep=(.)"?[\t;,]*', re.IGNORECASE)


class Row(NamedTuple):
    line: int
    cells: dict[str, str]
    """Trimmed, by column name. A column that the header lacks is not among the keys."""


def read_rows(
    path: str | Path,
    columns: Columns,
    required: Sequence[str] = (),
    *,
    headerless: Sequence[str] = (),
    warn: Callable[[str], None] | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    lenient: bool = False,
) -> Iterator[Row]:
    """The rows that are not blank; none for an empty file.

    `columns` maps each name to its aliases, and the header must name those in `required`.
    `headerless` makes the header optional and names the columns of a file without one, from the
    left: `["word"]` for a word list, `["old", "modern"]` for pairs. A row with more cells than the
    header is reported to `warn` and skipped, or raises InputError when there is no `warn`.
    """
    return split_rows(
        read_lines(path, encoding, lenient=lenient),
        file_name(path),
        columns,
        required,
        headerless=headerless,
        warn=warn,
        delimiter=delimiter,
    )


def split_rows(
    lines: Iterable[str],
    name: str,
    columns: Columns,
    required: Sequence[str] = (),
    *,
    headerless: Sequence[str] = (),
    warn: Callable[[str], None] | None = None,
    delimiter: str | None = None,
) -> Iterator[Row]:
    """`read_rows` for a caller that has already looked at the lines to tell the format."""
    layout, records = split_table(
        lines, name, columns, required, headerless=headerless, warn=warn, delimiter=delimiter
    )
    padding = [""] * (max(layout.positions.values(), default=0) + 1)
    for number, cells in records:
        cells += padding
        yield Row(number, {column: cells[n] for column, n in layout.positions.items()})


def split_table(
    lines: Iterable[str],
    name: str,
    columns: Columns,
    required: Sequence[str] = (),
    *,
    headerless: Sequence[str] = (),
    warn: Callable[[str], None] | None = None,
    delimiter: str | None = None,
) -> tuple[Layout, Iterator[Record]]:
    """`split_rows` for a caller that needs every cell, also of the columns that it did not name."""
    lines = iter(lines)
    first = 1
    for line in lines:
        if hint := EXCEL_HINT.fullmatch(line):
            delimiter = delimiter or hint[1]
        elif line.strip():
            break
        first += 1
    else:
        return Layout("\t", {}, 0, 0), iter(())
    sample = [line, *islice(lines, SAMPLE_LINES)]
    layout = _find_layout(sample, name, columns, required, headerless, delimiter)
    body = chain(sample[layout.skip :], lines)
    records = split_records(body, layout.delimiter, layout.width, first + layout.skip)
    return layout, _checked(records, layout, name, warn)


def _checked(
    records: Iterable[Record], layout: Layout, name: str, warn: Callable[[str], None] | None
) -> Iterator[Record]:
    header, width = layout.header, layout.width
    for number, cells in records:
        # Files that were joined repeat their header.
        if not any(cells) or (width > 1 and cells == header):
            continue
        if header and any(cells[width:]):
            message = (
                f"{name}:{number}: {len(cells)} cells under a header of {width}; "
                f"put quotation marks around a cell that contains {layout.delimiter!r}"
            )
            if warn is None:
                raise InputError(message)
            warn(message)
            continue
        yield number, cells


def _find_layout(
    sample: list[str],
    name: str,
    columns: Columns,
    required: Sequence[str],
    headerless: Sequence[str],
    delimiter: str | None,
) -> Layout:
    delimiters = parse_delimiter(delimiter) if delimiter else DELIMITERS
    if layout := find_header(sample, columns, required, delimiters, optional=bool(headerless)):
        keys = [label_key(label) for label in layout.header]
        for position in layout.positions.values():
            if keys.count(keys[position]) > 1:
                raise InputError(f"{name}: two columns are named {layout.header[position]!r}")
        return layout
    partial = find_header(sample, columns, (), delimiters, optional=True)
    if headerless and (partial is None or len(partial.positions) < 2):
        return layout_without_header(sample, name, headerless, max(len(required), 1), delimiters)
    missing = next(c for c in required or columns if not partial or c not in partial.positions)
    labels = " or ".join(dict.fromkeys([missing, *columns[missing]]))
    advice = "" if partial else "; add one, or name the separator with --delimiter"
    raise InputError(f"{name}: found no header with the column {labels}{advice}")
