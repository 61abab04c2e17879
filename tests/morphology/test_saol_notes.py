import pytest

from saob_search.morphology.class_labels import read_label
from saob_search.morphology.infer import choose_paradigms
from saob_search.morphology.saol_notes import read_saol_note


@pytest.mark.parametrize(
    ("word", "word_class", "note", "paradigms"),
    [
        ("tid", "noun", "+en +er", "utrum+er"),
        ("mjölk", "noun", "+en", "utrum"),
        ("dröm", "noun", "+men +mar", "utrum+double+ar"),
        ("husnummer", "noun", "-numret; pl. +, best. pl. -numren", "neuter+fleeting+zero"),
        ("övningsbok", "noun", "+en -böcker", "utrum+umlaut_double_er"),
        ("mössa", "noun", "+n mössor", "utrum+or"),
        ("motor", "noun", "+n +er [-o>r-]", "utrum+article_n+er"),
        ("tusch", "noun", "+et el. +en", "utrum neuter"),
        ("lag", "noun", "+en +ar _ +et; pl. +", "utrum+ar neuter+zero"),
        ("kasta", "verb", "+de +t", "weak1"),
        ("ta ut", "verb", "tog, tagit, tagen taget tagna, pres. tar el. åld.", "taga"),
        ("behålla", "verb", "-höll, -hållit, -hållen -hållet -hållna, pres. -hå", "falla"),
        ("öm", "adjective", "+t +ma", "adjective+double"),
    ],
)
def test_a_note_gives_its_paradigms(word, word_class, note, paradigms):
    assert read_saol_note(word, note, read_label(word_class)) == (tuple(paradigms.split()), [])


def test_a_form_that_no_paradigm_has_is_kept():
    assert read_saol_note("djävul", "+en djävlar", read_label("noun"))[1] == ["djävlar"]


def test_any_dictionary_may_use_such_notes():
    (choice,) = choose_paradigms("fisk", "sbst.", "+en +ar")
    assert (choice.paradigm, choice.inferred) == ("utrum+ar", False)
