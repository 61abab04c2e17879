"""Count the queries in search logs. Nothing else in a log is kept, or quoted in a message."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain, dropwhile, islice

from saob_search.engines.opening import Target
from saob_search.errors import InputError
from saob_search.files.cells import split_line
from saob_search.files.layout import parse_delimiter
from saob_search.files.table import SAMPLE_LINES
from saob_search.files.text import file_name, read_lines
from saob_search.fulltext.query import MAX_QUERY_LENGTH
from saob_search.replaying.columns import bare_table, headed_table, unknown_columns
from saob_search.replaying.entries import NO_COUNT, Entry, Line, LogFile, LogSource, is_comment
from saob_search.replaying.json_lines import json_entries
from saob_search.replaying.requests import query_in, query_in_address, request_of
from saob_search.replaying.tables import find_in_export, is_export, table_entries
from saob_search.replaying.w3c import FIELDS, w3c_entries
from saob_search.text.letters import MAX_WORD_LENGTH, normalize

FORMATS = ("lines", "table", "jsonl", "access", "w3c")
DEFAULT_PARAMETER = "seek"

_DELIMITERS = "\t;,"
_COUNTED_LINE = re.compile(r" *(\d{1,15})(?: +(\S.*)| +)", re.ASCII)
_COUNT_LAST = re.compile(r"\s*(\S.*?) (\d{1,9})\s*", re.ASCII)
_DOCUMENT = re.compile(r'\s*(?:(?P<markup><\?xml |<!(?i:doctype) )|[\[{]\n\s*"[^"\n]*"\s*:)')
_QUOTED_LINE = re.compile(r'"(?:[^"]|"")*"')
_MALFORMED = "they are malformed, or hold other log fields where a query should be"
_DAMAGED = "a byte in the query is damaged or in another encoding; correct it, or give --encoding"


@dataclass
class QueryLog:
    counts: Counter[str] = field(default_factory=Counter)
    """By query in normal form."""
    unreadable: int = 0
    without_query: int = 0
    warnings: list[str] = field(default_factory=list)
    sources: list[LogSource] = field(default_factory=list)


@dataclass
class _Tally:
    """Of one file's lines."""

    with_query: int = 0
    without_query: int = 0
    unreadable: int = 0


def read_logs(
    paths: Iterable[Target],
    *,
    parameter: str = DEFAULT_PARAMETER,
    count_column: str | None = None,
    format: str | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    as_typed: bool = False,
) -> QueryLog:
    """`as_typed` keeps the letter case, which tells a search's OR from the word or."""
    if format is not None and format not in FORMATS:
        raise InputError(f"no log format is called {format}: choose from {', '.join(FORMATS)}")
    log = QueryLog()
    marks = parse_delimiter(delimiter) if delimiter else _DELIMITERS
    tallies: list[tuple[LogFile, _Tally]] = []
    for path in map(str, paths):
        file = LogFile(LogSource(file_name(path)), parameter, count_column, marks, log.warnings)
        numbered = enumerate(read_lines(path, encoding, lenient=True), 1)
        lines = dropwhile(lambda line: not line[1].strip(), numbered)
        if start := list(islice(lines, SAMPLE_LINES)):
            entries = _entries(start, lines, format, file)
            tallies.append((file, _count(log, file, entries, as_typed)))
            log.sources.append(file.source)
        else:
            log.warnings.append(f"{file.source.name}: found no query, since the log is empty")
    _require_queries(tallies)
    counted = any(source.count_column for source in log.sources)
    if count_column and count_column != NO_COUNT and log.sources and not counted:
        raise InputError(f"--count-column {count_column}: no log has such a column or field")
    return log


def _count(log: QueryLog, file: LogFile, entries: Iterable[Entry], as_typed: bool) -> _Tally:
    longest = MAX_QUERY_LENGTH if as_typed else MAX_WORD_LENGTH
    tally = _Tally()
    skipped: Counter[str] = Counter()
    first_skipped: dict[str, int] = {}
    for line, query, count in entries:
        if query is None or count is None or "\ufffd" in query:
            cause = _MALFORMED if query is None or count is None else _DAMAGED
            skipped[cause] += 1
            first_skipped.setdefault(cause, line)
        elif count and (word := " ".join(query.split()) if as_typed else normalize(query)):
            # Still too long to look up, but no longer a burden on memory.
            word = word[:longest] + "…" if len(word) > longest else word
            log.counts[word] += count
            tally.with_query += 1
        else:
            tally.without_query += 1
    for cause, line in first_skipped.items():
        file.warn(line, f"the first of {skipped[cause]:,} lines that were skipped: {cause}")
    tally.unreadable = skipped.total()
    log.unreadable += tally.unreadable
    log.without_query += tally.without_query
    return tally


def _require_queries(tallies: list[tuple[LogFile, _Tally]]) -> None:
    """A server's log of a quiet hour is excused by another of its kind that has queries."""
    understood = {file.source.format for file, tally in tallies if tally.with_query}
    for file, tally in tallies:
        if tally.with_query:
            continue
        source = file.source
        if source.format in understood - {"lines", "table"} and not tally.unreadable:
            file.warnings.append(f"{source.name}: found no query")
            continue
        advice = f"if it stands under another name than {file.parameter}, give --parameter"
        if tally.unreadable > tally.without_query:
            advice = "check --format and --encoding"
        if source.count_column:
            advice += f"; if {source.count_column!r} is not the count, give --count-column"
        raise InputError(
            f"{source.name}: found no query in the format {source.format} (lines with none: "
            f"{tally.without_query:,}, unreadable: {tally.unreadable:,}); {advice}"
        )


def _entries(
    start: list[Line], rest: Iterator[Line], format: str | None, log: LogFile
) -> Iterator[Entry]:
    sample = [line for _, line in start]
    name, parameter = log.source.name, log.parameter
    if not format and re.match(r'\s*\[\s*\{\s*"', "".join(sample[:3])):
        raise InputError(f"{name}: this is a JSON array; `jq -c '.[]'` makes JSON Lines of it")
    if not format and (document := _DOCUMENT.match("\n".join(sample[:3]))):
        kind = "XML or HTML" if document["markup"] else "one JSON document"
        raise InputError(f"{name}: this is {kind}, not a log; export the report as CSV")
    format = format or _format_of(sample)
    log.source.format = format or "lines"
    if format in (None, "table"):
        if is_export(sample):
            start += rest
        if entries := _as_table(start, rest, log):
            return entries
    filled = ((number, line) for number, line in chain(start, rest) if line.strip())
    if format == "w3c":
        return w3c_entries(filled, log)
    filled = ((number, line) for number, line in filled if not is_comment(line))
    sample = [line for line in sample if not is_comment(line)]
    if format == "access":
        return (_access_entry(number, line, parameter) for number, line in filled)
    if format == "jsonl":
        return json_entries(filled, log)
    if format != "lines":
        if _mostly(sample, _COUNTED_LINE.fullmatch, 0.99):
            return _counted_entries(filled, log)
        if format == "table":
            raise unknown_columns(log)
        # The lines of an unknown log that show no field of their own are no queries either.
        if _mostly(sample, lambda line: query_in(line.strip(), parameter) is None, 0.5):
            raise InputError(
                f"{name}: most lines hold more than a query, in no known format; "
                f"give --format, one of {', '.join(FORMATS)}"
            )
        if len(sample) > 1 and _mostly(sample, _COUNT_LAST.fullmatch, 0.99):
            # `psalm 23` is a query, so only the user can tell.
            if log.count_column == "2":
                return _counted_last(filled, log)
            if log.count_column is None:
                log.warnings.append(
                    f"{name}: each line ends in a number, which is taken as part of the query; "
                    "if it counts the searches, give --count-column 2"
                )
        if all(_QUOTED_LINE.fullmatch(line) for line in sample if line.strip()):
            filled = ((number, split_line(line, "\t")[0]) for number, line in filled)
    return ((number, query_in(line.strip(), parameter), 1) for number, line in filled)


def _as_table(start: list[Line], rest: Iterator[Line], log: LogFile) -> Iterator[Entry] | None:
    lines, first = [line for _, line in start], start[0][0]
    sample = lines[:SAMPLE_LINES]
    found = find_in_export(lines, first, log) if is_export(sample) else None
    offset, table = found or (0, headed_table(sample, log) or bare_table(sample, log))
    if table is None:
        return None
    offset += table.skip
    body = chain(lines[offset:], (line for _, line in rest))
    return table_entries(body, first + offset, table, log)


def _mostly(sample: list[str], test: Callable[[str], object], share: float) -> bool:
    filled = [line for line in sample if line.strip(_DELIMITERS + " ")]
    return sum(bool(test(line)) for line in filled) > share * len(filled)


def _format_of(sample: list[str]) -> str | None:
    """A log may open with much junk, so a few good lines are evidence enough."""
    if any(line.lstrip().lower().startswith(FIELDS) for line in sample):
        return "w3c"
    if _mostly(sample, lambda line: re.match(r'\s*\{\s*"', line), 0.2):
        return "jsonl"
    # A table of requests quotes them too, but has no [time] or space before them.
    requests = sum(bool(request_of(line)) and ' "' in line for line in sample)
    filled = sum(bool(line.strip()) for line in sample)
    return "access" if requests > min(4, filled / 5) else None


def _access_entry(number: int, line: str, parameter: str) -> Entry:
    request = request_of(line)
    return number, None if request is None else query_in_address(request, parameter), 1


def _counted_entries(lines: Iterable[Line], log: LogFile) -> Iterator[Entry]:
    """As `uniq -c` writes them, which counts the empty lines too."""
    counted = log.count_column in (None, "1")
    log.source.format, log.source.query_column = "table", "column 2"
    log.source.count_column = "column 1" if counted else None
    for number, line in lines:
        if found := _COUNTED_LINE.fullmatch(line):
            query = query_in((found[2] or "").rstrip(), log.parameter)
            yield number, query, int(found[1]) if counted else 1
        else:
            yield number, None, 1


def _counted_last(lines: Iterable[Line], log: LogFile) -> Iterator[Entry]:
    source = log.source
    source.format, source.query_column, source.count_column = "table", "column 1", "column 2"
    for number, line in lines:
        if found := _COUNT_LAST.fullmatch(line):
            yield number, query_in(found[1].rstrip(), log.parameter), int(found[2])
        else:
            yield number, None, 1
