import re

import pytest

from saob_search.language.tables import read_table
from saob_search.morphology.inflect import index_forms, inflected_forms, tags_of
from saob_search.morphology.paradigms import irregular_words, regular_layers, word_class_of
from saob_search.morphology.stems import shape_patterns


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


def test_the_tables_name_only_paradigms_that_exist():
    names = [n for row in read_table("paradigm_candidates.tsv") for n in row["paradigms"].split()]
    names += [row["paradigm"] for row in read_table("paradigm_guesses.tsv")]
    for row in read_table("paradigm_saldo.tsv"):
        names.append(re.sub("G|listed|guessed", "utrum", row["paradigm"]))
    assert [name for name in names if name != "-" and not word_class_of(name)] == []


def test_the_tables_name_only_shapes_that_exist():
    rows = read_table("paradigms.tsv") + read_table("paradigm_candidates.tsv")
    assert {shape for row in rows for shape in row["when"].split()} == set(shape_patterns())


def test_every_rule_starts_from_a_slot_that_exists():
    rows = [row for layer in regular_layers().values() for row in layer]
    slots = {row.slot for row in rows} | {"=", "-"}
    for row in irregular_words().values():
        slots |= {cell.partition("=")[0] for cell in row["slots"].split()}
    settings = {"like", "class", "gender", "period", "omit"}
    rules = [rule for row in rows if row.slot not in settings for rule in row.rules.split()]
    assert {re.split("[%+.]", rule.lstrip("*~"))[0] for rule in rules} <= slots


def test_no_name_is_both_regular_and_irregular():
    assert not set(regular_layers()) & set(irregular_words())


@pytest.mark.parametrize("headword", ["", "a", "s", "-", "x y", "_", "\\1"])
def test_any_paradigm_takes_any_headword(headword):
    for paradigm in (*regular_layers(), *irregular_words()):
        forms = {form.form for form in inflected_forms(headword, paradigm)}
        assert set(index_forms(headword, paradigm)) <= forms
