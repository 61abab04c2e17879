"""An index file is truncated, damaged, not ours or too new."""

import os
import re
import shlex
import sqlite3
from contextlib import closing

import pytest

from saob_search import EngineError, Index, build_index
from tests.support.failures import OLD, assert_old_index_answers, assert_one_line, headwords


def execute(path, sql):
    with closing(sqlite3.connect(path)) as database:
        database.executescript(sql)


def zero_all_but_the_first_page(path):
    content = path.read_bytes()
    path.write_bytes(content[:4096].ljust(len(content), b"\0"))


DAMAGE = {
    "emptied": (lambda path: os.truncate(path, 0), "empty"),
    "cut in the header": (lambda path: os.truncate(path, 80), "truncated"),
    "one byte short": (lambda path: os.truncate(path, path.stat().st_size - 1), "truncated"),
    "zeroed": (zero_all_but_the_first_page, "damaged"),
    "no manifest": (lambda path: execute(path, "DELETE FROM manifest"), "damaged"),
    "bad manifest": (lambda path: execute(path, "UPDATE manifest SET json = '{'"), "damaged"),
    "no postings": (lambda path: execute(path, "DROP TABLE postings"), "damaged"),
}


@pytest.mark.parametrize("kind", DAMAGE)
def test_a_damaged_index_is_reported_and_can_be_built_again(old_file, dictionary, cli, kind):
    damage, word = DAMAGE[kind]
    damage(old_file)
    done = cli("lookup", "tid", "--index", old_file)
    assert_one_line(done, 1, f"is {word}", f"saob-search index FILE... --index {old_file}")
    build_index(dictionary(OLD), old_file)
    assert_old_index_answers(old_file)


def test_a_damaged_article_is_reported(old_file):
    execute(old_file, "UPDATE articles SET json = '{\"head'")
    with Index(old_file) as index, pytest.raises(EngineError, match="is damaged"):
        index.article("TID")


def test_an_open_index_reports_damage_and_recovers(old_file, dictionary):
    with Index(old_file) as index:
        assert index.lookup("tid")
        zero_all_but_the_first_page(old_file)
        for _ in range(2):
            with pytest.raises(EngineError, match="is damaged"):
                index.lookup("tid")
        build_index(dictionary(["NY"]), old_file)
        assert index.lookup("ny")


def test_a_damaged_default_index_names_the_command_that_mends_it(tmp_path, dictionary, cli):
    default = tmp_path / "my cache" / "default.sqlite"
    environment = {"SAOB_SEARCH_CACHE": str(default.parent)}
    build_index(dictionary(OLD), default)
    os.truncate(default, 5000)
    done = cli("lookup", "tid", env=environment)
    assert_one_line(done, 1, "is truncated", "add your files")
    assert default.stat().st_size == 5000

    command = shlex.split(re.search("`saob-search (.*)`", done.stderr)[1])
    assert cli(*command, dictionary(OLD)).returncode == 0
    assert "TID" in cli("lookup", "tijdh", env=environment).stdout


def test_a_foreign_file_in_the_default_place_is_kept(tmp_path, cli):
    (tmp_path / "default.sqlite").write_text("notes")
    done = cli("lookup", "tid", env={"SAOB_SEARCH_CACHE": str(tmp_path)})
    assert_one_line(done, 2, str(tmp_path / "default.sqlite"), "move it away")
    assert (tmp_path / "default.sqlite").read_text() == "notes"


def test_a_newer_format_asks_for_an_upgrade(old_file, cli):
    execute(old_file, "PRAGMA user_version = 99")
    assert_one_line(cli("lookup", "tid", "--index", old_file), 2, "format 99", "upgrade")


def link_to_a_text(path):
    path.with_name("notes.txt").write_text("notes")
    path.symlink_to("notes.txt")


FOREIGN = {
    "text": lambda path: path.write_text("headword\nTID\n"),
    "database": lambda path: execute(path, "CREATE TABLE manifest (json); PRAGMA user_version = 1"),
    "folder": lambda path: path.mkdir(),
    "link": link_to_a_text,
    "pipe": os.mkfifo,
}


def contents(folder):
    return {p: (p.lstat().st_ino, p.is_file() and p.read_bytes()) for p in folder.rglob("*")}


@pytest.mark.parametrize("kind", FOREIGN)
def test_what_is_not_ours_is_neither_read_nor_replaced(tmp_path, dictionary, start, kind):
    FOREIGN[kind](tmp_path / "theirs")
    before = contents(tmp_path)
    for command in (("lookup", "tid"), ("index", dictionary(OLD))):
        done = start(*command, "--index", tmp_path / "theirs").finish(30)
        assert_one_line(done, 2, "is not a saob-search index")
    assert contents(tmp_path) == before


def test_a_file_saved_in_the_place_during_the_build_is_kept(tmp_path, dictionary):
    place = tmp_path / "theirs"
    with pytest.raises(ValueError, match="is not a saob-search index"):
        build_index(dictionary(OLD), place, progress=lambda *_: place.write_text("notes"))
    assert place.read_text() == "notes"


def test_a_place_that_cannot_be_written_is_one_line(old_file, dictionary, cli):
    done = cli("index", dictionary(OLD), "--index", old_file / "below-a-file")
    assert_one_line(done, 1, "cannot write the index")
    assert_old_index_answers(old_file)


def test_a_rebuild_keeps_a_link_and_the_permissions(old_file, dictionary):
    link = old_file.with_name("link")
    link.symlink_to(old_file)
    old_file.chmod(0o600)
    build_index(dictionary(["NY"]), link)
    assert link.is_symlink()
    assert (headwords(old_file), old_file.stat().st_mode & 0o777) == (["NY"], 0o600)


@pytest.mark.parametrize("address", ["127.0.0.1:9200/saob", "http:/me:hemlig@127.0.0.1/saob"])
def test_a_mistyped_server_is_not_made_a_folder(tmp_path, monkeypatch, dictionary, cli, address):
    monkeypatch.chdir(tmp_path)
    done = cli("index", dictionary(OLD), "--index", address)
    assert_one_line(done, 2, "http(s)://host:port/name")
    assert "hemlig" not in done.stderr
    assert not list(tmp_path.iterdir())
