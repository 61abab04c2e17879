from dataclasses import fields

import pytest

from saob_search.web import answers
from tests.web.conftest import MARKUP, ODD_ID


def test_lookup_answers_as_the_command_does(service, index_file, cli):
    words = ["tijdhenom", "Tåg", "t?d", "torsdagstimme", "xqz", "", MARKUP]
    printed = cli("lookup", *words, "--year", 1650, "--index", index_file, "--json").records
    assert [
        service.get("/api/lookup", params={"q": w, "year": 1650}).json() for w in words
    ] == printed
    assert (
        service.post("/api/lookup", json={"words": words, "year": 1650}).json()["results"]
        == printed
    )
    assert printed[0]["hits"][0]["headword"] == "TID"


def test_a_verdict_counts_the_hits_beyond_the_limit(service):
    whole, cut = (service.get(f"/api/lookup?q=thåg&verdict=true&limit={n}").json() for n in (9, 1))
    assert [hit["headword"] for hit in whole["hits"][:2]] == ["TÅG", "TÅG"]
    assert cut["hits"] == whole["hits"][:1]
    assert cut["verdict"]["certainties"] == whole["verdict"]["certainties"][:1]


def test_every_route_carries_the_glosses(glossed_service):
    get = glossed_service.get
    read = glossed_service.post("/api/read", json={"text": "tak"}).json()
    found = [get(f"/api/{route}?q=tak").json()["hits"][0] for route in ("lookup", "suggest")]
    found += [get("/api/search?q=roof").json()["hits"][0], get("/api/article?id=tak").json()]
    for one in (*found, read["glossary"]["tak"][0]):
        assert one["glosses"] == [{"language": "en", "text": "roof", "source": "Folkets lexikon"}]


def test_a_bad_word_costs_a_batch_no_other_answer(service):
    body = b'{"words": ["tijd", "%s", "\\ud800", "tijd"]}' % (b"a" * 201)
    reply = service.post("/api/lookup", content=body, headers={"Content-Type": "application/json"})
    first, long, broken, again = reply.json()["results"]
    assert first == again and first["hits"][0]["id"] == "tid"
    assert "longer than 200" in long["error"]
    assert broken == {"query": "\ud800", "hits": []}


def test_suggest_and_expand(service, cli):
    assert [hit["id"] for hit in service.get("/api/suggest?q=tor").json()["hits"]] == ["torsdag"]
    given = {"headword": "TID", "parenthesis": "(tid (th-, -zq-) 1521 osv.)"}
    expansion = service.get("/api/expand", params=given).json()
    assert [expansion] == cli("expand", *given.values(), "--json").records
    assert expansion["unplaced"] == ["-zq-"]


def test_search_escapes_its_snippets_and_has_the_described_shape(service):
    found = service.get("/api/search?q=djur").json()
    [hit] = found["hits"]
    assert "&lt;img" in hit["snippets"][0] and "<mark>djur</mark>" in hit["snippets"][0]
    assert set(found) == {field.name for field in fields(answers.Search)}
    assert set(hit) == {field.name for field in fields(answers.TextHit)}
    assert hit["file"] and "/" not in hit["file"]
    [line] = service.get("/api/search?q=djur&concordance=true&sort=year").json()["concordance"]
    assert (line["match"], line["source"]) == ("djur", hit["headword"])
    assert service.get("/api/search?q=djur&from=1600").json()["undated_hits"] == 1


def test_an_article_id_may_hold_any_character(service):
    article = service.get("/api/article", params={"id": ODD_ID}).json()
    years = {v["form"]: (v["kind"], v["first_year"], v["last_year"]) for v in article["variants"]}
    assert years["heest"] == ("generated", 1526, 1700)
    assert service.get("/api/article", params={"id": "\0'"}).status_code == 404


def test_tags_are_told_in_words(service):
    meaning = "noun, common gender, singular, nominative, definite"
    [table] = service.get("/api/article?id=tid").json()["tables"]
    assert {f["form"]: f["description"] for f in table["forms"]}["tiden"] == meaning
    assert service.get("/api/tags?tag=NCUSND&tag=x").json() == {"NCUSND": meaning, "x": ""}


def test_reading_gives_each_word_its_hits_once(service):
    text = f"𝔄 Tijdh, tijdh 12 {'a' * 300} ?*"
    reading = service.post("/api/read", json={"text": text}).json()
    assert all(text[token["start"] : token["end"]] == token["text"] for token in reading["tokens"])
    assert [token["word"] for token in reading["tokens"]].count("tijdh") == 2
    assert reading["glossary"]["tijdh"][0]["id"] == "tid"


@pytest.mark.parametrize(
    ("path", "status", "cause"),
    [
        ("/api/lookup", 400, "q: field required"),
        ("/api/lookup?q=" + "a" * 201, 400, "at most 200 characters"),
        ("/api/lookup?q=" + "ß" * 200, 400, "longer than 200"),
        ("/api/lookup?q=" + "a" * 40_000, 414, "32,768 bytes"),
        ("/api/lookup?q=t%E5g", 400, "UTF-8"),
        ("/api/lookup?q=tid&limit=101", 400, "limit"),
        ("/api/lookup?q=tid&year=16", 400, "year"),
        ("/api/lookup?q=tid&word_class=fisk", 400, "not one word class"),
        ("/api/lookup?q=" + "a?" * 13, 400, "12 wildcards"),
        ("/api/suggest?q=" + "a?" * 12, 400, "12 wildcards"),
        ("/api/search?q=" + "a+" * 33, 400, "32 words"),
        ("/api/search?q=tid+OR", 400, "OR needs"),
        ("/api/search?q=tid&from=1700&to=1600", 400, "no year is from"),
        ("/api/search?q=tid&sort=size", 400, "sort"),
        ("/api/search?q=tid&in=head", 400, "in"),
        ("/api/search?q=tid&offset=-1", 400, "offset"),
        ("/api/expand?headword=-", 400, "headword is empty"),
        ("/api/tags?tag=", 400, "tag"),
        ("/api/read", 405, "Not Allowed"),
        ("/static/..%2Fapi.py", 404, "Not Found"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_bad_request_is_told_its_cause(service, path, status, cause):
    reply = service.get(path)
    assert reply.status_code == status
    assert cause in reply.json()["error"]


@pytest.mark.parametrize(
    ("path", "sent", "status", "cause"),
    [
        ("lookup", {"json": {"words": ["a"] * 1001}}, 400, "at most 1000"),
        ("lookup", {"json": {"words": ["*a"] * 11}}, 400, "wildcards"),
        ("lookup", {"json": {"words": [], "yaer": 1650}}, 400, "yaer"),
        ("lookup", {"json": ["tid"]}, 400, "body"),
        ("lookup", {"data": {"words": "tid"}}, 415, "application/json"),
        ("read", {"json": {"text": "a" * 20_001}}, 400, "at most 20000"),
        ("read", {"json": {"text": "a" * 300_000}}, 413, "262,144 bytes"),
        ("read", {"content": [b"a" * 100_000] * 3}, 413, "262,144 bytes"),
        ("read", {"content": b"{", "headers": {"Content-Type": "application/json"}}, 400, "JSON"),
    ],
)
def test_a_bad_body_is_told_its_cause(service, path, sent, status, cause):
    reply = service.post(f"/api/{path}", **sent)
    assert reply.status_code == status
    assert cause in reply.json()["error"]


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("localhost:8000", 200),
        ("[::1]:8000", 200),
        ("ORDBOK.example.", 200),
        ("other.example", 421),
        ("localhost.other.example", 421),
        ("127.0.0.1.other.example", 421),
        ("other.example@localhost", 421),
    ],
)
def test_only_our_own_host_names_are_served(service, host, status):
    assert service.get("/api/health", headers={"Host": host}).status_code == status


@pytest.mark.parametrize("path", ["/", "/docs", "/static/app.js", "/api/health", "/nothing"])
def test_every_answer_has_the_security_headers(service, path):
    headers = service.get(path).headers
    assert headers["content-security-policy"].startswith("default-src 'none'")
    assert headers["x-content-type-options"] == "nosniff"


def test_an_unchanged_file_is_not_sent_again(service):
    tag = service.get("/static/base.css").headers["etag"]
    assert service.get("/static/base.css", headers={"If-None-Match": tag}).status_code == 304
    assert service.get("/static/views.css", headers={"If-None-Match": tag}).status_code == 200
