"""Whether this Python's SQLite can do what an index file needs."""

import sqlite3
from contextlib import closing
from functools import cache

from saob_search.errors import EngineError


@cache
def require_sqlite() -> None:
    """Otherwise a sound index would be called damaged."""
    # They came in 3.9, but may be left out when SQLite is compiled, so its version does not tell.
    with closing(sqlite3.connect(":memory:")) as database:
        try:
            database.execute("SELECT json_group_array(1)")
        except sqlite3.OperationalError:
            raise EngineError(
                "an index file needs SQLite 3.9 or later with the JSON functions, which this "
                f"Python's {sqlite3.sqlite_version} lacks: install one from python.org, conda or uv"
            ) from None
