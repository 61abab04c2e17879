import unicodedata

import pytest
from hypothesis import given, seed
from hypothesis import strategies as st

from saob_search.text.expansions import MOST_EXPANSIONS
from saob_search.text.letters import MAX_WORD_LENGTH, normalize
from saob_search.text.queries import query_words


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("Tijdhen", "tijdhen"),
        ("”Förs(am)ling,” 12", "församling"),
        ("[h]an [sic]", "han"),
        ("[sic]", "sic"),
        ("<i>kyrkan</i>", "kyrkan"),
        ("fred1", "fred"),
        ("fred123", "fred"),
        ("fred¹²", "fred"),
        ("g0d", "gd g0d"),
        ("\ufffdhr,", "\ufffdhr"),
        ("-heet", "-heet"),
        ("tienste=folck;", "tienste-folck"),
        ("3:dje", "3:dje"),
        ("comp:r", "comp:r"),
        ("1650", ""),
        ("…", ""),
        ("", ""),
    ],
)
def test_what_comes_along_with_a_word_is_dropped(query, words):
    assert query_words(query) == words.split()


def test_several_words_stay_one_query():
    assert query_words(" (Lik  wäl). ") == ["lik wäl"]
    assert query_words("t.ex") == ["t.ex"]


@pytest.mark.parametrize("form", ["NFC", "NFD"])
@pytest.mark.parametrize("case", [str.lower, str.upper])
@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("oꝛd", "ord"),
        ("ꝺaᵹ", "dag"),
        ("kom̄a", "komma koma komna"),
        ("kom̃a", "komma koma komna"),
        ("kom̅ma", "komma"),
        ("kōma", "komma konma koma"),
        ("hen̄e", "henne hene"),
        ("señor", "sennor senor señor"),
        ("thē", "them then"),
        ("konungẽ", "konungen konungem"),
        ("honō", "honom honon"),
        ("lād", "land lamd lad"),
        ("mǟ", "män mäm"),
        ("på̄", "pån påm"),
        ("hûset", "huset hûset"),
        ("hŭs", "hus"),
        ("hůs", "hus"),
        ("hūs", "hus huns hums"),
        ("hūd", "hund humd hud"),
        ("hurž", "hure huré"),
        ("och̄", "och"),
        ("ꝑson", "person parson"),
        ("mꝫ", "med"),
        ("Maᵗ", "majestät"),
        ("Maij:ᵗᶻ", "majestät"),
        ("Maij<tz", "majestät"),
        ("Mͭ", "majestät"),
        ("Kongˡ", "kunglig"),
        ("Nº", "nummer"),
        ("konungᵉⁿ", "konungen"),
        ("tidhͤn", "tidhen"),
        ("hafʳ", "hafver haffver hafr"),
        ("d:r", "daler doktor"),
        ("Olsd:r", "olsdotter"),
        ("8bris", "oktober"),
    ],
)
def test_a_scribes_signs_are_written_out_the_likeliest_way_first(query, words, form, case):
    assert query_words(unicodedata.normalize(form, case(query))) == words.split()


def test_each_sign_of_a_word_is_expanded_by_itself():
    assert {"landsband", "lamdsband", "landsbad"} <= set(query_words("lādsbād"))
    assert len(query_words("lād" * 30)) == MOST_EXPANSIONS


@seed(1521)
@given(st.text("amnuSåꝛᵗ²1 :-.[]()<>\u0304\u0302\u0364\u00ad\ud800"))
def test_any_query_gives_distinct_normal_words(query):
    words = query_words(query)
    assert len(set(words)) == len(words)
    assert all(word == normalize(word) and 0 < len(word) <= MAX_WORD_LENGTH for word in words)
