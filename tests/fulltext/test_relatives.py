"""Which words of a text stand for a query's word."""

import pytest

from saob_search import Index
from tests.support.texts import index_articles, passage

WORDS = "låta torra person hanss Lotta Thora Persson sägher segern tå thå wåre wara war hwarannan"


@pytest.fixture(scope="module")
def found(tmp_path_factory, default_index):
    target = tmp_path_factory.mktemp("relatives") / "words.sqlite"
    index_articles([passage("a", WORDS)], target)
    with Index(target) as index:
        yield lambda query: {one.spelling for one in index.search(query).by_spelling}


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("Lotta", {"lotta"}),
        ("Tora", {"thora"}),
        ("Pehrsson", {"persson"}),
        ("Låta", {"låta"}),
        ("Hans", {"hanss"}),
    ],
)
def test_a_name_and_an_ordinary_word_with_its_key_stay_apart(found, query, words):
    assert found(query) == words


def test_a_modern_word_is_not_taken_for_the_old_spelling_of_another(found):
    assert found("seger") == {"segern"}


def test_a_headword_that_is_likelier_an_old_spelling_is_both(found):
    assert found("tå") == {"tå", "thå"}


def test_a_less_likely_reading_counts_only_for_the_form_that_was_typed(found):
    assert "wåre" in found("vore") - found("varit")


def test_a_verb_finds_a_form_that_has_several_homographs(found):
    assert found("vara") >= {"wara", "war"}


def test_a_pronoun_is_no_compound(found):
    assert "hwarannan" not in found("vara")
