import re
import unicodedata
from itertools import accumulate

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from saob_search.morphology.syllables import syllables

seeded = settings(derandomize=True, max_examples=400, deadline=None)
boundaries = st.sets(st.integers(-2, 25), max_size=4)
# With no i, u, v, w or j, a letter is a vowel or not whatever its neighbours are.
PLAIN_SIGNS = "aeoäöbdfghklmnrstxAÖS-1 "
PLAIN_NUCLEUS = re.compile(r"([aeoäö])\1?")


MODERN = """
ta-la flic-ka peng-ar in-gen ung-dom väx-a fa-brik fön-ster sys-ter män-ni-ska mar-sche-ra
te-a-ter pau-sen i-dé-er tid-nings-an-ka sta-ti-ons-hus dess-ut-om vikt-ig ber-gen här-lig
vack-ra-re ku-sin be-stäm-ma för-e-ning till-äg-na o-in-tres-se-rad mo-tiv of-fer rät-tig-he-ter
själv-klar följ-de
"""


@pytest.mark.parametrize("divided", MODERN.split())
def test_divides_modern_words(divided):
    assert syllables(divided.replace("-", "")) == divided.split("-")


OLD = """
v-than heij-da
tij-dhe-nom haff-ua haf-wa quin-na be-quäm vth-gå jn-ne giö-ra hws-bon-de nå-ghon sach-ta
a-po-the-ket will-ia huad saa-ken ko-nungh-en
"""


@pytest.mark.parametrize("divided", OLD.split())
def test_divides_old_spellings(divided):
    assert syllables(divided.replace("-", "")) == divided.split("-")


@pytest.mark.parametrize(
    ("word", "given_boundaries", "pieces"),
    [
        ("bildrulle", [], ["bil", "drul", "le"]),
        ("bildrulle", [4], ["bild", "rul", "le"]),
        ("koost", [2], ["ko", "ost"]),
        ("dervth", [3], ["der", "vth"]),
        ("arvsrätt", [3, 4], ["arvs", "rätt"]),
        ("strand", [-1, 0, 2, 5, 6, 99], ["strand"]),
        ("Sjo\u0308o\u0308rn", [4], ["Sjo\u0308", "o\u0308rn"]),
        ("1800-TALET", [5], ["1800-TA", "LET"]),
        ("e-post", [], ["e-", "post"]),
        ("e-tvapparat", [4], ["e-tv", "ap", "pa", "rat"]),
        ("pst", [1], ["pst"]),
        ("", [], [""]),
    ],
)
def test_boundaries_and_non_letters(word, given_boundaries, pieces):
    assert syllables(word, given_boundaries) == pieces


@seeded
@given(st.text() | st.text("aeiouvwjfhqnßﬁĳ\u0308\u0364\u00ad-"), boundaries)
def test_pieces_join_to_the_word(word, given_boundaries):
    pieces = syllables(word, given_boundaries)
    assert "".join(pieces) == word
    assert all(pieces) or not word


@seeded
@given(st.text(PLAIN_SIGNS, max_size=24), boundaries)
def test_every_piece_has_one_nucleus(word, given_boundaries):
    counts = [len(PLAIN_NUCLEUS.findall(p.lower())) for p in syllables(word, given_boundaries)]
    assert set(counts) == {1} or counts == [0]


@seeded
@given(st.text(PLAIN_SIGNS, max_size=12), st.text(PLAIN_SIGNS, max_size=12))
def test_a_boundary_between_vowels_is_kept(first, second):
    first, second = "ba" + first, second + "ab"
    assert len(first) in accumulate(map(len, syllables(first + second, [len(first)])))


@seeded
@given(st.text("aeiouåäöévwjfhngst", max_size=16))
def test_case_and_decomposition_change_nothing(word):
    def disguise(text):
        return unicodedata.normalize("NFD", text.upper())

    assert syllables(disguise(word)) == [disguise(piece) for piece in syllables(word)]


def test_every_piece_of_a_real_compound_has_one_nucleus(shared):
    nucleus = re.compile("ai|au|ei|ie|oi|ou|ui|ey|([aeiouyåäöéèüà])\\1?")
    for line in (shared / "gold" / "folkets-compounds.txt").read_text("utf-8").splitlines():
        pieces = syllables(line.replace("|", ""), [line.index("|")])
        assert all(len(nucleus.findall(piece.lower())) == 1 for piece in pieces), pieces
