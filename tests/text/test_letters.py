import unicodedata

import pytest
from hypothesis import given, seed
from hypothesis import strategies as st

from saob_search.text.letters import normalize

OLD_PRINT = "abcdeijsvwåäöéæÅÄÖST ſß-.[]1\u00ad\u0308\u030a\u0364"


@pytest.mark.parametrize(
    ("typed", "normal"),
    [
        ("TIJDH", "tijdh"),
        ("Häſt", "häst"),
        ("Oꝛꝺ", "ord"),
        ("koß", "koss"),
        (unicodedata.normalize("NFD", "TÅLAMÖD"), "tålamöd"),
        ("ha\u0364st", "häst"),
        ("tors\u00addag", "torsdag"),
        (" lik\u00a0 väl ", "lik väl"),
    ],
)
def test_shapes_of_one_letter_are_the_same(typed, normal):
    assert normalize(typed) == normal


def test_swedish_letters_stay_apart():
    assert len({normalize(word) for word in ("tal", "tål", "täl", "tol", "töl")}) == 5


@seed(1521)
@given(st.text(OLD_PRINT))
def test_case_never_changes_the_normal_form(word):
    assert normalize(word.replace("ß", "ss").upper()) == normalize(word)
