import pytest

from tests.conftest import ROOT

SAMPLES = ROOT / "tests" / "files" / "transcripts" / "data"
AS_FILE = {"Content-Type": "application/octet-stream"}


def test_modernize_keeps_layout_and_names_and_maybe_the_inflection(default_service):
    def modern(**options):
        body = {"text": "Oluff Ersson hafwer\n  sändt bref.", "year": 1650} | options
        return default_service.post("/api/modernize", json=body).json()["modern"]

    assert modern() == "Oluff Ersson har\n  sänt brev."
    assert modern(keep_inflection=True) == "Oluff Ersson haver\n  sänt brev."


def test_each_hit_of_a_token_has_its_modern_word_and_stands_in_full_once(default_service):
    body = {"text": "Oluff Ersson och Karin gingo på ängen för lägersmål", "limit": 5}
    answer = default_service.post("/api/read", json=body).json()
    tokens = {token["text"]: token for token in answer["tokens"]}
    assert (tokens["Ersson"]["word_class"], tokens["gingo"]["modern"]) == ("name", "gick")
    moderns = {hit["headword"]: hit["modern"] for hit in tokens["ängen"]["hits"]}
    assert (moderns["äng"], moderns["änka"][:3]) == ("ängen", "änk")
    assert [tokens[word]["hits"][0]["is_hard"] for word in ("och", "lägersmål")] == [False, True]
    for token in tokens.values():
        full = answer["glossary"][token["word"]] + answer["other_hits"].get(token["word"], [])
        keys = [(hit["id"], hit["headword"]) for hit in full]
        for hit in token["hits"] + token["passed_over"]:
            assert keys.count((hit["id"], hit["headword"])) == 1


def test_pasted_markup_is_not_read_as_swedish(service):
    page = (SAMPLES / "text-page.xml").read_text(encoding="utf-8").replace("UTF-8", "ISO-8859-1")
    answer = service.post("/api/read", json={"text": page}).json()
    assert " ".join(token["text"] for token in answer["tokens"]) == "Jag hafwer sändt eder bref"
    assert "<" not in service.post("/api/modernize", json={"text": page}).json()["modern"]
    unknown = service.post("/api/read", json={"text": '<?xml version="1.0"?><a width="1"/>'})
    assert unknown.status_code == 400 and "root <a>" in unknown.json()["error"]


@pytest.mark.parametrize(
    ("content", "headers", "status", "cause"),
    [
        (b"%PDF-1.4", AS_FILE, 400, "a.xml: this is a PDF file"),
        (b"PK\x03\x04cut short", AS_FILE, 400, "a.xml"),
        (b" ", AS_FILE, 400, "no text"),
        (b"tijd", {"Content-Type": "text/plain"}, 415, "application/octet-stream"),
        (b"a" * 8_000_001, AS_FILE, 413, "8,000,000 bytes"),
    ],
    ids=["pdf", "zip", "empty", "type", "size"],
)
def test_a_bad_file_is_told_its_cause(service, content, headers, status, cause):
    reply = service.post("/api/transcript?name=a.xml", content=content, headers=headers)
    assert reply.status_code == status
    assert cause in reply.json()["error"]
