"""An article's text, put together from pieces that each know their field."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby
from operator import itemgetter

from saob_search.dictionary.article import Article, Field, Section
from saob_search.files.text import clean

_YEAR = re.compile(r"(?<!\d)(?:1[1-9]|20)\d\d(?!\d)")
_PARENTHESIS = re.compile(r"\(([^()]*)\)")
_PAGE_NUMBER = re.compile(r"(?:\b(?:pp?|s|sid|sp|nr|col|fol)\.?|\d:)\s*\d+(?:[-–]\d+)?")
_LETTER_OR_DIGIT = re.compile(r"[^\W_]")


@dataclass(eq=False, slots=True)
class Mark:
    """Neighbouring pieces make one section if they have the very same mark, not just its like."""

    field: Field
    year: int | None = None


Piece = tuple[str, Mark | None]
GAP: Piece = (" ", None)


def says_something(text: str | None) -> bool:
    """More than white space and punctuation."""
    return bool(text and _LETTER_OR_DIGIT.search(text))


def joined(pieces: Iterable[Piece]) -> tuple[str, tuple[Section, ...]]:
    """The text on one line, and where in it each section stands."""
    parts: list[str] = []
    sections = []
    length, is_apart = 0, False
    for mark, group in groupby(pieces, itemgetter(1)):
        raw = "".join([text for text, _ in group])
        if raw == " ":
            is_apart = True
            continue
        raw = clean(raw)
        if text := " ".join(raw.split()):
            if length and (is_apart or raw[0].isspace()):
                parts.append(" ")
                length += 1
            if mark and says_something(text):
                sections.append(Section(mark.field, length, length + len(text), mark.year))
            parts.append(text)
            length += len(text)
        is_apart = raw[-1].isspace() if raw else is_apart
    return "".join(parts), tuple(sections)


def pieces_of(article: Article) -> Iterator[Piece]:
    """What `joined` makes the article's text and sections of."""
    position = 0
    for field, start, end, year in article.sections:
        yield article.text[position:start], None
        yield article.text[start:end], Mark(field, year)
        position = end
    yield article.text[position:], None


def first_year(text: str) -> int | None:
    found = _YEAR.search(text)
    return int(found[0]) if found else None


def bracketed_year(text: str) -> int | None:
    """Of `(1893, 1899)` the first: written then, and printed later."""
    return next(filter(None, map(first_year, reversed(_PARENTHESIS.findall(text)))), None)


def year_of_source(reference: str) -> int | None:
    """`Resa 1838 152 (1839)` is of 1839, and `BotN 1893, s. 1204` of 1893."""
    return bracketed_year(reference) or first_year(_PAGE_NUMBER.sub("", reference))
