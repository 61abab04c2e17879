import re
from collections import Counter
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from saob_search import InputError, read
from saob_search.reading.reader import Reader, as_transcript
from saob_search.text.scanner import INVISIBLE


def words(text, index):
    return [token.word for token in read(text, index) if token.is_word]


def test_old_spellings_lead_to_their_headwords(default_index):
    tokens = list(read("Konungen, tijdhenom 1650", default_index, limit=1))
    assert [(t.text, t.start, t.kind, [hit.headword for hit in t.hits]) for t in tokens] == [
        ("Konungen", 0, "word", ["konung"]),
        (",", 8, "punctuation", []),
        ("tijdhenom", 10, "word", ["tid"]),
        ("1650", 20, "number", []),
    ]


def test_both_engines_read(example_index):
    article = next(one for one in example_index.articles() if one.headword.isalpha())
    [token] = read(article.headword, example_index)
    assert article.headword in [hit.headword for hit in token.hits]


PIECES = [*"aåA1 -=¬\n\r[]<>(){}:'#*?.\u00ad\u030a\u200b\0\ud800²İ😀", "tid", "och", "#12", "¤:"]


@settings(deadline=None, max_examples=200)
@given(st.lists(st.sampled_from(PIECES), max_size=20).map("".join))
def test_tokens_cover_the_text_in_order(small_index, text):
    done = 0
    for token in read(text, small_index):
        assert done <= token.start < token.end
        assert text[token.start : token.end] == token.text
        assert re.fullmatch(rf"[\s{INVISIBLE}]*", text[done : token.start])
        done = token.end
    assert re.fullmatch(rf"[\s{INVISIBLE}]*", text[done:])


def assert_counted_as_read(text, index):
    counted = Counter()
    for one in Reader(index).count([as_transcript(text)]):
        counted[one.form, one.word_class, *(hit.id for hit in one.hits[:1])] += one.times
    assert counted == Counter(
        (token.form, token.word_class, *(hit.id for hit in token.hits[:1]))
        for token in read(text, index)
        if token.form
    )


@settings(deadline=None, max_examples=200)
@given(st.lists(st.sampled_from(PIECES), max_size=20).map("".join))
def test_counting_sees_the_words_that_reading_sees(small_index, text):
    assert_counted_as_read(text, small_index)


def test_counting_takes_the_first_hit_of_each_token(default_index):
    record = (Path(__file__).parent / "data" / "court-record.txt").read_text("utf-8")
    assert_counted_as_read(record + " thē d:r hen̄e Rombo Testes wara", default_index)


@pytest.mark.parametrize(
    "mark",
    ["#95", "# 287", "#\n152", "#6a115", "[‡‡\n34b]", "[fol. 3r]", "[1]", "[sic]", "[c: männen]"],
)
def test_an_editors_mark_is_one_token_and_no_word(small_index, mark):
    tokens = list(read(f"han {mark} rida", small_index))
    assert [(t.text, t.kind) for t in tokens] == [("han", "word"), (mark, "mark"), ("rida", "word")]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("fa[d]er [h]an konun<g> ti(d)", ["fader", "han", "konung", "tid"]),
        ("[han] {och} <tid> (så) #krig fred*", ["han", "och", "tid", "så", "krig", "fred"]),
        ("<i>han</i> <b><sp>rida</sp></b> t<i>d <i> stad", ["han", "rida", "tid", "i", "stad"]),
        ("an1an fred1", ["annan", "fred"]),
        ('Pra"ceptor', ["præceptor"]),
        ("H:K:M:ttz Maij:t öf:r", ["majestät", "majestät", "öfver"]),
        ("sade:Han", ["sade", "han"]),
        ("ga\u030ard ko\u00adnung ſå", ["gård", "konung", "så"]),
        ("tienste-folck tienste=folck", ["tienste-folck", "tienste-folck"]),
    ],
)
def test_a_word_is_freed_from_its_transcription(small_index, text, expected):
    assert words(text, small_index) == expected


@pytest.mark.parametrize("sign", "-=¬\u00ad\u2e17")
@pytest.mark.parametrize("space", ["\n", " \r\n  ", "\n\n", "\n#12 ", "\n[3b]\n", " "])
def test_a_broken_word_is_rejoined(small_index, sign, space):
    text = f"Ko{sign}{space}nungen"
    [token] = read(text, small_index)
    assert (token.text, token.form, token.hits[0].headword) == (text, "Konungen", "konung")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("krigs- och fred", ["krigs", "och", "fred"]),
        ("krigs-\noch fred", ["krigs", "och", "fred"]),
        ("krigs¬\noch fred", ["krigs", "och", "fred"]),
        ("dham-\nmen", ["dhammen"]),
        ("så-\nsom", ["såsom"]),
        ("så- som", ["så", "som"]),
        ("Sedo-\nLäran", ["sedo-läran"]),
        ("KO-\nNUNG", ["konung"]),
        ("e-\npost", ["e-post"]),
        ("häst-\nsko", ["hästsko"]),
        ("häst-\nsko häst-gård", ["häst-sko", "häst-gård"]),
        ("BLUM- PIA", ["blumpia"]),
        ("häst¬\nsko", ["hästsko"]),
        ("tienste-\nfolck", ["tienstefolck"]),
        ("tienste-\nfolck tienste-folck", ["tienste-folck", "tienste-folck"]),
        ("blum-\nmiga", ["blummiga"]),
        ("z-\nblummig", ["z-blummig"]),
        ("ko-\nnun-\ngen", ["konungen"]),
        ("han---\nrida", ["han", "rida"]),
        ("han -\nrida", ["han", "rida"]),
        ("han- rida", ["han", "rida"]),
    ],
)
def test_a_true_hyphen_is_told_from_a_break(small_index, text, expected):
    assert words(text, small_index) == expected


def test_an_unknown_contraction_and_an_endless_word_get_no_hit(small_index):
    tokens = list(read("kon:g " + "a" * 5000, small_index))
    assert [(token.kind, token.hits) for token in tokens] == [("abbreviation", ()), ("word", ())]


@pytest.mark.parametrize("option", [{"limit": 0}, {"year": 12}])
def test_a_bad_option_is_refused_at_once(small_index, option):
    with pytest.raises(InputError):
        read("", small_index, **option)


def test_common_old_spellings_are_not_taken_for_rare_headwords(default_index):
    tokens = read("at the skal tå tage skalet", default_index)
    assert [token.hits[0].headword for token in tokens] == [
        "att",
        "de",
        "skola",
        "då",
        "ta",
        "skal",
    ]


def test_roman_numerals_are_numbers_unless_they_spell_a_word(small_index):
    kinds = [token.kind for token in read("xxiij IV iij liv vij", small_index)]
    assert kinds == ["number", "number", "number", "word", "word"]
