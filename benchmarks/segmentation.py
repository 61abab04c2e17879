"""Affix boundaries found and spurious on MorphyNet, and what the vetoes refuse and gain.

python -m benchmarks.segmentation [../shared]
"""

import sys
import time
from collections import defaultdict
from collections.abc import Collection
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from saob_search import Index
from saob_search.morphology.phonotactics import can_begin
from saob_search.morphology.segmentation import SOURCES, segment
from saob_search.text.letters import normalize

SHARED = Path(__file__).resolve().parents[2] / "shared"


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


def report_compounds(path: Path) -> None:
    refused: dict[bool, list[bool]] = {True: [], False: []}
    for line in path.read_text(encoding="utf-8").splitlines():
        word = normalize(line.replace("|", ""))
        for at in range(2, len(word) - 1):
            allowed = can_begin(word[at:])
            refused[at == line.find("|")].append(not allowed)
    for name, cuts in (("true boundaries", refused[True]), ("other cuts", refused[False])):
        print(f"{path.name}, {name}: {sum(cuts)} of {len(cuts)} refused")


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


def main(shared: Path) -> None:
    rows = read_derivations(shared / "gold" / "morphynet-derivations.tsv")
    halves = [[row for row in rows[first::2] if row] for first in (0, 1)]
    attested = attested_boundaries(halves[0] + halves[1])
    print(f"{len(halves[0])} odd and {len(halves[1])} even rows; {rows.count(None)} left out")
    print("| without | odd: found | spurious | even: found | spurious |\n|---|---|---|---|---|")
    for without in [(), *((source,) for source in SOURCES)]:
        shares = [f"{share:.1%}" for half in halves for share in score(half, attested, without)]
        print(f"| {''.join(without) or 'nothing'} | {' | '.join(shares)} |")
    for name in ("gaw-train.tsv", "gaw-dev.tsv"):
        words = true_words(shared / "gold" / name)
        print(f"{name}: {len(words) - sum(map(can_begin, words))} of {len(words)} starts refused")
    report_compounds(shared / "gold" / "folkets-compounds.txt")
    report_search(shared)


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else SHARED)
