"""Build the embedded index beside its final place, and move it there in one step."""

import os
import shutil
import sqlite3
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from saob_search.engines.base import Terms
from saob_search.engines.records import FORMAT_VERSION, Document, Manifest
from saob_search.engines.replacing import put_in_place
from saob_search.engines.sqlite import APPLICATION_ID, is_empty_file, stored_format
from saob_search.errors import EngineError, InputError
from saob_search.parallel import batches

_BATCH = 2000
# The file is thrown away if the build fails, so it needs no journal.
_SCHEMA = f"""
PRAGMA page_size = 16384;
PRAGMA journal_mode = OFF;
PRAGMA synchronous = OFF;
PRAGMA application_id = {int.from_bytes(APPLICATION_ID)};
PRAGMA user_version = {FORMAT_VERSION};
PRAGMA cache_size = -65536;
PRAGMA threads = 2;
CREATE TABLE manifest (json TEXT NOT NULL);
CREATE TABLE entries (number INTEGER PRIMARY KEY, entry TEXT, use INTEGER, classes TEXT);
CREATE TABLE articles (number INTEGER PRIMARY KEY, id TEXT, json TEXT);
CREATE TABLE postings (key TEXT PRIMARY KEY, posting TEXT) WITHOUT ROWID;
CREATE TABLE spellings (
    spelling TEXT, number INTEGER, PRIMARY KEY (spelling, number)
) WITHOUT ROWID;
CREATE TABLE terms (key TEXT PRIMARY KEY, value BLOB);
CREATE TEMP TABLE unsorted_postings (key, posting);
CREATE TEMP TABLE unsorted_spellings (spelling, number);
"""
# Sorting once is several times faster than inserting at random into the finished trees.
# The postings of a key are joined as by codec.joined_postings.
_FINISH = """
INSERT INTO postings SELECT key, group_concat(posting, char(9))
    FROM (SELECT * FROM unsorted_postings ORDER BY 1, 2) GROUP BY key;
INSERT INTO spellings SELECT * FROM unsorted_spellings ORDER BY 1, 2;
CREATE UNIQUE INDEX articles_by_id ON articles (id);
"""


class SqliteWriter:
    def __init__(self, path: Path, scratch: Path, warn: Callable[[str], None]) -> None:
        self._path = path
        self._scratch = scratch
        self._warn = warn

    def write(
        self, documents: Iterable[Document], terms: Terms, manifest: Callable[[], Manifest]
    ) -> None:
        with closing(sqlite3.connect(self._scratch)) as database:
            database.executescript(_SCHEMA)
            for batch in batches(documents, _BATCH):
                _insert(database, batch)
            database.executemany("INSERT INTO terms VALUES (?, ?)", terms)
            database.executescript(_FINISH)
            database.execute("INSERT INTO manifest VALUES (?)", (manifest().to_json(),))
            database.commit()
        with self._scratch.open("rb+") as finished:
            os.fsync(finished.fileno())
        _refuse_foreign(self._path)
        with suppress(OSError):
            shutil.copymode(self._path, self._scratch)
        put_in_place(self._scratch, self._path, self._warn)


def _insert(database: sqlite3.Connection, batch: list[Document]) -> None:
    database.executemany(
        "INSERT INTO entries VALUES (?, ?, ?, ?)",
        [(d.number, d.lexeme, d.use, " ".join(d.classes)) for d in batch],
    )
    database.executemany(
        "INSERT INTO articles VALUES (?, ?, ?)", [(d.number, d.id, d.article) for d in batch]
    )
    database.executemany(
        "INSERT INTO unsorted_postings VALUES (?, ?)",
        [pair for d in batch for pairs in (d.postings, d.text_words) for pair in pairs],
    )
    database.executemany(
        "INSERT INTO unsorted_spellings VALUES (?, ?)",
        [(spelling, d.number) for d in batch for spelling in d.spellings],
    )


def _refuse_foreign(path: Path) -> None:
    if path.exists() and not (is_empty_file(path) or stored_format(path)):
        raise InputError(f"{path} exists and is not a saob-search index: choose another --index")


@contextmanager
def sqlite_writer(path: Path, warn: Callable[[str], None]) -> Iterator[SqliteWriter]:
    """Holds the lock that makes builds of one index take turns."""
    try:
        _refuse_foreign(path)
        path = Path(os.path.realpath(path))
        path.parent.mkdir(parents=True, exist_ok=True)
        scratch = path.with_name(f".{path.name}.saob-search-building")
        lock = FileLock(path.with_name(f".{path.name}.saob-search-lock"))
        try:
            lock.acquire(timeout=0)
        except Timeout:
            warn(f"waiting for another build of {path}")
            lock.acquire()
        try:
            scratch.unlink(missing_ok=True)
            yield SqliteWriter(path, scratch, warn)
        finally:
            scratch.unlink(missing_ok=True)
            lock.release()
    except OSError as error:
        raise EngineError(f"cannot write the index {path}: {error.strerror or error}") from error
    except sqlite3.Error as error:
        cause = str(error)
        if getattr(error, "sqlite_errorname", "").startswith(("SQLITE_FULL", "SQLITE_IOERR")):
            # SQLite does not say which of its files it could not write.
            cause += f"; it needs room there and in {_sorting_folder()} (set by SQLITE_TMPDIR)"
        raise EngineError(f"cannot write the index {path}: {cause}") from error


def _sorting_folder() -> str:
    """Where SQLite puts its temporary files."""
    chosen = (os.environ.get("SQLITE_TMPDIR"), os.environ.get("TMPDIR"))
    folders = (*chosen, "/var/tmp", "/usr/tmp", "/tmp")
    return next((f for f in folders if f and os.access(f, os.W_OK)), "the temporary folder")
