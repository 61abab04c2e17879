import pytest

from saob_search import InputError, evaluate
from saob_search.engines.elastic_client import Connection
from saob_search.engines.opening import is_server
from saob_search.evaluation.listed import COMPOUNDS, LISTED, UNSEEN
from saob_search.match.options import STEPS
from saob_search.reporting.measures import Ranking

GOLD = f"""\
word\theadwords\tparts\tclass
tid\tTID\t\tnoun
tijdh\ttid\t\tnoun
tiden\ttid\t\tnoun
tijdhen\ttid\t\tnoun
qzxqzx\ttak\t\tnoun
{"t" * 201}\ttak\t\tnoun
taksten\ttaksten\ttak+sten\tnoun
takpanna\ttakpanna\ttak+panna\tnoun
zebulon\tsebulon\t\tname
"""


def test_each_method_of_the_thesis_finds_its_own_words(small, write):
    [result] = evaluate(write(GOLD), small, random=0).lists
    found = {(one.method, one.variants): one.confusion.true_positive for one in result.methods}
    assert [found["exact", False], found["exact", True]] == [1, 2]
    assert [found["with inflection", False], found["with inflection", True]] == [2, 4]
    assert result.methods[3].right_found == 4 / 6


def test_unanswered_and_refused_words_score_zero(small_file, write):
    evaluation = evaluate(write(GOLD), small_file, random=0)
    assert evaluation.lists[0].ranking[LISTED] == Ranking(6, 4 / 6, 4 / 6)
    assert evaluation.lists[0].ranking[COMPOUNDS] == Ranking(2, 0.5, 0.5)
    assert "longer than 200" in evaluation.warnings[0]


def test_words_that_the_training_file_lacks_are_measured_apart(small_file, write):
    training = write("Tijdh\ttid\ntid\ttid\n", "training.tsv")
    [result] = evaluate(write(GOLD), small_file, training=training, random=0).lists
    assert result.ranking[UNSEEN] == Ranking(4, 0.5, 0.5)


def test_misses_are_told_by_cause(small_file, write):
    [result] = evaluate(write(GOLD + "tidqzxqz\ttid\t\t\n"), small_file, errors=True).lists
    assert {word.word[:8]: word.cause for word in result.results if word.cause} == {
        "qzxqzx": "listed: spelling or stem not explained",
        "tttttttt": "listed: spelling or stem not explained",
        "tidqzxqz": "listed: found only without its last letters",
        "takpanna": "compound: a part is not in the dictionary",
        "zebulon": "unlisted: a name",
    }


def test_a_bare_list_gets_hit_counts_and_no_accuracy(small_file, write):
    [result] = evaluate(write("tid\nqzxqzx\n"), small_file, random=0).lists
    full = result.methods[-1]
    assert (full.hits.histogram, full.confusion, result.ranking) == ({0: 1, 1: 1}, None, {})


def test_baselines_hold_the_peers_and_each_step_and_leave_nothing_behind(small, write):
    [result] = evaluate(write(GOLD), small, baselines=True, random=20).lists
    right = {name: round(own[LISTED].first * 6) for name, own in result.baselines.items()}
    assert (right["simplemma"], right["Snowball"]) == (2, 2)
    # The peers get tiden as a form of tid, which is within two edits of tijdhen.
    assert (right["rapidfuzz, 2 edits"], right["SymSpell, 2 edits"]) == (4, 4)
    assert {f"without {step}" for step in STEPS} <= right.keys()
    assert result.baselines["without compounds"][COMPOUNDS].first_five == 0
    if is_server(small):
        assert (right["Elasticsearch swedish"], right["Elasticsearch fuzzy"]) == (2, 3)
        connection = Connection(small)
        assert not connection.client.indices.get(index=f"{connection.alias}-temporary*")


def test_a_bad_year_is_refused(small_file):
    with pytest.raises(InputError, match="year"):
        evaluate(index=small_file, year=16)


def test_the_command_says_what_its_figures_are_not(cli, small_file):
    done = cli("evaluate", "--index", small_file, "--random", 10)
    text = " ".join(done.stdout.split())
    assert "Nouns and names only" in text
    for phrase in ("model-labelled", "not the thesis's", "context only", "appendix4", "█"):
        assert phrase in text


def test_the_command_prints_one_json_line(cli, small_file, write):
    [record] = cli("evaluate", write(GOLD), "--index", small_file, "--errors", "--json").records
    assert record["lists"][0]["ranking"][LISTED]["words"] == 6
    assert record["lists"][0]["errors"][0]["word"] == "qzxqzx"
    assert record["random_hit_rate"] == {"saob-search": 0}
