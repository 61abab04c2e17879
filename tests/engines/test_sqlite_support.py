"""An SQLite that lacks something is named, and no index is blamed or touched."""

import sqlite3

import pytest

from saob_search import EngineError, Index, build_index
from saob_search.engines.sqlite_support import require_sqlite
from tests.conftest import EXAMPLE


class WithoutJson(sqlite3.Connection):
    def execute(self, sql, *parameters):
        return super().execute(sql.replace("json_", "absent_"), *parameters)


def test_every_way_to_a_file_says_what_is_lacking(tmp_path, monkeypatch):
    monkeypatch.setenv("SAOB_SEARCH_CACHE", str(tmp_path))
    monkeypatch.setattr(sqlite3, "connect", WithoutJson)
    require_sqlite.cache_clear()
    path = tmp_path / "index.sqlite"
    for use in (Index, lambda: Index(path), lambda: build_index(EXAMPLE, path)):
        with pytest.raises(EngineError, match=f"JSON functions.* {sqlite3.sqlite_version} lacks"):
            use()
    assert not list(tmp_path.iterdir())
