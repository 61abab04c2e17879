"""Which engine an index address means."""

import os
import re
from collections.abc import Callable
from contextlib import AbstractContextManager
from pathlib import Path

from saob_search.engines.base import Engine, Writer
from saob_search.engines.sqlite_support import require_sqlite
from saob_search.errors import InputError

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

    require_sqlite()
    return SqliteEngine(_file(target))


def open_writer(
    target: Target, *, shards: int, replicas: int | None, warn: Callable[[str], None]
) -> AbstractContextManager[Writer]:
    if is_server(target):
        from saob_search.engines.elastic_writer import elastic_writer

        return elastic_writer(str(target), shards, replicas, warn)
    from saob_search.engines.sqlite_writer import sqlite_writer

    require_sqlite()
    return sqlite_writer(_file(target), warn)
