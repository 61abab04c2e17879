"""One HTML page that needs no server, script or other file."""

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
from saob_search.reading.tokens import Document, Token, is_doubtful

_BREAKS = ((120, tuple(".!?;/")), (260, tuple(",:")))
"""The signs after which a row of at least that many characters ends."""
_LONGEST_ROW = 420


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
    if token.word_class in ("name", "foreign"):
        return token.word_class
    return "unknown" if not token.hits else "guess" if is_doubtful(token.hits) else ""


def _rows(document: Document) -> Iterator[list[tuple[Token, str]]]:
    """Each token with the space after it. A long line is parted, or the sides would drift apart."""
    row: list[tuple[Token, str]] = []
    for token, following in pairwise(chain(document.tokens, [None])):
        assert token
        space = document.between(token.end, following.start if following else None)
        row.append((token, space))
        length = token.end - row[0][0].start
        may_part = space and any(length > least and token.text in signs for least, signs in _BREAKS)
        if may_part or "\n" in space or (space and length > _LONGEST_ROW) or not following:
            yield row
            row = []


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
        for at, row in enumerate(_rows(document)):
            indent = document.between(0, row[0][0].start) if not at else ""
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
