"""The cached default dictionary of an earlier release is rebuilt, and nothing else is."""

import json
import shutil
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from threading import Barrier

import pytest

from saob_search import Index, build_index
from saob_search.engines.opening import open_engine
from saob_search.indexing import default_index
from tests.conftest import EXAMPLE, ROOT

SAMPLES = ROOT / "tests" / "engines" / "data"
COSTS = (SAMPLES / "costs-1.tsv").read_text(encoding="utf-8")
pytestmark = pytest.mark.usefixtures("small_default")


def released(name="default.sqlite", *, is_own=False, articles=129_000):
    """The sample of format 1, changed to say that it is from `simplemma`."""
    shutil.copy(SAMPLES / "format-1.sqlite", name)
    with closing(sqlite3.connect(name)) as database:
        stored = json.loads(database.execute("SELECT json FROM manifest").fetchone()[0])
        stored.update(sources=["simplemma"], predict=3, costs_table=COSTS)
        stored["counts"]["articles"] = articles
        database.execute("UPDATE manifest SET json = ?", [json.dumps(stored)])
        if not is_own:
            database.execute("UPDATE articles SET json = json_remove(json, '$.file')")
        database.commit()
    return Path(name).read_bytes()


def manifest(name="default.sqlite"):
    with closing(open_engine(name)) as engine:
        return engine.manifest()


def use(target=None, warn=None):
    notices = []
    with Index(target, warn=warn or notices.append) as index:
        index.search("tid")
        return index.lookup("tijdh")[0].headword, notices


def test_it_is_rebuilt_once_with_what_it_stored():
    released()
    assert not manifest().borrows
    headword, [notice] = use()
    assert (headword, notice.split()[0]) == ("tid", "rebuilding")
    assert (manifest().predict, manifest().costs_table, manifest().is_default) == (3, COSTS, True)
    assert use() == ("tid", [])


def test_so_is_the_lexicon_beside_a_users_index():
    build_index(EXAMPLE)
    released("lexicon.sqlite")
    assert use()[0] == "TID"
    assert manifest("lexicon.sqlite").default_edition == default_index.DEFAULT_EDITION


@pytest.mark.parametrize("articles", [15, 129_000])
def test_a_users_file_called_simplemma_stays(articles):
    before = released(is_own=True, articles=articles)
    assert use()[0] == "TID"
    assert Path("default.sqlite").read_bytes() == before


def test_an_index_named_by_its_path_stays():
    before = released()
    assert use("default.sqlite") == ("TID", [])
    assert Path("default.sqlite").read_bytes() == before


@pytest.mark.parametrize(("files", "is_rebuilt"), [([], True), (["default", EXAMPLE], False)])
def test_a_later_edition_replaces_all_but_an_enriched_index(monkeypatch, files, is_rebuilt):
    build_index(files)
    monkeypatch.setattr(default_index, "DEFAULT_EDITION", default_index.DEFAULT_EDITION + 1)
    before = Path("default.sqlite").stat().st_ino
    Index().close()
    assert (Path("default.sqlite").stat().st_ino != before) is is_rebuilt


def test_the_old_index_answers_if_the_new_cannot_be_written():
    released()
    Path(".default.sqlite.saob-search-building").mkdir()
    headword, [_, warning] = use()
    assert headword == "TID"
    assert "the rebuild failed: cannot write the index" in warning


def test_no_rebuild_starts_on_a_full_disk(monkeypatch, small_default):
    released()
    full = shutil.disk_usage(".")._replace(free=1000)
    monkeypatch.setattr(shutil, "disk_usage", lambda path: full)
    headword, [warning] = use()
    assert (headword, small_default) == ("TID", [])
    assert "free disk space" in warning


def test_two_first_uses_build_once(small_default):
    released()
    both_saw_the_old = Barrier(2, timeout=60)

    def warn(notice):
        if notice.startswith("rebuilding"):
            both_saw_the_old.wait()

    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(lambda _: use(warn=warn)[0], range(2))) == ["tid", "tid"]
    assert len(small_default) == 1
