"""Lookup, reading and full text see the same words."""

from pathlib import Path

import pytest

from saob_search import Index, build_index, read

DATA = Path(__file__).parent / "data"


def text_of(name):
    return (DATA / name).read_text(encoding="utf-8")


def test_lookup_and_reading_write_out_the_same_abbreviations(default_index):
    text = text_of("lookup-abbreviations.txt") + "Maᵗ"
    expected = "silvermynt majestät herr välboren med det anno daler ha majestät majestät"
    looked_up = [hits[0].headword for hits in default_index.lookup_many(text.split())]
    as_read = [token.hits[0].headword for token in read(text, default_index)]
    assert looked_up == as_read == expected.split()


def test_a_headword_keeps_its_own_signs(default_index):
    assert default_index.lookup("t.ex.")[0].headword == "t.ex."


def test_scribal_letters_are_no_typos(default_index):
    tokens = read(text_of("read-scribal-letters.txt"), default_index)
    words = ["oꝛd", "Herꝛans", "kom̄a", "thē", "hûset", "hen̄e", "honō"]
    best = [token.hits[0] for token in tokens if token.text in words]
    assert " ".join(hit.headword.lower() for hit in best) == "ord herre komma de hus hon han"
    assert "typo" not in [hit.match for hit in best]


def test_inline_tags_are_no_words(default_index):
    tokens = read(text_of("text-inline-tags.txt"), default_index)
    words = " ".join(token.word for token in tokens if token.is_word)
    assert words == "han talade om kyrkan och konungen i staden"


@pytest.mark.parametrize(
    ("name", "marked"),
    [
        ("search-brackets.txt", {"församling": "förs(am)ling", "förs(am)ling": "förs(am)ling"}),
        (
            "read-scribal-letters.txt",
            {"ord": "oꝛd", "herre": "Herꝛans", "komma": "kom̄a", "dem": "thē", "hus": "hûset"}
            | {"henne": "hen̄e", "honom": "honō"},
        ),
    ],
)
def test_a_search_finds_the_word_as_the_source_writes_it(target, default_index, name, marked):
    build_index(DATA / name, target)
    with Index(target) as index:
        for query, written in marked.items():
            [hit] = index.search(query).hits
            assert (written, True) in hit.snippets[0].pieces(), query
