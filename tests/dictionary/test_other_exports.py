"""Dictionaries as other people's tools write them."""

import json

import pytest

HEAD = {"baseform": "häst", "partOfSpeech": "nn", "lemgram": "häst..nn.1", "paradigm": "nn_2u_stol"}
FORMS = [{"writtenForm": "hästar", "msd": "pl indef nom"}, {"writtenForm": "häst-", "msd": "sms"}]
ENTRY = {**HEAD, "inflectionTable": FORMS}


def entry(content):
    return f"<TEI><text><body><entry>{content}</entry></body></text></TEI>"


@pytest.mark.parametrize(
    "content",
    [
        json.dumps(ENTRY),
        json.dumps({"id": "01H", "version": 1, "entry": ENTRY}),
        json.dumps({"total": 1, "hits": [{"id": "01H", "entry": ENTRY}]}),
        json.dumps({"name": "saldom", "entries": [ENTRY]}, indent=2),
        json.dumps(ENTRY, indent=2),
        json.dumps([{"FormRepresentations": [HEAD], "WordForms": FORMS}]),
        "\n".join(json.dumps(HEAD | form) for form in FORMS),
    ],
    ids=["entry", "wrapped", "answer", "indented list", "indented entry", "older", "full forms"],
)
def test_karp_entries_have_their_forms(read, warnings, content):
    (one,) = read("saldom.json", content)
    assert (one.headword, one.word_class, one.id) == ("häst", "nn", "häst..nn.1")
    assert (one.inflection, one.inflected_forms) == ("nn_2u_stol", ("hästar",))
    assert not warnings and not one.unread


def test_a_column_that_no_field_takes_is_counted(read):
    (article,) = read("a.csv", "headword;exempel;definition\ntid;i then tijdhen;stund\n")
    assert (article.text, article.unread) == ("stund", (("exempel", 14),))


def test_freedict_has_its_inflected_forms_inside_the_head(read):
    forms = '<form type="infl"><orth>hästen</orth><orth>hästar</orth></form>'
    (article,) = read("a.tei", entry(f"<form><orth>häst</orth>{forms}</form>"))
    assert (article.inflected_forms, article.spellings) == (("hästen", "hästar"), ())


@pytest.mark.parametrize(
    ("content", "text"),
    [
        ("<xr><ref>kviga</ref><ref>kossa</ref></xr>", "kviga kossa"),
        ('<def>ett sam-\n  <lb break="no"/>\n  hälle</def>', "ett samhälle"),
        ("<def>en k<choice><sic>i</sic><corr>y</corr></choice>rka</def>", "en kyrka"),
        (
            "<def>i <choice><abbr>sht</abbr><expan>synnerhet</expan></choice></def>",
            "i sht synnerhet",
        ),
    ],
)
def test_the_words_of_an_entry_are_whole_and_apart(read, content, text):
    assert read("a.xml", entry(f"<form>ko</form>{content}"))[0].text == text


@pytest.mark.parametrize(
    ("printed", "words"),
    [
        ("afton, aften", ["afton", "aften"]),
        ("ja, ja", ["ja, ja"]),
        ("Bure, Johan", ["Bure, Johan"]),
    ],
)
def test_spellings_that_share_an_orth_are_parted(read, printed, words):
    (article,) = read("a.xml", entry(f"<form><orth>{printed}</orth></form>"))
    assert [article.headword, *article.spellings] == words
