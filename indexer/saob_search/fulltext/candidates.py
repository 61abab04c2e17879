"""Words of the texts that are worth looking up for a query word, found by their spelling keys.

This serves an index whose words were not looked up when it was built, and an index's own articles.
"""

from collections.abc import Iterable

from rapidfuzz.fuzz import partial_ratio

from saob_search.fulltext.readings import STEM, Readings, lemma_in
from saob_search.indexing.forms import forms_of
from saob_search.lookup.analyser import Analyser
from saob_search.lookup.searcher import Searcher
from saob_search.match.fetching import Search
from saob_search.match.options import Options
from saob_search.model import Lexeme
from saob_search.morphology.endings import cut_stems, word_endings
from saob_search.rank.ranker import Ranked
from saob_search.spelling.key import SpellingKey, likely_neighbours, spelling_key

MARGIN = 0.3
"""How far below a word's best log odds another article's may lie and still count for it."""
LEAST_LOG_ODDS = -1.0
MOST_ENDING_COST = 5.0
MOST_COMPOUNDS = 200
SHORTEST_PART_KEY = 3
WHOLE_WORDS = Options(without=frozenset({"compounds", "typos", "derivations"}))
_AS_PRINTED = Options(without=WHOLE_WORDS.without | {"spelling", "predicted"})
_KEYS_OF_ENDINGS = ("", "?", "??")


def likely(ranked: list[Ranked]) -> list[Lexeme]:
    """The exact headwords, and the lexemes that are about as likely as the best."""
    least = max([LEAST_LOG_ODDS, *(one.log_odds - MARGIN for one in ranked)])
    return [one.analysis.lexeme for one in ranked if one.log_odds >= least or one.is_exact]


def _key(own: Searcher) -> SpellingKey:
    return spelling_key(own.engine.manifest().key_table)


def _forms(searcher: Searcher, lexemes: Iterable[Lexeme]) -> tuple[set[str], set[str]]:
    """The spellings that take endings, and all forms."""
    bases: set[str] = set()
    forms: set[str] = set()
    for lexeme in lexemes:
        if stored := searcher.engine.article(lexeme.id):
            its = forms_of(stored[1], searcher.engine.manifest().borrows)
            bases |= set(its.spellings)
            forms |= set(its.synonyms)
    return bases, forms


def _inflected(bases: set[str], forms: set[str]) -> list[str]:
    with_endings = [
        stem + ending.text
        for base in bases
        for stem, cut in cut_stems(base)
        for ending in word_endings()
        if not ending.is_derivation and ending.costs.get(cut, 99) <= MOST_ENDING_COST
    ]
    return [*bases, *forms, *with_endings, *(form + "s" for form in forms)]


def candidates(word: str, readings: Readings, own: Searcher, lexicon: Searcher) -> set[str]:
    """The words that may be its forms, and the most promising of its possible compounds."""
    key = _key(own)
    bases, forms = _forms(lexicon, readings.lexemes.values())
    bases |= {word, *(mark[1:] for mark in readings.marks if mark[0] == STEM)}
    keys = key.of_all([*bases, *forms])
    near = {other for one in keys for other in likely_neighbours(one, reverse=True)}
    wholes = own.engine.text_words(near.union(key.of_all(_inflected(bases, forms))))

    lemmas = [lemma for lemma in map(lemma_in, readings.lexemes) if lemma.isalpha()]
    # Inside a word, the key of a part has lost its vowel.
    inner = [one[len(key.of("la")) :] for one in key.of_all(["la" + one for one in lemmas])]
    patterns = {f"{one}?*" for one in key.of_all(lemmas) if len(one) >= SHORTEST_PART_KEY}
    patterns |= {f"??*{one}{end}" for one in inner if len(one) > 1 for end in _KEYS_OF_ENDINGS}
    longer = own.engine.text_words_fitting(patterns) - wholes if patterns else set()
    stems = [min((stem for stem, _ in cut_stems(lemma)), key=len) for lemma in lemmas]

    def promise(other: str) -> tuple[float, int, str]:
        return -max(partial_ratio(stem, other) for stem in stems), len(other), other

    return wholes.union(sorted(longer, key=promise)[:MOST_COMPOUNDS])


def _printed_in(analyser: Analyser, word: str) -> Search[set[Lexeme]]:
    return set(likely((yield from analyser.ranked(word)))) if word.isalpha() else set()


def printed_variants(word: str, own: Searcher) -> list[str]:
    """The words that an article of the index spells out, as it does this one, but for endings."""
    [articles] = own.run([word], _printed_in, _AS_PRINTED)
    if not articles:
        return []
    others = sorted(
        own.engine.text_words(set(_key(own).of_all(_inflected(*_forms(own, articles)))))
    )
    theirs = own.run(others, _printed_in, _AS_PRINTED)
    return [other for other, its in zip(others, theirs, strict=True) if its & articles]
