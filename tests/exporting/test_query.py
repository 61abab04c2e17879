"""`query`, on an index that holds nothing of ours."""

import json
from itertools import islice

import pytest
from elasticsearch import Elasticsearch

from saob_search import EngineError, InputError, build_index, query
from saob_search.exporting.querying.syntax import parse
from saob_search.exporting.respelling import respellings
from tests.conftest import unused_target

TEXTS = [
    "Tijdhen är fulkomnat, och Gudz rike är hardt när",
    "rike vthan Gudh",
    "Guds rijke j himmelen",
    "een dryck watn",
    "Hwadh sägher tu",
    "hans tienster",
    "en hest",
    "thenna koo",
    "Kongl. Maj:t",
    "gräßhoppor",
    "wid qwarntullen",
    "konung",
    "konungh",
    "konung",
    "konung",
]
LONG_PHRASE = (
    "och när han hade kommit till staden gick han in i huset där hans moder bodde "
    "samt talade med henne om allt det som skett på vägen över berget under natten förut"
)


@pytest.fixture(scope="module", autouse=True)
def lexicon(default_index):
    """Built once for all tests."""


@pytest.fixture(scope="module")
def theirs(elasticsearch_url):
    with unused_target(elasticsearch_url) as address, Elasticsearch(elasticsearch_url) as client:
        name = address.rpartition("/")[2]
        client.indices.create(index=name, settings={"number_of_replicas": 0})
        texts = [*TEXTS, LONG_PHRASE.replace("huset", "huuset")]
        lines = [line for text in texts for line in ({"index": {}}, {"text": text, "year": 1541})]
        client.bulk(index=name, operations=lines, refresh=True)

        def found(text, *, with_target=False):
            body = query(text, "text", target=address if with_target else None)
            hits = client.search(index=name, body=body)["hits"]["hits"]
            return [hit["_source"]["text"] for hit in hits]

        found.address = address
        yield found


def spellings(part):
    """One for each clause that a server counts."""
    if isinstance(part, list):
        return [one for item in part for one in spellings(item)]
    if not isinstance(part, dict):
        return []
    if "text" not in part:
        return spellings(list(part.values()))
    value = part["text"]
    return (
        value if isinstance(value, list) else [value["value"] if isinstance(value, dict) else value]
    )


@pytest.mark.parametrize("with_target", [False, True])
@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("guds rike", {0, 1, 2}),
        ('"guds rike" -himmel', {0}),
        ('rike -"guds rike"', {1}),
        ("vatten", {3}),
        ("vad", {4}),
        ("tjänst", {5}),
        ("häst OR ko", {6, 7}),
        ("Maj:t", {8}),
        ("gräshoppor", {9}),
        ("kvarntull", {10}),
        ("tien*", {5}),
        ("gud?-rike", {0, 2}),
        ("rike flodhäst", set()),
    ],
)
def test_old_spellings_are_found(theirs, text, numbers, with_target):
    assert set(theirs(text, with_target=with_target)) == {TEXTS[number] for number in numbers}


def test_target_keeps_to_its_own_spellings(theirs):
    assert set(spellings(query("gud", "text", target=theirs.address))) == {"gudz", "gudh", "guds"}


def test_rare_spelling_does_not_outrank_the_word_as_typed(theirs):
    assert theirs("konung", with_target=True) == ["konung"] * 3 + ["konungh"]


def test_long_phrase_is_found(theirs):
    assert len(theirs(f'"{LONG_PHRASE}"')) == 1


@pytest.mark.parametrize("text", [LONG_PHRASE, "konungen tjänsten -församlingen -skrivelse"])
def test_clauses_are_used_up_to_a_servers_limit(text):
    assert 800 < len(spellings(query(text, "text"))) <= 1000


def test_phrases_spellings_count_each_time_they_are_named():
    assert 800 < len(spellings(query('"konungens tjänare skriver församlingen"', "text"))) <= 1000


def test_wrong_target_names_the_cause(theirs):
    with pytest.raises(InputError, match="has no field txet"):
        query("gud", "txet", target=theirs.address)
    with pytest.raises(InputError, match="of type long, not text"):
        query("gud", "year", target=theirs.address)
    with pytest.raises(EngineError, match="no such index"):
        query("gud", "text", target=theirs.address + "-absent")
    with pytest.raises(InputError, match="host:port/name"):
        query("gud", "text", target="my-index")


def test_own_dictionary_adds_its_variants(tmp_path):
    (tmp_path / "own.tsv").write_text("headword\tforms\nTIMME\t(tyma. timme)\n", encoding="utf-8")
    build_index(tmp_path / "own.tsv", tmp_path / "own.sqlite")
    own, default = (query("timme", "text", index) for index in (tmp_path / "own.sqlite", None))
    assert "tyma" in set(spellings(own)) - set(spellings(default))


def test_command_prints_the_body(cli):
    done = cli("query", "vatten", "-eld", "--field", "text")
    assert json.loads(done.stdout) == query("vatten -eld", "text")


@pytest.mark.parametrize(
    ("text", "field", "cause"),
    [
        ("", "text", "no word to find"),
        ("-gud * ...", "text", "no word to find"),
        ("gud OR", "text", "on each side"),
        ("gud OR -rike", "text", "on each side"),
        ("gud " * 33, "text", "more than 32 words"),
        ("a" * 201, "text", "longer than 200"),
        ("gud", " ", "printable characters"),
        ("gud", "title,text", "one field"),
    ],
)
def test_bad_input_names_its_cause(text, field, cause):
    with pytest.raises(InputError, match=cause):
        query(text, field)


@pytest.mark.parametrize(
    ("text", "required"),
    [
        ("S:t Per, 3,14", [[("s:t",)], [("per",)], [("3,14",)]]),
        ('"häst* OR ko" vem?', [[("häst", "or", "ko")], [("vem",)]]),
        ("a OR b-c d", [[("a",), ("b", "c")], [("d",)]]),
        ("x\\* 漢字", [[("x",)], [("漢", "字")]]),
    ],
)
def test_words_are_cut_as_the_standard_analyzer_cuts_them(text, required):
    assert parse(text).required == required


def test_respellings_come_once_each_and_the_cheapest_first():
    costs, made = zip(*islice(respellings("vad", 9), 100), strict=True)
    assert made[0] == "vad"
    assert {"wad", "wadh", "hwad"} <= set(made[:10])
    assert len(set(made)) == 100
    assert [round(cost, 6) for cost in costs] == sorted(round(cost, 6) for cost in costs)
