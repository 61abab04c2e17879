"""The disk fills: the index's own, that of SQLite's temporary files, the output's or the node's."""

import subprocess
import sys
from pathlib import Path

import pytest

from saob_search import build_index
from tests.support.failures import (
    BRIEF,
    OLD,
    assert_old_index_answers,
    assert_one_line,
    headwords,
)


def command_after(statements):
    return ("-c", f"{statements}\nfrom saob_search.cli.main import main\nmain()")


@pytest.fixture
def small_disk(tmp_path):
    """A real file system of 512 kB."""
    folder = tmp_path / "small"
    folder.mkdir()
    mount = ["mount", "-t", "tmpfs", "-o", "size=512k", "tmpfs", folder]
    if sys.platform != "linux" or subprocess.run(mount, capture_output=True).returncode:
        pytest.skip("cannot mount a tmpfs; the test with a limit on file size stands in")
    yield folder
    subprocess.run(["umount", "--lazy", folder], check=True)


def test_a_full_disk_leaves_the_old_index_and_its_room(small_disk, dictionary, cli):
    index = small_disk / "index.sqlite"
    build_index(dictionary(OLD), index)
    assert_one_line(cli("index", dictionary(1500), "--index", index), 1, str(index), "disk is full")
    assert_old_index_answers(index)
    assert not list(small_disk.glob("*building*"))
    build_index(dictionary(["NY"]), index)
    assert headwords(index) == ["NY"]


def test_a_full_temporary_folder_is_named(small_disk, old_file, dictionary, start):
    # With so small a cache, a small dictionary needs temporary files as a large one does.
    spilling = command_after(
        "from saob_search.engines import sqlite_writer\n"
        "sqlite_writer._SCHEMA += 'PRAGMA temp.cache_size = 5;'"
    )
    (small_disk / "other").write_bytes(bytes(512_000))
    how = {"program": spilling, "env": {"SQLITE_TMPDIR": str(small_disk)}}
    done = start("index", dictionary(1000), "--index", old_file, **how).finish()
    assert_one_line(done, 1, "disk is full", str(small_disk), "SQLITE_TMPDIR")
    assert_old_index_answers(old_file)
    assert not list(old_file.parent.glob("*building*"))
    assert list(small_disk.iterdir()) == [small_disk / "other"]


def test_a_limit_on_file_size_leaves_the_old_index(old_file, dictionary, start):
    limited = command_after("import resource as r; r.setrlimit(r.RLIMIT_FSIZE, (200_000,) * 2)")
    done = start("index", dictionary(1500), "--index", old_file, program=limited).finish()
    assert_one_line(done, 1, f"cannot write the index {old_file}", "needs room")
    assert_old_index_answers(old_file)
    assert not list(old_file.parent.glob("*building*"))


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="no /dev/full")
def test_results_that_cannot_be_written_are_a_failure(old_file, start):
    full = command_after("import os; os.dup2(os.open('/dev/full', os.O_WRONLY), 1)")
    done = start("lookup", "tid", "--index", old_file, program=full).finish()
    assert_one_line(done, 1, "No space left")


def test_a_node_with_a_full_disk_is_left_no_fuller(
    proxy, client, old_alias, alias, indexes, dictionary, cli
):
    def block_first(request):
        # What a node does to its indexes at the flood-stage watermark.
        block = {"index.blocks.read_only_allow_delete": True}
        client.indices.put_settings(index=f"{alias}-*", settings=block)
        return request.forward()

    before = indexes()
    proxy.on("_bulk", block_first)
    done = cli("index", dictionary(["NY"]), "--index", proxy.before(old_alias), env=BRIEF)
    assert_one_line(done, 1, "disk usage")
    assert_old_index_answers(old_alias)
    assert indexes() == before
