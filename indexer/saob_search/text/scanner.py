"""Cut a text into words, numbers, punctuation and editors' marks, without a dictionary."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Literal, NamedTuple, cast

from saob_search.language.tables import read_table

INVISIBLE = r"\x00\x1a\u200b-\u200f\u202a-\u202e\u2060\ufeff"
HYPHENS = r"\-\u2010\u2011=\u2e17"
BREAK_SIGNS = "¬\u00ad"
"""These mark a break in a word rather than a true hyphen."""
LINE_ENDS = r"\n\r\f\v\x85\u2028\u2029"
COMBINING = r"\u0300-\u036f\u1dc0-\u1dff"
LETTER = r"[^\W\d_]"
LETTERS = rf"{LETTER}++(?:[{COMBINING}]++{LETTER}*+)*+"
TAG = r"</[a-z]{1,8}>|<(?P<tag>[a-z]{1,8})>(?=(?s:.){0,1000}?</(?P=tag)>)"
"""Markup such as <i>…</i>. With no closing tag, <i> is a letter that the editor has supplied."""

_WEB = r"(?i:https?://|www\.)"
_SUPPLIED = rf"\[{LETTERS}\]|<{LETTERS}>(?![^<>]{{0,1000}}+</)|\({LETTERS}\)|\{{{LETTERS}\}}"
_RUN = rf"{LETTERS}(?:(?:{_SUPPLIED})(?:{LETTERS})?)*+"
_INSIDE = "|".join(
    [
        rf"\u00ad++|[{HYPHENS}{BREAK_SIGNS}{INVISIBLE}'’∂]",
        r"\d{1,2}",
        rf'(?<={LETTER}a)"(?=[a-z])|(?<=c)/(?=[ei])',
        # A contraction or a raised ending, but not the sade:Han of a lost space.
        rf"(?:(?<![a-zåäö]{{3}})|(?!:[A-ZÅÄÖ])):(?!{_WEB})",
        rf"<(?={LETTER}{{1,3}}\b(?!>))",
    ]
)
_MONTH = r"(?:[789]|10):?be?r(?:is|e)?\b"
_WORD = (
    # Most words end here, and need not be tried against the rest.
    r"[a-zåäöA-ZÅÄÖ]++(?=[ ,.\n])"
    rf"|(?:{_SUPPLIED}|¤:)?{_RUN}(?:(?:{_INSIDE})(?:{_SUPPLIED})?{_RUN})*+(?:\d{{1,2}}\b)?"
    rf"|&c\b|⁊|{_MONTH}"
)
_ADDRESS = (
    rf"(?:{_WEB}|(?<![\w.+-])[\w.+-]{{1,64}}+@(?=[\w-]++\.\w))"
    r"[^\s<>\[\]\"]*[^\s<>\[\]\".,;:!?)”’]"
)
_NUMBER = rf"(?!{_MONTH})\d+(?:[.,:/]\d+)*(?:[:<]?{LETTER}{{1,3}}\b|-{LETTERS})?|[¼-¾⅐-⅞]"

PieceKind = Literal["word", "number", "punctuation", "mark"]


class Piece(NamedTuple):
    kind: PieceKind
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
def gap() -> str:
    """What may stand between the halves of a broken word."""
    # Old print repeats an opening quotation mark on every line.
    return (
        rf"[{HYPHENS}{BREAK_SIGNS}](?:\s{{1,80}}(?:(?:{page_mark()}|#)\s{{0,80}})?"
        rf"(?:(?<=[{LINE_ENDS}])„)?|(?:{page_mark()})\s{{0,80}})"
    )


@cache
def piece_pattern(across_gaps: bool = False, addresses: bool = False) -> re.Pattern[str]:
    """`kind_of` a match tells what it is. `across_gaps`, words with a gap between are one match.

    With `addresses`, a web or e-mail address is one mark.
    """
    note = rf"\[(?:{_any_of('note')}[.!]?|{_any_of('gloss')}\*?:[^\[\]]{{1,80}}|[.…?!\- ]{{1,9}})\]"
    word = rf"(?:{_WORD})(?:{gap()}(?:{_WORD}))*+" if across_gaps else _WORD
    address = f"(?P<address>{_ADDRESS})|" * addresses
    # The look-aheads only save time.
    return re.compile(
        rf"(?=\S)(?:{address}"
        rf"(?=[#\[<|\d¼-¾⅐-⅞])(?:(?P<note>{page_mark()}|{note}|{TAG})|(?P<number>{_NUMBER}))"
        rf"|(?P<word>{word})|(?P<mark>[\[\]{{}}<>#~]|[*|†‡_]+)"
        rf"|(?P<punctuation>\.+|-+|[^\s{INVISIBLE}]))"
    )


def may_have_address(text: str) -> bool:
    """Few texts do, and the others are scanned faster without looking for one."""
    return any(sign in text for sign in ("://", "www.", "WWW.", "Www.", "@"))


def kind_of(found: re.Match[str]) -> PieceKind:
    return "mark" if found.lastgroup in ("note", "address") else cast(PieceKind, found.lastgroup)


def scan(text: str, *, addresses: bool = False) -> Iterator[Piece]:
    for found in piece_pattern(addresses=addresses).finditer(text):
        yield Piece(kind_of(found), *found.span())
