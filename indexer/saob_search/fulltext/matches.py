"""Where in the row of all words a word or a phrase of the query stands."""

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import repeat

from saob_search.engines.text_codec import Layout
from saob_search.fulltext.relatives import Relative

Positions = Mapping[str, Sequence[int]]
"""By word, in rising order."""


@dataclass(frozen=True)
class Matches:
    """Those that are spelled in one way."""

    words: tuple[str, ...]
    weight: float
    in_compound: bool
    starts: Sequence[int]
    layout: Layout

    @cached_property
    def by_stretch(self) -> Collection[tuple[int, int]]:
        """Each stretch in which some begin, and how many."""
        return Counter(map(bisect_right, repeat(self.layout.borders), self.starts)).items()

    def in_text(self, number: int) -> Sequence[int]:
        start = self.layout.text_starts[number]
        end = start + self.layout.text_lengths[number]
        return self.starts[bisect_left(self.starts, start) : bisect_left(self.starts, end)]


def find(places: Sequence[list[Relative]], positions: Positions, layout: Layout) -> list[Matches]:
    """`places` has the words that may stand at each place of a phrase, or those of one word."""
    met = [[one for one in place if one.word in positions] for place in places]
    if len(met) > 1:
        return list(_phrases(met, positions, layout))
    return distinct(
        Matches((word,), weight, in_compound, positions[word], layout)
        for word, weight, in_compound in met[0]
    )


def _phrases(
    places: list[list[Relative]], positions: Positions, layout: Layout
) -> Iterator[Matches]:
    """Starts from the rarest place, so that a common word costs little."""
    sizes = [sum(len(positions[one.word]) for one in place) for place in places]
    steps = sorted(range(len(places)), key=sizes.__getitem__)
    starts = {at - steps[0] for one in places[steps[0]] for at in positions[one.word]}
    standing: list[dict[int, Relative]] = [{} for _ in places]
    for step in steps:
        wanted = {start + step for start in starts}
        # The surest comes last, and so wins a place that two words share.
        for one in reversed(places[step]):
            standing[step].update(dict.fromkeys(wanted.intersection(positions[one.word]), one))
        if not (starts := {at - step for at in standing[step]}):
            return
    by_spelling = defaultdict(list)
    for start in sorted(starts):
        by_spelling[tuple([at[start + step] for step, at in enumerate(standing)])].append(start)
    for spelled, own in by_spelling.items():
        words = tuple(one.word for one in spelled)
        yield Matches(words, min(one.weight for one in spelled), False, own, layout)


def distinct(found: Iterable[Matches]) -> list[Matches]:
    """Each match once, as the first has it: d:r may be met as daler and as doktor."""
    listed = list(found)
    if len(listed) < 2:
        return listed
    kept = []
    seen: dict[int, set[int]] = defaultdict(set)
    for one in listed:
        taken = seen[len(one.words)]
        if taken.isdisjoint(one.starts):
            kept.append(one)
        elif rest := [start for start in one.starts if start not in taken]:
            kept.append(replace(one, starts=rest))
        taken.update(one.starts)
    return kept
