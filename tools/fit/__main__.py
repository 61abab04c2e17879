"""Rebuild every table of analyzers/fitted/ from scratch, and print how it does on held-out words.

python -m tools.fit [--shared FOLDER] [--output analyzers/fitted] [--misses FILE]
python -m tools.fit --keep FOLDER --only-sentence
"""

import argparse
import os
import sys
import tempfile
from contextlib import nullcontext
from pathlib import Path

from saob_search.language.sheet import FITTED_VARIABLE
from saob_search.parallel import collect_seldom
from tools.fit import stages
from tools.fit.context import MODERN_TEXT, fit_context
from tools.fit.report import misses, report
from tools.fit.sources import FOLDS, Sources, read_sources
from tools.fit.workshop import Workshop

ROOT = Path(__file__).resolve().parents[2]
BIBLE = "gold/bible-parallel.tsv.gz"
LEMMAS = "lexicons/saldo-lemmas.tsv"
_LAST_KEPT = "all/context_weights.tsv"


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--shared", type=Path, default=ROOT.parent / "shared")
    parser.add_argument("--labels", type=Path, default=ROOT / "tools" / "labels")
    parser.add_argument("--dictionary", type=Path, help="to read with, instead of the default")
    parser.add_argument("--output", type=Path, default=ROOT / "analyzers" / "fitted")
    parser.add_argument("--misses", type=Path, help="list the held-out misses in this file")
    parser.add_argument(
        "--keep", type=Path, help="keep each fold's tables and index in this folder"
    )
    parser.add_argument(
        "--only-sentence", action="store_true", help="redo the last stage in a folder that was kept"
    )
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    shared = ("texts", "names", "gold/gaw-train.tsv", BIBLE, LEMMAS, MODERN_TEXT)
    needed = [options.shared / name for name in shared]
    needed += [options.labels / name for name in ("gaw-train.tsv", "texts.tsv", "passages.tsv")]
    if lacking := [str(path) for path in needed if not path.exists()]:
        parser.error(f"the fit needs {', '.join(lacking)}")
    if options.only_sentence and not (options.keep and (options.keep / _LAST_KEPT).exists()):
        parser.error("--only-sentence needs --keep with the folder of a whole fit")
    return options


def _fit_words(workshop: Workshop, sources: Sources, options: argparse.Namespace) -> list[str]:
    """Every table but the sentence's. Returns the report."""
    readings = stages.read_texts(workshop, sources, options.shared / BIBLE)
    folds = []
    for fold in range(FOLDS):
        print(f"Counting without fold {fold + 1} of {FOLDS}", file=sys.stderr)
        lemmas = options.shared / LEMMAS
        folds.append(stages.prepare_fold(workshop, sources, readings, lemmas, fold, options.seed))
    print("Fitting the ranker", file=sys.stderr)
    outcomes, in_small = stages.fit_ranker(workshop, folds)
    stages.write_counts(workshop, sources, readings, None)
    if options.misses:
        options.misses.write_text("".join(f"{line}\n" for line in misses(outcomes)), "utf-8")
    return list(report(outcomes, in_small, [one for fold in folds for one in fold.examples]))


def main() -> None:
    options = _options()
    collect_seldom()
    with nullcontext(options.keep) if options.keep else tempfile.TemporaryDirectory() as scratch:
        workshop = Workshop(Path(scratch, "all"), options.dictionary)
        # This process must not lean on the last fit either.
        blank = Workshop(Path(scratch, "blank"), None)
        stages.start_from_scratch(blank)
        os.environ[FITTED_VARIABLE] = str(blank.folder)

        print("Reading the texts", file=sys.stderr)
        sources = read_sources(options.shared, options.labels)
        lines = []
        if not options.only_sentence:
            blank.copy_tables(workshop.folder)
            lines = _fit_words(workshop, sources, options)
        print("Fitting the model of the sentence", file=sys.stderr)
        folds, small = (
            [Workshop(Path(scratch, name.format(fold)), None) for fold in range(FOLDS)]
            for name in (stages.FOLD_FOLDER, stages.SMALL_FOLDER)
        )
        lines += fit_context(
            workshop, folds, small, sources, options.shared, options.labels, options.seed
        )
        workshop.copy_tables(options.output)
    print(*lines, sep="\n")


if __name__ == "__main__":
    main()
