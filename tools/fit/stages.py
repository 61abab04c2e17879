"""The stages of a fit, each of which builds on the tables of those before it."""

import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import NamedTuple

from saob_search.engines.opening import open_engine
from saob_search.language.rules import IDENTITY
from saob_search.language.tables import read_table
from saob_search.rank.weights import Calibration, stated_weights
from saob_search.spelling.costs import COLUMNS as COST_COLUMNS
from saob_search.text.letters import normalize
from tools.fit import attested, crf, frequencies, letter_groups, logit
from tools.fit.bible import bible_pairs
from tools.fit.calibration import UNCALIBRATED, calibrate, score
from tools.fit.clusters import clusters_table
from tools.fit.examples import Example, View, examples_of
from tools.fit.first_reading import first_reading
from tools.fit.frequencies import Shares, Tally, frequency_table
from tools.fit.rebalancing import rebalanced
from tools.fit.report import Outcome, outcomes_of
from tools.fit.second_reading import as_in_bible, corrected, second_reading
from tools.fit.slips import with_slips
from tools.fit.sources import FOLDS, RECORDS, Label, Sources, Text, Written, period_of
from tools.fit.spelling import Pairs, costs_table, rule_weights_table
from tools.fit.workshop import Workshop, as_table

# The records are a kind of text that the others lack.
RECORD_WEIGHT = 3
CLEAR_SHARE = 0.9
SHORTEST_PAIR = 5
FOLD_FOLDER, SMALL_FOLDER = "fold-{}", "small-{}"
SMALL_DICTIONARY_SHARES = (0.2, 0.05, 0.6)
"""Of the other dictionary's lemmas, one for each fold."""


class Readings(NamedTuple):
    """What is known of the texts' words before any fold is held out."""

    shares: dict[Written, Shares]
    classes: dict[str, frozenset[str]]
    bible: Pairs
    examples: list[Example]


def write_model(workshop: Workshop, weights: Mapping[str, float], numbers: Calibration) -> None:
    comment = "What each feature of rank/features.py adds to the log odds of an analysis."
    rows = [(name, f"{weight:g}") for name, weight in sorted(weights.items())]
    workshop.write("ranking_weights.tsv", as_table(comment, ("feature", "weight"), rows))
    comment = "When the search stops, and how log odds become confidences. See rank/weights.py."
    workshop.write(
        "calibration.tsv", as_table(comment, ("name", "value"), numbers._asdict().items())
    )


def start_from_scratch(workshop: Workshop) -> None:
    workshop.write("clusters.tsv", clusters_table())
    workshop.write("costs.tsv", as_table("", (*COST_COLUMNS, "pairs", "source"), ()))
    workshop.write("rule_weights.tsv", as_table("", (*IDENTITY, "stated", "counted"), ()))
    workshop.write("frequencies.tsv", as_table("", frequencies.COLUMNS, ()))
    workshop.write("attested.tsv", as_table("", attested.COLUMNS, ()))
    workshop.write("letter_groups.tsv", as_table("", letter_groups.COLUMNS, ()))
    workshop.write("context_weights.tsv", as_table("", crf.COLUMNS, ()))
    write_model(workshop, {}, UNCALIBRATED)


def _classes(index: Path) -> dict[str, frozenset[str]]:
    classes: dict[str, frozenset[str]] = {}
    with closing(open_engine(index)) as engine:
        for lexeme, _ in engine.articles():
            if lexeme.headword.islower() and lexeme.headword.isalpha():
                headword = normalize(lexeme.headword)
                classes[headword] = classes.get(headword, frozenset()) | set(lexeme.classes)
    return classes


def _by_period(texts: Iterable[Text]) -> dict[int, Counter[Written]]:
    by_period: dict[int, Counter[Written]] = {}
    for text in texts:
        by_period.setdefault(text.period, Counter()).update(text.words)
    return by_period


def _tally(texts: Iterable[Text], shares: Mapping[Written, Shares]) -> Tally:
    tally = Tally()
    for period, counts in _by_period(texts).items():
        for written, count in counts.items():
            tally.add(period, count, shares.get(written, []))
    return tally


def _in_order(labels: Iterable[Label]) -> list[Label]:
    return sorted(labels, key=lambda label: label.word)


def read_texts(workshop: Workshop, sources: Sources, bible: Path) -> Readings:
    """Twice: with no ranker, and then with one that has the frequencies of the first time."""
    texts = sources.texts
    counts = Counter(word for text in texts for word, _ in text.words)
    # A spelling that is met once in a machine-read text is not trusted.
    words = {word for word, count in counts.items() if count > 1}
    words |= {word for text in texts if text.is_edited for word, _ in text.words}
    written = {one for text in texts for one in text.words if one[0] in words}
    verses = bible_pairs(bible)
    moderns: dict[str, Counter[str]] = {}
    for (old, modern), count in verses.items():
        moderns.setdefault(old, Counter())[modern] = count
    workshop.write("costs.tsv", costs_table([pair[:2] for pair in sources.pairs], list(verses)))
    workshop.build_index(predict=0)
    classes = _classes(workshop.index)

    first = first_reading(workshop, texts, sorted(words), moderns)
    by_period = _by_period(texts)
    tally = _tally(texts, rebalanced({one: first.get(one[0], []) for one in written}, by_period))
    workshop.write("frequencies.tsv", frequency_table(tally, classes))
    workshop.build_index(predict=0)
    examples = workshop.map(examples_of, _in_order(sources.labels))
    weights = logit.fit(logit.choices_of(examples), stated_weights())
    write_model(workshop, weights, calibrate([score(one, weights) for one in examples]))
    shares = rebalanced(as_in_bible(second_reading(workshop, written), moderns), by_period)
    slim = [example._replace(views=[], uninformed=View([], {})) for example in examples]
    return Readings(shares, classes, list(verses), slim)


def _clear_pairs(texts: Iterable[Text], shares: Mapping[Written, Shares]) -> Pairs:
    pairs = set()
    for word, casing in {one for text in texts if text.is_edited for one in text.words}:
        by_spelling: Counter[str] = Counter()
        for use, share in shares[word, casing]:
            by_spelling[use.modern] += share
        pairs.update((word, modern) for modern, own in by_spelling.items() if own >= CLEAR_SHARE)
    return sorted(pair for pair in pairs if len(pair[0]) >= SHORTEST_PAIR)


def write_counts(
    workshop: Workshop, sources: Sources, readings: Readings, held_out: int | None
) -> None:
    """The costs, the rules' weights and the frequencies, from all but one fold."""
    texts = [text for text in sources.texts if held_out is None or text.fold != held_out]
    examples = [one for one in readings.examples if one.label.fold != held_out]
    shares = corrected(readings.shares, examples)
    known = [pair[:2] for pair in sources.pairs if pair.fold != held_out]
    clear = _clear_pairs(texts, shares)
    workshop.write("costs.tsv", costs_table(known, readings.bible + clear))
    workshop.write("rule_weights.tsv", rule_weights_table(known + clear))
    workshop.write("attested.tsv", attested.attested_table(texts, shares))
    tally = _tally(texts, shares)
    for example in examples:
        label, use = example.label, example.right_use
        if label.source == RECORDS:
            own = [(use, 1.0)] if use else []
            tally.add(period_of(label.year), label.tokens, own, RECORD_WEIGHT)
    table = frequency_table(tally, readings.classes)
    workshop.write("frequencies.tsv", table)


class Fold(NamedTuple):
    """Tables and indexes made without one part of the data, and that part's examples."""

    workshop: Workshop
    small: Workshop
    examples: list[Example]
    small_examples: list[Example]


def _mined_from(labels: Iterable[Label], fold: int) -> set[tuple[str, str]]:
    """The period table's words that would not have been written without this fold's labels."""
    folds = defaultdict(set)
    for label in labels:
        for headword in label.headwords:
            folds[headword].add(label.fold)
    return {
        (row["lemma"], row["word_class"])
        for row in read_table("period_words.tsv")
        if row["found_in"] != "topic" and folds[row["lemma"]] == {fold}
    }


def prepare_fold(
    workshop: Workshop, sources: Sources, readings: Readings, lemmas: Path, fold: int, seed: int
) -> Fold:
    own = workshop.branch(FOLD_FOLDER.format(fold))
    write_counts(own, sources, readings, fold)
    own.build_index(leave_out=_mined_from(sources.labels, fold))
    lines = lemmas.read_text(encoding="utf-8").splitlines()
    size = round(SMALL_DICTIONARY_SHARES[fold] * len(lines))
    drawn = sorted(random.Random(seed + fold).sample(lines, size))
    dictionary = own.folder / "small-dictionary.csv"
    dictionary.write_text("\n".join(["headword\tinflection", *drawn]), encoding="utf-8")
    small = own.branch(SMALL_FOLDER.format(fold), dictionary)
    small.build_index()
    labels = [label for label in sources.labels if label.fold == fold]
    labels = _in_order([*labels, *with_slips(labels, seed + fold)])
    return Fold(
        own,
        small,
        own.map(examples_of, labels),
        small.map(partial(examples_of, is_whole=False), labels),
    )


def _weights(folds: list[Fold]) -> dict[str, float]:
    """What an index lacks, be it words or frequencies, only shifts the odds of "none of these"."""
    examples = [one for fold in folds for one in fold.examples]
    weights = logit.fit(logit.choices_of(examples), stated_weights())
    choices = logit.choices_of(one for fold in folds for one in fold.small_examples)
    choices += logit.choices_of(one._replace(views=[one.uninformed]) for one in examples)
    lacks = {name for choice in choices for name in choice.alternatives[0]}
    lacks -= {name for one in examples for view in one.views for name in view.none}
    return logit.fit(choices, weights, lacks)


def fit_ranker(workshop: Workshop, folds: list[Fold]) -> tuple[list[Outcome], list[Outcome]]:
    """Writes the weights and the calibration. Returns the held-out outcomes, and those of the
    small dictionaries."""
    without = [_weights(folds[:held] + folds[held + 1 :]) for held in range(FOLDS)]
    pairs = list(zip(folds, without, strict=True))
    numbers = calibrate([score(one, weights) for fold, weights in pairs for one in fold.examples])
    write_model(workshop, _weights(folds), numbers)
    outcomes: tuple[list[Outcome], list[Outcome]] = ([], [])
    for fold, weights in pairs:
        for shop, own in zip((fold.workshop, fold.small), outcomes, strict=True):
            write_model(shop, weights, numbers)
            own += shop.map(outcomes_of, [example.label for example in fold.examples])
    return outcomes
