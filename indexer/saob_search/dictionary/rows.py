"""Dictionaries with one record an article: tables, JSON Lines and JSON arrays."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import lru_cache
from typing import Any

from saob_search.dictionary.article import Article
from saob_search.dictionary.full_forms import FULL_FORM_KEYS, FullForms
from saob_search.dictionary.karp import flattened
from saob_search.errors import InputError
from saob_search.files.layout import match_columns
from saob_search.files.table import split_table

COLUMNS = {
    "headword": ("uppslagsord", "huvudord", "lemma", "grundform", "word", "ord"),
    "word_class": ("ordklass", "part of speech", "pos"),
    "forms": ("ordformer", "former", "parenthesis", "formparentes", "stavningsparentes"),
    "text": ("definition", "betydelse", "artikeltext", "förklaring"),
    "id": ("unik",),
    "url": ("länk", "link"),
    "inflection": ("böjning", "paradigm"),
    "spellings": ("stavningar",),
    "inflected_forms": ("böjningsformer",),
    "jointed": (),
}
_LISTS = ("spellings", "inflected_forms")


def read_table_articles(
    lines: Iterable[str],
    name: str,
    warn: Callable[[str], None],
    delimiter: str | None,
    *,
    word_list: bool = False,
) -> Iterator[Article]:
    headerless = ["headword"] if word_list else []
    layout, records = split_table(
        lines, name, COLUMNS, ["headword"], headerless=headerless, warn=warn, delimiter=delimiter
    )
    taken, labels = set(layout.positions.values()), dict(enumerate(layout.header))
    for line, row in records:
        cells = {field: row[n] if n < len(row) else "" for field, n in layout.positions.items()}
        unread = tuple(
            (labels.get(n) or f"column {n + 1}", len(cell))
            for n, cell in enumerate(row)
            if cell and n not in taken
        )
        yield _article(cells, name, line, unread)


def read_json_lines(
    lines: Iterable[str], name: str, warn: Callable[[str], None]
) -> Iterator[Article]:
    full_forms = FullForms(name)
    for number, line in enumerate(lines, 1):
        if line.strip():
            try:
                yield from _read_record(json.loads(line), name, number, full_forms)
            except json.JSONDecodeError as error:
                warn(f"{name}:{number}: not valid JSON: {error.msg} at column {error.colno}")
            except (ValueError, RecursionError) as error:
                warn(f"{name}:{number}: {error}")
    yield from full_forms.articles()


def read_json_array(text: str, name: str, warn: Callable[[str], None]) -> Iterator[Article]:
    """An article's `line` is its number in the array."""
    try:
        records = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{name}: not valid JSON: {error}") from None
    if isinstance(records, dict):
        records = _listed_in(records, name, warn)
    full_forms = FullForms(name)
    for number, record in enumerate(records, 1):
        try:
            yield from _read_record(record, name, number, full_forms)
        except (ValueError, RecursionError) as error:
            warn(f"{name}: item {number}: {error}")
    yield from full_forms.articles()


def _listed_in(document: dict[str, Any], name: str, warn: Callable[[str], None]) -> list[Any]:
    """The articles of `{"entries": [...]}`, unless it is an article itself."""
    lists = [key for key, value in document.items() if isinstance(value, list) and value]
    if not lists or "headword" in _keys_by_field(tuple(flattened(document))):
        return [document]
    longest = max(lists, key=lambda key: len(document[key]))
    if len(lists) > 1:
        warn(f"{name}: only the list {longest!r} is read")
    return list(document[longest])


@lru_cache(maxsize=256)
def _keys_by_field(keys: tuple[str, ...]) -> dict[str, str]:
    """With the field `form`, if they are the keys of a full-form lexicon."""
    positions, of_form = match_columns(keys, COLUMNS), match_columns(keys, FULL_FORM_KEYS)
    if {"headword", "form"} <= of_form.keys() and positions.keys() <= FULL_FORM_KEYS.keys():
        positions = of_form
    elif "baseform" in keys:
        positions.setdefault("headword", keys.index("baseform"))
    return {field: keys[position] for field, position in positions.items()}


def _read_record(record: object, name: str, line: int, full_forms: FullForms) -> list[Article]:
    """Its article, unless it is one form of a word and goes to `full_forms`."""
    if not isinstance(record, dict):
        raise ValueError("not a JSON object")
    record = flattened(record)
    keys = _keys_by_field(tuple(record))
    cells = {field: _cell(field, record[key]) for field, key in keys.items()}
    others = (key for key in record if key not in keys.values())
    unread = {_printable(key): count for key in others if (count := _characters(record[key]))}
    if "form" in cells:
        full_forms.add(cells, unread, line)
        return []
    return [_article(cells, name, line, tuple(unread.items()))]


def _printable(key: str) -> str:
    return key.encode(errors="replace").decode()


def _characters(value: object) -> int:
    if isinstance(value, dict | list):
        return sum(map(_characters, value.values() if isinstance(value, dict) else value))
    return len(value) if isinstance(value, str) else 0


def _cell(field: str, value: object) -> str:
    if isinstance(value, list) and field in (*_LISTS, "text"):
        return (" " if field == "text" else "|").join(_cell(field, item) for item in value)
    if isinstance(value, str):
        value.encode()  # An escape can hold half a surrogate pair, which no index stores.
        return value
    if value is None or (field == "id" and type(value) is int):
        return "" if value is None else str(value)
    raise ValueError(f"{field} must be a string")


def _article(
    cells: Mapping[str, str], name: str, line: int, unread: tuple[tuple[str, int], ...]
) -> Article:
    fields: dict[str, Any] = {"headword": "", **cells}
    for field in _LISTS:
        if field in cells:
            fields[field] = tuple(cells[field].replace(",", "|").replace(";", "|").split("|"))
    return Article(**fields, file=name, line=line, unread=unread)
