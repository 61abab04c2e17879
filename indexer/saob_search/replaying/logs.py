"""Count the queries in search logs. Nothing else in a log is kept, or quoted in a message."""

import json
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain, dropwhile, islice

from saob_search.engines.opening import Target
from saob_search.errors import InputError
from saob_search.files.cells import split_line, split_records
from saob_search.files.layout import Layout, find_header, match_columns, parse_delimiter
from saob_search.files.table import SAMPLE_LINES
from saob_search.files.text import clean, file_name, read_lines
from saob_search.replaying.requests import has_log_field, is_address, parameter_of, request_of
from saob_search.text.letters import MAX_WORD_LENGTH, normalize

FORMATS = ("lines", "table", "jsonl", "access")
DEFAULT_PARAMETER = "seek"

_QUERY_LABELS = (
    *("query", "queries", "q", "word", "search", "term", "search term", "search query"),
    *("keyword", "sökord", "sökning", "sökterm", "sökfråga", "fråga"),
)
_ADDRESS_LABELS = ("request", "request_uri", "url", "uri", "args", "query_string", "path")
_COUNT_LABELS = ("frequency", "freq", "n", "searches", "total", "antal", "frekvens", "sökningar")
_DELIMITERS = "\t;,"
# A count is whole, so a mark before three digits groups thousands.
_COUNT = re.compile(r"(\d{1,3}(?:[ ,.'’]\d{3}){1,4}|\d{1,15})(?:[.,]0{1,2})?", re.ASCII)
_EXPONENT = re.compile(r"\d(?:[.,]\d+)?[eE]\+0?\d", re.ASCII)
_SUM_LABELS = {"total", "totalt", "grand total", "sum", "summa", "totalsumma"}
_COUNTED_LINE = re.compile(r" *(\d{1,15}) +(\S.*)", re.ASCII)
_QUOTED_LINE = re.compile(r'"(?:[^"]|"")*"')

Entry = tuple[int, str | None, int | None]
"""A line's number, query and count. None: unreadable. An empty query: the line is no search."""


@dataclass
class QueryLog:
    counts: Counter[str] = field(default_factory=Counter)
    """By query in normal form."""
    unreadable: int = 0
    without_query: int = 0
    warnings: list[str] = field(default_factory=list)


def read_logs(
    paths: Iterable[Target],
    *,
    parameter: str = DEFAULT_PARAMETER,
    format: str | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
) -> QueryLog:
    if format is not None and format not in FORMATS:
        raise InputError(f"no log format is called {format}: choose from {', '.join(FORMATS)}")
    log = QueryLog()
    marks = parse_delimiter(delimiter) if delimiter else _DELIMITERS
    for path in map(str, paths):
        name = file_name(path)
        lines = read_lines(path, encoding, lenient=True)
        _count(log, name, _entries(lines, name, parameter, format, marks))
    return log


def _count(log: QueryLog, name: str, entries: Iterable[Entry]) -> None:
    searches = unreadable = first_unreadable = 0
    for line, query, count in entries:
        if query is None or count is None:
            unreadable += 1
            first_unreadable = first_unreadable or line
        elif count and (word := normalize(query)):
            # Still too long to look up, but no longer a burden on memory.
            log.counts[word[:MAX_WORD_LENGTH] + "…" if len(word) > MAX_WORD_LENGTH else word] += (
                count
            )
            searches += 1
        else:
            log.without_query += 1
    log.unreadable += unreadable
    if unreadable:
        log.warnings.append(
            f"{name}:{first_unreadable}: the first of {unreadable:,} lines that were skipped: "
            "they are malformed, or hold other log fields where a query should be"
        )
    if not searches:
        log.warnings.append(
            f"{name}: found no query; if it stands under another name, give --parameter"
        )


def _entries(
    lines: Iterator[str], name: str, parameter: str, format: str | None, marks: str
) -> Iterator[Entry]:
    numbered = dropwhile(lambda pair: not pair[1].strip(), enumerate(lines, 1))
    start = list(islice(numbered, SAMPLE_LINES))
    sample = [line for _, line in start]
    filled = ((number, line) for number, line in chain(start, numbered) if line.strip())
    if not format and re.match(r'\s*\[\s*\{\s*"', "".join(sample[:3])):
        raise InputError(f"{name}: this is a JSON array; `jq -c '.[]'` makes JSON Lines of it")
    format = format or _format_of(sample)
    if format == "access":
        return (_access_entry(number, line, parameter) for number, line in filled)
    if format == "jsonl":
        return (_json_entry(number, line, parameter) for number, line in filled)
    if format != "lines" and sample:
        if layout := _headed_layout(sample, parameter, marks) or _bare_layout(sample, name, marks):
            body = chain(sample[layout.skip :], (line for _, line in numbered))
            return _table_entries(body, start[0][0] + layout.skip, layout, parameter)
        if _mostly(sample, _COUNTED_LINE.fullmatch, 0.99):
            return (_counted_entry(number, line, parameter) for number, line in filled)
        if format == "table":
            raise _unknown_columns(name)
        # The lines of an unknown log that show no field of their own are no queries either.
        if _mostly(sample, lambda line: _query(line.strip(), parameter) is None, 0.5):
            raise InputError(
                f"{name}: most lines hold more than a query, in no known format; "
                f"give --format, one of {', '.join(FORMATS)}"
            )
        if all(_QUOTED_LINE.fullmatch(line) for line in sample if line.strip()):
            filled = ((number, split_line(line, "\t")[0]) for number, line in filled)
    return ((number, _query(line.strip(), parameter), 1) for number, line in filled)


def _mostly(sample: list[str], test: Callable[[str], object], share: float) -> bool:
    filled = [line for line in sample if line.strip(_DELIMITERS + " ")]
    return sum(bool(test(line)) for line in filled) > share * len(filled)


def _format_of(sample: list[str]) -> str | None:
    """A log may open with much junk, so a few good lines are evidence enough."""
    if _mostly(sample, lambda line: re.match(r'\s*\{\s*"', line), 0.2):
        return "jsonl"
    # A table of requests quotes them too, but has no [time] or space before them.
    requests = sum(bool(request_of(line)) and ' "' in line for line in sample)
    filled = sum(bool(line.strip()) for line in sample)
    return "access" if requests > min(4, filled / 5) else None


def _query(text: str, parameter: str) -> str | None:
    """The query in a line, cell or field, which may also be an address that holds it."""
    if text.isalpha():
        return text
    if is_address(text):
        return parameter_of(text, parameter)
    return None if "\t" in text or "\n" in text or has_log_field(text) else text


def _whole_number(text: str) -> int | None:
    if _EXPONENT.fullmatch(text):
        return round(float(text.replace(",", ".")))
    found = _COUNT.fullmatch(text)
    return int(re.sub(r"\D", "", found[1])) if found else None


def _access_entry(number: int, line: str, parameter: str) -> Entry:
    request = request_of(line)
    if request is None:
        return number, None, 1
    query = parameter_of(request, parameter)
    # A line that was cut and joined to another can leave fields inside its request.
    return number, None if has_log_field(query) else query, 1


def _counted_entry(number: int, line: str, parameter: str) -> Entry:
    """As `uniq -c` writes it."""
    found = _COUNTED_LINE.fullmatch(line.rstrip())
    return (number, _query(found[2], parameter), int(found[1])) if found else (number, None, 1)


def _columns(parameter: str) -> dict[str, tuple[str, ...]]:
    """The query's column is named by the parameter, and comes first."""
    return {parameter: _QUERY_LABELS, "[address]": _ADDRESS_LABELS, "[count]": _COUNT_LABELS}


def _json_entry(number: int, line: str, parameter: str) -> Entry:
    try:
        record = json.loads(line)
    except (ValueError, RecursionError):
        return number, None, 1
    if isinstance(record, str):
        record = {parameter: record}
    if not isinstance(record, dict):
        return number, None, 1
    query_key, address_key, count_key = _json_keys(tuple(record), parameter)
    count = _whole_number(str(record[count_key])) if count_key else 1
    value = record.get(query_key or address_key)
    if isinstance(value, int) and not isinstance(value, bool):
        value = str(value)
    if not isinstance(value, str):
        return number, "" if value is None else None, count
    text = clean(value.encode(errors="replace").decode()).strip()
    return number, _query(text, parameter) if query_key or is_address(text) else "", count


@lru_cache(64)
def _json_keys(keys: tuple[str, ...], parameter: str) -> list[str | None]:
    # `n` and `total` may well be a page size and a number of results.
    columns = _columns(parameter) | {"[count]": ("frequency", "antal")}
    positions = match_columns(keys, columns)
    return [keys[positions[name]] if name in positions else None for name in columns]


def _headed_layout(sample: list[str], parameter: str, marks: str) -> Layout | None:
    columns = _columns(parameter)
    # `ord` heads a column only beside a count: atop a plain list it is a query.
    with_ord = columns | {parameter: (*_QUERY_LABELS, "ord")}
    return (
        find_header(sample, with_ord, [parameter, "[count]"], marks)
        or find_header(sample, columns, [parameter], marks, optional=True)
        or find_header(sample, columns, ["[address]"], marks, optional=True)
    )


def _unknown_columns(name: str) -> InputError:
    return InputError(
        f"{name}: cannot tell which column holds the query: head it `query`, name it with "
        "--parameter, or give --format lines if each whole line is a query"
    )


def _bare_layout(sample: list[str], name: str, marks: str) -> Layout | None:
    """Without known labels, only a query and a count can be told apart."""
    for mark in marks:
        rows = [split_line(line, mark) for line in sample if line.strip(mark + " ")]
        rows = [row[: max(n for n, cell in enumerate(row) if cell or not n) + 1] for row in rows]
        wide = [row for row in rows if len(row) > 1]
        if len(wide) <= len(rows) / 2:
            continue
        for place in (1, 0):
            counted = [row for row in wide if len(row) == 2 and _is_count(row[place])]
            if len(counted) >= len(wide) / 2:
                return Layout(mark, {"query": 1 - place, "[count]": place}, 2, 0)
        if mark == "\t" or len(wide) > max(1, 0.8 * len(rows)):
            raise _unknown_columns(name)
    return None


def _is_count(cell: str) -> bool:
    """No query is asked a billion times: such a number is a time or an id."""
    count = _whole_number(cell)
    return count is not None and count < 10**9


def _table_entries(
    lines: Iterable[str], first: int, layout: Layout, parameter: str
) -> Iterator[Entry]:
    column, query_at = next(iter(layout.positions.items()))
    count_at = layout.positions.get("[count]")
    width = max(n for n, label in enumerate(layout.header, 1) if label) if layout.header else 2
    so_far = 0
    for number, cells in split_records(lines, layout.delimiter, layout.width, first):
        if not any(cells) or (width > 1 and cells == layout.header):
            continue
        # In a row of another width, any field may have slid into the query's column.
        if len(cells) < width or any(cells[width:]):
            yield number, None, 1
            continue
        text = cells[query_at]
        query = "" if column == "[address]" and not is_address(text) else _query(text, parameter)
        count = 1 if count_at is None else _whole_number(cells[count_at])
        # A spreadsheet's row of sums, unlike a search for the word, adds up.
        if count == so_far > 1 and text.lower().rstrip(":") in _SUM_LABELS:
            continue
        so_far += count or 0
        yield number, query, count
