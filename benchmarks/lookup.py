"""Lookup speed on the default dictionary, beside its peers in the same run.

python -m benchmarks.lookup [--server http://host:port/name]

The words are t1444's, each asked once, so that no answer can come from a cache. `--server` names
an Elasticsearch index of the default dictionary; without it one is built on a test node.
"""

import argparse
import gc
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from pathlib import Path

from saob_search import Index, build_index
from saob_search.evaluation.gold import read_gold
from saob_search.evaluation.peers import LOCAL_PEERS, Lexicon, elasticsearch_peers, read_lexicon
from tests.support.elasticsearch_server import elasticsearch_server

SCAN_STEP = 10
PROCESSES = 11


def one_at_a_time(name: str, ask: Callable[[str], object], words: Sequence[str]) -> None:
    times = []
    for word in words:
        start = time.perf_counter()
        ask(word)
        times.append(1000 * (time.perf_counter() - start))
    median, mean = statistics.median(times), statistics.mean(times)
    print(f"{name:26} median {median:7.2f} ms  mean {mean:7.2f} ms  ({len(words)} words)")


def whole_process() -> None:
    command = Path(sys.executable).with_name("saob-search")
    for name, arguments in (
        ("a whole lookup process", [command, "lookup", "tijdhenom"]),
        ("Python alone", [sys.executable, "-c", "pass"]),
    ):
        run = [arguments] * PROCESSES
        one_at_a_time(name, lambda a: subprocess.run(a, check=True, capture_output=True), run)


def on_server(target: str, lexicon: Lexicon, words: list[str], warm_up: list[str]) -> None:
    with Index(target) as index, elasticsearch_peers(target, lexicon) as peers:
        ours = {"saob-search, Elasticsearch": lambda batch: list(index.lookup_many(batch, limit=5))}
        for name, ask in (ours | peers).items():
            ask(warm_up)
            start = time.perf_counter()
            ask(words)
            each = 1000 * (time.perf_counter() - start) / len(words)
            print(f"{name:26} batch {each:6.2f} ms a word")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--server")
    options = parser.parse_args()
    words = [gold.word for gold in read_gold("t1444").words]
    with Index() as index:
        whole_process()
        one_at_a_time("saob-search, embedded", lambda word: index.lookup(word, limit=5), words)
        lexicon = read_lexicon(index)
    # The peers' million strings must not slow anyone's garbage collection.
    gc.freeze()
    for name, make in LOCAL_PEERS.items():
        peer = make(lexicon)
        peer(["tid"])
        one_at_a_time(name, lambda word: peer([word]), words[::SCAN_STEP])  # noqa: B023
    with ExitStack() as stack:
        target = options.server
        if not target:
            target = f"{stack.enter_context(elasticsearch_server(heap='1g')).url}/lookup-benchmark"
            build_index(index=target)
        # Other words warm the server's compiler, for each contender alike.
        warm_up = [headword + "h" for headword in list(lexicon)[::100] if headword[0] != "t"]
        on_server(target, lexicon, words, warm_up)


if __name__ == "__main__":
    main()
