"""Who gets each word and key. Where articles dispute them, the ranker of `lookup` decides."""

import math
from collections.abc import Mapping
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from saob_search.exporting.claims import LONGEST_SHORT_KEY, Claim, headword_term
from saob_search.lookup.analyser import Analyser
from saob_search.lookup.searcher import Searcher
from saob_search.match.fetching import Search
from saob_search.match.options import Options
from saob_search.model import Casing

Terms = tuple[str, ...]
LogOdds = Mapping[str, float]
"""Of each term that a word may be, the likeliest first."""

_WORD_MARGIN = 0.3
_FORM_MARGIN = 1.0
_KEY_MARGIN = 1.5
"""How far below the best log odds a term's may lie, and still share a guessed spelling,
an inflected form or a key."""
_MOST_SHARERS = 3
_WHOLE_WORDS = Options(without=frozenset({"typos", "derivations", "precedence"}))


class Winners(NamedTuple):
    key: str
    of_key: Terms
    of_words: list[tuple[str, Terms]]
    """Of those words that need a rule of their own."""


def _log_odds(analyser: Analyser, word: str) -> Search[LogOdds]:
    ranked = analyser.rank(word, Casing.LOWER, (yield from analyser.nearest(word)))
    by_term: dict[str, float] = {}
    for one in ranked:
        if term := headword_term(one.analysis.lexeme.headword):
            by_term.setdefault(term, one.log_odds)
    return by_term


def _leading(log_odds: LogOdds, margin: float) -> set[str]:
    terms = sorted(log_odds, key=lambda term: (-log_odds[term], term))[:_MOST_SHARERS]
    return {term for term in terms if log_odds[term] >= log_odds[terms[0]] - margin}


def _is_disputed(claims: list[Claim]) -> bool:
    """Rare words that share a key are not worth a lookup each."""
    return any(claim.is_common for claim in claims) and len({c.term for c in claims}) > 1


def _of_key(claims: list[Claim], asked: Mapping[str, LogOdds]) -> set[str]:
    key = claims[0].key
    # A term is as likely for the key as the likeliest of its own forms makes it.
    for_key: dict[str, float] = {}
    for claim in claims:
        if claim.is_form and key.isalpha():
            log_odds = asked.get(claim.word, {}).get(claim.term, -math.inf) if asked else 0.0
            for_key[claim.term] = max(log_odds, for_key.get(claim.term, log_odds))
    terms = _leading(for_key, _KEY_MARGIN)
    # A short key that several words fit says too little of a spelling that no list has.
    most = _MOST_SHARERS if len(key) > LONGEST_SHORT_KEY else max(len(key) - 2, 1)
    return set() if asked and len(terms) > most else terms


def _of_word(word: str, rivals: list[Claim], log_odds: LogOdds) -> set[str]:
    """Queries go through the same rules, so each term more draws in all that term's words."""
    certain = {claim.term for claim in rivals if claim.is_certain}
    if not log_odds:
        return certain or {claim.term for claim in rivals}
    least = max(max(log_odds.values()) - _FORM_MARGIN, log_odds.get(word, -math.inf))
    terms = {claim.term for claim in rivals if claim.is_stated}
    terms |= {term for term in certain if log_odds.get(term, -math.inf) >= least}
    to_beat = max([log_odds.get(term, -math.inf) for term in terms], default=-math.inf)
    return terms | {term for term in _leading(log_odds, _WORD_MARGIN) if log_odds[term] > to_beat}


def _winners(claims: list[Claim], asked: Mapping[str, LogOdds]) -> Winners:
    of_key = _of_key(claims, asked)
    of_words = []
    for word, group in groupby(claims, attrgetter("word")):
        rivals = list(group)
        is_listed = any(claim.is_listed for claim in rivals)
        if is_listed or any(claim.is_certain for claim in rivals):
            terms = _of_word(word, rivals, asked.get(word, {}))
            if is_listed or not (terms == of_key if asked else terms <= of_key):
                of_words.append((word, tuple(sorted(terms))))
    return Winners(claims[0].key, tuple(sorted(of_key)), of_words)


def decide(searcher: Searcher, claims_by_key: list[list[Claim]]) -> list[Winners]:
    """Each key's claims are sorted."""
    disputed = list(map(_is_disputed, claims_by_key))
    words = {
        claim.word: None
        for claims, is_disputed in zip(claims_by_key, disputed, strict=True)
        for claim in claims
        if is_disputed and (claim.is_listed or claim.is_certain)
    }
    asked = dict(zip(words, searcher.run(list(words), _log_odds, _WHOLE_WORDS), strict=True))
    return [
        _winners(claims, asked if is_disputed else {})
        for claims, is_disputed in zip(claims_by_key, disputed, strict=True)
    ]
