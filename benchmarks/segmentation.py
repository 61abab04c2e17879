"""Affix boundaries found and spurious on MorphyNet, and what the vetoes refuse and gain.

python -m benchmarks.segmentation [../shared]
"""

import sys
import timeit
from collections import defaultdict
from collections.abc import Callable, Collection
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from saob_search import Index
from saob_search.evaluation.gold import read_gold
from saob_search.morphology.phonotactics import can_begin, can_end
from saob_search.morphology.segmentation import SOURCES, segment
from saob_search.text.letters import normalize

SHARED = Path(__file__).resolve().parents[2] / "shared"
VOWEL_ENDINGS = ("orna", "arna", "erna", "ade", "or", "ar", "er", "en", "et", "a", "e")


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


def true_parts(path: Path) -> tuple[list[str], list[str]]:
    """Distinct old words, and their stems before a vowel ending that the modern word shares."""
    words, stems = set(), set()
    for line in path.read_text(encoding="utf-8").splitlines():
        old, _, modern = map(normalize, line.partition("\t"))
        # A modern word without a vowel is an abbreviation.
        if old.isalpha() and len(old) > 1 and set(modern) & set("aeiouyåäö"):
            words.add(old)
            for ending in VOWEL_ENDINGS:
                if old.endswith(ending) and modern.endswith(ending):
                    if set(modern.removesuffix(ending)) & set("aeiouyåäö"):
                        stems.add(old.removesuffix(ending))
                    break
    return sorted(words), sorted(stems)


def report_veto(name: str, veto: Callable[[str], bool], parts: list[str]) -> None:
    refused = sum(not veto(part) for part in parts)
    seconds = min(timeit.repeat(lambda: list(map(veto, parts)), number=1, repeat=5))
    print(
        f"{name}: {refused} of {len(parts)} refused ({refused / len(parts):.2%}),"
        f" {seconds / len(parts) * 1e6:.1f} µs a call"
    )


def report_compounds(path: Path) -> None:
    refused: dict[bool, list[bool]] = {True: [], False: []}
    for line in path.read_text(encoding="utf-8").splitlines():
        word = normalize(line.replace("|", ""))
        for at in range(2, len(word) - 1):
            allowed = can_end(word[:at]) and can_begin(word[at:])
            refused[at == line.find("|")].append(not allowed)
    for name, cuts in (("true boundaries", refused[True]), ("other cuts", refused[False])):
        print(f"{path.name}, {name}: {sum(cuts)} of {len(cuts)} refused")


def report_search_precision(index: Index, source: str | Path) -> None:
    """Of all the hits of the labelled words, those with an accepted headword or the right parts."""
    labelled = [gold for gold in read_gold(source).words if gold.headwords or gold.parts]
    for name, without in (("with", ()), ("without", ("veto",))):
        found = index.lookup_many([gold.word for gold in labelled], limit=None, without=without)
        right = [
            tuple(map(normalize, hit.parts)) == gold.parts
            if hit.parts
            else normalize(hit.headword) in gold.headwords
            for gold, hits in zip(labelled, found, strict=True)
            for hit in hits
        ]
        print(f"{Path(source).name}, {name} the veto: {sum(right)} of {len(right)} hits right")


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
        words, stems = true_parts(shared / "gold" / name)
        report_veto(f"{name}, can_begin on words", can_begin, words)
        report_veto(f"{name}, can_end on words", can_end, words)
        report_veto(f"{name}, can_end on stems", can_end, stems)
    report_compounds(shared / "gold" / "folkets-compounds.txt")
    with Index() as index:
        for source in ("t1444", shared / "gold" / "gaw-dev.tsv"):
            report_search_precision(index, source)


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else SHARED)
