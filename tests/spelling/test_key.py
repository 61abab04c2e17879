import pytest
from hypothesis import given, seed
from hypothesis import strategies as st

from saob_search.spelling.key import likely_neighbours, spelling_key

KEY = spelling_key()


@pytest.mark.parametrize(
    ("modern", "olds"),
    [
        ("tid", "tijdh thid tiidt"),
        ("hava", "hafwa haffua hafva"),
        ("vad", "hwadh huad"),
        ("uti", "vthi wthj"),
        ("inne", "jnne"),
        ("där", "ther"),
        ("namn", "nampn"),
        ("makt", "macht magt"),
        ("köpa", "kiöpa"),
        ("kvinna", "qwinna quinna"),
        ("guds", "gudz"),
        ("äntligen", "änteligen"),
    ],
)
def test_old_spellings_share_the_modern_key(modern, olds):
    assert set(KEY.of_all(olds.split())) == {KEY.of(modern)}


def test_other_words_have_other_keys():
    words = ["tid", "tal", "hand", "and", "sol", "bok", "fara", "vara"]
    assert len(set(KEY.of_all(words))) == len(words)


@seed(1541)
@given(st.lists(st.text("abcdefghijklmnopqrstuvwxyzåäö- ", max_size=10), max_size=6))
def test_a_batch_gives_each_word_its_own_key(words):
    assert KEY.of_all(words) == [KEY.of(word) for word in words]


def test_likely_neighbours_lead_both_ways():
    old, modern = KEY.of("klöster"), KEY.of("kloster")
    assert modern in likely_neighbours(old)
    assert old in likely_neighbours(modern, reverse=True)


@pytest.mark.parametrize("slip", ["komsten", "kosten", "konsbten", "kosnten", "knsten", "kxnsten"])
def test_one_slip_leads_back_to_the_key(slip):
    assert KEY.of("konsten") in KEY.of_slips(slip)


@pytest.mark.parametrize("letter", "bdfgknprstv")
def test_any_consonant_may_have_slipped_after_the_first_syllable(letter):
    assert KEY.of(f"salo{letter}e") in KEY.of_slips("salome")
