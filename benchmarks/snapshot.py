"""Every hit of 20,000 old words, to show what a change does to them.

python -m benchmarks.snapshot before.jsonl
python -m benchmarks.snapshot after.jsonl --against before.jsonl

The words are a seeded draw from the texts, without those of the lists that are kept for measuring.
With `--against`, the exit status is 1 if any field that both snapshots have differs.
"""

import argparse
import json
import random
import re
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Any

from benchmarks.texts import SHARED
from saob_search import Index

WORDS = 20_000
Hits = list[dict[str, Any]]


def drawn_words(shared: Path) -> list[str]:
    def words_in(*paths: Path) -> set[str]:
        texts = (path.read_text(encoding="utf-8").lower() for path in paths)
        return {word for text in texts for word in re.findall(r"[^\W\d_]{1,60}", text)}

    measured = words_in(shared / "gold" / "t1444.tsv", shared / "gold" / "gaw-dev.tsv")
    words = sorted(words_in(*shared.glob("texts/*.txt")) - measured)
    return sorted(random.Random(0).sample(words, WORDS))


def are_same(before: Hits, after: Hits) -> bool:
    return len(before) == len(after) and all(
        old[field] == new[field]
        for old, new in zip(before, after, strict=True)
        for field in old.keys() & new.keys()
    )


def first_headword(hits: Hits) -> str:
    return hits[0]["headword"] if hits else "(no hit)"


def read_snapshot(path: Path) -> dict[str, Hits]:
    return dict(map(json.loads, path.read_text(encoding="utf-8").splitlines()))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("snapshot", type=Path)
    parser.add_argument("--against", type=Path)
    parser.add_argument("--index")
    parser.add_argument("--shared", type=Path, default=SHARED)
    options = parser.parse_args()
    words = drawn_words(options.shared)
    with Index(options.index) as index, options.snapshot.open("w", encoding="utf-8") as file:
        for word, hits in zip(words, index.lookup_many(words, limit=None, workers=0), strict=True):
            print(json.dumps([word, list(map(asdict, hits))], ensure_ascii=False), file=file)
    if options.against:
        before, after = read_snapshot(options.against), read_snapshot(options.snapshot)
        changed = [word for word in words if not are_same(before[word], after[word])]
        firsts = [(w, first_headword(before[w]), first_headword(after[w])) for w in changed]
        moved = [f"{word}\t{old}\t{new}" for word, old, new in firsts if old != new]
        print(*moved, f"{len(changed)} words differ, {len(moved)} in their first hit", sep="\n")
        sys.exit(bool(changed))


if __name__ == "__main__":
    main()
