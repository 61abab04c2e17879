import re

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from saob_search.fulltext.query import parse_query
from saob_search.text.searchable import placed_words, text_words, word_spans, words_of


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("En t[ij]dh, [och] tienste-folck", "en tijdh och tienste folck"),
        ("förs(am)ling ti{d}h konun<g>", "församling tidh konung"),
        ("S:t Erik mz Maᵗ", "sankt erik med majestät"),
        ("USA:s sade:Han qu'il", "usa s sade han qu il"),
        ("1600-talet 3:dje 1,5 14de A4 H2O", "1600 talet 3 dje 1 5 14de a4 h2o"),
        ("an1an fred1", "annan fred"),
        ("<b>Gudz <i>rike</i></b> [sic] [fol. 3r]", "gudz rike sic fol 3r"),
    ],
)
def test_each_place_has_one_word_written_out(text, words):
    assert words_of(text) == words.split()


def stored_words(text):
    words, others = placed_words(text)
    return {*words, *(word for _, word in others)}


PIECES = [*"aåİß1²ᵗꝛ -=¬\n[]<>(){}:'\"#/_.,¦⁊\u00ad\u0304\u200b", "mz", "d:r", "tid", "¤:", "</a>"]


@seed(1521)
@settings(max_examples=500, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_highlighting_sees_the_words_that_indexing_sees(text):
    found = text_words(text)
    assert [one.word for one in found] == words_of(text)
    assert [(one.start, one.end) for one in found] == word_spans(text)
    words, others = placed_words(text)
    assert {*enumerate(words), *others} == {
        (place, word)
        for place, one in enumerate(found)
        for word in (one.word, one.written, *one.others)
        if word
    }
    stored = stored_words(text)
    assert all(0 <= one.start < one.end <= len(text) for one in found)
    # Any other ASCII character could be taken for a wildcard or a space.
    assert all(re.fullmatch("[a-z0-9\x80-\U0010ffff]+", word) for word in stored)


def test_an_exact_query_asks_for_a_word_as_it_is_written():
    [[[word]]] = parse_query("Maij:tz", exact=True).required
    assert word in stored_words("maij:tz")
    assert word not in stored_words("Maj:t majestät")


def test_a_query_of_an_index_in_format_1_is_cut_as_its_texts_were():
    query = parse_query("S:t förs(am)ling t[ij]dh mz Oꝛd thē -tienste-folck", index_format=1)
    clauses = [" ".join(words) for [words] in query.required]
    assert clauses == ["s t", "förs am ling", "tijdh", "mz", "oꝛd", "thē"]
    assert query.excluded == (("tienste", "folck"),)
