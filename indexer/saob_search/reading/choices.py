"""What the sentence has chosen for a token: its class, its hits in order, and its modern word."""

from collections.abc import Sequence
from typing import NamedTuple

from saob_search.lookup.certainty import SURE
from saob_search.lookup.hits import rounded_down
from saob_search.model import Hit, rejudged
from saob_search.reading.glossary import Entry
from saob_search.reading.modern.words import Moderniser
from saob_search.reading.tags import CLASS_OF, upos_of
from saob_search.reading.tokens import GUESSES

STEPS = 1000
"""Confidences are in thousandths, so that a common word's tokens can share their hits."""
BELIEVED = 0.2
"""A word whose best hit is less likely than this is respelled by rule."""


class Choice(NamedTuple):
    """The last fields of a Token."""

    hits: tuple[Hit, ...]
    form: str
    word_class: str
    modern: str
    upos: str


def may_show(hit: Hit, word_class: str, is_believed: bool) -> bool:
    """A name or a foreign word is never split, and only a believable respelling is shown."""
    if word_class not in ("name", "foreign"):
        return True
    if word_class == "name" and hit.word_class == "name":
        # Rombo is not Rom with a Latin ending.
        is_itself = hit.match not in ("typo", "compound") and hit.ending in ("", "s", "z")
        return is_itself and (is_believed or not hit.rules)
    return hit.match not in GUESSES and (is_believed or not (hit.rules or hit.ending))


def choice_of(
    entry: Entry, tag: str, thousandths: Sequence[int], limit: int, moderniser: Moderniser
) -> Choice:
    """`thousandths` are the probabilities of the entry's candidates, rounded down."""
    word_class = CLASS_OF[tag]
    open_to_them = 1 - entry.candidates.aside
    confidences = [int(share * open_to_them) / STEPS for share in thousandths]
    left = 1 - sum(confidences)
    # The hits that are no candidates keep what they had, if so much is left.
    for hit in entry.hits[len(confidences) :]:
        confidences.append(rounded_down(max(min(hit.confidence, left - 1e-9), 0.0)))
        left -= confidences[-1]
    order = sorted(range(len(confidences)), key=confidences.__getitem__, reverse=True)
    hits: list[Hit] = []
    for place in order:
        hit = entry.hits[place]
        if len(hits) < limit and may_show(hit, word_class, confidences[place] >= BELIEVED):
            score = min(hit.score, hits[-1].score) if hits else hit.score
            hits.append(rejudged(hit, score, confidences[place]))
    is_believed = bool(order) and order[0] < len(thousandths) and confidences[order[0]] >= BELIEVED
    if is_believed and entry.hits[order[0]].match == "typo":
        is_believed = confidences[order[0]] >= SURE
    modern = moderniser.word(entry, order[0] if is_believed else None, tag)
    return Choice(
        tuple(hits), entry.form, word_class, modern, upos_of(tag, hits[0].lemma if hits else "")
    )
