"""The spellings that a word may have in a text, before anyone has asked what else they spell."""

import heapq
import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from saob_search.exporting.claims import is_one_token
from saob_search.exporting.querying.meanings import Meaning
from saob_search.exporting.respelling import respellings

MOST_COST = 7.0
MOST_COST_PER_LETTER = 1.5
"""A long word can take more changes than a short one before it is another word."""
RESPELLED_AGAIN_COST = 2.0
"""For changing a spelling that is old already."""
PRINTED_COST = 2.5
SELDOM_MET_COST = 3.0
"""For a spelling that is attested once. It falls with the count."""
OLD_TYPE_COST = 4.0
_CANDIDATES_PER_RETYPED = 20
_RAISED_E = str.maketrans({"ä": "a\u0364", "ö": "o\u0364"})


class Candidate(NamedTuple):
    cost: float
    spelling: str
    is_same_form: bool
    """It spells the very form that was typed, not another inflection."""


def _respelled(start: Candidate, extra: float = 0) -> Iterator[Candidate]:
    cost, word, is_same_form = start
    yield start
    if word.isalpha():
        most = MOST_COST + MOST_COST_PER_LETTER * len(word) - cost - extra
        for more, spelling in respellings(word, most):
            yield Candidate(cost + extra + more, spelling, is_same_form)


def _known_spellings(meaning: Meaning) -> Iterator[Candidate]:
    for one in meaning.attested:
        cost = meaning.forms[one.form]
        yield Candidate(
            cost + SELDOM_MET_COST / max(sum(one.counts), 1) ** 0.5, one.spelling, not cost
        )
    yield from (Candidate(PRINTED_COST, spelling, False) for spelling in meaning.printed)


def _in_old_type(spelling: str) -> set[str]:
    """The standard analyzer leaves ß, ſ, a raised e and loose accents as they are."""
    return {
        re.sub("(?<=.)ss?", "ß", spelling),
        spelling.replace("ss", "ß"),
        spelling[:-1].replace("s", "ſ") + spelling[-1],
        spelling.translate(_RAISED_E),
        unicodedata.normalize("NFD", spelling),
    }


def candidates(meaning: Meaning, count: int) -> list[Candidate]:
    """The typed word, and after it the likeliest others."""
    merged = heapq.merge(
        *(_respelled(Candidate(cost, form, not cost)) for form, cost in meaning.forms.items()),
        *(_respelled(one, RESPELLED_AGAIN_COST) for one in _known_spellings(meaning)),
    )
    found = {meaning.word: Candidate(0.0, meaning.word, True)}
    for candidate in merged:
        if len(found) >= count:
            break
        if candidate.spelling not in found and is_one_token(candidate.spelling):
            found[candidate.spelling] = candidate
    for cost, spelling, is_same_form in list(found.values())[: count // _CANDIDATES_PER_RETYPED]:
        for other in _in_old_type(spelling):
            found.setdefault(other, Candidate(cost + OLD_TYPE_COST, other, is_same_form))
    typed, *others = found.values()
    return [typed, *sorted(others)[: count - 1]]
