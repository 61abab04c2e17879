"""Word-level precision and recall of `search`, beside Elasticsearch's stock ways.

python -m benchmarks.fulltext [--gold FILE] [--no-server] [--write] [--tune]

benchmarks/retrieval.py has the method. `--tune` tries the floors of fulltext/relatives.py on
stretches of gaw-train that are as long as gaw-dev.
"""

import argparse
import tempfile
from contextlib import ExitStack
from itertools import product, starmap
from pathlib import Path
from statistics import mean
from unittest.mock import patch

from benchmarks.retrieval import Found, Pairs, Scorer, read_pairs
from benchmarks.search_peers import (
    MANUAL,
    PEERS,
    add_options,
    match_bodies,
    plain_index,
    server_url,
    target_on,
)
from benchmarks.tables import report
from benchmarks.texts import SHARED
from saob_search import Index, build_index
from saob_search.evaluation.reference import Reference
from saob_search.fulltext import relatives
from saob_search.fulltext.filing import Filed, filed
from saob_search.fulltext.readings import Readings, marks_of, readings_of
from saob_search.indexing.default_index import lexicon_engine
from saob_search.lookup.searcher import Searcher
from saob_search.progress import no_progress

TUNING_RECALL = 0.97
TUNING_STEP = 3500
TUNING_LINES = 2650
FLOORS = {
    # From 0.5 on, only a word's likeliest reading could count.
    "LEAST_WEIGHT": (0.2, 0.3, 0.4),
    "LEAST_FORM_WEIGHT": (0.1, 0.2, 0.3),
    "LEAST_QUERY_SHARE": (0.25, 0.5, 0.75),
}


def index_words(pairs: Pairs, folder: Path, target: str) -> None:
    rows = "".join(f"{number}\t{old}\n" for number, old in enumerate(pairs))
    (folder / "words.tsv").write_text("headword\ttext\n" + rows, encoding="utf-8")
    build_index(folder / "words.tsv", target, predict=0)


def searched(target: str, queries: list[str]) -> tuple[Found, int]:
    """The whole words, and the number of hits through a compound's part."""
    with Index(target) as index:
        hits = {query: index.search(query, limit=None).hits for query in queries}
    wholes = {q: [hit.snippets[0].text for hit in hits[q] if not hit.in_compound] for q in hits}
    return wholes, sum(hit.in_compound for own in hits.values() for hit in own)


def tune(folder: Path, reference: Reference) -> None:
    """Chooses the best precision at TUNING_RECALL, which leaves a margin for unseen words."""
    lines = (SHARED / "gold" / "gaw-train.tsv").read_text(encoding="utf-8").splitlines(True)
    lexicon, stretches = Searcher(lexicon_engine(print, no_progress)), []
    for start in range(0, len(lines) - TUNING_LINES, TUNING_STEP):
        (folder / "gold.tsv").write_text("".join(lines[start : start + TUNING_LINES]), "utf-8")
        pairs = read_pairs(folder / "gold.tsv")
        by_mark = filed(zip(pairs, marks_of(lexicon, list(pairs)), strict=True))
        scorer = Scorer(pairs, reference)
        asked = dict(zip(scorer.queries, readings_of(lexicon, scorer.queries), strict=True))
        stretches.append((scorer, by_mark, asked))

    def tried(scorer: Scorer, by_mark: Filed, asked: dict[str, Readings]) -> tuple[float, float]:
        marks = {query: relatives.asked_marks(query, asked[query]) for query in asked}
        wholes = {query: relatives.weighed(marks[query], by_mark)[0] for query in asked}
        found = {query: [*{*wholes[query], query} & scorer.pairs.keys()] for query in asked}
        return scorer.recall_and_precision(found)

    print(*FLOORS, "recall", "precision")
    enough = []
    for floors in product(*FLOORS.values()):
        with patch.multiple(relatives, **dict(zip(FLOORS, floors, strict=True))):
            recall, precision = map(mean, zip(*starmap(tried, stretches), strict=True))
        print(*floors, f"{recall:.4f}", f"{precision:.4f}", sep="\t")
        if recall >= TUNING_RECALL:
            enough.append((precision, *floors))
    print("chosen:", *(max(enough)[1:] if enough else ["none"]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--gold", type=Path, default=SHARED / "gold" / "gaw-dev.tsv")
    parser.add_argument("--tune", action="store_true")
    add_options(parser)
    options = parser.parse_args()
    pairs, reference, rows = read_pairs(options.gold), Reference(), []
    scorer = Scorer(pairs, reference)

    def figures(found: Found) -> tuple[float, ...]:
        return *scorer.recall_and_precision(found), scorer.precision_of_known(found)

    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        if options.tune:
            tune(folder, reference)
            return
        targets = {"SQLite": str(folder / "words.sqlite")}
        if url := server_url(stack, options):
            targets["Elasticsearch"] = stack.enter_context(target_on(url))
        for engine, target in targets.items():
            index_words(pairs, folder, target)
            found, by_parts = searched(target, scorer.queries)
            rows.append((f"`search`, {engine}", *figures(found), by_parts))
        if url:
            plain = stack.enter_context(plain_index(url, {old: old for old in pairs}))
            for name, match in PEERS.items():
                found = plain.found(match_bodies(scorer.queries, match))
                rows.append((name, *figures(found), ""))
    size = f"{scorer.expected:,} pairs"
    header = (size, "recall", "precision", "precision, known words", "hits by a part")
    report(MANUAL, "accuracy", header, rows, options.write)


if __name__ == "__main__":
    main()
