"""What users stored with a released version opens whole. Never rebuild the samples."""

from pathlib import Path

from saob_search import Index

DATA = Path(__file__).parent / "data"


def test_an_index_of_format_1(default_index):
    with Index(DATA / "format-1.sqlite") as index:
        assert index.info()["format"] == 1
        assert len(list(index.articles())) == 15
        assert index.lookup("tijdhenom")[0].headword == "TID"
        assert index.lookup("thiennsth")[0].headword == "TJÄNST"
        assert [hit.id for hit in index.lookup("tors*")] == ["torsdag"]
        assert "GIVA" in [hit.headword for hit in index.search("mottagare").hits]
        assert index.inflect("tid")[0].forms


def test_a_cost_table_of_format_1():
    with Index(DATA / "format-1.sqlite", costs=DATA / "costs-1.tsv") as index:
        assert index.lookup("łid")[0].rules == ("t→ł",)
        assert index.lookup("łid")[0].match == "spelling"
