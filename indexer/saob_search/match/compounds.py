"""Split a word into headwords, through old spelling, linking letters and endings."""

from collections.abc import Callable
from typing import NamedTuple

from saob_search.match.fetching import Search, together
from saob_search.match.readings import Reading
from saob_search.morphology.endings import cut_stems, links
from saob_search.morphology.phonotactics import can_begin

SHORTEST_PART = 2
LONGEST_PART = 24
LONGEST_COMPOUND = 60
MOST_PARTS = 5
JOINT_COST = 4.0
VERB_AFTER_NOUN_COST = 4.0
SHORT_PART_COSTS = {1: 9.0, 2: 3.5, 3: 1.0}
"""By the length of the part's stem: nearly any two letters can be read as some word."""
# Beyond this a split is a chance string of short words, as in most foreign names.
MOST_COST = 15.0
MOST_COST_PER_LETTER = 2.2
BEAM = 3
"""How many joints a split into more parts goes on from."""
SPLITS_KEPT = 8
RELINKED_SPLITS = 3
GOOD_DOUBT_PER_LETTER = 0.7
"""With a split this plausible, none in more parts is looked for."""


class Split(NamedTuple):
    cost: float
    parts: tuple[Reading, ...]
    ends: tuple[int, ...]
    """Where in the word each part ends."""

    @property
    def doubt(self) -> float:
        return sum(part.doubt for part in self.parts)


PartReader = Callable[[str], Search[list[Reading]]]


def splits(word: str, first: PartReader, last: PartReader, *, veto: bool) -> Search[list[Split]]:
    """The cheapest splits, each set of articles once."""
    if len(word) > LONGEST_COMPOUND:
        return []
    joints = [
        joint
        for joint in range(SHORTEST_PART, len(word) - SHORTEST_PART + 1)
        if not veto or can_begin(word[joint:])
    ]
    reached = {0: [Split(0.0, (), ())]}
    whole: list[Split] = []
    for _ in range(MOST_PARTS - 1):
        spans = [(start, end) for start in reached for end in joints if _fits(start, end)]
        reached = yield from _extended(word, reached, spans, first)
        spans = [(start, len(word)) for start in reached if _fits(start, len(word))]
        whole += (yield from _extended(word, reached, spans, last)).get(len(word), [])
        if not reached or any(
            split.doubt <= GOOD_DOUBT_PER_LETTER * len(word) and _is_solid(split) for split in whole
        ):
            break
        promising = sorted(reached, key=lambda end: (reached[end][0].cost / end, end))
        reached = {end: reached[end] for end in promising[:BEAM]}
    most = MOST_COST + MOST_COST_PER_LETTER * len(word)
    return _cheapest([split for split in whole if split.cost <= most])


def relinked(whole: Reading, found: list[Split]) -> Reading | None:
    """The whole word, if a good split has its very parts: sona-hustru is simply sonhustru."""
    headword = _headword(whole)
    for split in found[:RELINKED_SPLITS]:
        first, *rest = map(_headword, split.parts)
        head = headword.removesuffix(rest[0])
        if len(rest) == 1 and head != headword and head in _as_first_part(first):
            edits = tuple(edit._replace(is_typo=False) for edit in whole.edits)
            return whole._replace(cost=min(whole.cost, found[0].cost), edits=edits)
    return None


def _as_first_part(headword: str) -> set[str]:
    return {
        stem + link.text
        for stem, cut in cut_stems(headword)
        for link in links()
        if cut in link.costs
    }


def _headword(reading: Reading) -> str:
    return reading.lexeme.headword.lower()


def _fits(start: int, end: int) -> bool:
    return SHORTEST_PART <= end - start <= LONGEST_PART


def _stem_length(part: Reading) -> int:
    return len(part.modern) - len(part.ending.text)


def _is_solid(split: Split) -> bool:
    return all(len(part.modern) > SHORTEST_PART for part in split.parts)


def _extended(
    word: str, reached: dict[int, list[Split]], spans: list[tuple[int, int]], read: PartReader
) -> Search[dict[int, list[Split]]]:
    found = yield from together(read(word[start:end]) for start, end in spans)
    longer: dict[int, list[Split]] = {}
    for (start, end), readings in zip(spans, found, strict=True):
        for part in readings:
            cost = part.cost + JOINT_COST + SHORT_PART_COSTS.get(_stem_length(part), 0.0)
            longer.setdefault(end, []).extend(
                Split(
                    split.cost + cost + _misfit(split, part),
                    (*split.parts, part),
                    (*split.ends, end),
                )
                for split in reached[start]
            )
    return {end: _cheapest(found) for end, found in longer.items()}


def _misfit(split: Split, part: Reading) -> float:
    """Verbs are compounded with particles; after a noun, a noun is far likelier."""
    is_verb_after_noun = (
        part.classes == ("verb",) and split.parts and "noun" in split.parts[-1].classes
    )
    return VERB_AFTER_NOUN_COST if is_verb_after_noun else 0.0


def _cheapest(found: list[Split]) -> list[Split]:
    distinct: dict[tuple[str, ...], Split] = {}
    for split in sorted(found, key=lambda split: (round(split.cost, 6), split.ends)):
        # By headword, since homographs would fill the list with splits that read alike.
        headwords = tuple(map(_headword, split.parts))
        distinct.setdefault(headwords, split)
    return list(distinct.values())[:SPLITS_KEPT]
