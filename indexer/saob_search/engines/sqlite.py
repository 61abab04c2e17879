"""The embedded engine: one SQLite file, read only."""

import json
import os
import re
import shlex
import sqlite3
import threading
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from functools import cache, lru_cache
from itertools import filterfalse
from pathlib import Path
from typing import Any
from urllib.parse import quote

from saob_search.dictionary.article import Article
from saob_search.engines import format_1
from saob_search.engines.base import Clause, IndexReplacedError, Phrase, TextQuery
from saob_search.engines.codec import TEXT_WORD_MARK, PostingList, unpack_article, unpack_lexeme
from saob_search.engines.records import Manifest, refuse_newer_format
from saob_search.engines.replacing import Successor
from saob_search.errors import EngineError, InputError
from saob_search.model import Lexeme

APPLICATION_ID = b"SAOB"
_HEADER_SIZE = 100
_PAGE = 1000
_KEYS_PER_QUERY = 512
_REMEMBERED_KEYS = 7_000
_REMEMBERED_LEXEMES = 10_000
# These tell of the machine, not of the file.
_NOT_DAMAGE = ("SQLITE_FULL", "SQLITE_IOERR", "SQLITE_CANTOPEN", "SQLITE_TOOBIG")


def stored_format(path: Path) -> int | None:
    """The format version in the file's header, or None when the file is not ours."""
    if not path.is_file():
        return None
    with path.open("rb") as file:
        header = file.read(_HEADER_SIZE)
    if not header.startswith(b"SQLite format 3\0") or header[68:72] != APPLICATION_ID:
        return None
    return int.from_bytes(header[60:64])


def is_empty_file(path: Path) -> bool:
    return path.is_file() and not path.stat().st_size


def _is_cut_short(path: Path) -> bool:
    with path.open("rb") as file:
        header = file.read(_HEADER_SIZE)
        return file.seek(0, 2) < int.from_bytes(header[16:18]) * int.from_bytes(header[28:32])


def _read_only_address(name: str) -> str:
    # Path.as_uri would make the server of a Windows share a host, which SQLite refuses.
    # A finished index is never written, only replaced, so it needs no locking.
    return f"file:{quote(os.fsencode(name), safe='')}?mode=ro&immutable=1"


class SqliteEngine:
    def __init__(self, path: Path, *, is_default: bool = False) -> None:
        self.name = str(path)
        self._is_default = is_default
        self._path = path.absolute()
        self._path_name = str(self._path)
        self.successor = Successor(self._path)
        self._lock = threading.RLock()
        self._connection: sqlite3.Connection | None = None
        self._opened: tuple[int, int, int] | None = None
        self._manifest: Manifest
        self._remembered: dict[str, PostingList] = {}
        self._lexeme = lru_cache(_REMEMBERED_LEXEMES)(self._read_lexeme)

    def manifest(self) -> Manifest:
        with self._lock:
            try:
                if self.successor.is_untried() and stored_format(self._path):
                    self.close()
                    self.successor.move_in()
                status = os.stat(self._path_name)  # noqa: PTH116 (twice in every lookup)
                identity = (status.st_ino, status.st_mtime_ns, status.st_size)
                if identity != self._opened:
                    self._open()
                    self._opened = identity
            except FileNotFoundError:
                raise InputError(
                    f"no index at {self.name}: build one with `saob-search index`"
                ) from None
            except OSError as error:
                raise InputError(f"cannot read the index {self.name}: {error.strerror}") from error
            return self._manifest

    def _open(self) -> None:
        if is_empty_file(self._path):
            raise self._broken("empty")
        version = stored_format(self._path)
        if version is None:
            advice = ": move it away, and the next run builds one" if self._is_default else ""
            raise InputError(f"{self.name} is not a saob-search index{advice}")
        refuse_newer_format(version, self.name)
        if _is_cut_short(self._path):
            raise self._broken("truncated")
        self.close()
        with self._explained():
            address = _read_only_address(self._path_name)
            connection = sqlite3.connect(address, uri=True, check_same_thread=False)
            try:
                connection.create_function("regexp", 2, _has_match, deterministic=True)
                connection.execute("PRAGMA cache_size = -16384")
                (stored,) = connection.execute("SELECT json FROM manifest").fetchone()
                self._manifest = Manifest.from_json(stored, self.name)
            except BaseException:
                connection.close()
                raise
        self._connection = connection

    def _broken(self, how: str) -> EngineError:
        """Never mended unasked: even the default index may hold the user's own dictionary."""
        # With --index, since without it the command would replace SAOB_SEARCH_INDEX.
        place = f"--index {shlex.quote(self.name)}"
        remedy = (
            f"`saob-search index {place}` (add your files if you had indexed your own)"
            if self._is_default
            else f"`saob-search index FILE... {place}`"
        )
        return EngineError(f"the index is {how}: build it again with {remedy}")

    @contextmanager
    def _explained(self) -> Iterator[None]:
        """Around the decoding of what the file holds."""
        try:
            yield
        except InputError:
            raise
        except (sqlite3.Error, ValueError, KeyError, TypeError) as error:
            raise self._failure(error) from error

    def _failure(self, error: Exception) -> EngineError:
        if getattr(error, "sqlite_errorname", "").startswith(_NOT_DAMAGE):
            return EngineError(f"cannot read the index {self.name}: {error}")
        return self._broken("damaged")

    def _rows(self, sql: str, parameters: Sequence[object] = ()) -> list[Any]:
        with self._lock:
            if self._connection is None:
                self.manifest()
                assert self._connection is not None
            try:
                return self._connection.execute(sql, parameters).fetchall()
            except sqlite3.Error as error:
                raise self._failure(error) from error

    def _unpacked(self, text: str) -> Article:
        with self._explained():
            return unpack_article(text)

    def _unpacked_lexeme(self, line: str) -> Lexeme:
        try:
            return unpack_lexeme(line)
        except (ValueError, AttributeError) as error:
            raise self._failure(error) from error

    def _unpacked_pair(self, lexeme: str, article: str) -> tuple[Lexeme, Article]:
        return self._unpacked_lexeme(lexeme), self._unpacked(article)

    def check(self) -> None:
        self.manifest()

    def postings(self, keys: Collection[str]) -> dict[str, PostingList]:
        with self._lock:
            if self._connection is None:
                self.manifest()
            remembered = self._remembered
            if len(remembered) > _REMEMBERED_KEYS:
                remembered.clear()
            found = {key: remembered[key] for key in filter(remembered.__contains__, keys)}
            # In order, so that neighbours are read from the same page.
            if new := sorted(filterfalse(found.__contains__, keys)):
                try:
                    read = self._read_postings(new)
                except (ValueError, KeyError, AttributeError) as error:
                    raise self._failure(error) from error
                remembered |= read
                found |= read
            return found

    def _read_postings(self, keys: list[str]) -> dict[str, PostingList]:
        if self._manifest.format > 1:
            rows = self._filed("SELECT key, posting FROM postings", keys)
            return {key: PostingList(joined, self._lexeme) for key, joined in rows}
        by_key = defaultdict(list)
        query = "SELECT key, posting, entry FROM postings CROSS JOIN entries USING (number)"
        for key, posting, lexeme in self._filed(query, keys):
            by_key[key].append((posting, lexeme))
        return {key: format_1.posting_list(rows, self._manifest) for key, rows in by_key.items()}

    def _filed(self, query: str, keys: list[str]) -> list[Any]:
        rows = []
        for start in range(0, len(keys), _KEYS_PER_QUERY):
            some = keys[start : start + _KEYS_PER_QUERY]
            # Padded to a power of two, so that a few prepared statements serve all.
            size = 1 << (len(some) - 1).bit_length()
            padded = some + [None] * (size - len(some))
            rows += self._rows(_with_keys(query, size), padded)
        return rows

    def _read_lexeme(self, number: int) -> Lexeme:
        rows = self._rows("SELECT entry FROM entries WHERE number = ?", (number,))
        if not rows:
            # Another thread has moved on to a new and shorter index.
            raise IndexReplacedError.of(self.name)
        return self._unpacked_lexeme(rows[0][0])

    def text_words(self, keys: Collection[str]) -> set[str]:
        rows = self._filed("SELECT posting FROM postings", [TEXT_WORD_MARK + key for key in keys])
        return {word for (joined,) in rows for word in joined.split("\t")}

    def text_words_fitting(self, patterns: Collection[str]) -> set[str]:
        query = "SELECT posting FROM postings WHERE key GLOB ?"
        rows = (self._rows(query, (_glob(TEXT_WORD_MARK + pattern),)) for pattern in patterns)
        return {word for own in rows for (joined,) in own for word in joined.split("\t")}

    def terms(self, keys: Collection[str]) -> dict[str, bytes]:
        return dict(self._filed("SELECT key, value FROM terms", list(keys)))

    def term_keys(self, pattern: str) -> list[str]:
        rows = self._rows("SELECT key FROM terms WHERE key GLOB ?", (_glob(pattern),))
        return [key for (key,) in rows]

    def matching(self, pattern: str, word_class: str, limit: int) -> list[tuple[Lexeme, list[str]]]:
        rows = self._rows(
            "SELECT entry, json_group_array(spelling) FROM spellings JOIN entries USING (number)"
            " WHERE spelling GLOB ?1"
            " AND (?2 = '' OR instr(' ' || classes || ' ', ' ' || ?2 || ' '))"
            " GROUP BY number ORDER BY use DESC, number LIMIT ?3",
            (_glob(pattern), word_class, limit),
        )
        return [(self._unpacked_lexeme(entry), json.loads(spellings)) for entry, spellings in rows]

    def article(self, article_id: str) -> tuple[Lexeme, Article] | None:
        rows = self._rows(
            "SELECT entry, json FROM articles JOIN entries USING (number) WHERE id = ?",
            (article_id,),
        )
        return self._unpacked_pair(*rows[0]) if rows else None

    def numbered(self, numbers: Sequence[int]) -> list[Article]:
        rows = self._rows(
            "SELECT articles.json FROM json_each(?) AS page"
            " CROSS JOIN articles ON number = page.value ORDER BY page.key",
            (json.dumps(numbers),),
        )
        if len(rows) < len(numbers):
            raise IndexReplacedError.of(self.name)
        return [self._unpacked(text) for (text,) in rows]

    def articles(self) -> Iterator[tuple[Lexeme, Article]]:
        manifest, last = self.manifest(), -1
        while True:
            rows = self._rows(
                "SELECT number, entry, json FROM articles JOIN entries USING (number)"
                " WHERE number > ? ORDER BY number LIMIT ?",
                (last, _PAGE),
            )
            # Before the test for the end, which a shorter new index would pass.
            if self._manifest is not manifest:
                raise IndexReplacedError.of(self.name)
            if not rows:
                return
            last = rows[-1][0]
            yield from (self._unpacked_pair(entry, text) for _, entry, text in rows)

    def find_text(self, query: TextQuery, offset: int, limit: int) -> tuple[int, list[Article]]:
        found = set(query.leading) | self._having(query.required)
        for phrase in query.excluded:
            found -= self._having_phrase(phrase)
        literal = self._having(query.literal)
        place = {number: place for place, number in enumerate(query.leading)}
        ordered = sorted(found, key=lambda n: (place.get(n, len(place)), n not in literal, n))
        return len(found), self.numbered(ordered[offset : offset + limit])

    def _having(self, clauses: Sequence[Clause]) -> set[int]:
        found = [set().union(*map(self._having_phrase, clause)) for clause in clauses]
        return set.intersection(*found) if found else set()

    def _having_phrase(self, phrase: Phrase) -> set[int]:
        if not all(phrase):
            return set()
        quoted = (('"' + word.replace('"', '""') + '"' for word in words) for words in phrase)
        sql = "SELECT rowid FROM texts WHERE texts MATCH ?"
        parameters = [" AND ".join(f"({' OR '.join(words)})" for words in quoted)]
        if len(phrase) > 1:
            # FTS5 allows no alternatives in a phrase, so word order is checked on its candidates.
            sql += " AND (' ' || words || ' ') REGEXP ?"
            order = " ".join(f"(?:{'|'.join(map(re.escape, words))})" for words in phrase)
            parameters.append(f" {order} ")
        return {number for (number,) in self._rows(sql, parameters)}

    def close(self) -> None:
        with self._lock:
            if self._connection is not None:
                self._connection.close()
            self._connection = self._opened = None
            self._remembered.clear()
            self._lexeme.cache_clear()


@cache
def _with_keys(query: str, size: int) -> str:
    return f"{query} WHERE key IN (?{',?' * (size - 1)})"


def _glob(pattern: str) -> str:
    return pattern.replace("[", "[[]")


def _has_match(pattern: str, text: str) -> bool:
    return re.search(pattern, text) is not None
