"""Put the words of a list to an index as real queries."""

import random
from collections import defaultdict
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
    confidence: float = 0.0
    """Of all the word's hits with this headword; for a split, of all with this lemma."""
    is_name: bool = False
    has_gloss: bool = False


def answers_of(hits: Sequence[Hit]) -> list[Answer]:
    words = [hit.lemma if hit.parts else hit.headword for hit in hits]
    together: dict[str, float] = defaultdict(float)
    for word, hit in zip(words, hits, strict=True):
        together[word] += hit.confidence
    return [
        Answer(
            normalize(hit.headword),
            hit.match,
            tuple(map(normalize, hit.parts)),
            normalize(hit.lemma) if hit.match in ("compound", "derivation") else "",
            # Rounded, as 0.6 + 0.3 falls short of 0.9 in floating point.
            round(together[word], 6),
            hit.word_class == "name",
            bool(hit.glosses),
        )
        for word, hit in zip(words, hits, strict=True)
    ]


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
    never: tuple[str, ...] = ()
    """Steps that every lookup goes without."""

    def answers(
        self, words: Iterable[str], without: Collection[str] = (), limit: int | None = None
    ) -> Iterator[list[Answer]]:
        """For each word in turn. A word beyond a limit gets none."""
        words = list(words)
        askable = [word for word in dict.fromkeys(words) if not refusal(word)]
        off = {*without, *self.never}
        found = self.index.lookup_many(askable, limit=limit, year=self.year, without=off)
        by_word = dict(zip(askable, map(answers_of, found), strict=True))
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
