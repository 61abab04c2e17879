"""Link the words of a running text to their articles (Borin and Forsberg 2008).

As in their reading aid, a word gets every reading that the dictionary allows, whatever its context.
"""

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import TYPE_CHECKING, cast

from saob_search.reading.broken_words import hyphen_habits, rejoined
from saob_search.reading.glossary import Glossary
from saob_search.reading.tokens import Document, Kind, Token
from saob_search.text.broken_words import is_gap
from saob_search.text.scanner import Piece, scan

if TYPE_CHECKING:
    from saob_search.index import Index

DEFAULT_LIMIT = 3
GROUP_CHARACTERS = 8_000_000
"""Texts are looked up together up to this size, so that the workers seldom have to start."""


def read(
    text: str,
    index: "Index",
    *,
    year: int | None = None,
    limit: int = DEFAULT_LIMIT,
    workers: int = 1,
) -> Iterator[Token]:
    """The tokens of `text` in order, each word with at most `limit` hits, best first.

    `year` prefers the forms and spellings of that time. `workers` is as in `Index.lookup_many`.
    """
    [document] = Reader(index, year=year, limit=limit, workers=workers).read([("", text)])
    return iter(document.tokens)


class Reader:
    """Reads any number of texts, and looks each distinct word up once."""

    def __init__(
        self,
        index: "Index",
        *,
        year: int | None = None,
        limit: int = DEFAULT_LIMIT,
        workers: int = 1,
    ) -> None:
        self._glossary = Glossary(index, year, limit, workers)

    def read(self, named_texts: Iterable[tuple[str, str]]) -> Iterator[Document]:
        for group in _groups(named_texts):
            # Scanning twice costs less than keeping the pieces of a long text.
            words = [dict.fromkeys(_printed_words(text)) for _, text in group]
            self._glossary.learn(chain.from_iterable(words))
            for (name, text), own in zip(group, words, strict=True):
                yield Document(name, text, self._tokens(text, hyphen_habits(own)))

    def _tokens(self, text: str, hyphenated: set[str]) -> Iterator[Token]:
        held, start, end = "", 0, 0
        between: list[Piece] = []
        for piece in scan(text):
            if piece.kind != "word":
                between.append(piece)
                continue
            printed = text[piece.start : piece.end]
            if held and between and is_gap(text, end, piece.start):
                gap = text[end : piece.start]
                if whole := rejoined(held, gap, printed, self._glossary, hyphenated):
                    held, end, between = whole, piece.end, []
                    continue
            if held:
                yield Token(text[start:end], start, end, *self._glossary[held])
            if between:
                yield from _unlinked(text, between)
            held, start, end, between = printed, piece.start, piece.end, []
        if held:
            yield Token(text[start:end], start, end, *self._glossary[held])
        yield from _unlinked(text, between)


def _groups(named_texts: Iterable[tuple[str, str]]) -> Iterator[list[tuple[str, str]]]:
    group, size = [], 0
    for name, text in named_texts:
        group.append((name, text))
        size += len(text)
        if size >= GROUP_CHARACTERS:
            yield group
            group, size = [], 0
    yield group


def _printed_words(text: str) -> Iterator[str]:
    """Every word, and every pair that may be one broken word."""
    last, last_end = "", 0
    for kind, start, end in scan(text):
        if kind == "word":
            word = text[start:end]
            yield word
            if last and start - last_end > 1 and is_gap(text, last_end, start):
                yield last + word
            last, last_end = word, end


def _unlinked(text: str, pieces: list[Piece]) -> Iterator[Token]:
    for kind, start, end in pieces:
        yield Token(text[start:end], start, end, "", cast(Kind, kind))
