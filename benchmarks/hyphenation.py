"""Compound boundaries that hyphenation misses, beside the plain method and pyphen.

python -m benchmarks.hyphenation

A divider could miss none by cutting at every chance, so it also counts how many words that are no
compounds get another division than the plain method gives them.
"""

from collections.abc import Iterable
from itertools import accumulate
from pathlib import Path

import pyphen

from benchmarks.segmentation import read_derivations
from saob_search import Index
from saob_search.morphology.syllables import syllables

GOLD = Path(__file__).resolve().parents[2] / "shared" / "gold"


def missed(marked: list[str], divisions: Iterable[list[str]]) -> list[str]:
    return [
        "-".join(pieces)
        for line, pieces in zip(marked, divisions, strict=True)
        if not {*accumulate(map(len, line.split("|")))} <= {*accumulate(map(len, pieces))}
    ]


def main() -> None:
    marked = (GOLD / "folkets-compounds.txt").read_text(encoding="utf-8").splitlines()
    words = [line.replace("|", "") for line in marked]
    patterns = pyphen.Pyphen(lang="sv", left=1, right=1)
    derived = read_derivations(GOLD / "morphynet-derivations.tsv")
    simple = sorted({d.word for d in derived if d and not d.is_prefix and len(d.base) <= 6})
    with Index() as index:
        for name, divisions in (
            ("saob-search", index.hyphenate_many(words)),
            ("the plain method", map(syllables, words)),
            ("pyphen", (patterns.inserted(word, "|").split("|") for word in words)),
        ):
            wrong = missed(marked, divisions)
            print(f"{name:18} misses {len(wrong) / len(words):.1%}: {' '.join(wrong[:8])}")
        moved = [
            "-".join(pieces)
            for word, pieces in zip(simple, index.hyphenate_many(simple), strict=True)
            if pieces != syllables(word)
        ]
    share = len(moved) / len(simple)
    print(f"{share:.1%} of {len(simple)} derivations of short words change: {' '.join(moved[:8])}")


if __name__ == "__main__":
    main()
