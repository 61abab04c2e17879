"""What users stored with a released version opens whole. Never rebuild the samples."""

import gzip
import json
from pathlib import Path

import pytest
from elasticsearch import Elasticsearch
from elasticsearch.helpers import bulk

from saob_search import Index, InputError, export
from tests.conftest import ENGINES

DATA = Path(__file__).parent / "data"


def restored_on_server(request, sample):
    """The sample holds the settings, mappings, documents and manifest that its release sent."""
    target = request.getfixturevalue("elasticsearch_target")
    url, alias = target.rsplit("/", 1)
    stored, name = json.loads(gzip.decompress(sample.read_bytes())), f"{alias}-stored"
    meta = {stored["meta"]: {"alias": alias, "index": name, "manifest": stored["manifest"]}}
    stored["index"]["mappings"]["_meta"] = meta
    with Elasticsearch(url, request_timeout=60) as client:
        client.indices.create(index=name, aliases={alias: {}}, **stored["index"])
        bulk(client, stored["documents"], index=name, refresh=True)
    return target


@pytest.fixture(params=ENGINES)
def format_1(request):
    if request.param == "sqlite":
        return DATA / "format-1.sqlite"
    return restored_on_server(request, DATA / "format-1.elasticsearch.json.gz")


def test_an_index_of_format_1(format_1, default_index, tmp_path):
    with Index(format_1) as index:
        assert index.info()["format"] == 1
        assert len(list(index.articles())) == 15
        assert index.lookup("tid")[0].match == "headword"
        assert index.lookup("tijdhenom")[0].headword == "TID"
        assert index.lookup("thienst")[0].headword == "TJÄNST"
        assert index.lookup("tienstetijdh")[0].parts == ("TJÄNST", "TID")
        assert [hit.id for hit in index.lookup("tors*")] == ["torsdag"]
        assert "GIVA" in [hit.headword for hit in index.search("mottagare").hits]
        assert index.inflect("tid")[0].forms
    assert export(tmp_path / "export", format_1).articles == 15


def test_a_search_of_format_1_says_what_needs_a_rebuild(format_1, default_index):
    with Index(format_1) as index:
        result = index.search("mottag* OR zebra")
        assert [hit.headword for hit in result.hits] == ["GIVA"]
        assert "build it again" in result.notes[0]
        # Far more than 1,024 spellings in all.
        assert index.search("-".join(["*a*", "*e*"] * 16)).total == 0
        for option in ({"field": "quotation"}, {"first_year": 1600}, {"sort": "year"}):
            with pytest.raises(InputError, match="older format: for --"):
                index.search("tid", **option)


def test_a_cost_table_of_format_1(format_1):
    with Index(format_1, costs=DATA / "costs-1.tsv") as index:
        assert index.lookup("łid")[0].rules == ("t→ł",)
        assert index.lookup("łid")[0].match == "spelling"


def test_costs_that_an_index_of_format_1_stored(request, elasticsearch_url):
    with Index(restored_on_server(request, DATA / "format-1.elasticsearch.json.gz")) as index:
        assert index.lookup("łid")[0].rules == ("t→ł",)


def test_a_rebuild_replaces_format_1_on_a_server(request, elasticsearch_url):
    from saob_search import build_index
    from tests.conftest import EXAMPLE

    target = restored_on_server(request, DATA / "format-1.elasticsearch.json.gz")
    with Index(target) as index:
        assert index.lookup("tijdh")[0].headword == "TID"
        build_index(EXAMPLE, target)
        assert index.lookup("tijdh")[0].headword == "TID"
        assert index.info()["format"] == 2
