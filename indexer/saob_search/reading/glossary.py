"""The hits of every word met so far, so that none is looked up twice."""

import unicodedata
from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from rapidfuzz.distance.Levenshtein import distance

from saob_search.model import Casing, Hit
from saob_search.reading.tokens import Kind
from saob_search.text.expansions import expansions, is_numeral, plain
from saob_search.text.letters import normalize

if TYPE_CHECKING:
    from saob_search.index import Index


class Gloss(NamedTuple):
    word: str
    kind: Kind
    hits: tuple[Hit, ...]
    form: str


def _query(printed: str, words: list[str]) -> str:
    """Lookup chooses among several expansions, and takes a capital for a sign of a name."""
    if len(words) > 1:
        return printed
    casing = Casing.of(printed)
    if casing is Casing.LOWER:
        return words[0]
    return words[0].capitalize() if casing is Casing.CAPITAL else words[0].upper()


def _likeliest(words: list[str], hits: tuple[Hit, ...]) -> str:
    """The expansion that the best hit comes from."""
    if len(words) == 1 or not hits:
        return words[0]
    return min(words, key=partial(distance, hits[0].form + hits[0].ending))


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
        queries = {printed: _query(printed, words) for printed, (words, _) in new.items() if words}
        # In order, so that a batch has each word in all its cases, and words with the same keys.
        self._look_up(sorted(set(queries.values()) - self._hits.keys(), key=str.lower))
        for printed, (words, is_short) in new.items():
            if is_numeral(printed):
                self._glosses[printed] = Gloss("", "number", (), "")
                continue
            hits = self._hits[queries[printed]] if words else ()
            self._glosses[printed] = Gloss(
                _likeliest(words, hits) if words else normalize(plain(printed)),
                "abbreviation" if is_short else "word",
                hits,
                unicodedata.normalize("NFC", plain(printed)),
            )

    def __getitem__(self, printed: str) -> Gloss:
        if printed not in self._glosses:
            self.learn([printed])
        return self._glosses[printed]

    def _look_up(self, words: list[str]) -> None:
        self._hits.update(zip(words, map(tuple, self._find(words)), strict=True))
