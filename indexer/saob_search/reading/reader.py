"""Link the words of a running text to their articles (Borin and Forsberg 2008).

As in their reading aid, a word gets every hit that the dictionary allows, whatever its context.
"""

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import TYPE_CHECKING

from saob_search.reading.broken_words import rejoined
from saob_search.reading.glossary import Gloss, Glossary
from saob_search.reading.tokens import Document, Token
from saob_search.text.scanner import kind_of, piece_pattern, scan
from saob_search.text.vocabulary import Vocabulary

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
        for name, text, words in self._learnt(named_texts):
            # Scanning again costs less than keeping the pieces of a long text.
            yield Document(name, text, self._tokens(text, words))

    def count(self, named_texts: Iterable[tuple[str, str]]) -> Iterator[tuple[Gloss, int]]:
        """How often each word of each text occurs. That takes one scan, and no tokens in order."""
        for _, _, words in self._learnt(named_texts):
            for printed, count in words.counts.items():
                if printed not in words.broken:
                    yield self._glossary[printed], count
                    continue
                for token in self._mended(printed, 0, words):
                    yield Gloss(token.word, token.kind, token.hits, token.form), count

    def _learnt(
        self, named_texts: Iterable[tuple[str, str]]
    ) -> Iterator[tuple[str, str, Vocabulary]]:
        for group in _groups(named_texts):
            surveyed = [(name, text, Vocabulary(text)) for name, text in group]
            self._glossary.learn(
                chain.from_iterable(words.printed_words for _, _, words in surveyed)
            )
            yield from surveyed

    def _tokens(self, text: str, words: Vocabulary) -> Iterator[Token]:
        for found in piece_pattern(across_gaps=True).finditer(text):
            printed, (start, end) = found[0], found.span()
            if found.lastgroup != "word":
                yield Token(printed, start, end, "", kind_of(found))
            elif printed in words.broken:
                yield from self._mended(printed, start, words)
            else:
                yield Token(printed, start, end, *self._glossary[printed])

    def _mended(self, stretch: str, offset: int, words: Vocabulary) -> Iterator[Token]:
        """Words with gaps between them, joined where they are one."""

        def word_token() -> Token:
            return Token(stretch[start:end], offset + start, offset + end, *self._glossary[held])

        held, *rest = words.broken[stretch]
        start, end = 0, len(held)
        for gap, printed in zip(rest[::2], rest[1::2], strict=True):
            if whole := rejoined(held, gap, printed, self._glossary, words.hyphenated):
                held, end = whole, end + len(gap) + len(printed)
                continue
            yield word_token()
            for kind, opens, closes in scan(gap):
                at = offset + end
                yield Token(gap[opens:closes], at + opens, at + closes, "", kind)
            held, start, end = printed, end + len(gap), end + len(gap) + len(printed)
        yield word_token()


def _groups(named_texts: Iterable[tuple[str, str]]) -> Iterator[list[tuple[str, str]]]:
    group, size = [], 0
    for name, text in named_texts:
        group.append((name, text))
        size += len(text)
        if size >= GROUP_CHARACTERS:
            yield group
            group, size = [], 0
    yield group
