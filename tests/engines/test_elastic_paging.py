from contextlib import closing

import pytest
from elasticsearch import Elasticsearch

from saob_search import build_index
from saob_search.engines import elastic_paging
from saob_search.engines.elastic_paging import every_hit
from saob_search.engines.opening import open_engine
from tests.conftest import EXAMPLE


@pytest.mark.parametrize("shards", [1, 3])
def test_every_hit_comes_once_however_many_there_are(elasticsearch_target, monkeypatch, shards):
    monkeypatch.setattr(elastic_paging, "_WINDOW", 5)
    url, name = elasticsearch_target.rsplit("/", 1)
    counts = (0, 4, 5, 10, 23)
    with Elasticsearch(url, request_timeout=60) as client:
        settings = {"max_result_window": 5, "number_of_shards": shards}
        client.indices.create(index=name, settings=settings)
        lines = [line for number in range(23) for line in ({"index": {}}, {"number": number})]
        client.bulk(index=name, operations=lines, refresh=True)

        def ask(searches):
            return [client.search(index=name, body=search)["hits"] for search in searches]

        searches = [{"query": {"range": {"number": {"lt": count}}}} for count in counts]
        hits = list(every_hit(ask, searches, [{"number": "asc"}]))
    found = sorted(hit["_source"]["number"] for hit in hits)
    assert found == sorted(number for count in counts for number in range(count))


def test_the_engine_pages_through_articles_and_terms(elasticsearch_target, monkeypatch):
    monkeypatch.setattr("saob_search.engines.elastic_writer._BUNDLE_BYTES", 100)
    build_index(EXAMPLE, elasticsearch_target, shards=2)

    def fetched():
        with closing(open_engine(elasticsearch_target)) as engine:
            keys = sorted(engine.term_keys("*"))
            return keys, engine.terms(keys), engine.text_words_fitting(["*"])

    whole = fetched()
    assert min(map(len, whole)) > 20
    monkeypatch.setattr(elastic_paging, "_WINDOW", 4)
    assert fetched() == whole
