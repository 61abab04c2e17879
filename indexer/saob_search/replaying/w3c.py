"""The W3C extended log format of IIS and CloudFront, where a `#Fields:` line names the columns."""

import re
from collections.abc import Iterable, Iterator

from saob_search.errors import InputError
from saob_search.replaying.entries import Entry, Line, LogFile
from saob_search.replaying.requests import as_requested, query_in_address

FIELDS = "#fields:"

_ADDRESS_FIELDS = ("cs-uri-query", "cs-uri")
_VALUE = re.compile(r'"(?:[^"]|"")*+"(?!\S)|\S+')


def w3c_entries(lines: Iterable[Line], log: LogFile) -> Iterator[Entry]:
    fields: list[str] = []
    place, has_edge_fields = None, False
    for number, line in lines:
        if line.lstrip().startswith("#"):
            # IIS names the fields anew at each restart, and they may have changed.
            if line.lstrip().lower().startswith(FIELDS):
                fields = line.lower().partition(":")[2].split()
                place = next((fields.index(one) for one in _ADDRESS_FIELDS if one in fields), None)
                has_edge_fields = any(field.startswith("x-edge-") for field in fields)
                if place is not None:
                    log.source.query_column = fields[place]
            continue
        values = _values(line.strip(), len(fields))
        if place is None or len(values) != len(fields):
            yield number, None, 1
            continue
        address = values[place].strip().strip('"')
        if has_edge_fields or "\t" in line:
            address = as_requested(address)
        yield number, query_in_address(address, log.parameter), 1
    if log.source.query_column is None:
        raise InputError(
            f"{log.source.name}: no #Fields line names cs-uri-query, which holds the query; "
            "have the server log it, or give --format if this is no W3C log"
        )


def _values(line: str, expected: int) -> list[str]:
    values = line.split("\t" if "\t" in line else None)
    return values if len(values) == expected else _VALUE.findall(line)
