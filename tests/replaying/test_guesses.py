import csv

import pytest

from saob_search import Hit, Index, replay
from saob_search.replaying.replay import Guessed
from saob_search.replaying.report import replay_report
from saob_search.reporting.saving import save_report
from saob_search.reporting.terminal import terminal_lines


def hit(headword, confidence, match="spelling"):
    return Hit("", headword, "", match, "", 0.5, "", "", confidence=confidence, lemma=headword)


HITS = {
    "wara": [hit("vara", 0.3), hit("vara", 0.3)],
    "tå": [hit("tå", 0.1, "headword"), hit("då", 0.4)],
    "ibidem": [hit("isbit", 0.2)],
    "t*": [hit("tid", 0.0, "wildcard")],
    "qzx": [],
}


@pytest.fixture
def run(small_file, write, monkeypatch):
    monkeypatch.setattr(Index, "lookup_many", lambda self, words, **_: map(HITS.get, words))
    log = write("wara\t80\ntå\t3\nibidem\t7\nt*\t5\nqzx\t5\n")
    return lambda **options: replay(log, small_file, **options)


def test_guesses_are_counted_apart_from_zero_hits(run):
    result = run()
    assert (result.guesses, result.distinct_guesses, result.zero_hits) == (10, 2, 5)
    assert result.top_guesses == [Guessed("ibidem", 7, "isbit"), Guessed("tå", 3, "då")]
    assert run(top=1).as_json()["top_guesses"] == [
        {"query": "ibidem", "count": 7, "lemma": "isbit"}
    ]


@pytest.mark.parametrize(("holds", "breaks"), [(2, 1), ("10%", "9.9%")])
def test_the_limit_counts_no_zero_hit(run, holds, breaks):
    assert not run(max_guesses=holds).breaches
    [breach] = run(max_guesses=breaks).breaches
    assert "with only guesses" in breach


def test_the_reports_show_them(run, tmp_path):
    report = replay_report(run(), 20)
    lines = [" ".join(line.split()) for line, _ in terminal_lines(report)]
    assert {"10.0% of the searches get only guesses", "ibidem isbit 7"} <= set(lines)
    save_report(report, tmp_path / "log.csv")
    rows = csv.DictReader((tmp_path / "log.csv").read_text("utf-8-sig").splitlines())
    assert [row["guess"] for row in rows] == ["", "isbit", "", "", "då"]


def test_the_command_gates_on_them(cli, small_file, write):
    done = cli("replay", write("tid\n"), "--index", small_file, "--max-guesses", "many")
    assert done.returncode == 2 and "with only guesses" in done.stderr
