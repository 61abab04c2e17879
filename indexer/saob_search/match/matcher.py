"""The rounds of a lookup. Each adds analyses from further away, and costs more than the last."""

from collections.abc import Sequence
from functools import lru_cache, partial
from operator import itemgetter

from saob_search.match import compounds
from saob_search.match.comparing import Comparer
from saob_search.match.compounds import Part
from saob_search.match.effort import (
    ANALYSES_PER_PART,
    LONGEST_NEIGHBOURED_KEY,
    MOST_NEIGHBOURED_ENDING_COST,
    NEIGHBOURED_STEMS,
    OTHER_KEYS,
    OWN_KEY,
    PART,
    part_estimate,
)
from saob_search.match.fetching import Search, Store
from saob_search.match.options import Options
from saob_search.match.stemmer import Stem, Stemmer
from saob_search.model import Analysis
from saob_search.morphology.endings import Ending, links, prefixes, word_endings
from saob_search.spelling.distance import Distance
from saob_search.spelling.key import SpellingKey, digraphs, likely_neighbours

SHORTEST_PREFIXED = 4
_HOSTS = ("l{}al", "l{}l")
_REMEMBERED_PARTS = 20_000


@lru_cache(32)
def _word_stemmer(key: SpellingKey, has_endings: bool, has_derivations: bool) -> Stemmer:
    def is_allowed(ending: Ending) -> bool:
        return has_derivations if ending.is_derivation else has_endings

    none, *endings = word_endings()
    if not has_endings:
        none = none._replace(costs={"": 0.0})
    return Stemmer(key, [none, *filter(is_allowed, endings)])


@lru_cache(8)
def _link_stemmer(key: SpellingKey) -> Stemmer:
    return Stemmer(key, links())


def _unjoined(distance: Distance, key: SpellingKey) -> list[tuple[str, str]]:
    """The habits that change a word's key. The others need no undoing."""
    return [
        (old, modern)
        for old, modern in distance.habits
        if any(key.of(host.format(old)) != key.of(host.format(modern)) for host in _HOSTS)
    ]


class Matcher:
    """Matches words in one build of an index, under one set of options.

    Each round takes the analyses so far and returns them with its own.
    """

    def __init__(self, key: SpellingKey, distance: Distance, options: Options) -> None:
        self._key = key
        self._without = without = options.without
        self._habits = () if "spelling" in without else (*digraphs(), *_unjoined(distance, key))
        self._stemmer = _word_stemmer(key, "endings" not in without, "derivations" not in without)
        self._words = Comparer(distance, options, "word")
        self._first_parts = Comparer(distance, options, "first part")
        self._last_parts = Comparer(distance, options, "last part")
        # The same few thousand parts make up most compounds.
        self._known_parts: dict[bool, dict[str, list[Part]]] = {False: {}, True: {}}

    def stems(self, word: str) -> list[Stem]:
        return self._stemmer.stems(word)

    def stems_by_word(self, words: Sequence[str]) -> dict[str, list[Stem]]:
        return dict(zip(words, self._stemmer.stems_of_all(words), strict=True))

    def by_own_keys(self, store: Store, word: str, stems: list[Stem]) -> Search[list[Analysis]]:
        """Under the keys of the word and its stems, also with digraphs and habits undone."""
        for old, modern in self._habits:
            if old in word:
                pieces = word.split(old)
                singly = (
                    old.join(pieces[:at]) + modern + old.join(pieces[at:])
                    for at in range(1, len(pieces))
                )
                undone = sorted({modern.join(pieces), *singly})
                stems = stems + [stem for own in self._stemmer.stems_of_all(undone) for stem in own]
        yield [stem.key for stem in stems]
        return self._words.analyses(word, stems, store.filed, OWN_KEY)

    def by_near_keys(
        self, store: Store, word: str, stems: list[Stem], known: list[Analysis]
    ) -> Search[list[Analysis]]:
        """Under the keys that are one common difference away."""
        if "spelling" in self._without or len(stems[0].key) > LONGEST_NEIGHBOURED_KEY:
            return known
        longest: dict[str, list[Stem]] = {}
        for stem in stems:
            has_room = stem.key in longest or len(longest) < NEIGHBOURED_STEMS
            if has_room and stem.tail.least_cost <= MOST_NEIGHBOURED_ENDING_COST:
                longest.setdefault(stem.key, []).append(stem)
        if new := [key for key in longest if key not in store.near]:
            neighbours = [likely_neighbours(key) for key in new]
            yield set().union(*neighbours)
            store.near.update(zip(new, map(store.gathered, neighbours), strict=True))
        near = [stem for own in longest.values() for stem in own]
        return known + self._words.analyses(word, near, store.near, OTHER_KEYS, known)

    def by_slips(
        self, store: Store, word: str, stems: list[Stem], known: list[Analysis]
    ) -> Search[list[Analysis]]:
        """Under the keys that the whole word may have had before any one slip."""
        key = stems[0].key
        if not self._without.isdisjoint(("spelling", "typos")):
            return known
        if len(key) > LONGEST_NEIGHBOURED_KEY:
            return known
        others = self._key.of_slips(word) - {key}
        yield others
        slipped = {key: store.gathered(others)}
        return known + self._words.analyses(word, stems[:1], slipped, OTHER_KEYS, known)

    def by_parts(
        self, store: Store, word: str, stems: list[Stem], known: list[Analysis]
    ) -> Search[list[Analysis]]:
        """As a prefix and a word, and as a compound."""
        if "derivations" not in self._without:
            for prefix in prefixes():
                rest = word.removeprefix(prefix)
                if rest != word and len(rest) >= SHORTEST_PREFIXED:
                    [bases] = yield from self._parts(store, True, [rest])
                    known = known + [base._replace(prefix=prefix) for _, base in bases]
        if "compounds" in self._without:
            return known
        return compounds.with_splits(known, (yield from self.splits(store, word)))

    def splits(self, store: Store, word: str) -> Search[list[Analysis]]:
        first, last = (partial(self._parts, store, is_last) for is_last in (False, True))
        return compounds.splits(word, first, last, veto="veto" not in self._without)

    def _parts(self, store: Store, is_last: bool, texts: Sequence[str]) -> Search[list[list[Part]]]:
        known = self._known_parts[is_last]
        if len(known) > _REMEMBERED_PARTS:
            # A new one, since other searches of the batch still read the old.
            known = self._known_parts[is_last] = {}
        if new := [text for text in texts if text not in known]:
            stemmer = self._stemmer if is_last else _link_stemmer(self._key)
            comparer = self._last_parts if is_last else self._first_parts
            stemmed = stemmer.stems_of_all(new)
            yield [stem.key for stems in stemmed for stem in stems]
            for text, stems in zip(new, stemmed, strict=True):
                if text not in known:
                    found = comparer.analyses(text, stems, store.filed, PART)
                    parts = [(part_estimate(one, is_last=is_last), one) for one in found]
                    known[text] = sorted(parts, key=itemgetter(0))[:ANALYSES_PER_PART]
        return [known[text] for text in texts]
