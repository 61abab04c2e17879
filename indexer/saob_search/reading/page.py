"""One HTML page that needs no server, script or other file."""

import re
from collections.abc import Hashable, Iterable, Iterator
from importlib.resources import files
from itertools import chain, pairwise, starmap
from typing import NamedTuple

from jinja2 import Environment, StrictUndefined

from saob_search.licences import notice_text
from saob_search.lookup.certainty import certainty
from saob_search.lookup.meanings import by_source, meaning_of
from saob_search.lookup.verdict import verdict_on, whole_word
from saob_search.reading.modern.text import in_layout
from saob_search.reading.tags import UNSPLIT_CLASSES
from saob_search.reading.tokens import Document, Token, is_doubtful
from saob_search.text.scanner import LINE_ENDS

_TO_LAST_LINE_END = re.compile(f"(?s).*[{LINE_ENDS}]")
_LONGEST_ROW = dict.fromkeys(".!?;/", 120) | dict.fromkeys(",:", 260)
"""In characters, by the sign that it ends with."""
_LONGEST_WITHOUT_PAUSE = 420


class _Shown(NamedTuple):
    old: str
    modern: str
    space: str
    style: str
    gloss: int
    """Its number, or 0 for what is no word."""


def _how_read(token: Token) -> Hashable:
    hits = tuple((hit.id, hit.headword, certainty(hit.confidence)) for hit in token.hits)
    return token.word, token.word_class, token.modern.lower(), hits


def _style(token: Token) -> str:
    if token.word_class in UNSPLIT_CLASSES:
        return token.word_class
    return "unknown" if not token.hits else "guess" if is_doubtful(token.hits) else ""


def _rows(document: Document) -> Iterator[tuple[str, list[tuple[Token, str]]]]:
    """Each row's indent, and its tokens with the space after them."""
    row: list[tuple[Token, str]] = []
    indent = None
    for token, following in pairwise(chain(document.tokens, [None])):
        assert token
        if indent is None:
            indent = document.between(0, token.start)
        space = document.between(token.end, following.start if following else None)
        line_ends = _TO_LAST_LINE_END.match(space) if following else None
        row.append((token, line_ends[0] if line_ends else space))
        if line_ends or not following or (space and _is_long(token, token.end - row[0][0].start)):
            yield indent, row
            indent, row = space[len(row[-1][1]) :], []


def _is_long(last: Token, length: int) -> bool:
    """A long line is parted, or the two sides would drift apart."""
    return length > _LONGEST_ROW.get(last.text, _LONGEST_WITHOUT_PAUSE)


def html_page(
    documents: Iterable[Document], title: str, language: str, limit: int
) -> Iterator[str]:
    """The page in pieces. Each way of reading a word stands once, at the end."""
    glosses: dict[Hashable, tuple[int, Token]] = {}

    def shown(token: Token, space: str) -> _Shown:
        if not token.is_word:
            return _Shown(token.text, token.text, space, "mark" * (token.kind == "mark"), 0)
        number, _ = glosses.setdefault(_how_read(token), (len(glosses) + 1, token))
        modern = token.text if token.modern == token.form else in_layout(token)
        return _Shown(token.text, modern, space, _style(token), number)

    def rows(document: Document) -> Iterator[list[_Shown]]:
        for indent, row in _rows(document):
            yield [_Shown("", "", indent, "", 0), *starmap(shown, row)]

    source = files(__package__).joinpath("templates/page.html").read_text(encoding="utf-8")
    environment = Environment(autoescape=True, undefined=StrictUndefined)
    yield from environment.from_string(source).generate(
        title=title,
        documents=documents,
        rows=rows,
        glosses=glosses,
        verdict_on=lambda hits: verdict_on(hits, limit),
        meaning_of=lambda hit: by_source(meaning_of(hit, language)),
        whole_word=whole_word,
        notice=notice_text(),
    )
    yield "\n"
