"""What a reader is told about a word's hits as a whole, in the terminal and on the page."""

from collections.abc import Sequence
from dataclasses import dataclass

from saob_search.lookup.certainty import Certainty, certainty, headword_confidences, is_guessed
from saob_search.model import Hit

FAR_FETCHED = 0.05
JUDGED_HITS = 10
"""Ask for this many even to show fewer: the next hit may be the same headword, or a likelier."""


@dataclass(frozen=True, slots=True)
class Verdict:
    certainties: tuple[Certainty | None, ...]
    """For each hit, that of its headword. A pattern's hits have none."""
    far_fetched: tuple[bool, ...]
    """For each hit. The first hit and an exact headword never are."""
    is_guessed: bool
    """Nothing fits well."""
    doubts_headword: bool
    """The first hit is an exact headword, but probably not what an old text means."""
    likelier: str
    """Then the word that is likelier, if there is one."""


def verdict_on(hits: Sequence[Hit], limit: int | None = None) -> Verdict:
    """Judges by all the hits, and tells of the first `limit`."""
    shown = hits[:limit]
    if not hits or hits[0].match == "wildcard":
        return Verdict((None,) * len(shown), (False,) * len(shown), is_guessed(hits), False, "")
    sums = headword_confidences(hits)
    certainties = tuple(certainty(sums[hit.headword]) for hit in shown)
    far_fetched = tuple(
        place > 0 and hit.match != "headword" and sums[hit.headword] < FAR_FETCHED
        for place, hit in enumerate(shown)
    )
    doubts = hits[0].match == "headword" and certainties[0] == "guess"
    best = max(hits, key=lambda hit: sums[hit.headword])
    has_likelier = doubts and best is not hits[0] and sums[best.headword] >= FAR_FETCHED
    likelier = (whole_word(best) or best.headword) if has_likelier else ""
    return Verdict(certainties, far_fetched, is_guessed(hits), doubts, likelier)


def whole_word(hit: Hit) -> str:
    """The lemma of a compound, prefixed verb or derivation that has no article; else empty."""
    return "" if hit.lemma.lower() == hit.headword.lower() else hit.lemma
