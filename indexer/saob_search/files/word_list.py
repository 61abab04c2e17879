"""A list of words: one on each line, all on one line, or a column of a table.

Ranks and counts beside the words are left out, as are other columns, and a warning says so.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from pathlib import Path

from saob_search.errors import InputError
from saob_search.files.cells import Record, split_line
from saob_search.files.layout import DELIMITERS, label_key, parse_delimiter
from saob_search.files.numbers import is_number
from saob_search.files.table import SAMPLE_LINES, split_table
from saob_search.files.text import file_name, read_lines
from saob_search.progress import Warn

# Not `ord`: at the top of a list it may well be a word to look up.
_COLUMNS = {"word": ("words", "query", "textord", "sökord")}
_LONGEST_PHRASE = 4
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|TEI|PcGts|alto)\b", re.IGNORECASE)
# `120 hafwer`, `1. hafwer` and `hafwer 120`. `uniq -c` counts the empty lines too.
_NUMBERED = re.compile(r"(?:\d[\d.,]*[.):%]?(?: +|$))*+(.*?)(?:(?<! ) ++[\d .,%()]++)?", re.ASCII)


def read_words(
    path: str | Path,
    encoding: str | None = None,
    delimiter: str | None = None,
    warn: Warn | None = None,
) -> Iterator[str]:
    name = file_name(path)
    warn = warn or (lambda message: None)
    lines = ("" if line.startswith("# ") else line for line in read_lines(path, encoding))
    start = list(islice(lines, SAMPLE_LINES))
    filled = [line for line in start if line.strip()]
    _refuse_markup("\n".join(filled), name)
    words: Iterator[str]
    if mark := _separator_of_words(filled, delimiter):
        words = (cell for line in chain(start, lines) for cell in split_line(line, mark))
    else:
        if len(filled) == 1 and len(filled[0].split()) > 2 and _bare(filled[0]) == filled[0]:
            warn(f"{name}: the line is taken as one phrase; --delimiter space makes words of it")
        words = _word_column(chain(start, lines), name, delimiter, warn)
    yield from filter(None, _without_numbers(filter(None, words), name, warn))


def _refuse_markup(start: str, name: str) -> None:
    """Its tags would be looked up as words."""
    if _MARKUP.match(start):
        raise InputError(f"{name}: this is XML or HTML, not a list of words; `read` takes a text")


def _separator_of_words(lines: Sequence[str], delimiter: str | None) -> str | None:
    """The mark between the words, where they run along the lines and form no table."""
    marks = parse_delimiter(delimiter) if delimiter else DELIMITERS
    if len(lines) == 1:
        mark = max(marks, key=lambda mark: len(split_line(lines[0], mark)))
        if len(cells := split_line(lines[0], mark)) > 1:
            is_row = any(map(is_number, cells)) and sum(map(_has_letter, cells)) == 1
            return None if is_row else mark
        return " " if not delimiter and len(lines[0].split()) > _LONGEST_PHRASE else None
    # A list that was typed with commas and wrapped has lines of different lengths.
    for mark in (mark for mark in ",;" if mark in marks):
        rows = [line.strip(mark + " ").split(mark + " ") for line in lines]
        widths = [len(row) for row in rows]
        if len(set(widths)) > 1 and min(widths[:-1]) > 2 and all(map(str.isalpha, chain(*rows))):
            return mark
    return None


def _word_column(
    lines: Iterable[str], name: str, delimiter: str | None, warn: Warn
) -> Iterator[str]:
    layout, records = split_table(lines, name, _COLUMNS, headerless=["word"], delimiter=delimiter)
    sample = list(islice(records, SAMPLE_LINES))
    header, place = layout.header, layout.positions.get("word", 0)
    if sample and not header:
        header, place = _guess_column([cells for _, cells in sample])
        sample = sample[bool(header) :]
    yield from _cells_at(place, chain(sample, records), header, name, warn)


def _guess_column(rows: Sequence[list[str]]) -> tuple[Sequence[str], int]:
    """The first row if it is a header, and the first column that holds words."""
    body = rows[1:] or rows
    columns = [
        [row[place] for row in body if place < len(row) and row[place]]
        for place in range(max(map(len, body)))
    ]
    numbers = [n for n, cells in enumerate(columns) if sum(map(is_number, cells)) > len(cells) / 2]
    words = [n for n, cells in enumerate(columns) if sum(map(_has_letter, cells)) > len(cells) / 2]
    top = rows[0]
    # Labels that we do not know still show, by standing above numbers.
    headed = len(top) >= len(columns) and not any(map(is_number, top))
    if not (headed and any(top[n] for n in numbers) and words):
        return (), 0 if _has_letter(top[0]) and 0 not in numbers else next(iter(words), 0)
    return top, next((n for n in words if label_key(top[n]) == "ord"), words[0])


def _cells_at(
    place: int, records: Iterable[Record], header: Sequence[str], name: str, warn: Warn
) -> Iterator[str]:
    told = False
    for line, cells in records:
        if not header and len(cells) <= place:
            yield from filter(_has_letter, cells)
            continue
        if not told and any(cells[:place] + cells[place + 1 :]):
            column = f"the column {header[place]!r}" if header else f"column {place + 1}"
            warn(
                f"{name}:{line}: the words are taken from {column}, and the other columns are "
                "left out; to choose another, head it `word`"
            )
            told = True
        yield from cells[place : place + 1]


def _without_numbers(words: Iterator[str], name: str, warn: Warn) -> Iterator[str]:
    sample = list(islice(words, SAMPLE_LINES))
    lettered = list(filter(_has_letter, sample))
    if sum(_bare(word) != word for word in lettered) <= 0.8 * len(lettered):
        return chain(sample, words)
    warn(f"{name}: the numbers beside the words are taken as ranks or counts, and left out")
    return map(_bare, chain(sample, words))


def _bare(text: str) -> str:
    found = _NUMBERED.fullmatch(text)
    return found[1] if found else text


def _has_letter(text: str) -> bool:
    return any(map(str.isalpha, text)) and not is_number(text)
