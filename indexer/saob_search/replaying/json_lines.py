"""Logs with a JSON object on each line: an application's, or that of Caddy, Traefik or nginx."""

import json
import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from saob_search.files.layout import label_key
from saob_search.files.numbers import whole_number
from saob_search.files.text import clean
from saob_search.replaying import labels
from saob_search.replaying.columns import is_count, places_of
from saob_search.replaying.entries import NO_COUNT, Entry, Line, LogFile
from saob_search.replaying.requests import as_requested, has_log_field, query_in, query_in_address

# Only these objects are opened, and no deeper: the headers hold the Referer.
_NESTED = ("request", "req", "httpRequest", "url")
_RAW_BYTE = re.compile(r"(?<!\\)\\x(?=[0-9A-Fa-f]{2})")


def json_entries(lines: Iterable[Line], log: LogFile) -> Iterator[Entry]:
    source = log.source
    for number, line in lines:
        record = _record(line, log.parameter)
        if record is None:
            yield number, None, 1
            continue
        query_keys, address_keys, count_key = _keys(tuple(record), log.parameter, log.count_column)
        key, query = _query(record, query_keys, address_keys, log.parameter)
        if query:
            if not (source.query_column or count_key or log.count_column) and key in query_keys:
                _warn_of_numbers(record, query_keys, number, log)
            source.query_column = source.query_column or key
            source.count_column = source.count_column or count_key
        yield number, query, whole_number(str(record[count_key])) if count_key else 1


def _warn_of_numbers(
    record: dict[str, Any], query_keys: list[str], line: int, log: LogFile
) -> None:
    """A record with no time or client in it may be a sum of searches."""
    if any(has_log_field(value) for value in record.values() if isinstance(value, str)):
        return
    keys = list(record)
    others = {*query_keys, *(keys[place] for place in places_of(labels.NEVER_COUNT, keys))}
    if numbers := [key for key in keys if key not in others and is_count(str(record[key]))]:
        log.warn(
            line,
            f"each line is taken as one search; if {' or '.join(map(repr, numbers))} counts the "
            f"searches, name it with --count-column, else give --count-column {NO_COUNT}",
        )


def _record(line: str, parameter: str) -> dict[str, Any] | None:
    """With a nested field under a dotted name, such as `request.uri`."""
    try:
        # Without escape=json, nginx writes a byte as \xE5, which JSON does not allow.
        record = json.loads(_RAW_BYTE.sub("%", line) if "\\x" in line else line)
    except (ValueError, RecursionError):
        return None
    if isinstance(record, str):
        return {parameter: record}
    if not isinstance(record, dict):
        return None
    for outer in (*_NESTED, parameter.rpartition(".")[0]):
        if isinstance(record.get(outer), dict):
            record |= {f"{outer}.{key}": value for key, value in record.pop(outer).items()}
    return record


@lru_cache(64)
def _keys(
    keys: tuple[str, ...], parameter: str, count_column: str | None
) -> tuple[list[str], list[str], str | None]:
    """Those that may hold the query, those that may hold an address, and the count's."""

    def named(*names: str) -> list[str]:
        return [keys[place] for place in places_of(names, keys)]

    known = labels.COUNT + (labels.CLICKS if named(*labels.IMPRESSIONS) else ())
    wanted = [count_column] if count_column else known
    counts = [] if count_column == NO_COUNT else named(*wanted)
    beside_count = labels.QUERY_BESIDE_COUNT if named(*labels.COUNT) else ()
    queries = named(parameter, f"arg_{parameter}", *labels.QUERY, *beside_count)
    return queries[:1], named(*labels.ADDRESS), next(iter(counts), None)


def _query(
    record: dict[str, Any], query_keys: list[str], address_keys: list[str], parameter: str
) -> tuple[str | None, str | None]:
    """The first key that gives a query, and that query. nginx has both `uri` and `args`."""
    for key in (*query_keys, *address_keys):
        value = record[key]
        if isinstance(value, int) and not isinstance(value, bool):
            value = str(value)
        if value in (None, "-"):
            continue
        if not isinstance(value, str):
            if key in query_keys:
                return key, None
            continue
        text = clean(value.encode(errors="replace").decode()).strip()
        if key in query_keys:
            query = query_in(text, parameter)
        else:
            is_cloudfront = "%25" in text and label_key(key) == "csuriquery"
            query = query_in_address(as_requested(text) if is_cloudfront else text, parameter)
        if query != "":
            return key, query
    return None, ""
