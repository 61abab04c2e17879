import pytest

from saob_search.dictionary.default import default_articles


@pytest.fixture(scope="module")
def articles():
    return {article.headword: article for article in default_articles()}


@pytest.mark.parametrize(("old", "modern"), [("af", "av"), ("hafva", "ha"), ("qvinna", "kvinna")])
def test_an_old_spelling_that_is_a_lemma_becomes_a_variant(articles, old, modern):
    assert old not in articles
    assert old in articles[modern].spellings
    assert old in articles[modern].inflected_forms


@pytest.mark.parametrize("word", ["golf", "graf", "skaft", "straffvärde", "Almqvist"])
def test_a_modern_word_that_looks_old_stays_a_headword(articles, word):
    assert word in articles
