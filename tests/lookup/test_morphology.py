import unicodedata

import pytest

from saob_search import Index, InputError, build_index, inflect


@pytest.mark.parametrize(
    "divided",
    ["barn-om-sorg", "glas-ö-gon", "riks-ar-kiv", "flic-kor-na", "Sol-upp-gång", "ta-lan-de"],
)
def test_hyphenation_keeps_the_joints_of_compounds_and_invents_none(default_index, divided):
    assert "-".join(default_index.hyphenate(divided.replace("-", ""))) == divided


def test_hyphenation_returns_the_word_as_it_was_given(default_index):
    word = unicodedata.normalize("NFD", "BRONSÅLDERN")
    pieces = default_index.hyphenate(word)
    assert "".join(pieces) == word
    assert unicodedata.normalize("NFC", "-".join(pieces)) == "BRONS-ÅL-DERN"


def test_a_paradigm_from_known_forms_is_marked_as_inferred(tmp_path):
    words = tmp_path / "words.jsonl"
    words.write_text('{"headword": "dröm", "inflected_forms": ["drömmen", "drömmar"]}', "utf-8")
    build_index(words, tmp_path / "index.sqlite")
    with Index(tmp_path / "index.sqlite") as index:
        [table] = index.inflect("dröm")
    assert table.inferred
    assert ("NCUSND", "drömm+en") in [(form.tag, form.segmented) for form in table.forms]


def test_an_old_form_gives_its_headwords_table(default_index):
    assert {table.headword for table in default_index.inflect("konungenom")} == {"konung"}


def test_a_paradigm_from_the_source_is_not_inferred(example_index):
    assert [table.inferred for table in example_index.inflect("tid")] == [False]


def test_a_given_paradigm_needs_no_index():
    [table] = inflect("mening", "nn_2u_mening")
    assert "meningarnas" in [form.form for form in table.forms]
    with pytest.raises(InputError, match="no SALDO id"):
        inflect("mening", "something else", word_class="noun")


@pytest.mark.parametrize("divided", ["mat-sal", "lag-stift-ning", "an-sök-ning", "tij-dhe-nom"])
def test_no_joint_is_taken_from_a_prefix_an_ending_or_a_chance_link(default_index, divided):
    assert "-".join(default_index.hyphenate(divided.replace("-", ""))) == divided


def test_an_ambiguous_form_gives_the_table_of_each_reading(default_index):
    assert {table.headword for table in default_index.inflect("tänder")} >= {"tand", "tända"}


@pytest.mark.parametrize("word", ["båge", "stråle", "gubbe", "rörelse"])
def test_a_word_in_e_is_no_compound_of_a_short_verb(word):
    assert "verb" not in [table.word_class for table in inflect(word)]


def test_a_short_verb_is_known_after_a_prefix_or_by_its_class():
    for tables in (inflect("ange"), inflect("namnge", word_class="verb")):
        assert [table.paradigm for table in tables] == ["giva"]


def test_a_paradigm_that_says_nothing_is_refused_also_with_no_class():
    with pytest.raises(InputError, match="no SALDO id"):
        inflect("bil", "foo")
