"""Share each word of an unlabelled text between the lexemes that it may be.

Many forms belong to several headwords (tankar: tanke, tank, tanka). Expectation maximisation
shares each word between its analyses, by how common each headword and each cell of a paradigm
turn out to be, so a verb that shows only the forms it shares with a noun ends up rare.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping
from itertools import chain, pairwise
from typing import NamedTuple

from saob_search.model import Capitals

ROUNDS = 6
UNSEEN = 0.2
# The share of a headword's uses that a form outside its paradigm is taken to have.
UNTAGGED = {"base": 0.5, "listed": 0.02, "ending": 0.1}
CONTEXT_WORDS = 300
CLEAR_LEAD = 3.0
MOST_CONTEXT_DOUBT = 5.0


class Guess(NamedTuple):
    """An analysis of a word, in one cell of a paradigm."""

    headword: str
    form: str
    """Empty when the word adds an ending to the dictionary's form."""
    modern: str
    word_class: str
    cell: str
    doubt: float
    capitals: Capitals
    is_vouched: bool
    """Something besides these texts says that the lexeme is in common use."""

    @property
    def lexeme(self) -> tuple[str, str]:
        return self.headword, self.word_class


def shares(words: list[tuple[float, list[Guess]]]) -> list[list[float]]:
    """For each (count, guesses), the probability of each guess."""
    found = [_normalized([math.exp(-guess.doubt) for guess in guesses]) for _, guesses in words]
    for _ in range(ROUNDS):
        by_lexeme: defaultdict[tuple[str, str], float] = defaultdict(float)
        by_form: defaultdict[tuple[tuple[str, str], str], float] = defaultdict(float)
        by_cell: defaultdict[str, float] = defaultdict(float)
        by_class: defaultdict[str, float] = defaultdict(float)
        for (count, guesses), own in zip(words, found, strict=True):
            for guess, share in zip(guesses, own, strict=True):
                # Roots, or a few very common words would speak for their whole class.
                weight = math.sqrt(count) * share
                by_lexeme[guess.lexeme] += weight
                by_cell[guess.cell] += weight
                by_class[guess.word_class] += weight
                if guess.modern != guess.headword or not guess.is_vouched:
                    by_form[guess.lexeme, guess.modern] += weight
        # A form is no evidence for itself, or a rare word could live on one form alone.
        found = [
            _normalized(
                [
                    (UNSEEN + by_lexeme[g.lexeme] - by_form.get((g.lexeme, g.modern), 0))
                    * (UNTAGGED.get(g.cell) or (by_cell[g.cell] + 1) / (by_class[g.word_class] + 1))
                    * math.exp(-g.doubt)
                    for g in guesses
                ]
            )
            for _, guesses in words
        ]
    return found


def class_evidence(
    texts: list[list[str]], guesses: Mapping[str, list[Guess]]
) -> dict[str, dict[str, float]]:
    """For each word, the log odds that the words before it give to each word class.

    What stands before a noun or a verb is learned from the words that can only be one class.
    """
    common = {word for word, _ in Counter(chain.from_iterable(texts)).most_common(CONTEXT_WORDS)}
    contexts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for text in texts:
        for before, word in pairwise(text):
            contexts[word][before if before in common else before[-2:]] += 1

    by_class: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for word, own in guesses.items():
        least = min(guess.doubt for guess in own)
        classes = {guess.word_class for guess in own if guess.doubt < least + CLEAR_LEAD}
        if len(classes) == 1 and word not in common:
            by_class[classes.pop()].update(contexts[word])
    overall = sum(by_class.values(), Counter[str]())
    sizes = {
        word_class: counts.total() / overall.total() for word_class, counts in by_class.items()
    }

    def log_odds(before: str, word_class: str) -> float:
        expected = overall[before] * sizes[word_class]
        return math.log((by_class[word_class][before] + 3) / (expected + 3))

    # Divided by a root, as the uses of one word are far from independent.
    return {
        word: {
            word_class: sum(n * log_odds(before, word_class) for before, n in seen.items())
            / math.sqrt(seen.total())
            for word_class in {guess.word_class for guess in own} & sizes.keys() - {""}
        }
        for word, own in guesses.items()
        if (seen := contexts[word])
    }


def in_context(guesses: list[Guess], evidence: Mapping[str, float]) -> list[Guess]:
    """The guesses of the classes that fit their context worse, with more doubt."""
    best = max(evidence.values(), default=0.0)
    return [
        guess._replace(
            doubt=guess.doubt + min(best - evidence.get(guess.word_class, best), MOST_CONTEXT_DOUBT)
        )
        for guess in guesses
    ]


def _normalized(odds: list[float]) -> list[float]:
    total = sum(odds)
    return [one / total for one in odds]
