"""Building and looking up at SAOB's size, on both engines, beside plain bulk indexing.

python -m benchmarks.scale [--sizes 50000 500000] [--engines sqlite elasticsearch] [--write]

The dictionary is synthetic (benchmarks/synthetic.py). Every size answers the same queries: old
spellings of the first headwords, half of them with an ending.
"""

import argparse
import csv
import random
import sqlite3
import statistics
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack, closing
from itertools import islice
from multiprocessing import get_context
from pathlib import Path

from elasticsearch import Elasticsearch
from elasticsearch.helpers import bulk

from benchmarks import synthetic, tables
from benchmarks.processes import Cost, measure
from benchmarks.tables import Row
from saob_search import Index
from saob_search.notation.predict import predicted_forms
from tests.support.elasticsearch_server import elasticsearch_server

QUERIES = 2000
GENERATE = """
import sys
from functools import partial
from saob_search.dictionary.read import read_articles
from saob_search.indexing.documents import make_documents
from saob_search.parallel import batches, ordered_map, usable_cores
chunks = batches(enumerate(read_articles(sys.argv[1], warn=print)), 500)
for _ in ordered_map(partial(make_documents, predict=8), chunks, usable_cores(), done_here=0):
    pass
"""


def rows(path: Path) -> Iterator[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        yield from csv.DictReader(file, delimiter="\t")


def queries(path: Path, round_: int) -> list[str]:
    chance = random.Random(2)
    chosen = islice(rows(path), round_ * QUERIES, (round_ + 1) * QUERIES)
    headwords = (row["headword"].lower() for row in chosen)
    spelled = (chance.choice([word, *predicted_forms(word, 12)]) for word in headwords)
    return [word + chance.choice(["", "", "en", "s"]) for word in spelled]


def lookup_times(target: str, words: list[str]) -> list[float]:
    times = []
    with Index(target) as index:
        for word in words:
            start = time.perf_counter()
            index.lookup(word)
            times.append(1000 * (time.perf_counter() - start))
    return times


def latency(target: str, words: list[str]) -> str:
    # In a new process, so that no size finds the caches warmed by another.
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        times = pool.submit(lookup_times, target, words).result()
    p50, p99 = (statistics.quantiles(times, n=100)[at] for at in (49, 98))
    return f"{p50:.1f} ms ({p99:.0f})"


def spent(cost: Cost) -> tuple[str, str]:
    return f"{cost.seconds:.0f} s", f"{cost.megabytes:.0f} MB"


def on_sqlite(path: Path) -> Iterator[Row]:
    target = path.with_suffix(".sqlite")
    cost = measure("SQLite", "-m", "saob_search", "index", path, "--index", target)
    disk = f"{target.stat().st_size / 1e6:.0f} MB"
    yield "SQLite", *spent(cost), disk, latency(str(target), queries(path, 0))
    plain, start = path.with_suffix(".plain"), time.perf_counter()
    with closing(sqlite3.connect(plain)) as database, database:
        database.execute("CREATE VIRTUAL TABLE plain USING fts5(a, b, c, d, e)")
        cells = (tuple(row.values()) for row in rows(path))
        database.executemany("INSERT INTO plain VALUES (?, ?, ?, ?, ?)", cells)
    seconds = time.perf_counter() - start
    yield "plain FTS5", f"{seconds:.0f} s", "", f"{plain.stat().st_size / 1e6:.0f} MB", ""


def on_elasticsearch(path: Path, url: str, client: Elasticsearch) -> Iterator[Row]:
    name = f"scale-benchmark-{path.stem}"

    def disk(index: str) -> str:
        client.indices.flush(index=index)
        store = client.indices.stats(index=index)["_all"]["primaries"]["store"]
        return f"{store['size_in_bytes'] / 1e6:.0f} MB"

    try:
        target = f"{url}/{name}"
        cost = measure("Elasticsearch", "-m", "saob_search", "index", path, "--index", target)
        yield "Elasticsearch", *spent(cost), disk(name), latency(target, queries(path, 0))
        while client.indices.stats(index=name)["_all"]["primaries"]["merges"]["current"]:
            time.sleep(1)
        lookup_times(target, queries(path, 1) + queries(path, 2))
        yield "the same, merged and warm", "", "", disk(name), latency(target, queries(path, 3))
        start = time.perf_counter()
        stock = {"analysis": {"analyzer": {"default": {"type": "swedish"}}}}
        client.indices.create(index=f"{name}-plain", settings=stock | {"refresh_interval": -1})
        bulk(client, rows(path), index=f"{name}-plain", chunk_size=1000)
        client.indices.refresh(index=f"{name}-plain")
        seconds = time.perf_counter() - start
        yield "plain bulk, `swedish` analyzer", f"{seconds:.0f} s", "", disk(f"{name}-plain"), ""
    finally:
        for index in client.indices.get(index=f"{name}-*"):
            client.indices.delete(index=index)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sizes", type=int, nargs="+", default=[50_000, 500_000])
    parser.add_argument("--engines", nargs="+", default=["sqlite", "elasticsearch"])
    tables.add_write_option(parser)
    options = parser.parse_args()
    table = []
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        if "elasticsearch" in options.engines:
            server = stack.enter_context(elasticsearch_server(heap="1g"))
            client = stack.enter_context(server.client()).options(request_timeout=300)
        for size in options.sizes:
            path = folder / f"{size}.tsv"
            with path.open("w", encoding="utf-8") as file:
                file.writelines(synthetic.lines(size))
            print(f"{size:,} articles", flush=True)
            cost = measure("generation", "-c", GENERATE, path)
            own: list[Row] = [("reading and generation alone", *spent(cost), "", "")]
            if "sqlite" in options.engines:
                own += on_sqlite(path)
            if "elasticsearch" in options.engines:
                own += on_elasticsearch(path, server.url, client)
            table += [(f"{size:,}", *row) for row in own]
    header = "articles", "build", "time", "memory", "on disk", "lookup: median (p99)"
    tables.report("benchmarks.md", "scale", header, table, options.write)


if __name__ == "__main__":
    main()
