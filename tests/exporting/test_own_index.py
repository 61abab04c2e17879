"""A foreign index, made from the exported files alone."""

import json
import re

import pytest

from saob_search import build_index, export

DICTIONARY = """headword\tword_class\tforms
TJÄNST\tr. l. m.\t
GUD\tm.\t
RIKE\tn.\t
TID\tr. l. f.\t(tid (th-, -ij-, -dh))
TIMME\tm.\t(time. timme)
TIME\tm.\t
VÄG\tr. l. m.\t
HERRE\tm.\t
GRÄS\tn.\t
HELIG\tadj.\t
HELGA\tv.\t
ANDE\tm.\t
KVARTSIT\tr.\t
KVARTSUR\tn.\t
CD-SKIVA\tr. l. f.\t
LIKVÄL\tadv.\t(lik väl. likväl)
SANKT\tadj.\t
S:T\t\t
3,14\t\t
&\t\t
=>\t\t
-HET\t\t
漢字\t\t
"""
# Mark 1:15 and 1:3 in the Bible of 1541.
MARK = "Tijdhen är fulkomnat, och Gudz rike är hardt när. Bereder Herrans wägh"
TEXTS = [
    MARK,
    "j tienstenne",
    "then hälghe Ande",
    "rike vthan Gudh",
    "een time när Gudh",
    "lik väl en cd-skiva & s:t 3,14",
]
ODD_LETTERS = "Gra\u0308ß och wa\u0364gh, t[ij]dh och tien\u00adſt slut"


@pytest.fixture(scope="module")
def client(start_elasticsearch, tmp_path_factory):
    folder = tmp_path_factory.mktemp("own-index")
    (folder / "dictionary.tsv").write_text(DICTIONARY, encoding="utf-8")
    build_index(folder / "dictionary.tsv", folder / "index.sqlite")
    with pytest.MonkeyPatch.context() as patch:
        # As for a large dictionary, whose rare words get the fewest rules.
        patch.setattr("saob_search.exporting.api._MOST_ARTICLES_IN_FULL", 0)
        export(folder, folder / "index.sqlite")
    body = json.loads((folder / "saob-settings.json").read_text(encoding="utf-8"))
    files = folder.glob("saob-*.txt")
    with start_elasticsearch(analysis_files=files) as server, server.client() as client:
        client.indices.create(index="mine", body=body)
        for text in [*TEXTS, ODD_LETTERS]:
            client.index(index="mine", document={"text": text}, refresh=True)
        yield client


def marked(client, kind, query):
    """What is highlighted in each text that is found."""
    highlight = {"fields": {"text": {"number_of_fragments": 0}}}
    answer = client.search(index="mine", query={kind: {"text": query}}, highlight=highlight)
    texts = (
        hit["highlight"]["text"][0].replace("</em> <em>", " ") for hit in answer["hits"]["hits"]
    )
    return {found for text in texts for found in re.findall("<em>(.*?)</em>", text)}


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("tjänst", {"tienstenne", "tien\u00adſt"}),
        ("tjänsterna", {"tienstenne", "tien\u00adſt"}),
        ("tiden", {"Tijdhen", "t[ij]dh"}),
        ("thidh", {"Tijdhen", "t[ij]dh"}),
        ("väg", {"wägh", "wa\u0364gh"}),
        ("gräs", {"Gra\u0308ß"}),
        ("s:t", {"s:t"}),
        ("3,14", {"3,14"}),
        ("sankt", set()),
    ],
)
def test_word_finds_and_highlights_its_spellings(client, query, found):
    assert marked(client, "match", query) == found


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("guds rike", {"Gudz rike"}),
        ("herrens väg", {"Herrans wägh"}),
        ("helig ande", {"hälghe Ande"}),
        ("rike guds", set()),
        ("timme när gud", {"time när Gudh"}),
        ("väl en cd-skiva s:t", {"väl en cd-skiva & s:t"}),
    ],
)
def test_phrases_keep_their_positions(client, query, found):
    assert marked(client, "match_phrase", query) == found


def test_headwords_of_one_word_share_its_position(client):
    tokens = client.indices.analyze(index="mine", analyzer="saob", text="time thime Gudz")["tokens"]
    places = {(token["position"], token["token"]) for token in tokens}
    assert places >= {(0, "time"), (0, "timme"), (1, "timme"), (2, "gud")}
    assert {position for position, _ in places} == {0, 1, 2}


@pytest.mark.parametrize(
    ("words", "headword"),
    [
        ("kvartsit kvartsiten kvartsiter kvartsiternas qwartziten", "kvartsit"),
        ("kvartsur kvartsuret kvartsurens", "kvartsur"),
    ],
)
def test_rare_words_forms_are_found_by_their_keys(client, words, headword):
    tokens = client.indices.analyze(index="mine", analyzer="saob", text=words)["tokens"]
    assert [token["token"] for token in tokens] == [headword] * len(words.split())
