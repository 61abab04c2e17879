"""Put the words of a list to an index as real queries."""

import random
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from saob_search.index import Index
from saob_search.lookup.query import refusal
from saob_search.match.options import STEPS
from saob_search.model import Hit
from saob_search.text.letters import normalize

RANDOM_SEED = 1444
RANDOM_LETTERS = "abcdefghijklmnopqrstuvwxyzåäö"


class Answer(NamedTuple):
    """What is measured of a hit, in normal form."""

    headword: str
    match: str = ""
    parts: tuple[str, ...] = ()
    lemma: str = ""
    """The whole dictionary form of a word that has no article: framskaffa."""

    @classmethod
    def of(cls, hit: Hit) -> "Answer":
        lemma = normalize(hit.lemma) if hit.match in ("compound", "derivation") else ""
        return cls(normalize(hit.headword), hit.match, tuple(map(normalize, hit.parts)), lemma)


Answers = Mapping[str, list[Answer]]
"""By the word as it was asked."""
System = Callable[[Sequence[str]], Iterable[list[Answer]]]


def random_strings(count: int) -> list[str]:
    """Always the same strings of 8 to 12 letters."""
    chance = random.Random(RANDOM_SEED)
    return ["".join(chance.choices(RANDOM_LETTERS, k=chance.randint(8, 12))) for _ in range(count)]


@dataclass(frozen=True)
class Asker:
    index: Index
    year: int | None = None

    def answers(
        self, words: Iterable[str], without: Collection[str] = (), limit: int | None = None
    ) -> Iterator[list[Answer]]:
        """For each word in turn. A word beyond a limit gets none."""
        words = list(words)
        askable = [word for word in dict.fromkeys(words) if not refusal(word)]
        found = self.index.lookup_many(askable, limit=limit, year=self.year, without=without)
        by_word = {
            word: list(map(Answer.of, hits)) for word, hits in zip(askable, found, strict=True)
        }
        return (by_word.get(word, []) for word in words)

    def headwords_among(self, words: Iterable[str]) -> set[str]:
        """Not told by `match`: a name in another letter case is listed, but no exact hit."""
        distinct = sorted(set(words))
        found = self.answers(distinct, without=STEPS.keys())
        return {
            word
            for word, answers in zip(distinct, found, strict=True)
            if any(answer.headword == word for answer in answers)
        }
