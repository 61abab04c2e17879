"""The headline: every word, listed in the dictionary or not, is right, wrong or unanswered.

Which words count follows from the labels alone, so two dictionaries are measured on the same ones.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, Self

from saob_search.evaluation.asking import Answer, Answers
from saob_search.evaluation.gold import GoldList
from saob_search.evaluation.labels import Category, GoldWord, distinct_words, right_rank
from saob_search.reporting.measures import TOP, ratio
from saob_search.text.letters import normalize

DISTINCT = "distinct words"
DISTINCT_UNSEEN = "distinct words not in the training file"
DISTINCT_CLEAR = "distinct words, sure and all letters"
RUNNING = "running words"
RUNNING_UNSEEN = "running words not in the training file"
_APART: dict[Category, str] = {"name": "names", "foreign": "foreign words"}

Verdict = Literal["right", "wrong", "unanswered"]


def verdict(word: GoldWord, answers: Sequence[Answer]) -> Verdict:
    if not answers:
        return "unanswered"
    return "right" if right_rank(word, answers) == 1 else "wrong"


@dataclass(frozen=True)
class Outcome:
    """Shares of the words. By the first hit, `right`, `wrong` and `unanswered` sum to 1."""

    words: int
    right: float | None
    wrong: float | None
    unanswered: float | None
    first_five: float | None
    right_only_by_lemma: float | None
    """The part of `right` that no headword or parts would have earned."""
    first_five_only_by_lemma: float | None
    glossed: float | None = None
    """Of the right first hits that are no splits, the share with a gloss."""

    @classmethod
    def of(cls, words: Sequence[GoldWord], answers: Answers) -> Self:
        def right_within(places: int, by_lemma: bool) -> int:
            ranks = (right_rank(w, answers[w.word][:places], by_lemma=by_lemma) for w in words)
            return sum(map(bool, ranks))

        verdicts = [verdict(word, answers[word.word]) for word in words]
        right, in_top = verdicts.count("right"), right_within(TOP, by_lemma=True)
        counts = (
            right,
            verdicts.count("wrong"),
            verdicts.count("unanswered"),
            in_top,
            right - right_within(1, by_lemma=False),
            in_top - right_within(TOP, by_lemma=False),
        )
        firsts = [
            answers[word.word][0]
            for word, own in zip(words, verdicts, strict=True)
            if own == "right"
        ]
        glossed = [first.has_gloss for first in firsts if not first.parts]
        shares = [ratio(count, len(words)) for count in counts]
        return cls(len(words), *[*shares, ratio(sum(glossed), len(glossed))])


@dataclass(frozen=True)
class Answered:
    """How many of some words get a hit, right or not."""

    words: int
    answered: int


def counts_as_running(word: GoldWord) -> bool:
    return word.category == "word" and word.has_label


def counts_as_distinct(word: GoldWord) -> bool:
    return counts_as_running(word) and len(word.word) > 1


def groups(gold: GoldList, seen: set[str] | None) -> dict[str, list[GoldWord]]:
    """No group for a list without labels. `seen` has the words of the training file."""
    found: dict[str, list[GoldWord]] = {}
    if distinct := list(filter(counts_as_distinct, gold.words)):
        found[DISTINCT] = distinct
        if seen is not None:
            found[DISTINCT_UNSEEN] = [word for word in distinct if word.word not in seen]
        clear = [word for word in distinct if word.is_sure and word.word.isalpha()]
        if len(clear) < len(distinct):
            found[DISTINCT_CLEAR] = clear
    if running := list(filter(counts_as_running, gold.tokens)):
        found[RUNNING] = running
        if seen is not None:
            found[RUNNING_UNSEEN] = [word for word in running if normalize(word.word) not in seen]
    return found


def outcomes(groups: Mapping[str, list[GoldWord]], answers: Answers) -> dict[str, Outcome]:
    return {name: Outcome.of(words, answers) for name, words in groups.items()}


def names_and_foreign(gold: GoldList, answers: Answers) -> dict[str, Answered]:
    found = {}
    for category, name in _APART.items():
        distinct = distinct_words(w for w in gold.tokens or gold.words if w.category == category)
        running = [token for token in gold.tokens if token.category == category]
        for group, words in ((f"distinct {name}", distinct), (f"running {name}", running)):
            if words:
                found[group] = Answered(len(words), sum(bool(answers[w.word]) for w in words))
    return found
