import pytest

from saob_search.lookup.certainty import certainty, is_guessed
from saob_search.lookup.verdict import verdict_on
from tests.support.hits import hit


@pytest.mark.parametrize(
    ("confidence", "word"), [(0.9, "sure"), (0.8999, "likely"), (0.5, "likely"), (0.4999, "guess")]
)
def test_the_words_begin_at_their_bounds(confidence, word):
    assert certainty(confidence) == word


def test_lexemes_of_one_headword_count_together_also_beyond_the_limit():
    hits = [hit("vara", 0.6), hit("vara", 0.3), hit("var", 0.06)]
    assert verdict_on(hits).certainties == ("sure", "sure", "guess")
    assert verdict_on(hits, 1).certainties == ("sure",)
    assert not is_guessed([hit("vara", 0.3), hit("vara", 0.3)])
    assert is_guessed([hit("vara", 0.3), hit("var", 0.3)])


def test_a_patterns_hits_are_not_judged():
    verdict = verdict_on([hit("tid", 0, "wildcard"), hit("tod", 0, "wildcard")])
    assert (verdict.certainties, verdict.far_fetched) == ((None, None), (False, False))
    assert not verdict.is_guessed


def test_neither_the_first_hit_nor_an_exact_headword_is_far_fetched():
    hits = [hit("då", 0.04), hit("tå", 0.01, "headword"), hit("tåa", 0.01)]
    assert verdict_on(hits).far_fetched == (False, False, True)


@pytest.mark.parametrize(
    ("own", "other", "doubts", "likelier"),
    [(0.1, 0.8, True, "då"), (0.6, 0.3, False, ""), (0.3, 0.1, True, ""), (0.01, 0.02, True, "")],
)
def test_an_exact_headword_is_doubted_when_it_is_a_guess(own, other, doubts, likelier):
    verdict = verdict_on([hit("tå", own, "headword"), hit("då", other)], 1)
    assert (verdict.doubts_headword, verdict.likelier) == (doubts, likelier)
