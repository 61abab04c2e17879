"""The hits of every word met so far, so that none is looked up twice."""

import unicodedata
from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from saob_search.model import Hit
from saob_search.reading.tokens import Kind
from saob_search.text.expansions import expansions, is_numeral, plain
from saob_search.text.letters import normalize

if TYPE_CHECKING:
    from saob_search.index import Index

RARER_EXPANSION = 0.9
"""What an expansion's score is worth, beside that of the one before it."""


class Gloss(NamedTuple):
    word: str
    kind: Kind
    hits: tuple[Hit, ...]
    form: str


class Glossary:
    def __init__(self, index: "Index", year: int | None, limit: int, workers: int) -> None:
        # In running text, `at` and `the` are att and de far more often than themselves.
        self._find = partial(
            index.lookup_many, limit=limit, year=year, without=("precedence",), workers=workers
        )
        self._hits: dict[str, tuple[Hit, ...]] = {}
        self._glosses: dict[str, Gloss] = {}
        # A bad year or limit is refused now, even if the text has no word.
        self._look_up([])

    def learn(self, printed_words: Iterable[str]) -> None:
        """Many words at once, which is much faster than one by one."""
        unseen = (word for word in dict.fromkeys(printed_words) if word not in self._glosses)
        new = {printed: expansions(printed) for printed in unseen}
        wanted = dict.fromkeys(word for words, _ in new.values() for word in words)
        self._look_up([word for word in wanted if word not in self._hits])
        for printed, (words, is_short) in new.items():
            if is_numeral(printed):
                self._glosses[printed] = Gloss("", "number", (), "")
                continue
            word = self._likeliest(words) if len(words) > 1 else "".join(words)
            self._glosses[printed] = Gloss(
                word or normalize(plain(printed)),
                "abbreviation" if is_short else "word",
                self._hits.get(word, ()),
                unicodedata.normalize("NFC", plain(printed)),
            )

    def __getitem__(self, printed: str) -> Gloss:
        if printed not in self._glosses:
            self.learn([printed])
        return self._glosses[printed]

    def _likeliest(self, words: list[str]) -> str:
        def worth(place: int) -> float:
            scores = (hit.score for hit in self._hits[words[place]])
            return max(scores, default=0.0) * RARER_EXPANSION**place

        return words[max(range(len(words)), key=worth)]

    def _look_up(self, words: list[str]) -> None:
        self._hits.update(zip(words, map(tuple, self._find(words)), strict=True))
