"""Find a table's header, delimiter and columns in its first lines."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from saob_search.errors import InputError
from saob_search.files.cells import split_line

Columns = Mapping[str, Iterable[str]]
"""Each column's name, with the other names that a header may give it."""

DELIMITERS = "\t;,|"
MAX_LINES_ABOVE_HEADER = 50

_TEXT_COMMA = re.compile(r"(?<!\d),|,(?!\d)")
_DELIMITER_NAMES = {"tab": "\t", "\\t": "\t", "comma": ",", "semicolon": ";", "space": " "}


@dataclass(frozen=True)
class Layout:
    delimiter: str
    positions: dict[str, int]
    width: int
    skip: int
    """How many lines come before the first row."""
    header: Sequence[str] = ()


def parse_delimiter(option: str) -> str:
    delimiter = _DELIMITER_NAMES.get(option.lower(), option)
    if len(delimiter) != 1 or delimiter in '"\r\n':
        raise InputError(f"--delimiter takes one character or the word tab, not {option!r}")
    return delimiter


def label_key(label: str) -> str:
    """`Word class`, `word_class:` and `wordClass` are the same label."""
    return re.sub(r"[\W_]+", "", label.casefold())


def match_columns(labels: Sequence[str], columns: Columns) -> dict[str, int]:
    """Each column's position. Its own name goes before an alias, and aliases go in order."""
    keys = [label_key(label) for label in labels]
    positions = {name: keys.index(label_key(name)) for name in columns if label_key(name) in keys}
    for name, aliases in columns.items():
        for key in map(label_key, aliases):
            if name not in positions and key in keys and keys.index(key) not in positions.values():
                positions[name] = keys.index(key)
    return {name: positions[name] for name in columns if name in positions}


def find_header(
    lines: Sequence[str],
    columns: Columns,
    required: Iterable[str],
    delimiters: str = DELIMITERS,
    *,
    optional: bool = False,
) -> Layout | None:
    """The line that names most columns. Where a header is `optional`, a doubtful one is data."""
    needed = set(required)
    best: Layout | None = None
    for index, line in enumerate(lines[:MAX_LINES_ABOVE_HEADER]):
        for delimiter in delimiters:
            labels = split_line(line, delimiter)
            positions = match_columns(labels, columns)
            if not positions or not needed <= positions.keys():
                continue
            if optional and len(positions) == 1 and _may_be_data(labels, lines[:index], delimiter):
                continue
            rank = (len(positions), -index - 1, len(labels))
            if best is None or rank > (len(best.positions), -best.skip, best.width):
                best = Layout(delimiter, positions, len(labels), index + 1, labels)
    return best


def _may_be_data(labels: list[str], above: Sequence[str], delimiter: str) -> bool:
    """A list of words can hold the word `ord`; the words above it are then no title."""
    filled = [label_key(label) for label in labels if label]
    if len(set(filled)) < len(filled):
        return True
    rows = [row for line in above if (row := list(filter(None, split_line(line, delimiter))))]
    if len(rows) > 3:
        return not all(row[0].startswith("#") for row in rows)
    set_apart = bool(above) and not above[-1].strip(DELIMITERS + " ")
    return not all(_is_title(row, len(filled), set_apart) for row in rows)


def _is_title(row: list[str], width: int, set_apart: bool) -> bool:
    if row[0].startswith("#") or row[0].endswith(":"):
        return True
    return len(row) == 1 and (width > 1 or len(row[0].split()) > (1 if set_apart else 2))


def layout_without_header(
    lines: Sequence[str], name: str, order: Sequence[str], required: int, delimiters: str
) -> Layout:
    """`order` names the columns from the left, and a row has at least `required` of them."""
    filled = [line for line in lines if line.strip(DELIMITERS + " ")]
    # A Swedish spreadsheet writes semicolons between cells because its numbers hold commas.
    if ";" in delimiters and all(";" in line and not _TEXT_COMMA.search(line) for line in filled):
        delimiters = delimiters.replace(",", "")
    widths = {mark: [len(split_line(line, mark)) for line in filled] for mark in delimiters}
    delimiter = delimiters if len(delimiters) == 1 else _commonest(widths, name, required)
    counts = widths[delimiter] or [1]
    width = max(sorted(set(counts), reverse=True), key=counts.count)
    # Lines too narrow to be rows are a title, provided that rows follow.
    wide = (
        index
        for index, line in enumerate(lines[:MAX_LINES_ABOVE_HEADER])
        if sum(map(bool, split_line(line, delimiter))) >= required
    )
    return Layout(delimiter, {column: n for n, column in enumerate(order)}, width, next(wide, 0))


def _commonest(widths: dict[str, list[int]], name: str, required: int) -> str:
    """The delimiter that splits the rows. A tab leaves a single column, commas and all, whole."""
    split_rows = {mark: sum(count > 1 for count in counts) for mark, counts in widths.items()}
    rows, most = len(widths["\t"]), max(split_rows.values())
    if required > 1 and rows and not most:
        raise InputError(
            f"{name}: expected {required} columns, but found no tab, comma or semicolon; "
            "name the separator with --delimiter"
        )
    if split_rows["\t"] >= most / 2 or (required <= 1 and most < 0.8 * rows):
        return "\t"
    leaders = [mark for mark in widths if split_rows[mark] == most]
    even = [mark for mark in leaders if len(set(widths[mark]) - {1}) == 1] or leaders
    if len(even) > 1:
        raise InputError(
            f"{name}: both {even[0]!r} and {even[1]!r} could separate the columns; "
            "choose one with --delimiter"
        )
    return even[0]
