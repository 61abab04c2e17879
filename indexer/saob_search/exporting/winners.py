"""Who gets each word and key, and which rules the analyzer can do without."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import groupby
from operator import attrgetter

from saob_search.exporting.claims import UNSEEN, Claim

Terms = tuple[str, ...]
Rules = defaultdict[Terms, list[str]]
"""The words or keys that lead to each set of headwords."""

_KEY_MARGIN = 14
"""A claim that costs no more than this above the cheapest shares the key."""
_WORD_MARGIN = 3
_MOST_SHARERS = 3
_LEAD_TO_JOIN = 15
"""A guess joins those who have a word for certain only when it is this much cheaper."""
_ALWAYS_JOINS = UNSEEN - 60
"""Or when it spells one of the commonest words, whose old use is counted for both: at, att."""
_SHORTEST_TELLING_KEY = 4


def _within(claims: list[Claim], limit: int) -> set[str]:
    return {claim.term for claim in claims[:_MOST_SHARERS] if claim.cost <= limit}


def _word_winners(claims: list[Claim], key_claims: list[Claim]) -> Terms:
    """Each list has its cheapest claim first."""
    best = claims[0]
    limit = best.cost + _WORD_MARGIN
    if certain := [claim for claim in claims if claim.is_certain]:
        limit = min(limit, certain[0].cost - _LEAD_TO_JOIN)
        limit = max(limit, min(_ALWAYS_JOINS, best.cost + _KEY_MARGIN))
        return tuple(sorted({claim.term for claim in certain} | _within(claims, limit)))
    terms = _within(claims, limit)
    # A guess must not hide a common word that no prediction reaches: helghe is also helige.
    if len(best.key) >= _SHORTEST_TELLING_KEY:
        terms |= _within(key_claims, limit)
    return tuple(sorted(terms))


def decide(claims: Iterable[Claim], endings: Sequence[re.Pattern[str]]) -> tuple[Rules, Rules]:
    """The rules for words and for keys. `endings` are what the analyzer takes off, in turn.

    The claims are sorted, so a key's stems are decided before it is.
    """
    words: Rules = defaultdict(list)
    keys: Rules = defaultdict(list)
    written: dict[str, Terms] = {}

    def by_stem(key: str) -> Terms:
        for ending in endings:
            if terms := written.get(key := ending.sub("", key)):
                return terms
        return ()

    for key, of_key in groupby(claims, attrgetter("key")):
        by_word = {word: list(group) for word, group in groupby(of_key, attrgetter("word"))}
        key_claims = by_word.pop("", [])
        by_key: Terms = ()
        if key_claims:
            by_key = tuple(sorted(_within(key_claims, key_claims[0].cost + _KEY_MARGIN)))
            if by_key != by_stem(key):
                written[key] = by_key
                keys[by_key].append(key)
        for word, rivals in by_word.items():
            terms = _word_winners(rivals, key_claims)
            # Rare words that share a key are not worth a rule each to tell their forms apart.
            is_covered = terms == by_key or (
                set(terms) < set(by_key) and key_claims[0].cost >= UNSEEN
            )
            if not is_covered or any(claim.is_listed for claim in rivals):
                words[terms].append(word)
    return words, keys
