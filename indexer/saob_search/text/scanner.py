"""Cut a text into words, numbers, punctuation and editors' marks, without a dictionary."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from saob_search.language.tables import read_table

INVISIBLE = r"\x00\x1a\u200b-\u200f\u202a-\u202e\u2060\ufeff"
HYPHENS = r"\-\u2010\u2011=\u2e17"
BREAK_SIGNS = "¬\u00ad"
"""These mark a break in a word rather than a true hyphen."""
LINE_ENDS = r"\n\r\f\v\x85\u2028\u2029"

_LETTER = r"[^\W\d_]"
_LETTERS = rf"{_LETTER}++(?:[\u0300-\u036f\u1dc0-\u1dff]++{_LETTER}*+)*+"
_SUPPLIED = rf"\[{_LETTERS}\]|<{_LETTERS}>|\({_LETTERS}\)|\{{{_LETTERS}\}}"
_RUN = rf"{_LETTERS}(?:(?:{_SUPPLIED})(?:{_LETTERS})?)*+"
_INSIDE = "|".join(
    [
        rf"[{HYPHENS}{BREAK_SIGNS}{INVISIBLE}'’∂]",
        r"\d{1,2}",
        rf'(?<={_LETTER}a)"(?=[a-z])|(?<=c)/(?=[ei])',
        # A contraction or a raised ending, but not the sade:Han of a lost space.
        r"(?:(?<![a-zåäö]{3})|(?!:[A-ZÅÄÖ])):",
        rf"<(?={_LETTER}{{1,3}}\b(?!>))",
    ]
)
_WORD = rf"(?:{_SUPPLIED}|¤:)?{_RUN}(?:(?:{_INSIDE})(?:{_SUPPLIED})?{_RUN})*+(?:\d{{1,2}}\b)?|&c\b"
_NUMBER = rf"\d+(?:[.,:/]\d+)*(?:[:<]?{_LETTER}{{1,3}}\b|-{_LETTERS})?|[¼-¾⅐-⅞]"


class Piece(NamedTuple):
    kind: str
    start: int
    end: int


@cache
def small_words(use: str) -> frozenset[str]:
    rows = read_table("reading_words.tsv")
    return frozenset(word for row in rows if row["use"] == use for word in row["words"].split())


def _any_of(use: str) -> str:
    return f"(?i:{'|'.join(sorted(small_words(use)))})"


@cache
def page_mark() -> str:
    leaf = r"\d{1,4}(?:[a-z]\d{0,4})?\b"
    bracketed = rf"(?:{_any_of('leaf')}\b)?[^\w\[\]<>]{{0,6}}{leaf}\.?"
    return rf"#\s{{0,2}}{leaf}|\[{bracketed}\]|<{bracketed}>|\|{leaf}\|"


@cache
def _pattern() -> re.Pattern[str]:
    note = rf"\[(?:{_any_of('note')}[.!]?|{_any_of('gloss')}\*?:[^\[\]]{{1,80}}|[.…?!\- ]{{1,9}})\]"
    return re.compile(
        rf"(?P<note>{page_mark()}|{note})|(?P<number>{_NUMBER})|(?P<word>{_WORD})"
        r"|(?P<mark>[\[\]{}<>#~]|[*|†‡_]+)"
        rf"|(?P<punctuation>\.+|-+|[^\s{INVISIBLE}])"
    )


@cache
def _gap_pattern() -> re.Pattern[str]:
    # Old print repeats an opening quotation mark on every line.
    return re.compile(
        rf"[{HYPHENS}{BREAK_SIGNS}]\s{{1,80}}(?:(?:{page_mark()}|#)\s{{0,80}})?"
        rf"(?:(?<=[{LINE_ENDS}])„)?|[{HYPHENS}{BREAK_SIGNS}](?:{page_mark()})\s{{0,80}}"
    )


def is_gap(text: str, start: int, end: int) -> bool:
    """Whether what stands between two words could be a break in one."""
    return _gap_pattern().fullmatch(text, start, end) is not None


def scan(text: str) -> Iterator[Piece]:
    for found in _pattern().finditer(text):
        kind = found.lastgroup or ""
        yield Piece("mark" if kind == "note" else kind, *found.span())
