"""Which words of the indexed texts stand for a word of the query, and how surely.

A relative's weight is the probability that it is read in a way that the query word is read too.
"""

from collections import defaultdict
from collections.abc import Callable, Collection
from fnmatch import fnmatchcase
from functools import cached_property, lru_cache
from typing import NamedTuple

from saob_search.engines.text_codec import READING, WORD, unpack_weighted
from saob_search.fulltext.candidates import candidates, printed_variants
from saob_search.fulltext.filing import Filed, filed
from saob_search.fulltext.options import UnanswerableError
from saob_search.fulltext.readings import (
    FORM,
    LEAST_NAME,
    LEMMA,
    NAME,
    PART,
    Marks,
    Readings,
    lemma_in,
    marks_of,
    name_mark,
    readings_of,
)
from saob_search.indexing.build import FEW_WORDS
from saob_search.lookup.searcher import Searcher
from saob_search.lookup.wildcards import has_wildcard

# `python -m benchmarks.fulltext --tune` chooses these three.
LEAST_WEIGHT = 0.4
LEAST_FORM_WEIGHT = 0.1
"""Of a spelling of the very form that was typed, which a reader would miss the most."""
LEAST_QUERY_SHARE = 0.75
"""Of a query word's reading, beside its likeliest. What it is the headword of always counts."""
MOST_WEIGHT = 0.99
"""Of any word but the one that was typed, which so wins a tie."""
PRINTED_WEIGHT = 0.9
"""Of a spelling that an article of the index itself gives."""
MOST_FITTING = 20_000
_REMEMBERED_WORDS = 1024


class Relative(NamedTuple):
    word: str
    weight: float
    in_compound: bool = False


class Relatives:
    """Of one build of an index."""

    def __init__(self, own: Searcher, lexicon: Callable[[], Searcher]) -> None:
        self._own = own
        self._lexicon = lexicon
        self._manifest = own.engine.manifest()
        self._of_word = lru_cache(_REMEMBERED_WORDS)(self._find)

    def of(self, word: str, is_capitalised: bool) -> list[Relative]:
        """The surest first, and compounds last. The word itself is among them, met or not."""
        return self._fitting(word) if has_wildcard(word) else self._of_word(word, is_capitalised)

    def _find(self, word: str, is_capitalised: bool) -> list[Relative]:
        [readings] = readings_of(self._lexicon(), [word])
        asked = asked_marks(word, readings, is_capitalised)
        for mark in [mark for mark in asked if mark[0] == LEMMA]:
            part = PART + lemma_in(mark)
            asked[part] = max(asked[mark], asked.get(part, 0.0))
        if self._is_all_read:
            by_mark = self._filed(asked)
        else:
            meant = {mark: one for mark, one in readings.lexemes.items() if mark in asked}
            found = candidates(word, readings._replace(lexemes=meant), self._own, self._lexicon())
            by_mark = self._read(found)
        wholes, compounds = weighed(asked, by_mark)
        if self._manifest.counts.get("articles") and not self._manifest.is_default:
            for variant in printed_variants(word, self._own):
                wholes[variant] = max(wholes.get(variant, 0.0), PRINTED_WEIGHT)
        wholes.pop(word, None)
        return [
            Relative(word, 1.0),
            *_in_order(wholes, False),
            *_in_order({w: compounds[w] for w in compounds.keys() - wholes.keys() - {word}}, True),
        ]

    def _fitting(self, pattern: str) -> list[Relative]:
        """The words that fit as they are spelled, and those whose lemma fits."""
        engine, manifest = self._own.engine, self._manifest
        if manifest.has_positions:
            words = [key.removeprefix(WORD) for key in engine.term_keys(WORD + pattern)]
        else:
            words = [word for word in self._all_words if fnmatchcase(word, pattern)]
        if len(words) > MOST_FITTING:
            raise UnanswerableError(
                f"{pattern} fits over {MOST_FITTING:,} words: give more letters"
            )
        marks: Collection[str] = ()
        if manifest.has_readings:
            keys = engine.term_keys(f"{READING}{LEMMA}{pattern} *")
            marks = [key.removeprefix(READING) for key in keys]
        elif self._is_all_read:
            marks = self._few_words
        asked = {m: 1.0 for m in marks if m[0] == LEMMA and fnmatchcase(lemma_in(m), pattern)}
        by_lemma = weighed(asked, self._filed(asked))[0] if asked else {}
        return _in_order(by_lemma | dict.fromkeys(words, 1.0), False)

    @property
    def _is_all_read(self) -> bool:
        manifest = self._manifest
        has_few = manifest.has_positions and manifest.distinct_words <= FEW_WORDS
        return manifest.has_readings or has_few

    def _filed(self, marks: Collection[str]) -> Filed:
        if not self._manifest.has_readings:
            return self._few_words
        stored = self._own.engine.terms([READING + mark for mark in marks])
        return {key.removeprefix(READING): unpack_weighted(stored[key]) for key in stored}

    @cached_property
    def _all_words(self) -> set[str]:
        return self._own.engine.text_words_fitting(["*"])

    @cached_property
    def _few_words(self) -> Filed:
        return self._read(self._all_words)

    def _read(self, words: set[str]) -> Filed:
        ordered = sorted(filter(str.isalpha, words))
        return filed(zip(ordered, marks_of(self._lexicon(), ordered), strict=True))


def asked_marks(word: str, readings: Readings, is_capitalised: bool = False) -> Marks:
    """What the query word stands for, each with its share beside the likeliest."""
    marks = {mark: own for mark, own in readings.marks.items() if mark[0] != FORM}
    name, best = name_mark(word), max(marks.values(), default=0.0)
    surely = [FORM + word, *sorted(readings.plain)]
    if is_capitalised and name in marks:
        surely.append(name)
    if marks.get(name, 0.0) <= LEAST_NAME:
        marks.pop(name, None)
    # Nobody means säger by seger, or torra by Tora. But tå is likelier då than a toe.
    as_typed = {name, *readings.lexemes} - readings.respelled
    if (is_capitalised and name in marks) or best in map(marks.get, as_typed):
        marks = {mark: marks[mark] for mark in marks.keys() - readings.respelled}
    likely = {mark: own / best for mark, own in marks.items() if own >= LEAST_QUERY_SHARE * best}
    return likely | dict.fromkeys(surely, 1.0)


def weighed(asked: Marks, by_mark: Filed) -> tuple[dict[str, float], dict[str, float]]:
    """The whole words and the compounds. A word's lexemes exclude each other, so they add up."""
    by_lexeme: dict[str, float] = defaultdict(float)
    wholes: dict[str, float] = {}
    compounds: dict[str, float] = {}
    for mark, share in sorted(asked.items()):
        best = compounds if mark[0] == PART else wholes
        least = {FORM: LEAST_FORM_WEIGHT, NAME: LEAST_NAME}.get(mark[0], LEAST_WEIGHT)
        for word, probability in by_mark.get(mark, ()):
            weight = share * probability
            if mark[0] == LEMMA:
                weight = by_lexeme[word] = by_lexeme[word] + weight
            if weight >= least:
                best[word] = min(max(weight, best.get(word, 0.0)), MOST_WEIGHT)
    return wholes, compounds


def _in_order(weights: dict[str, float], in_compound: bool) -> list[Relative]:
    ordered = sorted(weights, key=lambda word: (-weights[word], word))
    return [Relative(word, weights[word], in_compound) for word in ordered]
