"""What differs on Windows, simulated."""

import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

from saob_search import Index, build_index
from saob_search.engines.sqlite import _read_only_address
from tests.support.failures import headwords, write_dictionary
from tests.support.windows import lock_open_files

# Only Typer is told so, since pathlib would believe it too.
AS_ON_WINDOWS = """
import os, types, typer.core
typer.core.os = types.SimpleNamespace(**vars(os) | {"name": "nt"})
from saob_search.cli.main import main
main()
"""


@pytest.fixture
def build(tmp_path):
    def build(word):
        warnings, source = [], write_dictionary(tmp_path / "words.tsv", [word])
        build_index(source, tmp_path / "index.sqlite", warn=warnings.append)
        return warnings

    return build


def test_an_open_index_takes_up_a_build_that_could_not_replace_it(tmp_path, build, monkeypatch):
    lock_open_files(monkeypatch)
    assert build("TID") == []
    with Index(tmp_path / "index.sqlite") as index:
        assert index.lookup("tid")
        [warning] = build("NY")
        assert "open in another program" in warning
        assert index.lookup("ny")[0].headword == "NY"
        build("NYARE")
    assert headwords(tmp_path / "index.sqlite") == ["NYARE"]
    assert not list(tmp_path.glob(".*ready"))


@pytest.mark.skipif(sys.platform == "win32", reason="there these are no names of local files")
@pytest.mark.parametrize("name", [r"\\server\share\ord #1?.sqlite", r"\\?\C:\år 100%.sqlite"])
def test_sqlite_is_given_a_path_letter_for_letter(tmp_path, build, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    build("TID")
    (tmp_path / "index.sqlite").rename(name)
    with closing(sqlite3.connect(_read_only_address(name), uri=True)) as database:
        assert database.execute("SELECT count(*) FROM entries").fetchone() == (1,)


def test_a_pattern_means_files_only_where_files_are_asked_for(tmp_path):
    def run(*arguments):
        command = [sys.executable, "-c", AS_ON_WINDOWS, *arguments, "--index", "index.sqlite"]
        return subprocess.check_output(command, cwd=tmp_path, encoding="utf-8")

    write_dictionary(tmp_path / "tidningar.tsv", ["TIDEVARV"])
    run("index", "*.tsv")
    assert "TIDEVARV" in run("lookup", "tid*")
