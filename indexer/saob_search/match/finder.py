"""The steps of a lookup, cheapest first: the word's own key, the keys next to it, then splits."""

import math
from collections.abc import Iterable
from functools import lru_cache
from itertools import islice

from saob_search.match import compounds
from saob_search.match.candidates import Options
from saob_search.match.compounds import Split
from saob_search.match.fetching import Search, Store
from saob_search.match.readings import MARGIN, Reading, Weigher, order
from saob_search.match.stemmer import Stemmer
from saob_search.morphology.endings import Ending, links, prefixes, word_endings
from saob_search.spelling.distance import Distance
from saob_search.spelling.key import SpellingKey, likely_neighbours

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
    "precedence": "the first place of an exact headword, also where another word is far likelier",
    "veto": "the ban on stems and parts with impossible consonant clusters",
}

SURE_DOUBT = 3.5
"""With a reading this plausible, no other key is tried."""
TYPO_DOUBT = 8.0
WHOLE_WORD_DOUBT = 9.0
"""A whole word with no more doubt than this beats every split."""
SPLIT_DOUBT = 5.0
STORED_SPELLING_DOUBT = 7.0
"""With no more doubt than these, no split is looked for."""
HEADWORD_LEAD = 3.0
"""Without its precedence, an exact headword still wins unless it costs this much more."""
LONGEST_NEIGHBOURED_KEY = 30
LEEWAY_FROM_LENGTH = 4
LEEWAY_PER_LETTER = 0.5
NEIGHBOURED_STEMS = 3
SHORTEST_PREFIXED = 4
READINGS_PER_PART = 3
# How many more plain edits than the nearest candidate another may need and still be weighed.
SLACK = 3
NEIGHBOUR_SLACK = 2
PART_SLACK = 2

Parts = dict[tuple[str, bool], list[Reading]]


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
    """Finds words under one set of options, in the postings of one batch.

    `parts` remembers the readings of compound parts, and may be shared with later batches.
    """

    def __init__(
        self, store: Store, key: SpellingKey, distance: Distance, options: Options, parts: Parts
    ) -> None:
        self._store = store
        self._key = key
        self._without = options.without
        self._word_stems, self._link_stems = _stemmers(key, options.without)
        self._words = Weigher(distance, options)
        self._last_parts = Weigher(distance, options, "last part")
        self._first_parts = Weigher(distance, options, "first part")
        self._parts = parts
        self._habits = distance.habits

    def stem_keys(self, word: str) -> list[str]:
        """The key of the whole word, then those of its stems."""
        return list(self._word_stems.stems(word))

    def read_whole(self, word: str) -> Search[list[Reading]]:
        stems = self._word_stems.stems(word)
        wanted = list(stems.items())
        for old, modern in self._habits:
            pieces = word.split(old)
            singly = (
                old.join(pieces[:at]) + modern + old.join(pieces[at:])
                for at in range(1, len(pieces))
            )
            for undone in {modern.join(pieces), *singly} - {word}:
                wanted += self._word_stems.stems(undone).items()
        readings = yield from self._read(word, wanted, self._words, SLACK)
        whole_key, no_ending = next(iter(stems.items()))
        if "spelling" in self._without or len(whole_key) > LONGEST_NEIGHBOURED_KEY:
            return readings
        leeway = _leeway(word)
        if _least_doubt(readings) > SURE_DOUBT + leeway:
            near = [
                (other, endings)
                for key, endings in islice(stems.items(), NEIGHBOURED_STEMS)
                for other in likely_neighbours(key)
            ]
            readings = yield from self._read(word, near, self._words, NEIGHBOUR_SLACK, readings)
        if _least_doubt(readings) > TYPO_DOUBT + leeway and "typos" not in self._without:
            near = [(other, no_ending) for other in self._key.of_slips(word) - {whole_key}]
            readings = yield from self._read(word, near, self._words, NEIGHBOUR_SLACK, readings)
        return readings

    def find(self, word: str) -> Search[list[Reading | Split]]:
        readings = yield from self.read_whole(word)
        if "precedence" in self._without:
            readings.sort(key=lambda one: one.cost - HEADWORD_LEAD * one.is_exact_headword)
        if "derivations" not in self._without and not any(map(_is_settled, readings)):
            readings = yield from self._with_prefixed(word, readings)
        if "compounds" in self._without or any(map(_is_settled, readings)):
            return list(readings)
        return _merged(readings, (yield from self.split(word)))

    def _with_prefixed(self, word: str, readings: list[Reading]) -> Search[list[Reading]]:
        found = list(readings)
        for prefix, cost in prefixes().items():
            rest = word.removeprefix(prefix)
            if rest != word and len(rest) >= SHORTEST_PREFIXED:
                bases = yield from self._read_part(rest, self._word_stems, self._last_parts)
                found += [
                    base._replace(cost=base.cost + cost, doubt=base.doubt + cost, prefix=prefix)
                    for base in bases
                ]
        best = {reading.lexeme: reading for reading in sorted(found, key=order, reverse=True)}
        return sorted(best.values(), key=order)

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
        slack: int,
        earlier: Iterable[Reading] = (),
    ) -> Search[list[Reading]]:
        yield (key for key, _ in stems)
        filed = self._store.filed
        groups = [(filed[key], endings) for key, endings in stems if key in filed]
        return weigher.readings(word, groups, slack, earlier) if groups else list(earlier)

    def _read_part(self, part: str, stemmer: Stemmer, weigher: Weigher) -> Search[list[Reading]]:
        key = (part, weigher is self._last_parts)
        if key not in self._parts:
            readings = yield from self._read(part, stemmer.stems(part).items(), weigher, PART_SLACK)
            self._parts[key] = sorted(readings, key=lambda r: r.cost)[:READINGS_PER_PART]
        return self._parts[key]


def _leeway(word: str) -> float:
    """The longer a word, the less likely that a reading fits it by chance."""
    return LEEWAY_PER_LETTER * max(len(word) - LEEWAY_FROM_LENGTH, 0)


def _least_doubt(readings: list[Reading]) -> float:
    return min((reading.doubt for reading in readings), default=math.inf)


def _is_settled(reading: Reading) -> bool:
    most = STORED_SPELLING_DOUBT if reading.literal_form else SPLIT_DOUBT
    most += _leeway(reading.modern)
    return reading.is_whole_form or (reading.doubt <= most and not reading.has_typo)


def _merged(readings: list[Reading], splits: list[Split]) -> list[Reading | Split]:
    """Plausible whole words, then splits and far-fetched words by cost."""
    plausible: list[Reading | Split] = []
    others: list[Reading | Split] = list(splits)
    for reading in readings:
        is_plausible = reading.doubt <= WHOLE_WORD_DOUBT and not reading.has_typo
        if not is_plausible and (relinked := compounds.relinked(reading, splits)):
            reading, is_plausible = relinked, True
        (plausible if is_plausible else others).append(reading)
    merged = plausible + sorted(others, key=lambda found: round(found.cost, 6))
    return [found for found in merged if found.cost <= merged[0].cost + MARGIN]
