"""What the benchmarks of `search` share: a server, the stock peers, and the manual's tables."""

import argparse
import re
import uuid
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from elasticsearch import Elasticsearch
from elasticsearch.helpers import bulk

from saob_search.parallel import batches
from tests.support.elasticsearch_server import elasticsearch_server

MANUAL = Path(__file__).resolve().parents[1] / "docs" / "full-text.md"
Match = tuple[str, dict[str, str]]
"""A field, and the options of a `match` query on it."""
PEERS: dict[str, Match] = {
    "stock `swedish` analyzer": ("text.swedish", {}),
    "`fuzziness: AUTO`": ("text", {"fuzziness": "AUTO"}),
}


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--no-server", action="store_true")
    parser.add_argument("--write", action="store_true", help=f"put the table in {MANUAL.name}")


def server_url(stack: ExitStack, options: argparse.Namespace) -> str:
    return "" if options.no_server else stack.enter_context(elasticsearch_server(heap="1g")).url


@contextmanager
def _unused_name(client: Elasticsearch) -> Iterator[str]:
    name = f"benchmark-{uuid.uuid4().hex[:12]}"
    try:
        yield name
    finally:
        for index in client.indices.get_alias(index=f"{name}*"):
            client.indices.delete(index=index)


@contextmanager
def target_on(url: str) -> Iterator[str]:
    with Elasticsearch(url, request_timeout=120) as client, _unused_name(client) as name:
        yield f"{url}/{name}"


@dataclass
class PlainIndex:
    client: Elasticsearch
    name: str

    def found(self, queries: Iterable[str], match: Match, size: int) -> dict[str, list[str]]:
        """The ids that each query finds, best first."""
        field, options = match
        found = {}
        for some in batches(queries, 100):
            matches = ({"match": {field: {"query": query, **options}}} for query in some)
            bodies = [{"query": one, "size": size, "_source": False} for one in matches]
            lines = [line for body in bodies for line in ({}, body)]
            answers = self.client.msearch(index=self.name, searches=lines)["responses"]
            for query, answer in zip(some, answers, strict=True):
                found[query] = [hit["_id"] for hit in answer["hits"]["hits"]]
        return found


@contextmanager
def plain_index(url: str, texts: Mapping[str, str], stems: bool = True) -> Iterator[PlainIndex]:
    """Of texts by their ids, with the `standard` analyzer and perhaps the `swedish` one too."""
    fields = {"swedish": {"type": "text", "analyzer": "swedish"}} if stems else {}
    mappings = {"properties": {"text": {"type": "text", "fields": fields}}}
    with Elasticsearch(url, request_timeout=120) as client, _unused_name(client) as name:
        client.indices.create(index=name, mappings=mappings, settings={"number_of_replicas": 0})
        bulk(client, ({"_id": id_, "text": text} for id_, text in texts.items()), index=name)
        client.indices.refresh(index=name)
        yield PlainIndex(client, name)


def report(
    name: str, header: Sequence[str], rows: Sequence[Sequence[object]], options: argparse.Namespace
) -> None:
    """Prints a Markdown table. With --write it replaces the manual's table of that name."""

    def line(row: Sequence[object]) -> str:
        cells = (f"{cell:.3f}" if isinstance(cell, float) else str(cell) for cell in row)
        return f"| {' | '.join(cells)} |\n"

    table = line(header) + "|---" * len(header) + "|\n" + "".join(map(line, rows))
    print(table)
    if options.write:
        place = re.compile(rf"(<!-- table: {name} -->\n).*?(<!-- end -->)", re.S)
        text, count = place.subn(
            lambda old: f"{old[1]}\n{table}\n{old[2]}", MANUAL.read_text("utf-8")
        )
        if count != 1:
            raise SystemExit(f"{MANUAL} has no place for the table {name}")
        MANUAL.write_text(text, "utf-8")
