"""Indexing and query time of `search`, beside plain FTS5 and a plain `match` query.

python -m benchmarks.search_scale [--words N...] [--texts FOLDER...] [--keep FOLDER]
                                  [--no-server] [--write]

The texts are used over again when they run out. Each query is a word drawn from the running text
and asked once, of ours and of the peer in turn. Both give the total and ten ranked hits with
snippets. One set of distinct words is looked up once, whatever the engine and the size.

`--keep` leaves the indexes in a folder, and on a server that outlives the run as `scale-…`. The
next run with that folder then only times the queries. Remove it when the build or the texts change.
"""

import argparse
import json
import os
import random
import sqlite3
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing
from dataclasses import replace
from itertools import count
from pathlib import Path
from statistics import median, quantiles

from elasticsearch import Elasticsearch

from benchmarks.search_peers import MANUAL, PlainIndex, add_options, server_url, unused_name
from benchmarks.tables import Row, report
from benchmarks.texts import SHARED, WORD
from saob_search import Index
from saob_search.dictionary.article import Article
from saob_search.dictionary.read import read_articles
from saob_search.engines.base import Terms
from saob_search.engines.opening import is_server
from saob_search.fulltext.filing import reading_terms
from saob_search.indexing.build import build
from saob_search.indexing.sources import Part, Source

QUERIES = 200
WARM_UP = 30
Ask = Callable[[str], object]


def cpu() -> float:
    """With that of finished workers, but not a server's."""
    return sum(os.times()[:4])


def passages(folders: list[Path], words: int) -> Iterator[Article]:
    paths = [path for folder in folders for path in sorted(folder.glob("*.txt"))]
    if not paths:
        raise SystemExit("there are no texts")
    for turn in count():
        for path in paths:
            for passage in read_articles(path, warn=print):
                if words <= 0:
                    return
                words -= len(passage.text.split())
                yield replace(passage, id=f"{turn}/{passage.id}")


class Builder:
    def __init__(self) -> None:
        self.words: list[str] = []
        self.reading_seconds = 0.0
        self._readings: list[tuple[str, bytes]] = []
        self._spent_reading = 0.0

    def _read(self, words: list[str]) -> Terms:
        if words != self.words:
            start = cpu()
            self._readings = [*(reading_terms(words, target="", warn=print, progress=_quiet) or ())]
            self.words, self.reading_seconds = words, cpu() - start
            self._spent_reading += self.reading_seconds
        return self._readings

    def storing_seconds(self, texts: list[Article], target: str) -> float:
        start, source = cpu() - self._spent_reading, Source(["texts"], [Part(texts)])
        told = {"warn": print, "progress": _quiet}
        build(lambda _: source, target, predict=0, read_words=self._read, **told)
        return cpu() - self._spent_reading - start


def _quiet(done: int, total: int | None) -> None:
    pass


def fill_plain_sqlite(path: Path, texts: list[Article]) -> None:
    path.unlink(missing_ok=True)
    with closing(sqlite3.connect(path)) as database:
        database.execute(
            "CREATE VIRTUAL TABLE t USING fts5(x, tokenize='unicode61 remove_diacritics 0')"
        )
        database.executemany("INSERT INTO t VALUES (?)", ((one.text,) for one in texts))
        database.execute("INSERT INTO t (t) VALUES ('optimize')")
        database.commit()


def plain_sqlite(stack: ExitStack, path: Path) -> Ask:
    database = stack.enter_context(closing(sqlite3.connect(path)))
    total = "SELECT count(*) FROM t(?)"
    page = "SELECT snippet(t, 0, '«', '»', '…', 17) FROM t(?) ORDER BY rank LIMIT 10"
    return lambda word: [database.execute(sql, [f'"{word}"']).fetchall() for sql in (total, page)]


def plain_server(plain: PlainIndex) -> Ask:
    options = {"track_total_hits": True, "highlight": {"fields": {"text": {}}}}
    return lambda word: plain.client.search(
        index=plain.name, query={"match": {"text": word}}, **options
    )


def query_times(target: str, peer: Ask, words: list[str]) -> list[str]:
    """The median and the 90th percentile of ours and of the peer's, in milliseconds."""
    times: list[list[float]] = [[], []]
    # CPU time does not count the waits of a busy machine, but cannot see a server's work.
    clock = time.perf_counter if is_server(target) else time.process_time
    with Index(target) as index:
        for word in words:
            for ask, own in zip((index.search, peer), times, strict=True):
                start = clock()
                ask(word)
                own.append(1000 * (clock() - start))
    timed = (own[WARM_UP:] for own in times)
    return [f"{median(own):.1f} ({quantiles(own, n=10)[-1]:.0f})" for own in timed]


def drawn_words(texts: list[Article]) -> list[str]:
    chance, words = random.Random(1541), {}
    while len(words) < QUERIES + WARM_UP:
        for word in chance.sample(found := WORD.findall(chance.choice(texts).text), bool(found)):
            words[word.lower()] = None
    return chance.sample(list(words), len(words))


def measured(
    builder: Builder, size: int, url: str, folder: Path, options: argparse.Namespace
) -> Row:
    """On the server, or with no `url` on SQLite."""
    engine = "Elasticsearch" if url else "SQLite"
    notes = folder / f"{engine}-{size}.json"
    with ExitStack() as stack:
        if url:
            client = stack.enter_context(Elasticsearch(url, request_timeout=120))
            name = f"scale-{size}" if options.keep else stack.enter_context(unused_name(client))
            target, plain = f"{url}/{name}-ours", PlainIndex(client, f"{name}-plain")
            is_kept = notes.exists() and client.indices.exists(index=plain.name)
        else:
            target, plain_file = (
                str(folder / f"ours-{size}.sqlite"),
                folder / f"plain-{size}.sqlite",
            )
            is_kept = notes.exists()
        if not is_kept:
            texts = list(passages(options.texts, size))
            if url:
                plain.create({one.id: one.text for one in texts}, stems=False)
            else:
                fill_plain_sqlite(plain_file, texts)
            seconds = builder.storing_seconds(texts, target), builder.reading_seconds
            built = [f"{size:,} ({len(builder.words):,})", engine, *map(round, seconds)]
            notes.write_text(json.dumps([built, drawn_words(texts)]), "utf-8")
        built, words = json.loads(notes.read_text("utf-8"))
        peer = plain_server(plain) if url else plain_sqlite(stack, plain_file)
        return *built, *query_times(target, peer, words)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--words", type=int, nargs="+", default=[1_000_000, 10_000_000])
    parser.add_argument("--texts", type=Path, nargs="+", default=[SHARED / "texts"])
    parser.add_argument("--keep", type=Path, metavar="FOLDER")
    add_options(parser)
    options = parser.parse_args()
    rows, builder = [], Builder()
    with ExitStack() as stack:
        url = server_url(stack, options)
        folder = options.keep or Path(stack.enter_context(tempfile.TemporaryDirectory()))
        folder.mkdir(parents=True, exist_ok=True)
        for size in options.words:
            for place in ("", url) if url else ("",):
                rows.append(measured(builder, size, place, folder, options))
                print(*rows[-1], sep="  ", flush=True)
    header = (
        "words (distinct)",
        "engine",
        "storing, s",
        "looking up, s",
        "`search`, ms",
        "plain, ms",
    )
    report(MANUAL, "speed", header, rows, options.write)


if __name__ == "__main__":
    main()
