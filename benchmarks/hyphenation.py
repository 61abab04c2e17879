"""Compound boundaries that hyphenation misses, beside the plain method and pyphen.

python -m benchmarks.hyphenation [--write]

A divider could miss none by cutting at every chance, so it also counts how many words that are no
compounds get another division than the plain method gives them.
"""

import argparse
from collections.abc import Iterable
from itertools import accumulate
from pathlib import Path

import pyphen

from benchmarks import tables
from benchmarks.segmentation import read_derivations
from benchmarks.texts import SHARED
from saob_search import Index
from saob_search.morphology.syllables import syllables


def missed(marked: list[str], divisions: Iterable[list[str]]) -> list[str]:
    return [
        "-".join(pieces)
        for line, pieces in zip(marked, divisions, strict=True)
        if not {*accumulate(map(len, line.split("|")))} <= {*accumulate(map(len, pieces))}
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--shared", type=Path, default=SHARED)
    tables.add_write_option(parser)
    options = parser.parse_args()
    gold = options.shared / "gold"
    marked = (gold / "folkets-compounds.txt").read_text(encoding="utf-8").splitlines()
    words = [line.replace("|", "") for line in marked]
    patterns = pyphen.Pyphen(lang="sv", left=1, right=1)
    derived = read_derivations(gold / "morphynet-derivations.tsv")
    simple = sorted({d.word for d in derived if d and not d.is_prefix and len(d.base) <= 6})
    rows = []
    with Index() as index:
        for name, divisions in (
            ("`hyphenate`", index.hyphenate_many(words)),
            ("without compound boundaries", map(syllables, words)),
            ("pyphen", (patterns.inserted(word, "|").split("|") for word in words)),
        ):
            wrong = missed(marked, divisions)
            print(f"{name} misses", *wrong[:8])
            rows.append([name, f"{len(wrong) / len(words):.1%}", ""])
        moved = [
            "-".join(pieces)
            for word, pieces in zip(simple, index.hyphenate_many(simple), strict=True)
            if pieces != syllables(word)
        ]
    print("it changes", *moved[:8])
    rows[0][-1] = f"{len(moved) / len(simple):.1%} of {len(simple):,}"
    header = "divider", "boundaries missed", "derivations divided otherwise"
    tables.report("segmentation.md", "hyphenation", header, rows, options.write)


if __name__ == "__main__":
    main()
