import json

import pytest
from lxml import html

from saob_search import build_index, evaluate
from saob_search.evaluation.all_words import (
    DISTINCT,
    DISTINCT_CLEAR,
    DISTINCT_UNSEEN,
    RUNNING,
    RUNNING_UNSEEN,
    Answered,
    Outcome,
)
from saob_search.evaluation.asking import Answer, Asker
from saob_search.evaluation.labels import GoldWord
from saob_search.evaluation.listed import LISTED

TEXT = """\
word\tclass\theadwords\tparts\tsure
Tijdh\tnoun\ttid\t\t1
tijdh\tadv\ttidig\t\t1
i\tprep\ti\t\t1
taksten\tnoun\ttaksten\ttak+sten\t1
,\t\t\t\t
Sten\tname\t-\t\t1
sten\tnoun\tsten\t\t1
tak\tverb\ttaga\t\t0
qzxqzx\tnoun\tkyrka\t\t1
Zebulon\tname\t-\t\t1
ibidem\tforeign\t-\t\t1
xx\tnum\t-\t\t1
rka\tjunk\t-\t\t1
.\t\t\t\t
"""


def shares(outcome):
    return outcome.words, outcome.right, outcome.wrong, outcome.unanswered


@pytest.fixture
def result(small_file, write):
    training = write("TIJDH\ttid\nsten\tsten\n", "training.tsv")
    return evaluate(write(TEXT), small_file, training=training, random=0).lists[0]


def test_a_distinct_word_accepts_the_labels_of_all_its_occurrences(result):
    assert {word.word: word.verdict for word in result.results if word.verdict} == {
        "tijdh": "right",
        "taksten": "right",
        "sten": "right",
        "tak": "wrong",
        "qzxqzx": "unanswered",
    }
    assert shares(result.all_words[DISTINCT]) == (5, 3 / 5, 1 / 5, 1 / 5)
    assert shares(result.all_words[DISTINCT_CLEAR]) == (4, 3 / 4, 0, 1 / 4)


def test_a_running_word_is_judged_by_its_own_label(result):
    assert shares(result.all_words[RUNNING]) == (7, 3 / 7, 2 / 7, 2 / 7)


def test_words_unseen_in_training_are_measured_apart(result):
    assert shares(result.all_words[DISTINCT_UNSEEN]) == (3, 1 / 3, 1 / 3, 1 / 3)
    assert shares(result.all_words[RUNNING_UNSEEN]) == (4, 1 / 4, 1 / 4, 2 / 4)


def test_names_and_foreign_words_are_counted_apart(result):
    assert result.names_and_foreign == {
        "distinct names": Answered(2, 1),
        "running names": Answered(2, 1),
        "distinct foreign words": Answered(1, 0),
        "running foreign words": Answered(1, 0),
    }


def test_only_running_words_are_asked_in_their_own_case(small_file, write, monkeypatch):
    def answers(self, words, without=(), limit=None):
        return [[Answer("tid" if word == "Tijdh" else "tak")] for word in words]

    monkeypatch.setattr(Asker, "answers", answers)
    text = write("word\theadwords\nTijdh\ttid\n.\t\n")
    found = evaluate(text, small_file, random=0).lists[0].all_words
    assert (found[DISTINCT].right, found[RUNNING].right) == (0, 1)


def test_what_only_a_lemma_makes_right_is_told_apart():
    answers = {
        "framskaffat": [Answer("skaffa", lemma="framskaffa"), Answer("framskaffa")],
        "framburit": [Answer("bur"), Answer("bära", lemma="frambära")],
        "taksten": [Answer("tak + sten", parts=("tak", "sten"), lemma="taksten")],
        "utgått": [Answer("gå", lemma="undgå")],
    }
    words = [
        GoldWord("framskaffat", ("framskaffa",)),
        GoldWord("framburit", ("frambära",)),
        GoldWord("taksten", ("taksten",), (("tak", "sten"),)),
        GoldWord("utgått", ("utgå",)),
    ]
    assert Outcome.of(words, answers) == Outcome(4, 0.5, 0.5, 0, 0.75, 0.25, 0.25, 0)


def test_a_name_is_listed_in_any_letter_case(write, tmp_path):
    build_index(write("headword\nTyskland\nAT\n", "dictionary.tsv"), tmp_path / "index.sqlite")
    gold = write("word\theadwords\ntyskland\ttyskland\nat\tat\ntysk\ttysk\n")
    [result] = evaluate(gold, tmp_path / "index.sqlite", random=0).lists
    assert [word.listed for word in result.results] == [True, True, False]


def test_pairs_count_a_word_that_the_reference_does_not_know(write, tmp_path):
    build_index(write("headword\ntid\nblumpa\n", "dictionary.tsv"), tmp_path / "index.sqlite")
    pairs = write("tijdhen\ttiden\nblumpa\tblumpa\nqzxqzx\tqxqx\n")
    [result] = evaluate(pairs, tmp_path / "index.sqlite", random=0).lists
    assert shares(result.all_words[DISTINCT]) == (3, 2 / 3, 0, 1 / 3)
    assert result.ranking[LISTED].words == 1


def test_peers_and_steps_are_measured_on_all_words_too(small_file, write):
    [result] = evaluate(write(TEXT), small_file, baselines=True, random=0).lists
    theirs = result.all_words_baselines
    assert theirs.keys() == result.baselines.keys()
    assert theirs["without compounds"][DISTINCT].right == 2 / 5
    # Tijdh and sten: a peer gets a word with a capital in normal form.
    assert theirs["SymSpell, 2 edits"][RUNNING].right == 2 / 7


def test_every_report_leads_with_all_words(cli, small_file, write, tmp_path):
    page, record = tmp_path / "report.html", tmp_path / "report.json"
    options = ("--index", small_file, "--baselines", "--report", page, "--report", record)
    lines = cli("evaluate", write(TEXT), *options).stdout.splitlines()
    headline = [line.split()[0] for line in lines if line.endswith("(distinct)")]
    assert headline == ["60.0%", "20.0%", "20.0%"]
    assert "Peers, and each step left out: all words" in lines
    assert html.parse(page).xpath("//dd/text()")[:4] == ["5", *headline]
    assert json.loads(record.read_text("utf-8"))["lists"][0]["all_words"][DISTINCT]["right"] == 0.6
