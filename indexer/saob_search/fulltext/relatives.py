"""Which words of the indexed texts are the same word as a query word.

The forms of the query's articles give keys, the keys give candidates among the words that the
texts really have, and a candidate stays when its own lookup leads to one of those articles.
"""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from saob_search.indexing.documents import forms_of
from saob_search.lookup.searcher import Searcher
from saob_search.match.candidates import Options
from saob_search.match.fetching import Search
from saob_search.match.finder import Finder
from saob_search.match.readings import Reading
from saob_search.model import Lexeme
from saob_search.morphology.endings import cut_stems, word_endings
from saob_search.spelling.key import SpellingKey, likely_neighbours, spelling_key
from saob_search.text.letters import normalize

QUERY_MARGIN = 1.0
TEXT_MARGIN = 1.5
"""How much more than its best reading another may cost and still count for a word."""
MOST_DOUBT = 11.0
MOST_DOUBT_PER_LETTER = 3.0
MOST_ENDING_COST = 5.0
SHORTEST_SHARED_STEM_KEY = 5
MOST_RELATIVES = 250
WHOLE_WORDS = Options(without=frozenset({"compounds", "typos", "derivations"}))


class _Identity(NamedTuple):
    """What a word is: its articles, or for a word in no dictionary the keys of its stems."""

    entries: frozenset[Lexeme]
    stem_keys: frozenset[str]

    @property
    def marks(self) -> frozenset[Hashable]:
        return self.entries | self.stem_keys


def _close(word: str, readings: list[Reading], margin: float) -> frozenset[Lexeme]:
    most = min(MOST_DOUBT, MOST_DOUBT_PER_LETTER * len(word))
    plausible = [reading for reading in readings if reading.doubt <= most]
    lowest = min((reading.cost for reading in plausible), default=0)
    return frozenset(
        r.lexeme for r in plausible if r.cost <= lowest + margin or r.is_exact_headword
    )


def _identities(lexicon: Searcher, words: Sequence[str], margin: float) -> list[_Identity]:
    def identify(finder: Finder, word: str) -> Search[_Identity]:
        readings = (yield from finder.read_whole(word)) if word.isalpha() else []
        if entries := _close(word, readings, margin):
            return _Identity(entries, frozenset())
        whole, *stems = finder.stem_keys(word) if word.isalpha() else [word]
        long_enough = (key for key in stems if len(key) >= SHORTEST_SHARED_STEM_KEY)
        return _Identity(entries, frozenset([whole, *long_enough]))

    return lexicon.run(words, identify, WHOLE_WORDS)


def _printed_in(own: Searcher, words: Sequence[str]) -> list[frozenset[Lexeme]]:
    """The index's own articles that have the very spelling, with or without an ending."""

    def identify(finder: Finder, word: str) -> Search[frozenset[Lexeme]]:
        readings = yield from finder.read_whole(word)
        return _close(word, readings, TEXT_MARGIN)

    literal = WHOLE_WORDS.without | {"spelling", "predicted"}
    return own.run(words, identify, Options(without=literal))


def _keys(key: SpellingKey, bases: set[str], forms: set[str]) -> set[str]:
    """Of the forms and their neighbours, and of the bases with each usual ending."""
    keys = set(key.of_all([*bases, *forms]))
    keys |= {near for own in keys for near in likely_neighbours(own, reverse=True)}
    inflected = [
        stem + ending.text
        for base in bases
        for stem, cut in cut_stems(base)
        for ending in word_endings()
        if not ending.is_derivation and ending.costs.get(cut, 99) <= MOST_ENDING_COST
    ]
    return keys | set(key.of_all(inflected + [form + "s" for form in forms]))


def relatives(word: str, own: Searcher, lexicon: Searcher) -> tuple[str, ...]:
    """The word's spellings and inflections in the texts, itself first if they have it."""
    [identity] = _identities(lexicon, [word], QUERY_MARGIN)
    [articles] = _printed_in(own, [word])
    bases, forms = {word, *identity.stem_keys}, set()
    for searcher, entries in ((lexicon, identity.entries), (own, articles)):
        for entry in entries:
            if stored := searcher.engine.article(entry.id):
                spellings, inflected = forms_of(stored[1])
                bases |= {normalize(stored[1].headword), *spellings}
                forms |= set(inflected)

    key = spelling_key(own.engine.manifest().key_table)
    candidates = sorted(own.engine.text_words(_keys(key, bases, forms)))
    same = [
        candidate
        for candidate, its, printed in zip(
            candidates,
            _identities(lexicon, candidates, TEXT_MARGIN),
            _printed_in(own, candidates) if articles else [frozenset()] * len(candidates),
            strict=True,
        )
        if candidate == word or its.marks & identity.marks or printed & articles
    ]
    return tuple(sorted(same, key=lambda candidate: candidate != word)[:MOST_RELATIVES])
