"""Affix boundaries found and spurious on MorphyNet, and what the vetoes refuse and gain.

python -m benchmarks.segmentation [--write]
"""

import argparse
import time
from collections import defaultdict
from collections.abc import Collection, Iterator
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from benchmarks import tables
from benchmarks.texts import SHARED
from saob_search import Index
from saob_search.morphology.phonotactics import can_begin
from saob_search.morphology.segmentation import SOURCES, segment
from saob_search.text.letters import normalize

PAGE = "segmentation.md"


class Derivation(NamedTuple):
    base: str
    word: str
    word_class: str
    is_prefix: bool
    boundary: int


def read_derivations(path: Path) -> list[Derivation | None]:
    """None for a row whose word does not spell its affix, so that it has no boundary."""
    rows: list[Derivation | None] = []
    for line in path.read_text(encoding="utf-8").splitlines():
        base, word, _, word_class, affix, kind = line.split("\t")
        base, word, affix = normalize(base), normalize(word), normalize(affix)
        is_prefix = kind == "prefix"
        spelled = word != affix and (word.startswith if is_prefix else word.endswith)(affix)
        boundary = len(affix) if is_prefix else len(word) - len(affix)
        rows.append(Derivation(base, word, word_class, is_prefix, boundary) if spelled else None)
    return rows


def attested_boundaries(rows: list[Derivation]) -> dict[str, set[int]]:
    """Each word's own boundaries, those it inherits from its bases, and a verb's final -a."""
    by_word = defaultdict(list)
    for row in rows:
        by_word[row.word].append(row)

    def boundaries(word: str, seen: frozenset[str]) -> set[int]:
        found = set()
        for row in by_word.get(word, []) if word not in seen else []:
            shift = row.boundary if row.is_prefix else 0
            inherited = boundaries(row.base, seen | {word})
            found |= {shift + at for at in inherited if word.startswith(row.base[:at], shift)}
            found.add(row.boundary)
            if row.word_class == "V" and word.endswith("a"):
                found.add(len(word) - 1)
        return found

    return {word: boundaries(word, frozenset()) for word in by_word}


def marked_boundaries(word: str, without: Collection[str]) -> set[int]:
    morphs = segment(word, without=without).morphs
    return set(accumulate(len(morph.text) for morph in morphs[:-1]))


def score(
    rows: list[Derivation], attested: dict[str, set[int]], without: Collection[str] = ()
) -> tuple[float, float]:
    """The share of the rows' boundaries found, and of the marked ones that are not attested."""
    found = marked = spurious = 0
    for row in rows:
        boundaries = marked_boundaries(row.word, without)
        found += row.boundary in boundaries
        marked += len(boundaries)
        spurious += len(boundaries - attested[row.word])
    return found / len(rows), spurious / marked


def true_words(path: Path) -> list[str]:
    """Distinct old words. One whose modern form has no vowel is an abbreviation."""
    lines = path.read_text(encoding="utf-8").splitlines()
    pairs = (map(normalize, line.partition("\t")) for line in lines)
    vowels = set("aeiouyåäö")
    return sorted({old for old, _, new in pairs if old.isalpha() and old[1:] and vowels & set(new)})


def refusals(gold: Path) -> Iterator[tuple[str, list[bool]]]:
    for name in ("gaw-train", "gaw-dev"):
        words = true_words(gold / f"{name}.tsv")
        yield f"starts of {name}'s distinct words", [not can_begin(word) for word in words]
    refused: dict[bool, list[bool]] = {True: [], False: []}
    for line in (gold / "folkets-compounds.txt").read_text(encoding="utf-8").splitlines():
        word = normalize(line.replace("|", ""))
        for at in range(2, len(word) - 1):
            allowed = can_begin(word[at:])
            refused[at == line.find("|")].append(not allowed)
    yield "compound boundaries in Folkets lexikon", refused[True]
    yield "other cuts in those compounds, at least two letters from an edge", refused[False]


def report_search(shared: Path) -> None:
    """On the training words that fill most of a lookup's time: the long ones."""
    words = [word for word in true_words(shared / "gold" / "gaw-train.tsv") if len(word) > 9]
    firsts = {}
    # The first run only warms what all indexes share.
    for name, without in (("", ("veto",)), ("with", ()), ("without", ("veto",))):
        with Index() as index:
            start = time.process_time()
            found = index.lookup_many(words, limit=1, without=without)
            firsts[name] = [[hit.headword for hit in hits] for hits in found]
            if name:
                print(f"{name} the veto: {time.process_time() - start:.2f} s")
    changed = sum(map(list.__ne__, firsts["with"], firsts["without"]))
    print(f"{changed} of {len(words)} long words get another first hit")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--shared", type=Path, default=SHARED)
    tables.add_write_option(parser)
    options = parser.parse_args()
    shared = options.shared
    rows = read_derivations(shared / "gold" / "morphynet-derivations.tsv")
    halves = [[row for row in rows[first::2] if row] for first in (0, 1)]
    attested = attested_boundaries(halves[0] + halves[1])
    print(f"{len(halves[0])} odd and {len(halves[1])} even rows; {rows.count(None)} left out")
    scores = []
    for without in [(), *((source,) for source in SOURCES)]:
        shares = [f"{share:.1%}" for half in halves for share in score(half, attested, without)]
        scores.append(("".join(without) or "nothing", *shares))
    header = "without", "odd: found", "spurious", "even: found", "spurious"
    tables.report(PAGE, "affixes", header, scores, options.write)
    refused = [(name, f"{sum(own):,} of {len(own):,}") for name, own in refusals(shared / "gold")]
    tables.report(PAGE, "veto", ("input", "refused"), refused, options.write)
    report_search(shared)


if __name__ == "__main__":
    main()
