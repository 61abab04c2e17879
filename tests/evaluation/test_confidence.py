import json

import pytest
from lxml import etree, html

from saob_search import Hit, Index, evaluate
from saob_search.evaluation.all_words import DISTINCT, Outcome
from saob_search.evaluation.asking import Answer, answers_of
from saob_search.evaluation.confidence import WITH_NAMES, calibrations
from saob_search.evaluation.gold import GoldList
from saob_search.evaluation.labels import GoldWord
from saob_search.reporting.calibration import Bin, Calibration

LABELLED = "word\tclass\theadwords\ntijdh\tnoun\ttid\nqzxqzx\tnoun\ttak\nsten\tname\t-\n"


def test_the_error_weighs_each_bin_by_its_words():
    judged = [(1.0, True), (0.9, False), (0.95, True), (0.3, True)]
    found = Calibration.of(judged, words=5, sure_from=0.9)
    assert found.error == pytest.approx((0.85 + 0.7) / 4)
    assert (found.sure, found.sure_right) == (3 / 5, 2 / 3)
    assert found.bins[3] == Bin(0.3, 0.4, 1, 0.3, 1.0)
    assert Calibration.of([], 2, 0.9).error is None


def test_lexemes_of_one_headword_and_splits_of_one_lemma_count_together():
    def hit(headword, confidence, lemma=""):
        parts = tuple(headword.split(" + ")) if lemma else ()
        known = {"confidence": confidence, "lemma": lemma, "parts": parts}
        return Hit("", headword, "", "spelling", "", 0.5, "", "", **known)

    hits = [
        *(hit("vara", 0.3), hit("var", 0.1), hit("vara", 0.2)),
        *(hit("tak + sten", 0.25, "taksten"), hit("taka + sten", 0.05, "taksten")),
    ]
    assert [answer.confidence for answer in answers_of(hits)] == [0.5, 0.1, 0.5, 0.3, 0.3]


def test_a_name_is_right_only_as_a_name_and_a_foreign_word_never():
    words = [
        GoldWord("tijdh", ("tid",)),
        GoldWord("pehr", category="name"),
        GoldWord("sten", ("sten",), category="name"),
        GoldWord("item", category="foreign"),
        GoldWord("rka", category="junk"),
    ]
    firsts = {"tijdh": "tid", "pehr": "per", "sten": "sten", "item": "item", "rka": "ark"}
    answers = {
        word: [Answer(headword, confidence=1.0, is_name=word in ("pehr", "item"))]
        for word, headword in firsts.items()
    }
    found = calibrations(GoldList("", "labelled", words), answers)
    assert (found[DISTINCT].words, found[DISTINCT].error) == (1, 0)
    assert (found[WITH_NAMES].words, found[WITH_NAMES].error) == (4, 0.5)


def test_glosses_are_counted_on_right_first_hits_that_are_no_splits():
    answers = {
        "tid": [Answer("tid", has_gloss=True)],
        "tak": [Answer("tak")],
        "sten": [Answer("stek", has_gloss=True)],
        "taksten": [Answer("tak + sten", parts=("tak", "sten"), lemma="taksten", has_gloss=True)],
    }
    assert Outcome.of([GoldWord(word, (word,)) for word in answers], answers).glossed == 0.5


def test_every_report_draws_confidence(cli, small_file, write, tmp_path):
    page, record, bars, dots = (tmp_path / name for name in ("a.html", "a.json", "a.svg", "b.svg"))
    options = ("--report", page, "--report", record, "--report", bars, "--confidence-chart", dots)
    done = cli("evaluate", write(LABELLED), "--index", small_file, "--random", 0, *options)
    assert done.stdout.count("0.9–1.0") == 2
    found = json.loads(record.read_text("utf-8"))["lists"][0]["confidence"][WITH_NAMES]
    assert (found["words"], sum(one["words"] for one in found["bins"])) == (3, 2)
    drawn = [
        len(tree.xpath("//*[starts-with(@class, 'dot')]"))
        for tree in (html.parse(page), etree.parse(dots), etree.parse(bars))
    ]
    assert drawn[0] == drawn[1] >= 2 and drawn[2] == 0


@pytest.mark.parametrize(("name", "cause"), [("a.svg", "no list has labels"), ("a.html", ".svg")])
def test_a_chart_that_cannot_be_drawn_says_why(cli, small_file, write, tmp_path, name, cause):
    options = ("--index", small_file, "--random", 0, "--confidence-chart", tmp_path / name)
    done = cli("evaluate", write("tid\n"), *options)
    assert done.returncode == 2 and cause in done.stderr and not (tmp_path / name).exists()


@pytest.mark.parametrize(("name", "is_left_out"), [("t1444", True), ("appendix4", False)])
def test_t1444_never_meets_the_spellings_of_its_own_texts(
    small_file, monkeypatch, name, is_left_out
):
    left_out = []

    def lookup_many(self, words, *, without=(), **_):
        # Not the probe that tells whether the engine answers.
        if list(words) not in ([], ["a"]):
            left_out.append("attested" in without)
        return ([] for _ in words)

    monkeypatch.setattr(Index, "lookup_many", lookup_many)
    [result] = evaluate(name, small_file, baselines=True, errors=True, random=0).lists
    assert all(left_out) == ("attested" in result.note) == is_left_out
