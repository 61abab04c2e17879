import unicodedata

import pytest
from hypothesis import given, seed
from hypothesis import strategies as st

from saob_search.text.letters import WORD, normalize, text_word, words_of

OLD_PRINT = "abcdeijsvwåäöéæÅÄÖST ſß-.[]1\u00ad\u0308\u030a\u0364"


@pytest.mark.parametrize(
    ("typed", "normal"),
    [
        ("TIJDH", "tijdh"),
        ("Häſt", "häst"),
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


def test_letters_an_editor_supplied_belong_to_their_word():
    assert words_of("En t[ij]dh, [och] tienste-folck") == ["en", "tijdh", "och", "tienste", "folck"]


@seed(1521)
@given(st.lists(st.from_regex(r"[a-zåÄſß]{1,4}(\u0308|\u00ad|\[ij\])?[a-z]{0,3}", fullmatch=True)))
def test_highlighting_sees_the_words_that_indexing_sees(words):
    text = ", ".join(words)
    assert [text_word(found) for found in WORD.findall(text)] == words_of(text)


@seed(1521)
@given(st.text(OLD_PRINT))
def test_case_never_changes_the_normal_form(word):
    assert normalize(word.replace("ß", "ss").upper()) == normalize(word)
