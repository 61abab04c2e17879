"""Lookups a second through `serve` from concurrent clients, beside its health route and no HTTP.

python -m benchmarks.service [--clients 16] [--requests 10000] [--seconds 40] [--index INDEX]

The service is started here, on a free loopback port. The words are drawn from the running text of
the old texts (docs/reference-data.md), or from their distinct words with --distinct, which is the
harder case. Each client keeps one connection and sends its next request when the last is answered.
A run ends at --requests or --seconds, whichever comes first.
"""

import argparse
import asyncio
import json
import random
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from statistics import quantiles
from urllib.parse import quote, urlsplit

from benchmarks.texts import SHARED
from saob_search import Index
from saob_search.files.text import read_text
from saob_search.text.searchable import words_of

TEXTS = SHARED / "texts"
HOST = "127.0.0.1"
WARM_UP = 200
ANSWER_SECONDS = 10


def drawn_words(count: int, distinct: bool) -> list[str]:
    texts = (read_text(path) for path in sorted(TEXTS.glob("*.txt")))
    words = [word for text in texts for word in words_of(text) if word.isalpha()]
    if not words:
        sys.exit(f"there are no texts in {TEXTS}: see docs/reference-data.md")
    if distinct:
        words = sorted(set(words))
    return random.Random(1).sample(words, min(count, len(words)))


@contextmanager
def service(index: str | None) -> Iterator[int]:
    command = [
        sys.executable,
        "-m",
        "saob_search",
        "serve",
        "--host",
        HOST,
        "--port",
        "0",
        "--json",
    ]
    with subprocess.Popen(
        command + (["--index", index] if index else []), stdout=subprocess.PIPE
    ) as process:
        try:
            line = process.stdout.readline() or sys.exit("the service did not start")
            yield urlsplit(json.loads(line)["url"]).port
        finally:
            process.terminate()


async def is_answered(reader: asyncio.StreamReader, word: str | None) -> bool:
    """Bare streams, since a full HTTP client would take as much of the cores as the service."""
    head = await reader.readuntil(b"\r\n\r\n")
    length = int(head.lower().split(b"content-length:")[1].split()[0])
    answer = json.loads(await reader.readexactly(length))
    return head.startswith(b"HTTP/1.1 200") and answer.get("query") == word


async def over_http(
    port: int, words: list[str | None], clients: int, seconds: float
) -> tuple[list[float], int]:
    """The time of each good answer, and the number of errors. None asks for health."""
    waiting, times, errors = iter(words), [], 0
    deadline = time.perf_counter() + seconds

    async def client() -> None:
        nonlocal errors
        writer = None
        for word in waiting:
            if (start := time.perf_counter()) > deadline:
                break
            path = "/api/health" if word is None else f"/api/lookup?q={quote(word)}"
            try:
                async with asyncio.timeout(ANSWER_SECONDS):
                    if writer is None:
                        reader, writer = await asyncio.open_connection(HOST, port)
                    writer.write(f"GET {path} HTTP/1.1\r\nHost: {HOST}\r\n\r\n".encode())
                    is_good = await is_answered(reader, word)
            except (OSError, EOFError, ValueError):
                is_good, writer = False, None
            if is_good:
                times.append(time.perf_counter() - start)
            else:
                errors += 1
        if writer:
            writer.close()

    await asyncio.gather(*(client() for _ in range(clients)))
    return times, errors


def direct(index: Index, words: list[str], seconds: float) -> tuple[list[float], int]:
    times, deadline = [], time.perf_counter() + seconds
    for word in words:
        if (start := time.perf_counter()) > deadline:
            break
        index.lookup(word)
        times.append(time.perf_counter() - start)
    return times, 0


def report(name: str, start: float, times: list[float], errors: int) -> int:
    rate = len(times) / (time.perf_counter() - start)
    cuts = quantiles(times, n=100, method="inclusive") if len(times) > 1 else [float("nan")] * 99
    p50, p99 = 1000 * cuts[49], 1000 * cuts[98]
    print(f"{name:24}{len(times):9}{rate:10.0f}{p50:9.1f}{p99:9.1f}{errors:8}")
    return errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--clients", type=int, default=16)
    parser.add_argument("--requests", type=int, default=10_000)
    parser.add_argument("--seconds", type=float, default=40)
    parser.add_argument("--distinct", action="store_true")
    parser.add_argument("--index")
    given = parser.parse_args()
    drawn = drawn_words(WARM_UP + given.requests, given.distinct)
    warm_up, words = drawn[:WARM_UP], drawn[WARM_UP:]
    print(f"{len(words):,} words, {len(set(words)):,} of them distinct; {given.clients} clients")
    print(f"{'':24}{'answers':>9}{'a second':>10}{'p50 ms':>9}{'p99 ms':>9}{'errors':>8}")
    with Index(given.index) as index:
        direct(index, warm_up, given.seconds)
        report("Index.lookup, 1 thread", time.perf_counter(), *direct(index, words, given.seconds))
    errors = 0
    with service(given.index) as port:
        asyncio.run(over_http(port, warm_up, given.clients, given.seconds))
        for name, asked in (("GET /api/lookup", words), ("GET /api/health", [None] * len(words))):
            start = time.perf_counter()
            outcome = asyncio.run(over_http(port, asked, given.clients, given.seconds))
            errors += report(name, start, *outcome)
    sys.exit(1 if errors else 0)


if __name__ == "__main__":
    main()
