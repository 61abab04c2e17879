"""Find the columns of a table that hold the query and its count, or ask where it is unclear."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from saob_search.errors import InputError
from saob_search.files.cells import split_line
from saob_search.files.layout import MAX_LINES_ABOVE_HEADER, Layout, find_header, label_key
from saob_search.files.numbers import is_number, whole_number
from saob_search.files.table import EXCEL_HINT
from saob_search.replaying import labels
from saob_search.replaying.entries import NO_COUNT, LogFile, is_comment
from saob_search.replaying.requests import has_log_field

_ADDRESS, _COUNT = "[address]", "[count]"


@dataclass(frozen=True)
class LogTable:
    delimiter: str
    header: Sequence[str]
    """Empty where there is none."""
    width: int
    skip: int
    """How many lines come before the first row."""
    query_at: int
    count_at: int | None
    holds_addresses: bool = False

    def label(self, place: int) -> str:
        return (self.header[place] if self.header else "") or f"column {place + 1}"


def places_of(names: Iterable[str], header: Sequence[str]) -> list[int]:
    """The columns that have one of the names, in the order of the names."""
    keys = [label_key(label) for label in header]
    return [n for name in map(label_key, names) for n, key in enumerate(keys) if key == name]


def unknown_columns(log: LogFile) -> InputError:
    return InputError(
        f"{log.source.name}: cannot tell which column holds the query: head it `query`, name it "
        "with --parameter, or give --format lines if each whole line is a query"
    )


def headed_table(sample: Sequence[str], log: LogFile) -> LogTable | None:
    layout = _find_header(sample, log)
    if layout is None:
        return None
    column, query_at = next(iter(layout.positions.items()))
    width = max(n for n, label in enumerate(layout.header, 1) if label)
    header = layout.header[:width]
    rows = _first_rows(sample[layout.skip :], layout.delimiter, width)
    count_at = _count_place(header, rows, query_at, log)
    return LogTable(
        layout.delimiter, header, width, layout.skip, query_at, count_at, column == _ADDRESS
    )


def _find_header(sample: Sequence[str], log: LogFile) -> Layout | None:
    query, marks = log.parameter, log.delimiters
    top = sample[:MAX_LINES_ABOVE_HEADER]
    cells = (cell for line in top for mark in marks for cell in split_line(line, mark))
    phrases = [cell for cell in cells if len(cell) < 50 and labels.QUERY_PHRASE.match(cell)]
    chosen = [log.count_column] if log.count_column and not log.count_column.isdigit() else []
    counts = {_COUNT: (*labels.COUNT_IN_TABLE, *labels.COUNT_IF_ALONE, *chosen)}
    queries = {query: (*labels.QUERY, *labels.QUERY_BESIDE_COUNT, *phrases)}
    pages = {_ADDRESS: (*labels.ADDRESS, *labels.PAGE)}
    # An export's title, `# Search Terms`, is no header.
    bare = ["" if is_comment(line) or EXCEL_HINT.fullmatch(line) else line for line in top]
    return (
        find_header(top, queries | counts, [query, _COUNT], marks)
        or find_header(bare, {query: labels.QUERY}, [query], marks, optional=True)
        or find_header(top, pages | counts, [_ADDRESS, _COUNT], marks)
        or find_header(bare, {_ADDRESS: labels.ADDRESS}, [_ADDRESS], marks, optional=True)
    )


def _first_rows(lines: Iterable[str], delimiter: str, width: int) -> list[list[str]]:
    rows = (split_line(line, delimiter) for line in lines if not is_comment(line))
    return [row for row in rows if len(row) >= width and any(row) and not any(row[width:])]


def is_count(cell: str) -> bool:
    """No query is asked a billion times: such a number is a time or an id."""
    count = whole_number(cell)
    return count is not None and count < 10**9


def _counting_places(rows: Sequence[list[str]], width: int) -> list[int]:
    """The columns of whole numbers."""
    return [n for n in range(width) if 0 < sum(is_count(row[n]) for row in rows) >= len(rows) / 2]


def _count_place(
    header: Sequence[str], rows: Sequence[list[str]], query_at: int, log: LogFile
) -> int | None:
    if log.count_column:
        return _chosen_place(header, len(header), query_at, log)
    known = labels.COUNT_IN_TABLE + (labels.CLICKS if places_of(labels.IMPRESSIONS, header) else ())
    if named := [n for n in places_of(known, header) if n != query_at]:
        alike = places_of([header[named[0]]], header)
        if len(alike) > 1:
            raise _unclear_count(alike, header, log)
        return named[0]
    others = {query_at, *places_of(labels.NEVER_COUNT, header)}
    places = [n for n in _counting_places(rows, len(header)) if n not in others]
    if not places:
        return None
    # A row with a clock time or a client's address tells of a single search.
    if not all(any(map(has_log_field, row)) for row in rows):
        if len(places) == 1 and places[0] in places_of(labels.COUNT_IF_ALONE, header):
            return places[0]
        # So do rows that repeat a query, unless a tool has summed them by day or by device.
        repeated = len({row[query_at] for row in rows}) < len(rows)
        if not repeated or places_of(labels.COUNT_IF_ALONE, header):
            raise _unclear_count(places, header, log)
    log.warnings.append(
        f"{log.source.name}: each row is taken as one search; if {_listed(places, header)} "
        f"counts the searches, name it with --count-column, else give --count-column {NO_COUNT}"
    )
    return None


def _chosen_place(header: Sequence[str], width: int, query_at: int, log: LogFile) -> int | None:
    choice = log.count_column or NO_COUNT
    if choice == NO_COUNT:
        return None
    places = [n for n, label in enumerate(header) if label == choice] or places_of([choice], header)
    places = places or [n for n in range(width) if choice == str(n + 1)]
    if len(places) > 1:
        raise _unclear_count(places, header, log)
    if not places or places == [query_at]:
        others = [n for n in range(width) if n != query_at]
        raise InputError(
            f"{log.source.name}: --count-column {choice} is no column beside the query's; "
            f"give {_listed(others, header) or NO_COUNT}"
        )
    return places[0]


def _listed(places: Iterable[int], header: Sequence[str]) -> str:
    return " or ".join(f"column {n + 1}" + (f" ({header[n]!r})" if header else "") for n in places)


def _unclear_count(places: Iterable[int], header: Sequence[str], log: LogFile) -> InputError:
    return InputError(
        f"{log.source.name}: cannot tell whether {_listed(places, header)} counts the searches: "
        f"give --count-column its name or number, or {NO_COUNT} if each row is one search"
    )


def bare_table(sample: Sequence[str], log: LogFile) -> LogTable | None:
    """Without known labels, only a query and numbers can be told apart."""
    lines = [line for line in sample if not is_comment(line) and not EXCEL_HINT.fullmatch(line)]
    for mark in log.delimiters:
        rows = [split_line(line, mark) for line in lines if line.strip(mark + " ")]
        rows = [row[: max(n for n, cell in enumerate(row) if cell or not n) + 1] for row in rows]
        wide = [row for row in rows if len(row) > 1]
        if len(wide) <= len(rows) / 2:
            continue
        widths = [len(row) for row in wide]
        width = max(sorted(set(widths)), key=widths.count)
        if table := _by_content([row for row in wide if len(row) == width], mark, log):
            return table
        if mark == "\t" or len(wide) > max(1, 0.8 * len(rows)):
            raise unknown_columns(log)
    return None


def _by_content(rows: Sequence[list[str]], delimiter: str, log: LogFile) -> LogTable | None:
    width = len(rows[0])
    numbers = [n for n in range(width) if sum(is_number(row[n]) for row in rows) >= len(rows) / 2]
    # Of two columns of numbers, the first is a list of years or the like that were searched for.
    texts = [n for n in range(width) if n not in numbers] or ([0] if width == 2 else [])
    places = [n for n in _counting_places(rows, width) if n not in texts]
    if len(texts) != 1 or not places:
        return None
    # Under labels that we do not know, only words and a count are plain enough to be queries.
    if not any(map(is_number, rows[0])) and (
        width > 2 or len(numbers) > 1 or places_of(labels.TIME, rows[0][:1])
    ):
        return None
    if log.count_column:
        count_at = _chosen_place((), width, texts[0], log)
    else:
        counts = [n for n in places if not _is_rank([row[n] for row in rows], len(places) > 1)]
        if len(counts) != 1:
            raise _unclear_count(places, (), log)
        count_at = counts[0]
    return LogTable(delimiter, (), width, 0, texts[0], count_at)


def _is_rank(cells: Sequence[str], beside_numbers: bool) -> bool:
    """Counts of 1 and 2 are no ranks, unless another column can be the count."""
    ranks = [str(rank) for rank in range(1, len(cells) + 1)]
    return list(cells) == ranks and (beside_numbers or len(cells) > 2)
