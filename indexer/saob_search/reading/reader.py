"""Link the words of a running text to their articles (Borin and Forsberg 2008).

As in their reading aid, a word gets every reading that the dictionary allows, whatever its context.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING, cast

from saob_search.letters import normalize
from saob_search.reading.broken_words import rejoined
from saob_search.reading.glossary import Glossary
from saob_search.reading.scanner import Piece, is_gap, scan
from saob_search.reading.tokens import Kind, Token
from saob_search.reading.transcription import plain

if TYPE_CHECKING:
    from saob_search.index import Index

DEFAULT_LIMIT = 3


def read(
    text: str, index: "Index", *, year: int | None = None, limit: int = DEFAULT_LIMIT
) -> Iterator[Token]:
    """The tokens of `text` in order, each word with at most `limit` hits, best first.

    `year` prefers the forms and spellings of that time.
    """
    return Reader(index, year=year, limit=limit).read(text)


class Reader:
    """Reads any number of texts, and looks each distinct word up once."""

    def __init__(
        self, index: "Index", *, year: int | None = None, limit: int = DEFAULT_LIMIT
    ) -> None:
        self._glossary = Glossary(index, year, limit)

    def read(self, text: str) -> Iterator[Token]:
        # Scanning twice costs less than keeping the pieces of a long text.
        words = dict.fromkeys(_printed_words(text))
        self._glossary.learn(words)
        hyphenated = {normalize(plain(word)) for word in words if not word.isalpha()}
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
