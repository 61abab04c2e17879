"""The results of docs/evaluation.md, and the README's headline.

python -m benchmarks.accuracy [--no-peers] [--write]

The peers take most of the time and use no fitted table, so a refit needs no new run of them.
It reads the reference data (docs/reference-data.md).
"""

import argparse
import sys
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import NamedTuple

from benchmarks import tables
from benchmarks.tables import Row
from benchmarks.texts import SHARED
from saob_search import Index, evaluate, train
from saob_search.evaluation import all_words, listed
from saob_search.evaluation.all_words import DISTINCT, DISTINCT_CLEAR, DISTINCT_UNSEEN, RUNNING
from saob_search.evaluation.asking import Asker, System
from saob_search.evaluation.baselines import peer_systems, without_each_step
from saob_search.evaluation.confidence import WITH_NAMES
from saob_search.evaluation.gold import read_gold, read_training
from saob_search.evaluation.in_sentences import MEMORISING, UNCHANGED, InSentences, measured
from saob_search.evaluation.report import evaluation_report
from saob_search.evaluation.results import OURS, ListResult
from saob_search.evaluation.thesis import FULL_LOOKUP
from saob_search.reading.reader import Reader
from saob_search.reporting.report import percent
from saob_search.reporting.saving import save_report
from saob_search.text.letters import normalize

PAGE, README = "evaluation.md", "../README.md"
LABELLED, PAIRS, TRAINING = "gaw-dev-labelled.tsv", "gaw-dev.tsv", "gaw-train.tsv"
YEAR = 1650
COMPARED = {DISTINCT: "distinct words", DISTINCT_UNSEEN: "not in training", RUNNING: "running"}


class Results(NamedTuple):
    labelled: ListResult
    pairs: ListResult
    t1444: ListResult
    appendix4: ListResult


def headline(results: Results) -> Iterator[Row]:
    distinct, unseen = (results.labelled.all_words[group] for group in (DISTINCT, DISTINCT_UNSEEN))
    sure, read = results.labelled.confidence[DISTINCT], results.labelled.in_sentences["read"]
    modern = results.pairs.in_sentences
    first = f"the right article first, of all {distinct.words:,} distinct words"
    yield "`lookup`", f"**{first}**", f"**{percent(distinct.right)}**"
    yield "", f"of the {unseen.words:,} that the training records lack", percent(unseen.right)
    yield "", "the right article in the first five", percent(distinct.first_five)
    called = f"right when it is called sure, as for {percent(sure.sure)} of the words"
    yield "", called, percent(sure.sure_right)
    running = "running words with the right article, or rightly marked as a name or foreign"
    yield "`read`", running, percent(read.headword)
    yield "", "the right word class", percent(read.word_class)
    same = f"words as people modernised them; unchanged, {percent(modern[UNCHANGED].modern)} are"
    yield "`modernize`", same, percent(modern["read"].modern)


def outcome_rows(results: Results, dated: all_words.Outcome) -> Iterator[Row]:
    groups = results.labelled.all_words
    for name, one in {
        "gaw-dev-labelled, distinct": groups[DISTINCT],
        "of those, not in gaw-train": groups[DISTINCT_UNSEEN],
        "of those, sure and all letters": groups[DISTINCT_CLEAR],
        "gaw-dev-labelled, running": groups[RUNNING],
        f"the same with `--year {YEAR}`": dated,
        "t1444, its nouns": results.t1444.all_words[DISTINCT],
    }.items():
        shares = one.right, one.wrong, one.unanswered, one.first_five, one.right_only_by_lemma
        yield name, f"{one.words:,}", *map(percent, (*shares, one.glossed))


def sentence_rows(results: Results, trained: InSentences) -> Iterator[Row]:
    """The modern forms are those of the pairs, and the other columns those of the labels."""
    labelled, pairs = results.labelled.in_sentences, results.pairs.in_sentences
    for name, one in labelled.items():
        if name not in (UNCHANGED, MEMORISING):
            shares = one.headword, one.word_class, one.name_recall, one.name_precision
            title = "`read`" if name == "read" else name
            yield title, *map(percent, (*shares, pairs[name].modern))
    for name, one in {
        "`read` after `train gaw-train.tsv`": trained,
        "memorising gaw-train": pairs[MEMORISING],
        UNCHANGED: pairs[UNCHANGED],
    }.items():
        yield name, "", "", "", "", percent(one.modern)


def after_training(gold: Path, target: str | None) -> InSentences:
    with tempfile.TemporaryDirectory() as folder:
        train(gold / TRAINING).save(costs := Path(folder, "costs.tsv"))
        with Index(target, costs=costs) as index:
            return measured(read_gold(gold / PAIRS).text, Reader(index, limit=1))


def confidence_rows(results: Results) -> Iterator[Row]:
    for name, one in {
        "gaw-dev-labelled": results.labelled.confidence[DISTINCT],
        "with its names and foreign words": results.labelled.confidence[WITH_NAMES],
        "t1444": results.t1444.confidence[DISTINCT],
    }.items():
        yield name, one.error, percent(one.sure), percent(one.sure_right)


def listed_rows(results: Results) -> Iterator[Row]:
    for name, one in {
        "t1444": results.t1444.ranking[listed.LISTED],
        "its unlisted compounds, right parts": results.t1444.ranking[listed.COMPOUNDS],
        "gaw-dev, pairs": results.pairs.ranking[listed.LISTED],
        "of those, not in gaw-train": results.pairs.ranking[listed.UNSEEN],
        "appendix4": results.appendix4.ranking[listed.LISTED],
    }.items():
        yield name, f"{one.words:,}", percent(one.first), percent(one.first_five)


def thesis_rows(t1444: ListResult) -> Iterator[Row]:
    for one in t1444.methods:
        name = one.method + (" + variants" if one.variants and one.method != FULL_LOOKUP else "")
        scores = one.confusion.precision, one.confusion.recall, one.confusion.f
        yield name, percent(one.right_found), *scores, f"{one.hits.mean_when_found or 0:.2f}"


def outcomes(gold: Path, system: System) -> dict[str, all_words.Outcome]:
    seen = {normalize(word.label.word) for word in read_training(gold / TRAINING)}
    groups = all_words.groups(read_gold(gold / LABELLED), seen)
    words = list(dict.fromkeys(word.word for group in groups.values() for word in group))
    return all_words.outcomes(groups, dict(zip(words, system(words), strict=True)))


def compared_rows(gold: Path, systems: Mapping[str, System]) -> Iterator[Row]:
    for name, system in systems.items():
        found = outcomes(gold, system)
        yield name, *(percent(found[group].right) for group in COMPARED)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--shared", type=Path, default=SHARED)
    parser.add_argument("--index")
    parser.add_argument("--no-peers", action="store_true", help="leave their table as it is")
    tables.add_write_option(parser)
    options = parser.parse_args()
    gold = options.shared / "gold"

    def report(name: str, header: Row, rows: Iterable[Row], page: str = PAGE) -> None:
        tables.report(page, name, header, list(rows), options.write)

    with Index(options.index) as index, ExitStack() as stack:
        records = evaluate(
            [gold / LABELLED, gold / PAIRS], index, training=gold / TRAINING, random=0
        )
        shipped = evaluate(["t1444", "appendix4"], index, errors=True)
        results = Results(*records.lists, *shipped.lists)
        report("headline", ("command", "measure", "share"), headline(results), README)
        if options.write:
            save_report(evaluation_report(shipped), tables.DOCS / "images" / "hits.svg", ",")

        dated = outcomes(gold, Asker(index, YEAR).answers)[RUNNING]
        shares = "right", "wrong", "unanswered", "first five", "right only by lemma", "glossed"
        report("all-words", ("group", "words", *shares), outcome_rows(results, dated))
        shares = "headword", "word class", "names: recall", "precision", "modern"
        trained = after_training(gold, options.index)
        report("sentences", ("system", *shares), sentence_rows(results, trained))
        shares = "calibration error", "sure", "right when sure"
        report("confidence", ("first hits of", *shares), confidence_rows(results))
        answered = [
            (f"gaw-dev-labelled, {name}", one.words, percent(one.answered / one.words))
            for name, one in results.labelled.names_and_foreign.items()
            if name.startswith("distinct")
        ]
        junk = "random letters", shipped.random_strings, percent(shipped.random_hit_rate[OURS])
        report("set-aside", ("group", "words", "get a hit"), [*answered, junk])
        report("listed", ("listed words", "words", "first", "first five"), listed_rows(results))
        shares = "right", "precision", "recall", "F", "mean hits"
        report("thesis", ("on t1444", *shares), thesis_rows(results.t1444))
        misses = (word for word in results.t1444.results if word.listed and word.cause)
        causes = Counter(word.cause.removeprefix("listed: ") for word in misses)
        report("misses", ("t1444's listed misses", "words"), causes.most_common())

        asker = Asker(index, None)
        steps = {"with every step": asker.answers} | without_each_step(asker)
        report("steps", ("right first", *COMPARED.values()), compared_rows(gold, steps))
        if not options.no_peers:
            peers = peer_systems(asker, stack, partial(print, file=sys.stderr))
            rows = list(compared_rows(gold, peers))
            report("peers", ("right first", *COMPARED.values()), rows)
            header = "peer", *(row[0] for row in rows)
            report("peers", header, [("right first", *(row[1] for row in rows))], README)


if __name__ == "__main__":
    main()
