"""How the product does on labelled words that its tables and weights were made without."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from saob_search.lookup.analyser import Analyser
from saob_search.lookup.lemmas import lemma_of
from saob_search.lookup.searcher import Searcher
from saob_search.match.options import Options
from saob_search.model import Casing
from tools.fit.examples import Example, is_right
from tools.fit.slips import SLIPPED
from tools.fit.sources import BOOKS, RECORDS, Label

BINS = 10
SURE = 0.9


class Outcome(NamedTuple):
    label: Label
    place: int | None
    """Of the first right hit, counted from 1."""
    confidence: float | None
    """Of the first hit, if there is one."""
    first: str


def outcomes_of(searcher: Searcher, labels: list[Label]) -> list[Outcome]:
    """As a plain lookup of the word in lower case gives them."""
    words = sorted({label.word for label in labels})
    found = dict(zip(words, searcher.run(words, Analyser.ranked, Options()), strict=True))
    outcomes = []
    for label in labels:
        ranked = found[label.word]
        rights = (at for at, one in enumerate(ranked, 1) if is_right(label, one.analysis))
        lemmas = [lemma_of(one.analysis) for one in ranked]
        shown = lemmas[0] if ranked else ""
        # The lexemes of one headword count together.
        alike = [one.confidence for one, own in zip(ranked, lemmas, strict=True) if own == shown]
        confidence = sum(alike) if ranked else None
        outcomes.append(Outcome(label, next(rights, None), confidence, shown))
    return outcomes


def is_counted(label: Label) -> bool:
    return bool(label.headwords) and len(label.word) > 1


def _share(outcomes: Sequence[Outcome], holds: Callable[[Outcome], object]) -> str:
    total = sum(one.label.weight for one in outcomes)
    return f"{sum(one.label.weight for one in outcomes if holds(one)) / (total or 1):.1%}"


def calibration_error(outcomes: Sequence[Outcome]) -> float:
    gaps: defaultdict[int, float] = defaultdict(float)
    total = 0.0
    for label, place, confidence, _ in outcomes:
        if confidence is not None:
            gap = confidence - (place == 1)
            gaps[min(int(confidence * BINS), BINS - 1)] += label.weight * gap
            total += label.weight
    return sum(map(abs, gaps.values())) / (total or 1)


def _row(name: str, outcomes: Sequence[Outcome]) -> str:
    words = [one for one in outcomes if is_counted(one.label)]
    sure = [one for one in words if (one.confidence or 0) >= SURE]
    cells = (
        name,
        f"{len({one.label.word for one in words}):,}",
        _share(words, lambda one: one.place == 1),
        _share(words, lambda one: one.place and one.place <= 5),
        _share(words, lambda one: one.confidence is None),
        _share(words, lambda one: (one.confidence or 0) >= SURE),
        _share(sure, lambda one: one.place == 1),
        f"{calibration_error(words):.3f}",
    )
    return f"| {' | '.join(cells)} |"


def report(
    outcomes: Sequence[Outcome], in_small: Sequence[Outcome], examples: Sequence[Example]
) -> Iterator[str]:
    yield "| held out | words | first | in five | no hit | sure | of those, right | calibration |"
    yield "|---" * 8 + "|"
    for source in (RECORDS, BOOKS, SLIPPED):
        yield _row(source, [one for one in outcomes if one.label.source == source])
    folds = defaultdict(set)
    for one in outcomes:
        folds[one.label.word].add(one.label.fold)
    records = (one for one in outcomes if one.label.source == RECORDS)
    yield _row("records, unseen", [one for one in records if len(folds[one.label.word]) == 1])
    yield _row("both, in small dictionaries", in_small)
    counted = [one for one in examples if is_counted(one.label) and one.label.source != SLIPPED]
    found = sum(one.label.weight for one in counted if any(one.rights))
    share = found / (sum(one.label.weight for one in counted) or 1)
    yield f"\nWith every round run, a right analysis is found for {share:.1%} of the words."


def misses(outcomes: Sequence[Outcome]) -> Iterator[str]:
    """The weightiest first, as tab-separated lines."""
    for label, place, confidence, first in sorted(outcomes, key=lambda one: -one.label.weight):
        if place != 1 and is_counted(label) and label.source != SLIPPED:
            word = label.word if label.casing is Casing.LOWER else label.word.capitalize()
            wanted = "|".join(sorted(label.headwords))
            yield f"{word}\t{wanted}\t{place or ''}\t{first}\t{confidence or 0:.2f}\t{label.source}"
