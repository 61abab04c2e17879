"""Which words of the indexed texts are the same word as a query word.

The forms of the query's articles give keys, the keys give candidates among the words that the
texts really have, and a candidate stays when its own lookup leads to one of those articles.
"""

from collections.abc import Hashable, Sequence
from functools import partial
from typing import NamedTuple

from saob_search.indexing.forms import forms_of
from saob_search.lookup.analyser import Analyser
from saob_search.lookup.searcher import Searcher
from saob_search.match.fetching import Search
from saob_search.match.options import Options
from saob_search.model import Lexeme
from saob_search.morphology.endings import cut_stems, word_endings
from saob_search.rank.ranker import Ranked
from saob_search.spelling.key import SpellingKey, likely_neighbours, spelling_key

QUERY_MARGIN = 0.2
TEXT_MARGIN = 0.3
"""How far below a word's best log odds another lexeme's may lie and still count for it."""
LEAST_LOG_ODDS = -1.0
MOST_ENDING_COST = 5.0
SHORTEST_SHARED_STEM_KEY = 5
MOST_RELATIVES = 250
WHOLE_WORDS = Options(without=frozenset({"compounds", "typos", "derivations"}))


class _Identity(NamedTuple):
    """What a word is: its articles, or for a word in no dictionary the keys of its stems."""

    lexemes: frozenset[Lexeme]
    stem_keys: frozenset[str]

    @property
    def marks(self) -> frozenset[Hashable]:
        return self.lexemes | self.stem_keys


def likely(ranked: list[Ranked], margin: float) -> list[Ranked]:
    """The exact headwords, and the lexemes that are about as likely as the best."""
    least = max([LEAST_LOG_ODDS, *(one.log_odds - margin for one in ranked)])
    return [one for one in ranked if one.log_odds >= least or one.is_exact]


def _lexemes(analyser: Analyser, word: str, margin: float) -> Search[frozenset[Lexeme]]:
    ranked = (yield from analyser.ranked(word)) if word.isalpha() else []
    return frozenset(one.analysis.lexeme for one in likely(ranked, margin))


def _identities(lexicon: Searcher, words: Sequence[str], margin: float) -> list[_Identity]:
    def identify(analyser: Analyser, word: str) -> Search[_Identity]:
        if lexemes := (yield from _lexemes(analyser, word, margin)):
            return _Identity(lexemes, frozenset())
        whole, *stems = (
            [stem.key for stem in analyser.matcher.stems(word)] if word.isalpha() else [word]
        )
        long_enough = (key for key in stems if len(key) >= SHORTEST_SHARED_STEM_KEY)
        return _Identity(lexemes, frozenset([whole, *long_enough]))

    return lexicon.run(words, identify, WHOLE_WORDS)


def _printed_in(own: Searcher, words: Sequence[str]) -> list[frozenset[Lexeme]]:
    """The index's own articles that have the very spelling, with or without an ending."""
    literal = WHOLE_WORDS.without | {"spelling", "predicted"}
    return own.run(words, partial(_lexemes, margin=TEXT_MARGIN), Options(without=literal))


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
    for searcher, lexemes in ((lexicon, identity.lexemes), (own, articles)):
        for lexeme in lexemes:
            if stored := searcher.engine.article(lexeme.id):
                its = forms_of(stored[1], searcher.engine.manifest().borrows)
                bases |= set(its.spellings)
                forms |= set(its.synonyms)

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
