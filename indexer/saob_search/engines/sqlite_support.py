"""Whether this Python's SQLite can do what an index file needs."""

import sqlite3
from contextlib import closing
from functools import cache

from saob_search.errors import EngineError

_OLDEST = (3, 11)
"""The first whose FTS5 has the option `detail`."""
# Both can be left out when SQLite is compiled, so its version does not tell.
_PROBES = {
    "FTS5": "CREATE VIRTUAL TABLE probe USING fts5(words)",
    "the JSON functions": "SELECT json_group_array(1)",
}


@cache
def require_sqlite() -> None:
    """Otherwise a sound index would be called damaged."""
    with closing(sqlite3.connect(":memory:")) as database:
        lacking = [name for name, sql in _PROBES.items() if not _runs(database, sql)]
    if lacking or sqlite3.sqlite_version_info < _OLDEST:
        without = f" without {' and '.join(lacking)}" if lacking else ""
        raise EngineError(
            f"an index file needs SQLite {_OLDEST[0]}.{_OLDEST[1]} or later with "
            f"{' and '.join(_PROBES)}, but this Python has {sqlite3.sqlite_version}{without}: "
            "install a Python from python.org, conda or uv"
        )


def _runs(database: sqlite3.Connection, sql: str) -> bool:
    try:
        database.execute(sql)
    except sqlite3.OperationalError:
        return False
    return True
