import pytest

from saob_search.language.tables import read_table
from saob_search.names.spelling import given_name, is_name_like, name_key, patronymic


@pytest.mark.parametrize(
    "spellings",
    [
        "Oluff Olof Oluf Olov Oloffz",
        "Pehr Per Pär Peder",
        "Ersson Erssons Erichsson Erikson Ericksßon",
        "Persdotter Pehrsdåtter Persdr Pedersd:r",
        "Kierstin Kerstin Kirstin",
        "Hernösand Härnösandh Härnösands",
        "Lindqvist Lindquist Lindhkwist",
    ],
)
def test_the_spellings_of_a_name_have_one_key(spellings):
    assert len(set(map(name_key, spellings.split()))) == 1


def test_different_names_stay_apart():
    names = ["Jon", "Jöns", "Jonas", "Johan", "Jonsson", "Jonsdotter", "Mora", "Mura", "Anna"]
    assert len(set(map(name_key, names))) == len(names)


def test_every_given_name_is_itself():
    names = [row["name"] for row in read_table("given_names.tsv")]
    assert [name for name in names if given_name(name) != name] == []


@pytest.mark.parametrize(
    ("word", "modern", "is_known"),
    [
        ("Ersson", "Eriksson", True),
        ("Olsd:r", "Olofsdotter", True),
        ("Hanson", "Hansson", True),
        ("matzsons", "Matsson", True),
        ("Nilßon", "Nilsson", True),
        ("Tjelvarsson", "Tjelvarsson", False),
    ],
)
def test_a_patronymic_names_the_father(word, modern, is_known):
    found = patronymic(word)
    assert (found.modern, found.is_known) == (modern, is_known)


@pytest.mark.parametrize("word", ["garnison", "sonson", "systerdotter", "son", "messen", "häst"])
def test_other_words_are_no_names(word):
    assert not is_name_like(word)
