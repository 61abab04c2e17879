"""What an engine does, and which one an index address means."""

import os
import re
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from saob_search.dictionary.article import Article
from saob_search.engines.records import Document, Manifest
from saob_search.errors import EngineError, InputError

Postings = dict[str, list[tuple[str, str]]]
"""(posting, entry) pairs by key, in no set order."""
Phrase = tuple[tuple[str, ...], ...]
"""Consecutive places in a text, each with the words that may stand there."""


class IndexReplacedError(EngineError):
    """The index was rebuilt under a reader, which must start its work again."""

    @classmethod
    def of(cls, index: str) -> "IndexReplacedError":
        return cls(f"{index} was rebuilt while it was read: try again")


@dataclass(frozen=True)
class TextQuery:
    """Matches what has all of `required` or is in `leading`, and has none of `excluded`.

    The order is `leading` as given, then what has all of `literal`, then the rest; ties keep the
    order of the source.
    """

    required: tuple[Phrase, ...]
    excluded: tuple[Phrase, ...]
    literal: tuple[Phrase, ...]
    leading: tuple[int, ...]


class Engine(Protocol):
    name: str
    """The address without credentials, for messages."""

    def manifest(self) -> Manifest:
        """The same object until the index is rebuilt."""

    def check(self) -> None:
        """Raise unless the index answers right now."""

    def postings(self, keys: Collection[str]) -> Postings: ...

    def matching(self, pattern: str, word_class: str, limit: int) -> list[tuple[str, list[str]]]:
        """(entry, spellings) of articles with a spelling that fits `*` and `?`, commonest first."""

    def article(self, article_id: str) -> tuple[str, Article] | None: ...

    def articles(self) -> Iterator[tuple[str, Article]]:
        """Every (entry, article), in the order of the source."""

    def find_text(self, query: TextQuery, offset: int, limit: int) -> tuple[int, list[Article]]:
        """The true total and one page."""

    def close(self) -> None: ...


class Writer(Protocol):
    """Replaces an index whole, or leaves the old one as it was."""

    def write(self, documents: Iterable[Document], manifest: Callable[[], Manifest]) -> None:
        """`manifest` is complete once the documents are exhausted."""


Target = str | os.PathLike[str]
_MISTYPED_SERVER = re.compile(r"https?:/|[^/]+:\d{2,5}/", re.I)


def is_server(target: Target) -> bool:
    return isinstance(target, str) and bool(re.match(r"[a-z][a-z0-9+]+://", target, re.I))


def _file(target: Target) -> Path:
    # Path.expanduser raises for an unknown user, where a shell takes the name as it stands.
    path = Path(os.path.expanduser(target))  # noqa: PTH111
    if _MISTYPED_SERVER.match(path.as_posix()) and not path.parent.exists():
        # Not quoted, since it may hold a password.
        raise InputError("an Elasticsearch index is written http(s)://host:port/name")
    return path


def open_engine(target: Target) -> Engine:
    if is_server(target):
        from saob_search.engines.elastic import ElasticEngine

        return ElasticEngine(str(target))
    from saob_search.engines.sqlite import SqliteEngine

    return SqliteEngine(_file(target))


def open_writer(
    target: Target, *, shards: int, replicas: int | None, warn: Callable[[str], None]
) -> AbstractContextManager[Writer]:
    if is_server(target):
        from saob_search.engines.elastic_writer import elastic_writer

        return elastic_writer(str(target), shards, replicas, warn)
    from saob_search.engines.sqlite_writer import sqlite_writer

    return sqlite_writer(_file(target), warn)
