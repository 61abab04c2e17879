"""Lookup speed on the default dictionary, beside its peers in the same run.

python -m benchmarks.lookup [--server http://host:port/name] [--released PATH] [--only PART]
                            [--write]

The words are t1444's, and as many from texts that no table is counted on. Each is asked once, so
that no answer can come from a cache. `--server` names an Elasticsearch index of the default
dictionary; without it one is built on a test node.
"""

import argparse
import gc
import random
import statistics
import sys
import time
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from functools import partial
from pathlib import Path

from benchmarks import tables
from benchmarks.side_by_side import (
    COLUMNS,
    OURS,
    Command,
    add_released_options,
    compare,
    installations,
)
from benchmarks.tables import Row
from benchmarks.texts import SHARED, WORD, uncounted_texts
from saob_search import Index, build_index
from saob_search.evaluation import peers
from saob_search.evaluation.gold import read_gold
from saob_search.parallel import batches
from tests.support.elasticsearch_server import elasticsearch_server

PARTS = ("process", "embedded", "server")
PAGE = "benchmarks.md"
SCAN_STEP = 10
PROCESSES = 11
TURN = 25
"""Words in a turn: so few that the host's load is the same for all, yet each runs warm."""

Ask = Callable[[str], object]


def in_turns(systems: Mapping[str, Ask], words: Sequence[str]) -> list[Row]:
    times = defaultdict(list)
    for ask in systems.values():
        ask("hafwer")
    for turn, batch in enumerate(batches(words, TURN)):
        for name in list(systems)[:: -1 if turn % 2 else 1]:
            for word in batch:
                start = time.perf_counter()
                systems[name](word)
                times[name].append(1000 * (time.perf_counter() - start))
    means = {name: statistics.mean(own) for name, own in times.items()}
    rows = []
    for name, own in times.items():
        ratio = f"{means[OURS] / means[name]:.1f}" if OURS in means and name != OURS else ""
        rows.append((name, f"{statistics.median(own):.2f} ms", f"{means[name]:.2f} ms", ratio))
    return rows


def uncounted_words(shared: Path, besides: Sequence[str]) -> list[str]:
    """A seeded draw of as many distinct words as `besides` has."""
    words = {word for text in uncounted_texts(shared) for word in WORD.findall(text.lower())}
    return random.Random(0).sample(sorted(words - set(besides)), len(besides))


def embedded(index: Index, lexicon: peers.Lexicon, words: list[str], shared: Path) -> list[Row]:
    lists = {"t1444": words, "uncounted texts": uncounted_words(shared, words)}
    makers = peers.LOCAL_PEERS | {peers.SYMSPELL: partial(peers.symspell, closest_only=True)}
    found = peers.local_peers(lexicon, partial(print, file=sys.stderr), makers)
    others = {name: lambda word, peer=peer: peer([word]) for name, peer in found.items()}
    # The peers' million strings must not slow anyone's garbage collection.
    gc.freeze()
    rivals = {OURS: partial(index.lookup, limit=5)}
    if peers.SYMSPELL in others:
        rivals[peers.SYMSPELL] = others.pop(peers.SYMSPELL)
    rows = [(name, *row) for name, own in lists.items() for row in in_turns(rivals, own)]
    sample = f"t1444, every {SCAN_STEP}th"
    return rows + [(sample, *row) for row in in_turns(others, words[::SCAN_STEP])]


def whole_process(options: argparse.Namespace) -> None:
    with installations(options) as found:
        commands = {name: one.given("lookup", "tijdhenom") for name, one in found.items()}
        commands["Python alone"] = Command((sys.executable, "-c", "pass"))
        tables.report(PAGE, "process", COLUMNS, compare(commands, PROCESSES), options.write)


def on_server(target: str | None, lexicon: peers.Lexicon, words: list[str]) -> None:
    gc.freeze()
    # Other words warm the server's compiler, for each contender alike.
    warm_up = [headword + "h" for headword in list(lexicon)[::100] if headword[0] != "t"]
    with ExitStack() as stack:
        if not target:
            target = f"{stack.enter_context(elasticsearch_server(heap='1g')).url}/lookup-benchmark"
            build_index(index=target)
        index = stack.enter_context(Index(target))
        ours = {"saob-search, Elasticsearch": lambda batch: list(index.lookup_many(batch, limit=5))}
        stock = stack.enter_context(peers.elasticsearch_peers(target, lexicon))
        print("\nt1444 as one batch")
        for name, ask in (ours | stock).items():
            ask(warm_up)
            start = time.perf_counter()
            ask(words)
            each = 1000 * (time.perf_counter() - start) / len(words)
            print(f"{name:26} batch {each:6.2f} ms a word")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--server")
    parser.add_argument("--only", choices=PARTS, action="append", help="may be repeated")
    parser.add_argument("--shared", type=Path, default=SHARED)
    add_released_options(parser)
    tables.add_write_option(parser)
    options = parser.parse_args()
    parts = set(options.only or PARTS)
    if "process" in parts:
        whole_process(options)
    if parts == {"process"}:
        return
    words = [gold.word for gold in read_gold("t1444").words]
    with Index() as index:
        lexicon = peers.read_lexicon(index)
        if "embedded" in parts:
            header = "words", "system", "median", "mean", "our mean, times as long"
            rows = embedded(index, lexicon, words, options.shared)
            tables.report(PAGE, "lookup", header, rows, options.write)
    if "server" in parts:
        on_server(options.server, lexicon, words)


if __name__ == "__main__":
    main()
