import re

import pytest

import saob_search
from saob_search import Expansion, Token, Variant
from saob_search.cli.hits import hit_lines
from saob_search.cli.spelling import expand
from saob_search.model import Gloss
from saob_search.reading.interlinear import gloss
from tests.support.glossed_dictionary import build_glossed
from tests.support.hits import hit


@pytest.fixture(scope="module")
def glossed(tmp_path_factory):
    path = build_glossed(tmp_path_factory.mktemp("glossed") / "index.sqlite")
    return {"SAOB_SEARCH_INDEX": str(path), "LC_ALL": "", "LC_MESSAGES": "", "LANG": "sv_SE.UTF-8"}


def lines(hits, show_all=False):
    return [re.sub("\x1b.*?m", "", line) for line in hit_lines("tå", hits, "en", 10, show_all)]


def without_doubts(output):
    doubts = ("is a headword, but", "Nothing fits well")
    return [line for line in output.splitlines() if not any(doubt in line for doubt in doubts)]


def test_the_meaning_is_in_the_locales_language_or_else_the_other(cli, glossed):
    shown = without_doubts(cli("lookup", "fadder", "tak", "ko", env=glossed).stdout)
    assert shown[1].endswith("  dopvittne (model-written)")
    assert shown[2].split()[:2] == ["noun", "headword"]
    assert shown[4].endswith("  roof (Folkets lexikon)")
    assert "\x1b" not in shown[7] and "<b>x</b>" in shown[7]
    english = cli("lookup", "fadder", "--language", "en", env=glossed).stdout
    assert "baptismal sponsor (model-written); godfather (Folkets lexikon)" in english


def test_a_word_with_no_article_leads_with_its_lemma_and_names_whose_meaning_it_has(cli, glossed):
    shown = without_doubts(cli("lookup", "kyrkotak", env=glossed).stdout)
    assert shown[0].startswith("kyrkotak: kyrkotak = kyrka")
    assert shown[1].startswith("  kyrkotak (kyrka + tak)")
    assert shown[1].endswith("kyrka: gudstjänsthus (model-written); tak: roof (Folkets lexikon)")
    assert shown[2].endswith("?seek=kyrkotak")
    obtain = (Gloss("en", "obtain", "Folkets lexikon"),)
    prefixed = lines([hit("skaffa", 0.9, "derivation", lemma="förskaffa", glosses=obtain)])
    assert prefixed[1] == "  förskaffa (skaffa)  sure  skaffa: obtain (Folkets lexikon)"


def test_doubts_are_told_and_far_fetched_hits_wait_to_be_asked_for():
    hits = [hit("tå", 0.1, "headword"), hit("då", 0.8), hit("tåa", 0.01)]
    _, doubt, first, second, hidden = lines(hits)
    assert doubt.endswith("probably not what an old text means: då is likelier.")
    assert (first.split()[:2], second.split()[:2]) == (["tå", "guess"], ["då", "likely"])
    assert hidden == "  1 far-fetched: see --all"
    assert lines(hits, show_all=True)[-1].split()[0] == "tåa"
    assert "Nothing fits well" in lines([hit("då", 0.2)])[1]
    assert lines([hit("tå", 0, "wildcard")])[1].split() == ["tå", "noun", "wildcard"]


@pytest.mark.parametrize(
    ("hits", "shown"),
    [
        ([hit("då", 0.4)], "då?"),
        ([hit("då", 0.4), hit("då", 0.2)], "då"),
        ([hit("a + b", 0.9, "compound", lemma="ab", parts=("a", "b"))], "ab=a+b?"),
    ],
)
def test_the_gloss_under_a_word_marks_a_guess(hits, shown):
    assert gloss(Token("tå", 0, 2, "tå", "word", tuple(hits))) == shown


def test_read_carries_meanings_into_json_and_html(cli, glossed):
    [token] = cli("read", "-", "--json", stdin="taket", env=glossed).records
    [best] = token["hits"]
    assert best["glosses"] == [{"language": "en", "text": "roof", "source": "Folkets lexikon"}]
    assert best["lemma"] == "tak" and best["lemma_url"].endswith("=tak") and best["confidence"] > 0
    html = cli("read", "-", "--html", stdin="fadder ko kyrkotak", env=glossed).stdout
    assert html.startswith("<!doctype html>")
    assert "dopvittne</span> <small>(model-written)" in html and "godfather" not in html
    assert 'seek=kyrkotak" rel="noreferrer">kyrkotak</a>' in html
    assert "<b>" not in html and "CC BY-SA 2.5" in html


def test_search_names_the_sources_of_the_meanings_that_it_shows(cli, glossed, default_index):
    shown = cli("search", "godfather", env=glossed).stdout
    assert "«godfather»" in shown and "(meanings: model-written, Folkets lexikon)" in shown


def test_expand_counts_attested_spellings_by_century(monkeypatch, capsys):
    own = Variant("thienst", "attested", "attestation", 1526, 1640, counts=(12, 3, 0, 0))
    lent = Variant("tienst", "attested", "attestation", counts=(0, 0, 7, 0), is_borrowed=True)
    monkeypatch.setattr(saob_search, "expand", lambda *_, **__: Expansion("tjänst", (own, lent)))
    expand("tjänst")
    first, second = capsys.readouterr().out.splitlines()
    assert first == "thienst  attested   1526–1640  12 in the 1500s, 3 in the 1600s"
    assert second.endswith("  7 in the 1700s, borrowed")
