from contextlib import closing
from dataclasses import replace
from pathlib import Path

import pytest

from saob_search import Index, build_index
from saob_search.dictionary.article import Article, Section
from saob_search.engines.opening import open_engine
from saob_search.indexing import documents
from saob_search.indexing.enriching import enriched
from saob_search.model import Capitals, Gloss
from tests.support.sections import sections_of

DALIN = Path(__file__).parent / "data" / "lmf-dalin.xml"
pytestmark = pytest.mark.usefixtures("small_default")


def enrich(*rows, columns="headword;word_class;text;spellings;forms;url"):
    Path("mine.csv").write_text("\n".join([columns, *rows]), encoding="utf-8")
    report = build_index(["default", "mine.csv"])
    with Index() as index:
        return report, {article.id: article for article in index.articles()}


def test_dalin_alone():
    report = build_index(DALIN)
    assert (report.articles, report.matched, report.warnings) == (2, 0, ())
    with Index() as index:
        assert index.lookup("kvarn")[0].headword == "qvarn"
        assert index.info()["dictionary"] == "own"


def test_dalin_enriches_the_default_dictionary(target):
    plain = build_index("default")
    report = build_index(["default", DALIN], target)
    assert (report.articles, report.matched, report.warnings) == (plain.articles, 2, ())
    with Index(target) as index, Index() as default:
        assert [a.id for a in index.articles()] == [a.id for a in default.articles()]
        assert [i.info()["dictionary"] for i in (default, index)] == ["default", "enriched"]
        give = index.article("ge")
        assert give.text == "räcka över [lmf-dalin.xml] gifva v. a. Lemna något åt någon."
        assert give.glosses[1] == Gloss("sv", "Lemna något åt någon.", "lmf-dalin.xml")
        assert [gloss.language for gloss in give.glosses] == ["sv", "sv", "en"]
        assert ("qvarn", "variant") in [(v.form, v.kind) for v in index.article("kvarn").variants]
        assert [hit.headword for hit in index.search("lemna").hits] == ["ge"]


@pytest.mark.parametrize(
    ("row", "ids"),
    [
        ("TID;r.;ny", ["tid"]),
        ("STEN;;ny", ["sten"]),
        ("STEN;npr.;ny", ["Sten"]),
        ("at;;ny", ["at"]),
        ("aftaga;v.;ny", ["avta"]),
        ("afgift;;ny", ["avgift"]),
        ("verld;;ny", ["värld"]),
        ("golf;;ny", ["golf"]),
        ("golf;;ny;golv", ["golv"]),
        ("miölk;;ny;mjölk", ["mjölk"]),
        ("RÄGN;n.;ny;;(regn 1526 osv.)", ["regn"]),
        ("TIDA;f.;ny;;(tid 1526 osv.)", ["TIDA"]),
        ("tull;m.;ny", ["tull"]),
        ("vara;v.;ny", ["vara~2"]),
        ("vara;;ny", ["vara", "vara~2"]),
        ("tid;v.;ny", ["tid~2"]),
    ],
)
def test_which_articles_get_the_text(row, ids):
    _, articles = enrich(row)
    assert [id for id, article in articles.items() if article.text.endswith("ny")] == ids


def test_a_gloss_goes_to_no_word_that_it_may_not_mean():
    report, articles = enrich("vara;;gods")
    assert articles["vara"].glosses == articles["vara~2"].glosses == ()
    assert "mine.csv:2: vara: give a word class" in report.warnings[0]


@pytest.mark.parametrize(
    ("text", "gloss"),
    [
        ("[fsv. tidh] 1) Stund, t. ex. Påsk. Lång tid.", "Stund, t. ex. Påsk."),
        ("stund; tillfälle", "stund"),
        ("1. stund 2) tillfälle", "stund"),
        ("lång " * 50, "lång " * 19 + "…"),
    ],
)
def test_the_gloss_is_the_first_definition(text, gloss):
    _, articles = enrich(f'tid;;"{text}"')
    assert [one.text for one in articles["tid"].glosses] == [gloss]
    assert articles["tid"].text.endswith(text.strip())


def test_sections_follow_their_text_and_the_gloss_is_a_definition():
    own = Article("ge", text="fsv. giva lämna", file="mine.xml")
    own = replace(own, sections=(Section("etymology", 0, 9), Section("definition", 10, 15)))
    (merged,) = enriched([Article("ge", text="räcka över")], [own], pytest.fail).default
    assert sections_of(merged) == [("etymology", "fsv. giva"), ("definition", "lämna")]
    assert [gloss.text for gloss in merged.glosses] == ["lämna"]


def test_parentheses_and_links_are_kept():
    _, articles = enrich("TID;;;;(tiid 1526-1540);http://a", "TID;;;;(tyd 1600);http://b")
    time = articles["tid"]
    years = {variant.form: variant.first_year for variant in time.variants}
    assert (years["tiid"], "tyd" in years, time.url) == (1526, True, "http://a")
    assert time.text == "[mine.csv] TID (tyd 1600) http://b"


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (["TID", "TUNA"], {"TUNA": Capitals.NOTHING}),
        (["tid", "regn", "Tuna"], {"Tuna": Capitals.NAME}),
    ],
)
def test_capitals_are_print_only_in_a_file_printed_so(monkeypatch, rows, expected):
    meanings, real = {}, documents.capitals_of

    def noted(articles, **how):
        found = real(articles, **how)
        meanings.update(zip((article.headword for article in articles), found, strict=True))
        return found

    monkeypatch.setattr(documents, "capitals_of", noted)
    enrich(*rows)
    expected = expected | {"AT": Capitals.ABBREVIATION, "Sten": Capitals.NAME}
    assert {word: meanings[word] for word in expected} == expected


@pytest.mark.parametrize("name", ["default", "hellquist"])
def test_a_file_wins_over_the_word(name):
    Path(name).write_text("headword\nhäst\n", encoding="utf-8")
    assert build_index(name).articles == 1
    with Index() as index:
        assert (index.info()["sources"], index.info()["dictionary"]) == ([f"./{name}"], "own")


@pytest.mark.parametrize(("flags", "borrows"), [([], True), (["--no-borrow"], False)])
def test_the_index_records_whether_it_borrows(cli, tmp_path, flags, borrows):
    cli("index", DALIN, "--index", tmp_path / "x.sqlite", *flags)
    with closing(open_engine(tmp_path / "x.sqlite")) as engine:
        assert engine.manifest().borrows is borrows
