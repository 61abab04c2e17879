import pytest

from saob_search import Index, InputError, build_index
from saob_search.indexing import build
from saob_search.language.tables import table_text
from tests.conftest import EXAMPLE


def table(folder, *rows, name="words.tsv"):
    path = folder / name
    path.write_text("\n".join(["headword\tword_class\tforms", *rows]) + "\n", encoding="utf-8")
    return path


def test_variants_are_counted_by_algorithm(tmp_path, target):
    words = table(
        tmp_path,
        "TÅG\tn.\t(tug (th-, -uu-, -gh))",
        "TORSDAG\tr.\t(thors-)",
        "TÅLAMOD\tn.\t(-modh)",
        "SJUKDOM\tr.\t(siuk- 1523 osv. -domb 1590—1711)",
        "TJÄNST\tr.",
    )
    report = build_index(words, target, predict=2)
    counts = report.variants_by_algorithm
    assert (report.articles, report.variants, report.warnings) == (5, sum(counts.values()), ())
    assert (counts["printed"], counts["keys"], counts["prediction"]) == (1, 7, 2)
    assert all(counts[parts] for parts in ("first_part", "last_part", "combined_parts"))


def test_homographs_stay_apart_across_files(tmp_path, target):
    files = [table(tmp_path, "VARA\tv."), table(tmp_path, "VARA\tsbst.", name="more.tsv")]
    build_index(files, target)
    with Index(target) as index:
        hits = index.lookup("vara")
        assert [(hit.id, hit.word_class) for hit in hits] == [("VARA", "v."), ("VARA~2", "sbst.")]
        assert index.article("VARA~2").word_class == "sbst."
        assert index.article("VARA~3") is None


def test_a_bad_article_is_reported_and_the_rest_is_indexed(tmp_path, target):
    words = table(tmp_path, "TID\tr.\t(tid " + "(" * 50 + ")", "X" * 300, "DAG\tr.\t(dag (-xq-))")
    report = build_index(words, target)
    places = [warning.split(": ")[0].rsplit(":")[-1] for warning in report.warnings]
    assert sorted(places) == ["2", "3", "4"]
    with Index(target) as index:
        assert [article.headword for article in index.articles()] == ["TID", "DAG"]


def test_a_bad_file_leaves_the_old_index(tmp_path, target):
    build_index(table(tmp_path, "TID"), target)
    broken = tmp_path / "broken.xml"
    broken.write_text(EXAMPLE.read_text(encoding="utf-8")[:-200], encoding="utf-8")
    with pytest.raises(InputError, match=r"broken\.xml"):
        build_index([table(tmp_path, "DAG"), broken], target)
    with Index(target) as index:
        assert [article.headword for article in index.articles()] == ["TID"]


def test_an_open_index_follows_a_rebuild(tmp_path, target):
    build_index(table(tmp_path, "TID"), target)
    with Index(target) as index:
        assert index.lookup("tijdh")
        build_index(table(tmp_path, "DAG"), target)
        assert [hit.headword for hit in index.lookup("dagh")] == ["DAG"]
        assert index.lookup("tijdh") == []


def test_an_index_records_its_format_and_tables(example_index):
    info = example_index.info()
    assert (info["format"], info["sources"]) == (2, ["dictionary.xml"])
    assert {"spelling_rules.tsv", "endings.tsv", "spelling_key.tsv"} <= info["tables"].keys()


def test_an_index_keeps_the_key_table_it_was_built_with(tmp_path, target, monkeypatch):
    from saob_search.spelling import key

    older = table_text("spelling_key.tsv") + "t\tT\n"
    with monkeypatch.context() as patch:
        for module in (key, build):
            patch.setattr(module, "table_text", lambda name: older)
        key.spelling_key.cache_clear()
        build_index(table(tmp_path, "TID"), target)
    key.spelling_key.cache_clear()
    with Index(target) as index:
        assert [hit.match for hit in index.lookup("thiidt")] == ["spelling"]


def test_worker_processes_keep_the_order_and_every_article(tmp_path):
    words = [f"ord{number}" for number in range(4000)]
    assert build_index(table(tmp_path, *words), tmp_path / "i.sqlite").articles == len(words)
    with Index(tmp_path / "i.sqlite") as index:
        assert [article.headword for article in index.articles()] == words
        found = index.lookup_many(words[:2500], limit=1, workers=2, without=["spelling"])
        assert [hits[0].headword for hits in found] == words[:2500]
