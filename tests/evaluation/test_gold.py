import zlib
from importlib.resources import files

import pytest

from saob_search import InputError
from saob_search.evaluation.gold import SHIPPED, read_gold
from saob_search.evaluation.labels import GoldWord
from saob_search.evaluation.reference import Reference


def test_the_shipped_lists_are_whole():
    assert [len(read_gold(name).words) for name in SHIPPED] == [1444, 137]


def test_the_shipped_lists_are_the_reference_data(shared):
    for file, *_ in SHIPPED.values():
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
    assert gold.words == [GoldWord("taaksteen", ("taksten", "takstén"), (("tak", "sten"),))]


@pytest.mark.parametrize("content", ["ord\ntijdh\n", "ord\t12\ntijdh\t3\n", "word\nord\ntijdh\n"])
def test_a_bare_list_keeps_every_word(write, content):
    gold = read_gold(write(content))
    assert (gold.kind, [word.word for word in gold.words]) == ("bare", ["ord", "tijdh"])


def test_pairs_accept_the_modern_form_and_its_lemma(write):
    gold = read_gold(write("Blef\tBlev\n,\t,\nblef\tblev\nhwar\tvarje\nhwar\tvem\nqx\tqxqx\n"))
    accepted = {word.word: set(word.headwords) for word in gold.words}
    assert accepted == {"blef": {"blev", "bli"}, "hwar": {"varje", "vem"}, "qx": set()}


def test_the_reference_lemmatiser_is_the_one_that_the_figures_rest_on():
    table = sorted(Reference().lemma_by_form.items())
    assert (len(table), zlib.crc32(repr(table).encode())) == (963_931, 3_521_388_740)


def test_running_text_keeps_each_occurrence_and_merges_them_into_distinct_words(write):
    rows = ["ord;klass;huvudord;säker", "Waar;verb;vara;0", "waar;pron;vår;1", "Waar;namn;-;1"]
    gold = read_gold(write("\n".join([*rows, "1640;;;", ".;;;"])))
    assert gold.words == [GoldWord("waar", ("vara", "vår"))]
    assert gold.tokens == [
        GoldWord("Waar", ("vara",), is_sure=False),
        GoldWord("waar", ("vår",)),
        GoldWord("Waar", category="name"),
    ]


def test_a_stray_repeat_does_not_make_a_list_running_text(write):
    rows = [f"t{letter}\ttid\n" for letter in "abcdefghijklmnopqrsa"]
    gold = read_gold(write("word\theadwords\n" + "".join(rows)))
    assert (len(gold.words), gold.tokens) == (20, [])


@pytest.mark.parametrize("content", ["word\theadwords\n", "word\theadwords\n1\ten\n", "1\ten\n"])
def test_a_list_without_words_is_refused(write, content):
    with pytest.raises(InputError, match="no words"):
        read_gold(write(content))
