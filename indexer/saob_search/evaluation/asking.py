"""Put the words of a list to an index as real queries."""

import random
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from saob_search.index import Index
from saob_search.lookup.searcher import refusal
from saob_search.match.finder import STEPS
from saob_search.text.letters import normalize

RANDOM_SEED = 1444
RANDOM_LETTERS = "abcdefghijklmnopqrstuvwxyzåäö"


class Answer(NamedTuple):
    """What is measured of a hit, in normal form."""

    headword: str
    match: str = ""
    parts: tuple[str, ...] = ()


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
            word: [
                Answer(normalize(hit.headword), hit.match, tuple(map(normalize, hit.parts)))
                for hit in hits
            ]
            for word, hits in zip(askable, found, strict=True)
        }
        return (by_word.get(word, []) for word in words)

    def headwords_among(self, words: Iterable[str]) -> set[str]:
        distinct = sorted(set(words))
        found = self.answers(distinct, without=STEPS.keys(), limit=1)
        return {
            word
            for word, answers in zip(distinct, found, strict=True)
            if answers and answers[0].match == "headword"
        }
