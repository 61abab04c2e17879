"""The steps of a lookup, cheapest first: the word's own key, the keys next to it, then splits."""

from collections.abc import Iterable
from functools import lru_cache

from saob_search.morphology.endings import Ending, links, word_endings
from saob_search.search import compounds
from saob_search.search.compounds import Split
from saob_search.search.fetching import Search, Store
from saob_search.search.readings import MARGIN, Options, Reading, Weigher
from saob_search.search.stems import Stemmer
from saob_search.spelling.distance import Distance
from saob_search.spelling.fold import SpellingKey

STEPS = {
    "generated": "variants made from an article's keys and parts",
    "predicted": "the likeliest spellings of a headword with no parenthesis",
    "forms": "inflected forms, listed or from the paradigm",
    "endings": "allowed endings",
    "derivations": "derivational endings",
    "spelling": "any other spelling that the rules explain",
    "typos": "OCR slips and typing errors",
    "compounds": "splitting into headwords",
    "frequency": "the preference for common words",
    "veto": "the ban on stems and parts with impossible consonant clusters",
}

SURE_COST = 7.0
"""A reading this cheap ends the search."""
SURE_DOUBT = 3.0
WHOLE_WORD_DOUBT = 9.0
"""A whole word with no more doubt than this beats every split."""
SPLIT_DOUBT = 5.0
LONGEST_NEIGHBOURED_KEY = 30
STEM_EDIT_LETTERS = "aeioöu"


@lru_cache(32)
def _stemmers(key: SpellingKey, without: frozenset[str]) -> tuple[Stemmer, Stemmer]:
    def is_allowed(ending: Ending) -> bool:
        return ("derivations" if ending.is_derivation else "endings") not in without

    none, *endings = word_endings()
    if "endings" in without:
        none = none._replace(costs={"": 0.0})
    veto = "veto" not in without
    return Stemmer(key, [none, *filter(is_allowed, endings)], veto=veto), Stemmer(
        key, links(), veto=False
    )


class Finder:
    """Finds words under one set of options, in the postings of one batch."""

    def __init__(self, store: Store, key: SpellingKey, distance: Distance, options: Options):
        self._store = store
        self._key = key
        self._without = options.without
        self._word_stems, self._link_stems = _stemmers(key, options.without)
        self._words = Weigher(distance, options)
        self._last_parts = Weigher(distance, options, for_parts=True)
        any_class = Options(options.year, "", options.without)
        self._first_parts = Weigher(distance, any_class, for_parts=True)
        self._parts: dict[tuple[str, Weigher], list[Reading]] = {}

    def stem_keys(self, word: str) -> list[str]:
        """The key of the whole word, then those of its stems."""
        return list(self._word_stems.stems(word))

    def read_whole(self, word: str) -> Search[list[Reading]]:
        stems = self._word_stems.stems(word)
        readings = yield from self._read(word, stems.items(), self._words)
        if "spelling" not in self._without and not _is_sure(readings):
            readings = yield from self._read(word, self._near(stems), self._words, readings)
        return readings

    def find(self, word: str) -> Search[list[Reading | Split]]:
        readings = yield from self.read_whole(word)
        if "compounds" in self._without or any(_needs_no_split(r) for r in readings):
            return list(readings)
        return _merged(readings, (yield from self.split(word)))

    def split(self, word: str) -> Search[list[Split]]:
        return compounds.splits(
            word,
            lambda part: self._read_part(part, self._link_stems, self._first_parts),
            lambda part: self._read_part(part, self._word_stems, self._last_parts),
            veto="veto" not in self._without,
        )

    def _read(
        self,
        word: str,
        stems: Iterable[tuple[str, list[Ending]]],
        weigher: Weigher,
        earlier: Iterable[Reading] = (),
    ) -> Search[list[Reading]]:
        yield (key for key, _ in stems)
        filed = self._store.filed
        groups = [(filed[key], endings) for key, endings in stems if key in filed]
        return weigher.readings(word, groups, earlier) if groups else list(earlier)

    def _read_part(self, part: str, stemmer: Stemmer, weigher: Weigher) -> Search[list[Reading]]:
        if (part, weigher) not in self._parts:
            readings = yield from self._read(part, stemmer.stems(part).items(), weigher)
            self._parts[part, weigher] = readings
        return self._parts[part, weigher]

    def _near(self, stems: dict[str, list[Ending]]) -> list[tuple[str, list[Ending]]]:
        """Any one edit to the key of the whole word; only vowels are put into a shorter stem."""
        return [
            (near, endings)
            for place, (key, endings) in enumerate(stems.items())
            if len(key) <= LONGEST_NEIGHBOURED_KEY
            for near in self._key.neighbours(key, STEM_EDIT_LETTERS if place else self._key.letters)
        ]


def _is_sure(readings: list[Reading]) -> bool:
    return any(r.cost <= SURE_COST or r.doubt <= SURE_DOUBT for r in readings)


def _needs_no_split(reading: Reading) -> bool:
    return reading.is_whole_form or (reading.doubt <= SPLIT_DOUBT and not reading.has_typo)


def _merged(readings: list[Reading], splits: list[Split]) -> list[Reading | Split]:
    """Plausible whole words, then splits and far-fetched words by cost."""
    plausible: list[Reading | Split] = []
    others: list[Reading | Split] = list(splits)
    for reading in readings:
        is_plausible = reading.doubt <= WHOLE_WORD_DOUBT and not reading.has_typo
        (plausible if is_plausible else others).append(reading)
    merged = plausible + sorted(others, key=lambda found: round(found.cost, 6))
    return [found for found in merged if found.cost <= merged[0].cost + MARGIN]
