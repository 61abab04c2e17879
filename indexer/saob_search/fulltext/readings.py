"""The ways to read a word, each with a mark and a probability. Words that share a mark are kin.

| mark | the word is | of |
|---|---|---|
| `=tid noun` | a form of this lexeme, or of a compound with this lemma | tijdhenom |
| `'vore` | a spelling of this very form, of whichever lexeme | wåre |
| `+tull` | a compound with this part | qwarntullen |
| `~romstarb` | in no dictionary, and has a stem with this spelling key | Romstarebo |
| `@olof` | a name with this key | Oluff |
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from saob_search.lookup.analyser import Analyser
from saob_search.lookup.hyphenation import AS_SPELLED, SHORTEST_COMPOUND, compound_joints
from saob_search.lookup.lemmas import lemma_of
from saob_search.lookup.searcher import Searcher
from saob_search.match.fetching import Search, together
from saob_search.match.options import Options
from saob_search.model import Analysis, Casing, Lexeme
from saob_search.names.spelling import given_name, is_name_like, name_key
from saob_search.rank.ranker import Ranked

LEMMA, FORM, PART, STEM, NAME = "='+~@"
LEAST_STORED = 0.02
"""A reading that is less likely is forgotten. A search sets a higher floor of its own."""
LEAST_PART = 0.5
"""Nearly any word can be split somehow, so a part has to be more likely than not."""
LEAST_NAME = 0.3
"""The index keeps no capitals, so steen is this much a name if Steen would be."""
SHORTEST_SHARED_STEM_KEY = 5
_STEPS = Options(without=frozenset({"typos", "derivations"}))
_PART_CLASSES = frozenset({"noun", "verb", "adjective", "name"})
"""Nobody who searches for till means tillstånd."""
_UNPARTED_CLASSES = frozenset({"pronoun", "preposition", "conjunction"})
"""Nor does anybody look for vara in varannan."""

Marks = dict[str, float]


class Readings(NamedTuple):
    marks: Marks
    plain: frozenset[str]
    """Those of the marks whose headword the word is, letter for letter."""
    lexemes: dict[str, Lexeme]
    """By mark, for the readings that have an article."""
    parts: Marks
    """By lemma, for the readings that are splits."""
    respelled: frozenset[str] = frozenset()
    """The marks of the common words that it is only with some letter changed."""


def lemma_in(mark: str) -> str:
    return mark[1:].rpartition(" ")[0]


def name_mark(word: str) -> str:
    return NAME + name_key(word)


def _mark(analysis: Analysis) -> str:
    classes = "" if analysis.parts else ",".join(analysis.lexeme.classes)
    return f"{LEMMA}{lemma_of(analysis).lower()} {classes}"


def _lemmas_of_parts(split: Analysis) -> set[str]:
    lexemes = (part.lexeme for part in split.parts)
    return {one.headword.lower().strip("-") for one in lexemes if _PART_CLASSES & {*one.classes}}


def _no_common_word(ranked: list[Ranked]) -> float:
    wholes = (one for one in ranked if not (one.analysis.parts or one.father))
    return 1 - sum(one.confidence for one in wholes if "name" not in one.analysis.lexeme.classes)


def _name_weight(word: str, ranked: list[Ranked], capitalised: list[Ranked]) -> float:
    """A name's key is coarse: låta has Lotta's, and is no name even with a capital."""
    if (weight := _no_common_word(ranked)) >= LEAST_NAME:
        return weight
    may_be_name = given_name(word) and _no_common_word(capitalised) >= LEAST_NAME
    return LEAST_NAME if may_be_name else 0.0


def _from_ranked(word: str, ranked: list[Ranked], stem_keys: list[str], name: float) -> Readings:
    marks: Marks = defaultdict(float)
    parts: Marks = defaultdict(float)
    plain, as_written, lexemes = set(), set(), {}
    unknown = 1.0
    for one in ranked:
        analysis, confidence, is_exact = one.analysis, one.confidence, one.is_exact
        # Ersson is no form of son. Its name is marked below.
        if one.father or (confidence < LEAST_STORED and not is_exact):
            continue
        mark = _mark(analysis)
        marks[mark] += confidence
        if is_exact:
            plain.add(mark)
        if not analysis.edits or "name" in analysis.lexeme.classes:
            as_written.add(mark)
        if analysis.parts:
            for lemma in _lemmas_of_parts(analysis):
                parts[lemma] += confidence
        else:
            lexemes[mark] = analysis.lexeme
            unknown -= confidence
            if (form := analysis.prefix + analysis.modern) != word:
                marks[FORM + form] += confidence
    if name:
        marks[name_mark(word)] = name
        # Oluff is no öl + luff.
        parts.clear()
    if unknown >= LEAST_STORED:
        whole, *stems = stem_keys
        long_enough = (key for key in stems if len(key) >= SHORTEST_SHARED_STEM_KEY)
        marks |= {STEM + key: unknown for key in (whole, *long_enough)}
    respelled = frozenset(lexemes.keys() - as_written)
    return Readings(dict(marks), frozenset(plain), lexemes, dict(parts), respelled)


def _read(analyser: Analyser, word: str) -> Search[Readings]:
    if not word.isalpha():
        return Readings({}, frozenset(), {}, {})
    judged = yield from analyser.judged(word)
    ranked, name = analyser.rank(word, Casing.LOWER, judged), 0.0
    if is_name_like(word):
        name = _name_weight(word, ranked, analyser.rank(word, Casing.CAPITAL, judged))
    return _from_ranked(word, ranked, [stem.key for stem in analyser.matcher.stems(word)], name)


def readings_of(lexicon: Searcher, words: Sequence[str]) -> list[Readings]:
    return lexicon.run(words, _read, _STEPS)


def _parts_of_lemma(analyser: Analyser, lemma: str) -> Search[set[str]]:
    """Also the parts of its parts, at the joints that hyphenation trusts."""
    if len(lemma) < SHORTEST_COMPOUND or not lemma.isalpha():
        return set()
    if not (joints := set((yield from compound_joints(analyser, lemma)))):
        return set()
    found = yield from analyser.matcher.splits(analyser.store, lemma)
    at_joints = (split for split in found if joints.issuperset(split.joints))
    ranked = analyser.rank(lemma, Casing.LOWER, analyser.ranker.judge(lemma, at_joints))
    parts = _lemmas_of_parts(ranked[0].analysis) if ranked else set()
    shorter = (part for part in parts if len(part) < len(lemma))
    return parts.union(*(yield from together(_parts_of_lemma(analyser, one) for one in shorter)))


def marks_of(lexicon: Searcher, words: Sequence[str]) -> list[Marks]:
    """Of the words of a text: their readings, and their parts whether they have articles or not."""
    read = readings_of(lexicon, words)
    holders = [_likely_lemmas(one) for one in read]
    lemmas = sorted({lemma for own in holders for lemma in own})
    inner = dict(zip(lemmas, lexicon.run(lemmas, _parts_of_lemma, AS_SPELLED), strict=True))
    found = []
    for one, own in zip(read, holders, strict=True):
        parts = {lemma: weight for lemma, weight in one.parts.items() if weight >= LEAST_PART}
        for lemma, weight in own.items():
            parts = dict.fromkeys(inner[lemma], weight) | parts
        marks = one.marks | {PART + lemma: weight for lemma, weight in parts.items()}
        kept = (mark for mark in marks if marks[mark] >= LEAST_STORED)
        found.append({mark: round(min(marks[mark], 1.0), 3) for mark in kept})
    return found


def _likely_lemmas(readings: Readings) -> Marks:
    lemmas = defaultdict(float, readings.parts)
    for mark, lexeme in readings.lexemes.items():
        if _UNPARTED_CLASSES.isdisjoint(lexeme.classes):
            lemmas[lemma_in(mark)] += readings.marks[mark]
    return {lemma: weight for lemma, weight in lemmas.items() if weight >= LEAST_PART}
