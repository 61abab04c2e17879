"""No finished build is lost where an open file cannot be replaced. Windows is only simulated."""

import pytest

from saob_search.engines import replacing
from saob_search.engines.replacing import Successor, put_in_place
from tests.support.windows import lock_open_files


@pytest.fixture
def index(tmp_path, monkeypatch):
    lock_open_files(monkeypatch)
    (tmp_path / "index").write_text("old")
    return tmp_path / "index"


def rebuild(index, content):
    warnings = []
    index.with_name("finished").write_text(content)
    put_in_place(index.with_name("finished"), index, warnings.append)
    return warnings


def contents(index):
    return sorted(path.read_text() for path in index.parent.iterdir())


def test_a_file_that_is_soon_closed_is_replaced(index, monkeypatch):
    with index.open() as reader:
        monkeypatch.setattr(replacing.time, "sleep", lambda _: reader.close())
        assert rebuild(index, "new") == []
    assert (index.read_text(), contents(index)) == ("new", ["new"])


def test_the_build_waits_until_the_last_reader_lets_go(index):
    first = Successor(index)
    with index.open():
        [warning] = rebuild(index, "new")
        assert "open in another program" in warning
        assert first.is_untried()
        first.move_in()
        assert (index.read_text(), first.is_waiting(), first.is_untried()) == ("old", True, False)
    Successor(index).move_in()
    assert (index.read_text(), contents(index)) == ("new", ["new"])


def test_a_waiting_build_never_follows_a_later_one(index):
    with index.open():
        rebuild(index, "earlier")
    assert rebuild(index, "later") == []
    assert (index.read_text(), contents(index)) == ("later", ["later"])
