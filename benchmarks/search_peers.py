"""What the benchmarks of `search` share: a server, and the stock peers on it."""

import argparse
import uuid
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

from elasticsearch import Elasticsearch
from elasticsearch.helpers import bulk

from benchmarks.tables import add_write_option
from saob_search.parallel import batches
from tests.support.elasticsearch_server import elasticsearch_server

MANUAL = "full-text.md"
Match = tuple[str, dict[str, str]]
"""A field, and the options of a `match` query on it."""
PEERS: dict[str, Match] = {
    "stock `swedish` analyzer": ("text.swedish", {}),
    "`fuzziness: AUTO`": ("text", {"fuzziness": "AUTO"}),
}


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--no-server", action="store_true")
    add_write_option(parser)


def server_url(stack: ExitStack, options: argparse.Namespace) -> str:
    return "" if options.no_server else stack.enter_context(elasticsearch_server(heap="1g")).url


@contextmanager
def unused_name(client: Elasticsearch) -> Iterator[str]:
    name = f"benchmark-{uuid.uuid4().hex[:12]}"
    try:
        yield name
    finally:
        for index in client.indices.get_alias(index=f"{name}*"):
            client.indices.delete(index=index)


@contextmanager
def target_on(url: str) -> Iterator[str]:
    with Elasticsearch(url, request_timeout=120) as client, unused_name(client) as name:
        yield f"{url}/{name}"


def match_bodies(queries: Iterable[str], match: Match = ("text", {})) -> dict[str, dict]:
    field, options = match
    return {query: {"query": {"match": {field: {"query": query, **options}}}} for query in queries}


@dataclass
class PlainIndex:
    client: Elasticsearch
    name: str

    def create(self, texts: Mapping[str, str], stems: bool = True) -> None:
        """Of texts by their ids, with the `standard` analyzer and perhaps the `swedish` one too."""
        fields = {"swedish": {"type": "text", "analyzer": "swedish"}} if stems else {}
        mappings = {"properties": {"text": {"type": "text", "fields": fields}}}
        indices = self.client.indices
        indices.delete(index=self.name, ignore_unavailable=True)
        indices.create(index=self.name, mappings=mappings, settings={"number_of_replicas": 0})
        self.fill(texts)

    def fill(self, texts: Mapping[str, str]) -> None:
        documents = ({"_id": id_, "text": text} for id_, text in texts.items())
        bulk(self.client, documents, index=self.name)
        self.client.indices.refresh(index=self.name)

    def found(self, bodies: Mapping[str, dict], size: int = 1000) -> dict[str, list[str]]:
        """The ids that each query's body finds, best first."""
        found, only_ids = {}, {"size": size, "_source": False}
        for some in batches(bodies, 50):
            lines = [line for query in some for line in ({}, bodies[query] | only_ids)]
            answers = self.client.msearch(index=self.name, searches=lines)["responses"]
            for query, answer in zip(some, answers, strict=True):
                found[query] = [hit["_id"] for hit in answer["hits"]["hits"]]
        return found


@contextmanager
def plain_index(url: str, texts: Mapping[str, str]) -> Iterator[PlainIndex]:
    with Elasticsearch(url, request_timeout=120) as client, unused_name(client) as name:
        plain = PlainIndex(client, name)
        plain.create(texts)
        yield plain
