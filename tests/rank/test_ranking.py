"""Letter case, confidence and the order of hits."""

import os
import shutil
import subprocess
import sys

import pytest

from saob_search.language.sheet import FITTED_VARIABLE, table_files
from tests.support.gold import gold_words


def first(index, word, **options):
    return index.lookup(word, **options)[0]


@pytest.mark.parametrize(
    ("word", "headword"),
    [
        *(("at", "att"), ("år", "år"), ("sida", "sida"), ("jo", "jo"), ("watn", "vatten")),
        *(("hvvar", "var"), ("foersamling", "församling"), ("paa", "på"), ("oefver", "över")),
    ],
)
def test_common_old_words(default_index, word, headword):
    assert first(default_index, word).headword == headword


def test_a_name_or_an_abbreviation_is_exact_only_in_its_own_case(index_of):
    index = index_of("att\tkonj.", "AT", "Sverige", "hus\tsbst.", "gård\tsbst.")
    assert [first(index, word).headword for word in ("at", "At", "AT")] == ["att", "att", "AT"]
    assert [first(index, word).match for word in ("Sverige", "sverige")] == ["headword", "spelling"]
    assert [first(index, word).match for word in ("hus", "Hus", "HUS")] == ["headword"] * 3


@pytest.mark.parametrize("printed", [str.upper, str.title])
def test_capitals_that_are_only_print_are_exact_in_any_case(index_of, printed):
    index = index_of(*map(printed, ("tid", "dag", "kyrka")))
    assert [first(index, word).match for word in ("tid", "Tid", "TID")] == ["headword"] * 3


def test_a_capital_speaks_for_a_name(default_index):
    def as_name(word):
        return sum(hit.confidence for hit in default_index.lookup(word) if hit.word_class == "name")

    assert as_name("Anders") > as_name("anders")


def test_the_confidences_of_a_word_sum_to_at_most_one(default_index):
    for hits in default_index.lookup_many(gold_words()[::3], limit=None):
        assert all(hit.confidence >= 0 for hit in hits)
        assert sum(hit.confidence for hit in hits) <= 1 + 1e-9


def test_with_a_year_the_likeliest_is_first(default_index):
    assert first(default_index, "tå").headword == "tå"
    hits = default_index.lookup("tå", year=1550)
    assert hits[0].headword == "då"
    assert [hit.confidence for hit in hits] == sorted((h.confidence for h in hits), reverse=True)


def test_a_small_dictionary_is_less_sure_of_a_loose_fit(index_of, default_index):
    small = first(index_of("tid\tsbst.", "dag\tsbst."), "thiidt")
    [whole] = [hit for hit in default_index.lookup("thiidt") if hit.headword == "tid"]
    assert small.headword == "tid"
    assert small.confidence < whole.confidence


def test_a_word_does_not_depend_on_its_batch(default_index):
    words = [*gold_words()[:300], "Tiden", "tiden", "TIDEN"]
    assert list(default_index.lookup_many(words)) == list(map(default_index.lookup, words))


def score_of(word, folder):
    program = f"from saob_search import Index; print(Index().lookup({word!r})[0].score)"
    environment = os.environ | {FITTED_VARIABLE: str(folder)}
    return float(subprocess.check_output([sys.executable, "-c", program], env=environment))


def test_editing_the_weight_of_a_rule_changes_lookups(default_index, tmp_path):
    shutil.copytree(table_files()["costs.tsv"].parent, tmp_path, dirs_exist_ok=True)
    before = score_of("gambla", tmp_path)
    assert before == first(default_index, "gambla").score
    # The same as stating a weight that is a tenth of the one at the time of the fit.
    table = tmp_path / "rule_weights.tsv"
    rows = [line.split("\t") for line in table.read_text(encoding="utf-8").splitlines()]
    [row] = [row for row in rows if row[:2] == ["ml", "mbl"]]
    row[4] = str(min(0.99, 9 * float(row[4])))
    table.write_text("\n".join(map("\t".join, rows)), encoding="utf-8")
    assert score_of("gambla", tmp_path) < before
