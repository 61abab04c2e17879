from pathlib import Path

import pytest

from saob_search import build_index, export
from saob_search.engines.records import Manifest
from saob_search.licences import index_credits, notice_text
from tests.conftest import EXAMPLE, ROOT

DEFAULT = ["SAOL", "simplemma's", "Folkets", "Model-written"]


def test_the_notice_file_is_current():
    """To renew it, save what `notice_text()` returns."""
    assert (ROOT / "NOTICE").read_text(encoding="utf-8") == notice_text()


@pytest.mark.parametrize(
    ("sources", "facts", "credited"),
    [
        (["default"], {"default_edition": 2}, DEFAULT),
        (["simplemma"], {"default_edition": 1}, ["simplemma's"]),
        (["default", "hellquist"], {"default_edition": 2}, [*DEFAULT, "Hellquist's"]),
        (["soderwall"], {"borrows": True}, [*DEFAULT, "Söderwall's"]),
        (["./hellquist"], {}, ["The"]),
    ],
)
def test_an_index_credits_what_it_holds(sources, facts, credited):
    *own, fitted, _ = index_credits(Manifest(2, "", {}, 8, sources, "", **facts))
    assert [credit.name.split()[0] for credit in own] == credited
    assert "research only" in fitted.licence


def test_every_export_has_its_notice(tmp_path):
    build_index(EXAMPLE, tmp_path / "x.sqlite", borrow=False)
    report = export(tmp_path / "out", tmp_path / "x.sqlite", parts=["settings"])
    notice = Path(report.notice).read_text(encoding="utf-8")
    assert "dictionary.xml" in notice
    assert "Gender and Work" in " ".join(notice.split())
    assert "Folkets" not in notice
