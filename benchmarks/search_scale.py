"""Indexing and query time of `search`, beside plain FTS5 and a plain `match` query.

python -m benchmarks.search_scale [--words N...] [--texts FOLDER...] [--no-server] [--write]

The texts are used over again when they run out. Each query is a word drawn from the running text
and asked once, of ours and of the peer in turn. Both give the total and ten ranked hits with
snippets. One set of distinct words is looked up once, whatever the engine and the size.
"""

import argparse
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

from benchmarks.search_peers import MANUAL, add_options, plain_index, server_url, target_on
from benchmarks.tables import report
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


def plain_sqlite(stack: ExitStack, path: Path, texts: list[Article]) -> Ask:
    database = stack.enter_context(closing(sqlite3.connect(path)))
    database.execute(
        "CREATE VIRTUAL TABLE t USING fts5(x, tokenize='unicode61 remove_diacritics 0')"
    )
    database.executemany("INSERT INTO t VALUES (?)", ((one.text,) for one in texts))
    database.execute("INSERT INTO t (t) VALUES ('optimize')")
    database.commit()
    total = "SELECT count(*) FROM t(?)"
    page = "SELECT snippet(t, 0, '«', '»', '…', 17) FROM t(?) ORDER BY rank LIMIT 10"
    return lambda word: [database.execute(sql, [f'"{word}"']).fetchall() for sql in (total, page)]


def plain_server(stack: ExitStack, url: str, texts: list[Article]) -> Ask:
    plain = stack.enter_context(plain_index(url, {one.id: one.text for one in texts}, stems=False))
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


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--words", type=int, nargs="+", default=[1_000_000, 10_000_000])
    parser.add_argument("--texts", type=Path, nargs="+", default=[SHARED / "texts"])
    add_options(parser)
    options = parser.parse_args()
    rows, builder = [], Builder()
    with ExitStack() as whole_run:
        url = server_url(whole_run, options)
        for size in options.words:
            texts = list(passages(options.texts, size))
            words = drawn_words(texts)
            for engine in ("SQLite", "Elasticsearch") if url else ("SQLite",):
                with ExitStack() as stack:
                    if engine == "SQLite":
                        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
                        target = str(folder / "ours.sqlite")
                        peer = plain_sqlite(stack, folder / "plain.sqlite", texts)
                    else:
                        target = stack.enter_context(target_on(url))
                        peer = plain_server(stack, url, texts)
                    seconds = builder.storing_seconds(texts, target), builder.reading_seconds
                    rows.append(
                        (
                            *(f"{size:,} ({len(builder.words):,})", engine),
                            *(f"{own:.0f}" for own in seconds),
                            *query_times(target, peer, words),
                        )
                    )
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
