from importlib.resources import files

import pytest

from saob_search import InputError
from saob_search.evaluation.gold import SHIPPED, GoldWord, read_gold


def test_the_shipped_lists_are_whole():
    assert [len(read_gold(name).words) for name in SHIPPED] == [1444, 137]


def test_the_shipped_lists_are_the_reference_data(shared):
    for file, _ in SHIPPED.values():
        shipped = files("saob_search.evaluation") / "data" / file
        assert shipped.read_bytes() == (shared / "gold" / file).read_bytes()


@pytest.mark.parametrize(
    "content",
    [
        "word\theadwords\tparts\nTaakſteen\tTAKSTEN|takstén\ttak+sten\n",
        "Facit 2024\n\nOrd;Uppslagsord;Delar\nTaaksteen;taksten | takstén;tak + sten\n".encode(
            "cp1252"
        ),
    ],
)
def test_labels_are_read_in_normal_form_under_english_or_swedish_headers(write, content):
    gold = read_gold(write(content))
    assert gold.words == [GoldWord("taaksteen", ("taksten", "takstén"), ("tak", "sten"))]


@pytest.mark.parametrize("content", ["ord\ntijdh\n", "ord\t12\ntijdh\t3\n", "word\nord\ntijdh\n"])
def test_a_bare_list_keeps_every_word(write, content):
    gold = read_gold(write(content))
    assert (gold.kind, [word.word for word in gold.words]) == ("bare", ["ord", "tijdh"])


def test_pairs_accept_the_modern_form_and_its_lemma(write):
    gold = read_gold(write("Blef\tBlev\n,\t,\nblef\tblev\nhwar\tvarje\nhwar\tvem\nqx\tqxqx\n"))
    accepted = {word.word: set(word.headwords) for word in gold.words}
    assert accepted == {"blef": {"blev", "bli"}, "hwar": {"varje", "vem"}, "qx": set()}


def test_an_empty_list_is_refused(write):
    with pytest.raises(InputError, match="no words"):
        read_gold(write("word\theadwords\n"))
