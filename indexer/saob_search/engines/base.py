"""What an engine does."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Protocol

from saob_search.dictionary.article import Article
from saob_search.engines.codec import PostingList
from saob_search.engines.records import Document, Manifest
from saob_search.errors import EngineError
from saob_search.model import Lexeme

Phrase = tuple[tuple[str, ...], ...]
"""Consecutive places in a text, each with the words that may stand there."""
Clause = tuple[Phrase, ...]
"""Any one of these will do."""
Terms = Iterable[tuple[str, bytes]]
"""Keys and values, as text_codec.py has them."""


class IndexReplacedError(EngineError):
    """The index was rebuilt under a reader, which must start its work again."""

    @classmethod
    def of(cls, index: str) -> "IndexReplacedError":
        return cls(f"{index} was rebuilt while it was read: try again")


@dataclass(frozen=True)
class TextQuery:
    """A search of an index that has no positions.

    It matches what has all of `required` or is in `leading`, and has none of `excluded`.
    The order is `leading` as given, then what has all of `literal`, then the rest; ties keep the
    order of the source.
    """

    required: tuple[Clause, ...]
    excluded: tuple[Phrase, ...]
    literal: tuple[Clause, ...]
    leading: tuple[int, ...]


class Engine(Protocol):
    name: str
    """The address without credentials, for messages."""

    def manifest(self) -> Manifest:
        """The same object until the index is rebuilt."""

    def check(self) -> None:
        """Raise unless the index answers right now."""

    def postings(self, keys: Collection[str]) -> dict[str, PostingList]:
        """Of those keys that have any."""

    def text_words(self, keys: Collection[str]) -> set[str]:
        """The words of the indexed texts that have one of these spelling keys."""

    def text_words_fitting(self, patterns: Collection[str]) -> set[str]:
        """Those whose spelling keys fit one of these patterns, with `*` and `?`."""

    def terms(self, keys: Collection[str]) -> dict[str, bytes]:
        """Of those keys that have a value."""

    def term_keys(self, pattern: str) -> list[str]:
        """Those that fit `*` and `?`."""

    def matching(self, pattern: str, word_class: str, limit: int) -> list[tuple[Lexeme, list[str]]]:
        """Each lexeme with its spellings, where one fits `*` and `?`, commonest first."""

    def article(self, article_id: str) -> tuple[Lexeme, Article] | None: ...

    def numbered(self, numbers: Sequence[int]) -> list[Article]:
        """The articles with these numbers, in this order."""

    def articles(self) -> Iterator[tuple[Lexeme, Article]]:
        """Every (lexeme, article), in the order of the source."""

    def find_text(self, query: TextQuery, offset: int, limit: int) -> tuple[int, list[Article]]:
        """The true total and one page."""

    def close(self) -> None: ...


class Writer(Protocol):
    """Replaces an index whole, or leaves the old one as it was."""

    def write(
        self, documents: Iterable[Document], terms: Terms, manifest: Callable[[], Manifest]
    ) -> None:
        """Each of the three is complete once the one before it is exhausted."""
