"""The rows of a table of queries, without the comments, sums and other tables of an export."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from saob_search.files.cells import Record, split_records
from saob_search.files.numbers import is_number, whole_number
from saob_search.files.table import EXCEL_HINT, SAMPLE_LINES
from saob_search.replaying import labels
from saob_search.replaying.columns import LogTable, headed_table, places_of
from saob_search.replaying.entries import Entry, LogFile, is_comment
from saob_search.replaying.requests import query_in, query_in_address

_BANNER = re.compile(r'"?# -{10}')
_SUM_LABELS = {"total", "totals", "totalt", "grand total", "sum", "summa", "totalsumma"}
# What a tool writes for the searches whose query it lacks.
_NO_QUERY = {
    *("(not set)", "(not provided)", "(other)", "(inte angivet)", "(ej angivet)"),
    *("(har inte angetts)", "(övrigt)", "(övriga)", "(annat)"),
    *("keyword not defined", "nyckelord inte definierat"),
}
_MATOMO_REST = {"Others", "Andra", "Övriga", "-1"}
_OTHER_HEADER = (*labels.COUNT_IN_TABLE, *labels.COUNT_IF_ALONE, *labels.TIME)


def is_export(sample: Sequence[str]) -> bool:
    """Google Analytics opens with a ruled comment."""
    return bool(_BANNER.match(sample[0]))


def find_in_export(lines: Sequence[str], first: int, log: LogFile) -> tuple[int, LogTable] | None:
    """The first table of queries and the index of its line, however many tables come before."""
    gaps = [is_comment(line) or not line.strip(log.delimiters + " ") for line in lines]
    starts = [n for n, (above, gap) in enumerate(pairwise([True, *gaps])) if above and not gap]
    for place, (start, end) in enumerate(pairwise([*starts, len(lines)])):
        if table := headed_table(lines[start : min(end, start + SAMPLE_LINES)], log):
            log.source.skipped_tables += (first + one for one in starts[:place])
            return start, table
    return None


def table_entries(
    lines: Iterable[str], first: int, table: LogTable, log: LogFile
) -> Iterator[Entry]:
    """`lines` start with the first row, whose number is `first`."""
    log.source.format = "table"
    log.source.query_column = table.label(table.query_at)
    log.source.count_column = None if table.count_at is None else table.label(table.count_at)
    is_matomo = bool(places_of((*labels.MATOMO_QUERY, "nb_visits"), table.header))
    records = split_records(lines, table.delimiter, table.width, first)
    sums = _Sums(log)
    for number, cells in _own_rows(records, table, log):
        if not cells:
            yield from sums.settle()
        # In a row of another width, any field may have slid into the query's column.
        elif len(cells) < table.width or any(cells[table.width :]):
            if not _is_marked_sum(cells, table):
                yield number, None, 1
        else:
            text = cells[table.query_at]
            count = 1 if table.count_at is None else whole_number(cells[table.count_at])
            if count and table.count_at is not None and sums.holds(number, text, count):
                continue
            if text.lower() in _NO_QUERY or (is_matomo and text in _MATOMO_REST):
                yield number, "", 1
            elif table.holds_addresses:
                yield number, query_in_address(text, log.parameter), count
            else:
                yield number, query_in(text, log.parameter), count
    yield from sums.settle()


def _own_rows(records: Iterable[Record], table: LogTable, log: LogFile) -> Iterator[Record]:
    """A row with no cells stands for a repeated header, as files that were joined have."""
    after_gap = after_comment = in_other = False
    begun = bool(table.header)
    for number, cells in records:
        if not any(cells):
            after_gap = True
            continue
        if _is_remark(cells, table):
            after_gap = after_comment = True
            continue
        if table.width > 1 and cells[: table.width] == table.header:
            if after_comment:
                log.warn(
                    number,
                    "a further table with the same columns is counted too; "
                    "remove it if it is a segment of the first",
                )
            in_other = False
            yield number, []
        elif begun and after_gap and _is_other_header(cells, table, after_comment):
            in_other = True
            log.source.skipped_tables.append(number)
            if places_of((log.parameter, *labels.QUERY, *labels.MATOMO_QUERY), cells):
                log.warn(number, "a table with other columns is left out; give it as its own file")
        elif not in_other:
            yield number, cells
        after_gap, after_comment, begun = False, False, True


def _is_remark(cells: Sequence[str], table: LogTable) -> bool:
    if not cells[0].startswith(("#", "sep=")):
        return False
    line = table.delimiter.join(cells)
    counted = table.count_at is not None and any(map(is_number, cells[table.count_at :][:1]))
    return not counted and (is_comment(line) or bool(EXCEL_HINT.fullmatch(line)))


def _is_other_header(cells: Sequence[str], table: LogTable, after_comment: bool) -> bool:
    filled = list(filter(None, cells))
    if table.count_at is None or len(filled) < 2 or any(map(is_number, cells)):
        return False
    known = places_of((*table.header, *_OTHER_HEADER), filled)
    # `tid` is a query as well as a label, so the first cell alone proves nothing.
    return after_comment or any(known)


def _is_marked_sum(cells: Sequence[str], table: LogTable) -> bool:
    """An exploration in Google Analytics names its sums in a cell beyond the last column."""
    beyond = "".join(cells[table.width :]).lower()
    return beyond in _SUM_LABELS and not cells[table.query_at]


class _Sums:
    """A row of sums, unlike a search for the word `summa`, adds up. It may stand first or last."""

    def __init__(self, log: LogFile) -> None:
        self._log = log
        self._held: list[tuple[int, int, str]] = []
        self._total = 0

    def holds(self, number: int, text: str, count: int) -> bool:
        """Whether the row is a sum, or must wait for `settle`."""
        if text.lower().rstrip(":") not in _SUM_LABELS:
            self._total += count if text else 0
            return False
        if not count == self._total > 1:
            self._held.append((count, number, text))
            self._total += count
        return True

    def settle(self) -> Iterator[Entry]:
        held, total = sorted(self._held), self._total
        self._held, self._total = [], 0
        if held:
            count, number, text = held[-1]
            rest = total - count
            if count == rest > 1:
                held.pop()
            # An export of the top rows only still has the sum of all.
            elif count > rest > 1 and text[0].isupper():
                self._log.warn(number, "left out as a sum, though the rows add up to less")
                held.pop()
        return ((number, text, count) for count, number, text in held)
