"""What the sentence has chosen for a token: its class, its hits in order, and its modern word."""

from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from saob_search.lookup.certainty import SURE
from saob_search.lookup.hits import rounded_down
from saob_search.model import Hit, rejudged
from saob_search.reading.candidates import Candidates
from saob_search.reading.context.catalogue import Ints
from saob_search.reading.context.tagger import Tagged
from saob_search.reading.glossary import Entry
from saob_search.reading.modern.words import Moderniser
from saob_search.reading.tags import CLASS_OF, TAGS, UNSPLIT_CLASSES, upos_of
from saob_search.reading.tokens import GUESSES

STEPS = 1000
"""Confidences are in thousandths, so that a common word's tokens can share their hits."""
BELIEVED = 0.2
"""A word whose best hit is less likely than this is respelled by rule."""
_REMEMBERED_CHOICES = 1 << 15


class Choice(NamedTuple):
    """The last fields of a Token."""

    hits: tuple[Hit, ...]
    form: str
    word_class: str
    modern: str
    upos: str


def chooser(
    entries: Sequence[Entry], limit: int, moderniser: Moderniser
) -> Callable[[int, int, tuple[int, ...]], Choice]:
    """From the numbers of an entry and a tag, and the thousandths of the entry's candidates."""

    @cache
    def modern(number: int, candidate: int | None, tag: str) -> str:
        return moderniser.word(entries[number], candidate, tag)

    @lru_cache(_REMEMBERED_CHOICES)
    def choice(number: int, tag_number: int, thousandths: tuple[int, ...]) -> Choice:
        entry, tag = entries[number], TAGS[tag_number]
        word_class, candidates = CLASS_OF[tag], entry.candidates
        ordered = in_order(candidates, thousandths)
        hits = shown_hits(candidates, ordered, word_class, limit)
        believed = None
        if ordered and ordered[0][0] < len(thousandths):
            best, confidence = ordered[0]
            if confidence >= (SURE if candidates.hits[best].match == "typo" else BELIEVED):
                believed = best
        upos = upos_of(tag, hits[0].lemma if hits else "")
        return Choice(hits, entry.form, word_class, modern(number, believed, tag), upos)

    return choice


def thousandths_of(page: Tagged) -> Ints:
    """A hair less, since rounding errors may have made a word's sum more than 1."""
    return (page.probabilities * (STEPS - 0.01)).astype(np.intp)


def in_order(candidates: Candidates, thousandths: Sequence[int]) -> list[tuple[int, float]]:
    """The place of each hit and its confidence in the sentence, the likeliest first."""
    open_to_them = 1 - candidates.aside
    confidences = [int(share * open_to_them) / STEPS for share in thousandths]
    left = 1 - sum(confidences)
    # The hits that are no candidates keep what they had, if so much is left.
    for hit in candidates.hits[len(confidences) :]:
        confidences.append(rounded_down(max(min(hit.confidence, left - 1e-9), 0.0)))
        left -= confidences[-1]
    return sorted(enumerate(confidences), key=itemgetter(1), reverse=True)


def shown_hits(
    candidates: Candidates, ordered: list[tuple[int, float]], word_class: str, limit: int
) -> tuple[Hit, ...]:
    hits: list[Hit] = []
    score = 1.0
    for place, confidence in ordered:
        hit = candidates.hits[place]
        if word_class not in UNSPLIT_CLASSES or _may_show(hit, word_class, confidence >= BELIEVED):
            score = min(hit.score, score)
            hits.append(rejudged(hit, score, confidence))
            if len(hits) == limit:
                break
    return tuple(hits)


def _may_show(hit: Hit, word_class: str, is_believed: bool) -> bool:
    """A name or a foreign word is never split, and only a believable respelling is shown."""
    if word_class == "name" and hit.word_class == "name":
        # Rombo is not Rom with a Latin ending.
        is_itself = hit.match not in ("typo", "compound") and hit.ending in ("", "s", "z")
        return is_itself and (is_believed or not hit.rules)
    return hit.match not in GUESSES and (is_believed or not (hit.rules or hit.ending))
