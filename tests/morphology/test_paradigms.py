import pytest

from saob_search.language.tables import read_table
from saob_search.morphology.inflect import index_forms, inflected_forms, tags_of
from saob_search.morphology.paradigms import (
    irregular_words,
    regular_layers,
    rules_of,
    shapes_that_matter,
)
from saob_search.morphology.shapes import shape_patterns


def listed_words():
    rows = (*irregular_words().values(), *read_table("paradigm_words.tsv"))
    return [(word, row["paradigm"]) for row in rows for word in row["words"].split()]


def test_every_listed_word_is_in_its_own_table():
    for word, paradigm in listed_words():
        assert tags_of(word, paradigm, word), (word, paradigm)


def test_the_three_views_of_a_table_agree():
    for word, paradigm in listed_words():
        tags = {}
        for form in inflected_forms(word, paradigm):
            tags.setdefault(form.form, set()).add(form.tag)
        assert {form: set(tags_of(word, paradigm, form)) for form in tags} == tags
        assert set(index_forms(word, paradigm)) < set(tags)


def test_every_shape_is_used():
    rows = read_table("paradigms.tsv") + read_table("paradigm_candidates.tsv")
    assert {shape for row in rows for shape in row["when"].split()} == set(shape_patterns())


def test_every_paradigm_that_the_tables_name_resolves_for_every_shape():
    names = {n for row in read_table("paradigm_candidates.tsv") for n in row["paradigms"].split()}
    names |= {row["paradigm"] for row in read_table("paradigm_guesses.tsv")} - {"-"}
    for name in names | {paradigm for _, paradigm in listed_words()}:
        for shape in shapes_that_matter(name) | {""}:
            assert rules_of(name, frozenset([shape])), (name, shape)


def test_a_short_form_inflects_by_the_row_of_its_long_one():
    assert irregular_words()["taga"]["words"] == "taga ta"
    assert tags_of("avta", "taga", "avtog") == tags_of("avtaga", "taga", "avtog") != ()


@pytest.mark.parametrize(("word", "paradigm"), [("lax", "utrum+ar"), ("tycka om", "weak2")])
def test_asking_for_some_forms_gives_those_of_the_whole_table(word, paradigm):
    whole = inflected_forms(word, paradigm)
    for form in whole:
        letter, end = form.form[-1], form.tag[-2:]
        assert set(inflected_forms(word, paradigm, last_letter=letter, tag_end=end)) == {
            one for one in whole if one.form.endswith(letter) and one.tag.endswith(end)
        }


@pytest.mark.parametrize("headword", ["", "a", "s", "-", "x y", "_", "\\1"])
def test_any_paradigm_takes_any_headword(headword):
    for paradigm in (*regular_layers(), *irregular_words()):
        forms = {form.form for form in inflected_forms(headword, paradigm)}
        assert set(index_forms(headword, paradigm)) <= forms
