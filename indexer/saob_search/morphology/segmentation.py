"""Affix segmentation without a lexicon (Brodda 1979, section 4).

An affix is marked where its letters stand and what is left could be a Swedish root. Brodda
settles conflicts (be-net, ben=et) by ordering his rules; here the heaviest division wins.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from saob_search.errors import InputError
from saob_search.morphology.affixes import Affix, Kind, Occurrence, affixes_at
from saob_search.morphology.phonotactics import coda, is_final, is_inner_initial, is_medial, onset
from saob_search.morphology.sounds import is_vowel, letter_runs, sounds
from saob_search.text.letters import MAX_WORD_LENGTH

_LISTS = {"prefix": "prefixes", "suffix": "suffixes", "ending": "endings", "link": "links"}
SOURCES = (*_LISTS.values(), "phonotactics", "phonology", "morphotactics", "old-spelling")

_MARKS = {"suffix": "/", "link": "^", "ending": "="}
_BEFORE_ROOT = frozenset({"start", "prefix", "particle", "link", "light"})
_UNFINISHED = frozenset({"start", "prefix", "particle", "link", "joint", "verb", "weak"})
SHORTEST_ROOT = 2
# Few roots have only two letters, and few follow a suffix with no link.
SHORT_ROOT_COST = 0.7
SHORT_LAST_ROOT_COST = 1.55
UNLINKED_ROOT_COST = 2.0


@dataclass(frozen=True)
class Morph:
    text: str
    kind: Kind
    """A root may be a compound of several; "other" is digits, hyphens and the like."""


@dataclass(frozen=True)
class Segmentation:
    word: str
    marked: str
    """With - after a prefix and between parts, / before a suffix, ^ a link and = an ending."""
    morphs: tuple[Morph, ...]
    """Their texts join to `word`."""


def segment(word: str, *, without: Collection[str] = ()) -> Segmentation:
    """Mark the affixes of `word`. `without` names the `SOURCES` of knowledge to switch off."""
    off = frozenset([without] if isinstance(without, str) else without)
    if unknown := sorted(off.difference(SOURCES)):
        raise InputError(
            f"unknown source of knowledge {unknown[0]!r}: choose from {', '.join(SOURCES)}"
        )
    morphs = []
    done = 0
    for letters, offsets in letter_runs(word):
        if offsets[0] > done:
            morphs.append(Morph(word[done : offsets[0]], "other"))
            done = offsets[0]
        for kind, end in divide(letters, off):
            if offsets[end] > done:
                morphs.append(Morph(word[done : offsets[end]], kind))
                done = offsets[end]
    if done < len(word):
        morphs.append(Morph(word[done:], "other"))
    return Segmentation(word, _marked(morphs), tuple(morphs))


def _marked(morphs: list[Morph]) -> str:
    marked = ""
    previous = "other"
    for morph in morphs:
        if "other" not in (previous, morph.kind):
            marked += _MARKS.get(morph.kind, "-")
        marked += morph.text
        previous = morph.kind
    return marked


class Span(NamedTuple):
    kind: Kind
    end: int


def divide(letters: str, off: frozenset[str] = frozenset()) -> tuple[Span, ...]:
    """The morphs of a run of normalised letters."""
    whole = (Span("root", len(letters)),)
    if len(letters) > MAX_WORD_LENGTH:
        return whole
    return _Divider(letters, off).best() or whole


class _Path(NamedTuple):
    score: float
    spans: tuple[Span, ...]


class _Divider:
    """Left to right, keeping the best path to each position for each class of last morph."""

    def __init__(self, letters: str, off: frozenset[str]) -> None:
        old_spelling = "old-spelling" not in off
        self.letters = letters
        self.off = off
        self.sounds = sounds(letters) if old_spelling else letters
        self.occurrences = [
            [
                found
                for found in affixes_at(letters, start, old_spelling=old_spelling)
                if _LISTS[found.affix.kind] not in off and self._sounds_right(start, found)
            ]
            for start in range(len(letters))
        ]
        self.paths: list[dict[str, _Path]] = [{} for _ in range(len(letters) + 1)]

    def best(self) -> tuple[Span, ...]:
        self.paths[0]["start"] = _Path(0.0, ())
        for start, occurrences in enumerate(self.occurrences):
            for last, path in self.paths[start].items():
                for affix, end, score in occurrences:
                    if self._may_follow(affix, last, path) and (
                        last != "root" or self._ends_root(path, affix)
                    ):
                        self._extend(path, Span(affix.kind, end), affix.makes, score)
                for end, cost in self._roots(start, last, path):
                    self._extend(path, Span("root", end), "root", -cost)
        finished = [path for last, path in self.paths[-1].items() if last not in _UNFINISHED]
        return max(finished, key=lambda path: path.score).spans if finished else ()

    def _extend(self, path: _Path, span: Span, makes: str, score: float) -> None:
        known = self.paths[span.end].get(makes)
        if known is None or path.score + score > known.score:
            self.paths[span.end][makes] = _Path(path.score + score, (*path.spans, span))

    def _sounds_right(self, start: int, found: Occurrence) -> bool:
        affix = found.affix
        # The v of vrida is no u, and no boundary parts the long vowel of been or tijd.
        if is_vowel(affix.text[0]) != is_vowel(self.sounds[start]):
            return False
        if any(self._in_long_vowel(at) for at in (start, found.end)):
            return False
        return "phonology" in self.off or bool(
            affix.after.search(self.sounds, 0, start) and affix.before.match(self.sounds, found.end)
        )

    def _in_long_vowel(self, at: int) -> bool:
        pair = self.sounds[at - 1 : at + 1] if at else ""
        return len(pair) == 2 and pair[0] == pair[1] and is_vowel(pair[0])

    def _may_follow(self, affix: Affix, last: str, path: _Path) -> bool:
        if "morphotactics" not in self.off:
            return last in affix.follows
        # Only the order of the kinds is left.
        kind = path.spans[-1].kind if path.spans else "prefix"
        if affix.kind == "prefix":
            return kind != "ending"
        return kind in ("root", "suffix") or (kind, affix.kind) == ("link", "suffix")

    def _ends_root(self, path: _Path, affix: Affix) -> bool:
        if "phonotactics" in self.off:
            return True
        cluster = coda(self.sounds[: path.spans[-1].end])
        if affix.kind != "prefix" and is_vowel(affix.text[0]):
            return is_medial(cluster)
        return is_final(cluster)

    def _roots(self, start: int, last: str, path: _Path) -> Iterator[tuple[int, float]]:
        """Where a root that starts here may end, and at what cost."""
        after_suffix = bool(path.spans) and path.spans[-1].kind == "suffix"
        if last not in _BEFORE_ROOT and not (after_suffix and "morphotactics" in self.off):
            return
        shortest = SHORTEST_ROOT
        if "phonotactics" not in self.off:
            cluster = onset(self.sounds[start:])
            if start and not is_inner_initial(cluster):
                return
            shortest = max(shortest, len(cluster) + 1)
        for end in range(start + shortest, len(self.letters) + 1):
            if end == len(self.letters) or self.occurrences[end]:
                cost = UNLINKED_ROOT_COST if after_suffix else 0.0
                if end - start == SHORTEST_ROOT:
                    cost += SHORT_LAST_ROOT_COST if end == len(self.letters) else SHORT_ROOT_COST
                yield end, cost
