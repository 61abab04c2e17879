"""Ersson and Jonsdotter are names, though no dictionary lists them."""

import math

from saob_search.lookup.analyser import Analyser
from saob_search.match.fetching import Search
from saob_search.model import Capitals, Casing
from saob_search.names.spelling import Patronymic, patronymic
from saob_search.rank.ranker import Ranked

_ENDS = ("n", "r", "s", "z")
_COMMON_USE = 60
_SHARE = 0.98
"""Of the probability that no listed word has a claim to."""


def as_patronymic(word: str) -> Patronymic | None:
    return patronymic(word) if word.endswith(_ENDS) else None


def with_patronymic(
    analyser: Analyser, found: Patronymic, casing: Casing, ranked: list[Ranked]
) -> Search[list[Ranked]]:
    """In place of the splits and far-fetched words. In lower case the father must be known."""
    if casing is Casing.LOWER and not found.is_known:
        return ranked
    if any(one.is_exact and one.analysis.posting.capitals is Capitals.NAME for one in ranked):
        return ranked
    nearest = yield from analyser.nearest(found.child)
    children = [one for _, one in nearest if one.spells_headword and not one.posting.capitals]
    if not children:
        return ranked
    is_plain_name = found.is_known and casing is not Casing.LOWER
    listed = [
        one
        for one in ranked
        if _is_listed(one, is_plain_name) or (_is_kinship(one) and not found.is_known)
    ]
    confidence = _SHARE * (1 - sum(one.confidence for one in listed))
    log_odds = math.log(max(confidence, 1e-9) / (1 - confidence))
    own = Ranked(children[0], log_odds, confidence, False, found.father)
    place = sum(one.is_exact or one.confidence > confidence for one in listed)
    return [*listed[:place], own, *listed[place:]]


def _is_kinship(ranked: Ranked) -> bool:
    """A common word and son or dotter, as they are spelled: konungsson."""
    parts = ranked.analysis.parts
    if len(parts) != 2 or any(part.edits or part.posting.capitals for part in parts):
        return False
    return parts[0].posting.usage.lexeme >= _COMMON_USE


def _is_listed(ranked: Ranked, is_plain_name: bool) -> bool:
    """Person may be the noun, and so may persson, but not Persson."""
    analysis = ranked.analysis
    if analysis.parts or analysis.prefix or analysis.typos:
        return False
    return not analysis.edits or not (is_plain_name or analysis.posting.capitals)
