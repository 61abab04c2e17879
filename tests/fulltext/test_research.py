"""Order, syntax, fields, years, counts and the concordance, on the texts of conftest.py."""

import csv
from dataclasses import astuple

import pytest

from saob_search import Index, InputError, replay
from saob_search.fulltext import relatives
from saob_search.indexing import build
from tests.fulltext.conftest import TEXTS
from tests.support.texts import index_articles, passage


def found(index, query, **options):
    return [hit.headword for hit in index.search(query, **options).hits]


def marked(hit):
    return [text for snippet in hit.snippets for text, is_match in snippet.pieces() if is_match]


def test_the_headword_leads_then_definitions_quotations_and_compounds(texts):
    hits = texts.search("tull").hits
    assert [hit.headword for hit in hits] == ["TULL", "SKATT", "LASS", "qvarn:1"]
    assert [hit.in_compound for hit in hits] == [False, False, False, True]
    assert marked(hits[-1]) == ["qwarntullen"]


def test_all_spellings_are_one_term_and_a_short_text_wins(texts):
    assert found(texts, "häst") == ["stall:1", "brev:1", "annat:1", "roman:1"]


def test_a_rare_word_outweighs_a_common_one(texts):
    assert found(texts, "och OR koo")[0] == "brev:9"


def test_the_other_orders(texts):
    assert found(texts, "häst", sort="source") == ["brev:1", "roman:1", "stall:1", "annat:1"]
    result = texts.search("tull", sort="year")
    dated = [(hit.headword, hit.year) for hit in result.hits]
    assert dated == [("LASS", 1620), ("qvarn:1", 1650), ("SKATT", None), ("TULL", None)]
    assert result.undated_hits == 2


@pytest.mark.parametrize(
    ("query", "hits"),
    [
        ("vatten", {"qvarn:1"}),
        ("vad", {"annat:1"}),
        ("missbruk", {"roman:1"}),
        ("Olof Erssons", {"brev:1"}),
        ('"betala tull"', set()),
        ("vatten -tull", {"qvarn:1"}),
        ("ko OR vatten", {"brev:9", "qvarn:1"}),
        ('hade ko OR vatten OR "rike män"', {"brev:9", "annat:1"}),
        ("ko or vatten", set()),
        ('"ko OR vatten"', set()),
        ("tjänst*", {"brev:9"}),
        ("*tullen", {"qvarn:1"}),
        ("h?sten", {"roman:1", "stall:1"}),
        ("häst -alkohol* -hest?n", {"brev:1", "annat:1"}),
        ('"alkohol*"', {"roman:1"}),
        ('"alko*"', set()),
        ("drack vatten?", {"qvarn:1"}),
    ],
)
def test_what_a_query_finds(texts, query, hits):
    assert set(found(texts, query)) == hits


def test_exact_has_no_wildcards_and_no_or(texts):
    assert found(texts, "koo*", exact=True) == ["brev:9"]
    assert found(texts, "ko*", exact=True) == found(texts, "koo OR watn", exact=True) == []


@pytest.mark.parametrize("query", ["OR ko", "ko OR", "ko OR OR häst", "ko OR -häst", "-ko OR häst"])
def test_a_stray_or_is_refused(texts, query):
    with pytest.raises(InputError, match="OR needs"):
        texts.search(query)


def test_a_phrase_crosses_passages_but_not_files(texts):
    [hit] = texts.search('"guds rike"').hits
    assert (hit.headword, hit.page, marked(hit)) == ("brev:1", "3r", ["Gudz", "rike"])


def test_a_phrase_of_many_spellings_needs_no_clauses(texts):
    assert texts.search("-".join(["*a*"] * 32)).total == 0
    assert found(texts, "-".join(["*a*"] * 2 + ["*e*"]) + " watn") == ["qvarn:1"]


def test_fields(texts):
    assert found(texts, "tull", field="definition") == ["SKATT"]
    assert found(texts, "tull", field="quotation") == ["LASS"]
    assert found(texts, "ladda", field="etymology") == ["LASS"]
    [hit] = texts.search("tull", field="quotation", last_year=1700).hits
    assert (hit.year, marked(hit)) == (1620, ["tull"])


def test_years_and_the_texts_that_have_none(texts):
    result = texts.search("häst", first_year=1590, last_year=1700)
    assert [hit.headword for hit in result.hits] == ["stall:1", "brev:1"]
    assert (result.undated_hits, result.undated_texts) == (1, 2)
    assert "no year: 2 of 9" in result.notes[0]
    assert found(texts, "häst", first_year=1701) == ["roman:1"]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"first_year": 1700, "last_year": 1600}, "no year is from"),
        ({"first_year": 0}, "the year 0"),
        ({"sort": "size"}, "no order"),
        ({"field": "head"}, "no field"),
    ],
)
def test_bad_options(texts, options, cause):
    with pytest.raises(InputError, match=cause):
        texts.search("tull", **options)


def test_counts_cover_every_hit_once(texts):
    result = texts.search("tull OR tullen tull", limit=1)
    assert list(map(astuple, result.by_spelling)) == [("tull", 6, False), ("qwarntullen", 1, True)]
    periods = texts.search("häst", limit=1, first_year=1580, last_year=1710).by_period
    assert [astuple(one) for one in periods if one.words] == [
        (1590, 1599, 1, 14),
        (1620, 1629, 0, 4),
        (1650, 1659, 0, 6),
        (1700, 1709, 3, 4),
    ]


def test_a_concordance_has_a_line_for_each_match(texts):
    result = texts.search("tull", concordance=True, sort="year")
    lines = [(line.year, line.match, line.source, line.field) for line in result.concordance]
    assert lines[:3] == [
        (1620, "tull", "LASS", "quotation"),
        (1650, "qwarntullen", "qvarn:1", ""),
        (1734, "Tull", "LASS", "quotation"),
    ]
    assert len(lines) == sum(one.matches for one in result.by_spelling) == 7
    assert lines[-1] == (None, "TULL", "TULL", "")


def test_a_line_takes_its_context_from_the_passage_before(texts):
    [line] = texts.search("ko", concordance=True).concordance
    assert (line.left, line.match) == ("och sökte Gudz rike. Hans tienstefolck hade en", "koo")
    assert (line.page, line.line) == ("3v", 11)


def test_the_csv_is_safe_in_a_spreadsheet(texts, cli, tmp_path):
    path = tmp_path / "lines.csv"
    options = ["--csv", path, "--csv-delimiter", ";", "--sort", "year", "--exact"]
    done = cli("search", "män", "--index", texts.name, *options)
    [row] = csv.DictReader(path.read_text("utf-8-sig").splitlines(), delimiter=";")
    assert (row["left"], row["match"], row["source"]) == ("Rike", "män", "annat:1")
    assert row["right"].startswith(",' =SUMMA(1)")
    assert "no year" in done.stderr


def test_a_log_is_replayed_as_searches(texts, tmp_path):
    log = tmp_path / "log.txt"
    log.write_text("häst\nhäst\nmissbruk\nzebra\n" + "ko " * 33, encoding="utf-8")
    result = replay(log, texts, full_text=True)
    assert (result.histogram, result.failed) == ({0: 1, 1: 1, 4: 2}, 1)
    assert {kind: one.queries for kind, one in result.matches.items()} == {"text": 2, "compound": 1}


def test_articles_are_listed_without_the_terms(texts):
    assert [one.headword for one in texts.articles()] == [one.headword for one in TEXTS]


@pytest.mark.parametrize("few_words", [1000, 0], ids=["by the first search", "by each search"])
def test_words_that_the_build_did_not_look_up(texts, tmp_path, monkeypatch, few_words):
    monkeypatch.setattr(relatives, "FEW_WORDS", few_words)
    index_articles(TEXTS, tmp_path / "other.sqlite")
    with Index(tmp_path / "other.sqlite") as other:
        for query in ("tull", "häst", "missbruk", "kvarn", "vatten", "Olof", '"guds rike"'):
            assert other.search(query) == texts.search(query), query


def test_a_field_that_no_source_marks(tmp_path):
    index_articles([passage("a", "tull")], tmp_path / "a.sqlite")
    with Index(tmp_path / "a.sqlite") as index, pytest.raises(InputError, match="as etymology"):
        index.search("tull", field="etymology", exact=True)


def test_a_build_needs_no_writable_cache(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("SAOB_SEARCH_CACHE", str(tmp_path / "file" / "cache"))
    monkeypatch.setattr(build, "FEW_WORDS", 0)
    warnings = []
    index_articles(TEXTS, tmp_path / "a.sqlite", warn=warnings.append)
    assert "searches will be slower" in warnings[-1]
    with Index(tmp_path / "a.sqlite") as index:
        assert found(index, "koo", exact=True) == ["brev:9"]
