"""Division into written syllables (Brandt Corstius and Broerse 1968).

Letters are compressed to single vowels and consonants, listed suffixes come off the end, and
the rest is divided from the left. A listed affix counts only where it leaves clusters that
Swedish permits, which spares us their program's be-rgen.
"""

import re
from bisect import bisect_left
from collections.abc import Collection, Iterator
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from saob_search.language.alphabet import letter_pattern
from saob_search.language.tables import read_table
from saob_search.morphology.phonotactics import coda, is_final, is_inner_initial
from saob_search.morphology.prefixes import prefixes_for
from saob_search.morphology.segmentation import divide
from saob_search.morphology.sounds import is_vowel, letter_runs, sounds

# Their program looks for prefixes only in words of this many letters.
SHORTEST_PREFIXED = 5
# Before a vowel, a prefix is usually none if it or its root is shorter: mo-tiv, not mot-iv.
SHORTEST_SURE_MORPH = 3


class _Rules(NamedTuple):
    unit: re.Pattern[str]
    after: re.Pattern[str]
    before: re.Pattern[str]
    suffixes: list[str]
    prefixes: list[str]
    onsets: list[str]
    late_onsets: list[str]


@cache
def _rules() -> _Rules:
    rows = read_table("syllables.tsv")

    def listed(*kinds: str) -> list[str]:
        entries = [text for row in rows if row["kind"] in kinds for text in row["letters"].split()]
        return sorted(entries, key=len, reverse=True)

    return _Rules(
        unit=letter_pattern("|".join([*listed("nucleus", "consonant"), "."])),
        after=letter_pattern("|".join(listed("after"))),
        before=letter_pattern(f"(?<=Cs)(?:{'|'.join(listed('before'))})"),
        suffixes=listed("suffix"),
        prefixes=sorted(prefixes_for("hyphenate"), key=len, reverse=True),
        onsets=listed("onset"),
        late_onsets=listed("late_onset"),
    )


def syllables(word: str, boundaries: Collection[int] = ()) -> list[str]:
    """Pieces that join to `word`, each with one vowel nucleus, if the word has any.

    `boundaries` are offsets in `word` where a piece must start, as between a compound's parts.
    One that would leave a piece without a vowel is ignored.
    """
    given = sorted(set(boundaries))
    starts: list[int] = []
    after_last_vowel = 0
    for letters, offsets in letter_runs(word):
        vowels = [at for at, sound in enumerate(sounds(letters)) if is_vowel(sound)]
        if not vowels:
            continue
        # Between two runs the hyphen stays with the first, unless a boundary says otherwise.
        gap = [at for at in given if after_last_vowel <= at <= offsets[vowels[0]]]
        starts.append(max(gap, default=offsets[0]) if starts else 0)
        after_last_vowel = offsets[vowels[-1] + 1]
        inside = [bisect_left(offsets, at) for at in given if offsets[0] < at < offsets[-1]]
        for start, end in pairwise([0, *_usable(letters, inside), len(letters)]):
            if start:
                starts.append(offsets[start])
            starts += [offsets[start + cut] for cut in _Part(letters[start:end]).cuts()]
    return [word[start:end] for start, end in pairwise([*(starts or [0]), len(word)])]


def _has_vowel(letters: str) -> bool:
    return any(map(is_vowel, sounds(letters)))


def _usable(letters: str, boundaries: list[int]) -> list[int]:
    """From the right, so that of arv|s|rätt the linking s stays with the first part."""
    kept = [len(letters)]
    for at in reversed(boundaries):
        if _has_vowel(letters[at : kept[-1]]) and _has_vowel(letters[:at]):
            kept.append(at)
    return kept[:0:-1]


class _Part:
    """A word or a part of a compound. There is one cut in each gap between two nuclei."""

    def __init__(self, letters: str) -> None:
        self.letters = letters
        self.sounds = sounds(letters)
        self.rules = _rules()
        self.morph_cuts = set(self._morph_cuts())
        # A morph boundary parts what would be one sound: färdig-het, o-intresserad.
        edges = [0, *sorted(self.morph_cuts), len(letters)]
        units = [
            unit.span()
            for start, end in pairwise(edges)
            for unit in self.rules.unit.finditer(self.sounds, start, end)
        ]
        self.unit_starts = {start for start, _ in units}
        self.nuclei = [(start, end) for start, end in units if is_vowel(self.sounds[start])]

    def cuts(self) -> Iterator[int]:
        suffix_cuts = set(self._suffix_cuts())
        cut = 0
        for (_, low), (high, _) in pairwise(self.nuclei):
            gap = range(low, high + 1)
            marked = self.morph_cuts.intersection(gap) or suffix_cuts.intersection(gap)
            cut = max(marked) if marked else self._cut_between(cut, low, high)
            yield cut

    def _morph_cuts(self) -> Iterator[int]:
        """The boundaries from `segment` that are also the boundaries of syllables."""
        start = 0
        for (kind, end), (following, next_end) in pairwise(divide(self.letters)):
            is_long = min(end - start, next_end - end) >= SHORTEST_SURE_MORPH
            has_onset = not is_vowel(self.sounds[end])
            if kind == "prefix":
                is_cut = has_onset or is_long or end == 1
            elif following == "suffix":
                is_cut = has_onset and _has_vowel(self.letters[end:next_end])
            else:
                is_cut = kind == "link"
            if is_cut:
                yield end
            start = end

    def _suffix_cuts(self) -> Iterator[int]:
        end = len(self.sounds)
        while True:
            for suffix in self.rules.suffixes:
                start = end - len(suffix)
                if (
                    self.sounds.endswith(suffix, 0, end)
                    and start in self.unit_starts
                    and is_final(coda(self.sounds[:start]))
                ):
                    yield start
                    end = start
                    break
            else:
                return

    def _cut_between(self, start: int, low: int, high: int) -> int:
        """The cut among the consonants `low:high`, in a syllable that began at `start`."""
        text, rules = self.sounds, self.rules
        if low == high:
            return low
        if len(text) >= SHORTEST_PREFIXED:
            for prefix in rules.prefixes:
                cut = start + len(prefix)
                if text.startswith(prefix, start) and self._may_cut(cut, low, high):
                    return cut
        if rules.before.match(text, high):
            return high
        # After a word's first letter, n and g are usually two sounds: an-gå, in-gen.
        if low == 1 and text.startswith("ng", low) and is_inner_initial(text[low + 1 : high]):
            return low + 1
        if closing := rules.after.match(text, low):
            return closing.end()
        for onset in rules.onsets + rules.late_onsets:
            cut = high - len(onset)
            earliest = low + (onset in rules.late_onsets)
            if text.endswith(onset, earliest, high) and cut in self.unit_starts:
                return cut
        return max(at for at in range(low, high) if at in self.unit_starts)

    def _may_cut(self, cut: int, low: int, high: int) -> bool:
        # In a word that is plainly old, th is one sound: v-than, but ut-hus.
        if self.sounds != self.letters and self.sounds.startswith("th", cut - 1):
            return False
        return (
            low <= cut <= high
            and cut in self.unit_starts
            and is_inner_initial(self.sounds[cut:high])
        )
