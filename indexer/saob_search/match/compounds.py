"""Split a word into headwords, through old spelling, linking letters and endings."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from saob_search.match.effort import (
    GOOD_SPLIT_COST_PER_LETTER,
    JOINTS_FOLLOWED,
    LENGTHS_FOR_MORE_PARTS,
    SPLITS_KEPT,
)
from saob_search.match.fetching import Search
from saob_search.model import Analysis
from saob_search.morphology.endings import cut_stems, links
from saob_search.morphology.phonotactics import can_begin

SHORTEST_PART = 2
LONGEST_PART = 24
LONGEST_COMPOUND = 60
_RELINKED_SPLITS = 3

Part = tuple[float, Analysis]
"""With its estimated cost."""
PartMatcher = Callable[[Sequence[str]], Search[list[list[Part]]]]


class _Path(NamedTuple):
    """The parts up to some place in the word."""

    estimate: float
    ends: tuple[int, ...]
    numbers: tuple[int, ...]
    parts: tuple[Analysis, ...]


def splits(
    word: str, first: PartMatcher, last: PartMatcher, *, veto: bool
) -> Search[list[Analysis]]:
    size = len(word)
    if size > LONGEST_COMPOUND:
        return []
    joints = [
        joint
        for joint in range(SHORTEST_PART, size - SHORTEST_PART + 1)
        if not veto or can_begin(word[joint:])
    ]
    reached = {0: [_Path(0.0, (), (), ())]}
    whole: list[_Path] = []
    for length in LENGTHS_FOR_MORE_PARTS:
        if size < length:
            break
        spans = [(start, end) for start in reached for end in joints if _fits(start, end)]
        reached = yield from _extended(word, reached, spans, first)
        spans = [(start, size) for start in reached if _fits(start, size)]
        whole += (yield from _extended(word, reached, spans, last)).get(size, [])
        if not reached or any(_is_good(path, size) for path in whole):
            break
        promising = sorted(reached, key=lambda end: (reached[end][0].estimate / end, end))
        reached = {end: reached[end] for end in promising[:JOINTS_FOLLOWED]}
    return [
        path.parts[-1]._replace(parts=path.parts, joints=path.ends[:-1])
        for path in _cheapest(whole)
    ]


def _fits(start: int, end: int) -> bool:
    return SHORTEST_PART <= end - start <= LONGEST_PART


def _is_good(path: _Path, size: int) -> bool:
    cost = sum([part.spelling_cost + part.ending_cost for part in path.parts])
    return cost <= GOOD_SPLIT_COST_PER_LETTER * size and all(
        len(part.modern) > SHORTEST_PART for part in path.parts
    )


def _extended(
    word: str, reached: dict[int, list[_Path]], spans: list[tuple[int, int]], match: PartMatcher
) -> Search[dict[int, list[_Path]]]:
    found = yield from match([word[start:end] for start, end in spans])
    longer: dict[int, list[_Path]] = {}
    for (start, end), parts in zip(spans, found, strict=True):
        for estimate, part in parts:
            number = part.posting.number
            longer.setdefault(end, []).extend(
                _Path(cost + estimate, (*ends, end), (*numbers, number), (*before, part))
                for cost, ends, numbers, before in reached[start]
            )
    return {end: _cheapest(paths) for end, paths in longer.items()}


def _cheapest(paths: list[_Path]) -> list[_Path]:
    # By headword, since homographs would fill the list with splits that read alike.
    distinct: dict[tuple[str, ...], _Path] = {}
    for path in sorted(paths, key=lambda path: path[:3]):
        distinct.setdefault(tuple([part.lexeme.headword for part in path.parts]), path)
        if len(distinct) == SPLITS_KEPT:
            break
    return list(distinct.values())


def with_splits(wholes: list[Analysis], found: list[Analysis]) -> list[Analysis]:
    """Both. A split that only spells out one of the whole words counts for that word.

    The word is then the split with another link at most: sona-hustru is simply sonhustru.
    """
    merged, marked = [], list(found)
    for whole in wholes:
        headword = whole.lexeme.headword.lower()
        same = [
            at for at, split in enumerate(found) if not whole.prefix and _spells(split, headword)
        ]
        for at in same:
            if marked[at].spells_out is None or whole.posting.classes == found[at].posting.classes:
                marked[at] = found[at]._replace(spells_out=whole.posting.number)
        merged.append(
            whole._replace(is_relinked=True) if same and same[0] < _RELINKED_SPLITS else whole
        )
    return merged + marked


def _spells(split: Analysis, headword: str) -> bool:
    head = headword.removesuffix(split.lexeme.headword.lower())
    if head == headword:
        return False
    *firsts, _ = split.parts
    if head == "".join([part.modern for part in firsts]):
        return True
    return len(firsts) == 1 and head in {
        stem + link.text
        for stem, cut in cut_stems(firsts[0].lexeme.headword.lower())
        for link in links()
        if cut in link.costs
    }
