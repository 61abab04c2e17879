"""Elasticsearch's analysis chain gives the same terms as its Python twin."""

import json
import unicodedata
from urllib.request import Request, urlopen

import pytest
from hypothesis import HealthCheck, given, seed, settings
from hypothesis import strategies as st

from saob_search import build_index
from saob_search.morphology.endings import SHORTEST_STEM, cut_stems, word_endings
from saob_search.spelling.key import spelling_key
from saob_search.text.letters import letter_shapes, normalize
from tests.conftest import EXAMPLE
from tests.support.gold import gold_words


def post(url, body):
    request = Request(url, json.dumps(body).encode(), {"Content-Type": "application/json"})
    with urlopen(request) as answer:
        return json.load(answer)


def twin(word, analyzer):
    word = normalize(word)
    if "dictionary" in analyzer:
        stems = [stem for stem, _ in cut_stems(word)]
    else:
        cut = (word.removesuffix(ending.text) for ending in word_endings())
        stems = [word, *(stem for stem in cut if len(stem) >= SHORTEST_STEM)]
    return set(spelling_key().of_all(stems) if "key" in analyzer else stems)


ANALYZERS = ["saob_dictionary_word", "saob_text_word", "saob_dictionary_key", "saob_text_key"]


def assert_same_terms(target, words, analyzer):
    tokens = post(f"{target}/_analyze", {"analyzer": analyzer, "text": words})["tokens"]
    by_position = {}
    for token in tokens:
        by_position.setdefault(token["position"], set()).add(token["token"])
    assert list(zip(words, by_position.values(), strict=True)) == [
        (word, twin(word, analyzer)) for word in words
    ]


@pytest.fixture
def server_index(elasticsearch_target):
    build_index(EXAMPLE, elasticsearch_target)
    return elasticsearch_target


def test_the_twins_agree_on_every_gold_word(server_index):
    odd = ["TIJDHEN", "Häſt", "koß", unicodedata.normalize("NFD", "TÅGÉN"), "HA\u0364st", "s:t"]
    shapes = [f"b{cased}b" for shape in letter_shapes() for cased in (shape, shape.title())]
    words = [*odd, *shapes, *gold_words()]
    for analyzer in ANALYZERS:
        for start in range(0, len(words), 500):
            assert_same_terms(server_index, words[start : start + 500], analyzer)


@seed(1526)
@settings(max_examples=25, deadline=None, suppress_health_check=list(HealthCheck))
@given(
    st.lists(st.text("abcdefghijkmnpqrstuvwxyzåäöæéÿſßÅT-", min_size=1), min_size=20, max_size=40),
    st.sampled_from(ANALYZERS),
)
def test_the_twins_agree_on_any_letters(server_index, words, analyzer):
    assert_same_terms(server_index, words, analyzer)


@pytest.mark.parametrize(
    ("field", "word", "headword"),
    [
        ("synonyms", "tijdhen", "TID"),
        ("synonyms", "THORSDAGEN", "TORSDAG"),
        ("spellings.key", "thiidhenom", "TID"),
    ],
)
def test_a_plain_match_query_finds_the_article(server_index, field, word, headword):
    hits = post(f"{server_index}/_search", {"query": {"match": {field: word}}})["hits"]["hits"]
    assert hits[0]["_source"]["headword"] == headword
