"""The joints of a compound, also one that is a headword, for hyphenation."""

from collections.abc import Sequence
from itertools import pairwise

from rapidfuzz.distance import Prefix

from saob_search.lookup.searcher import Searcher, checked_word
from saob_search.match.candidates import Options
from saob_search.match.compounds import Split
from saob_search.match.fetching import Search, together
from saob_search.match.finder import Finder
from saob_search.match.readings import Reading
from saob_search.morphology.segmentation import segment
from saob_search.morphology.sounds import is_vowel, letter_runs
from saob_search.morphology.syllables import syllables
from saob_search.text.letters import normalize

SHORTEST_COMPOUND = 5
MOST_COST = 12.0
MOST_COST_PER_LETTER = 1.8
MOST_PART_DOUBT = 3.0
_SOME_ROOT = "plask"
_AS_SPELLED = Options(without=frozenset({"spelling", "typos"}))


def hyphenate(searcher: Searcher, words: Sequence[str]) -> list[list[str]]:
    for word in words:
        checked_word(word)
    runs = [list(letter_runs(word)) for word in words]
    distinct = list({letters: None for own in runs for letters, _ in own})
    joints = dict(zip(distinct, searcher.run(distinct, _joints, _AS_SPELLED), strict=True))
    return [
        syllables(word, [offsets[joint] for letters, offsets in own for joint in joints[letters]])
        for word, own in zip(words, runs, strict=True)
    ]


def _joints(finder: Finder, word: str) -> Search[list[int]]:
    if len(word) < SHORTEST_COMPOUND:
        return []
    whole = yield from finder.read_whole(word)
    splits = yield from finder.split(word)
    best = next((split for split in splits if _is_credible(split, word, whole)), None)
    if best is None:
        return []
    # A part may be a compound headword in turn.
    starts = [0, *best.ends[:-1]]
    parts = (word[start:end] for start, end in zip(starts, best.ends, strict=True))
    inner = yield from together(_joints(finder, part) for part in parts)
    return starts[1:] + [s + joint for s, own in zip(starts, inner, strict=True) for joint in own]


def _is_credible(split: Split, word: str, whole: list[Reading]) -> bool:
    """Many simple words fall into two others by chance: sk-ärm, bas-era, lands-kap."""
    joint = split.ends[-2]
    pieces = [word[start:end] for start, end in pairwise((0, *split.ends))]
    if (
        any(part.doubt > MOST_PART_DOUBT and not _is_derived(part) for part in split.parts)
        or _cuts_past_prefix(word, split.ends[0])
        or not all(any(map(is_vowel, piece)) for piece in pieces)
        or any(_is_suffix(word[at:]) for at in split.ends[:-1] if _may_hide_suffix(word[at]))
        or (word[joint - 1] == "s" and _is_suffix(word[joint - 1 :]))
    ):
        return False
    own = [reading.lexeme for reading in whole if reading.is_whole_form]
    if not own:
        # The ending of a stored spelling is no part: tijdh-enom.
        stems = (len(word) - len(one.ending.text) for one in whole[:1] if one.literal_form)
        return all(joint < stem - 1 for stem in stems)
    # The last part of a known word lies in its stem, and gives it its word class.
    last_classes = set(split.parts[-1].classes)
    return split.cost <= MOST_COST + MOST_COST_PER_LETTER * len(word) and any(
        Prefix.similarity(normalize(entry.headword), word) > joint
        and (not (entry.classes and last_classes) or last_classes & set(entry.classes))
        for entry in own
    )


def _is_derived(part: Reading) -> bool:
    """By a real suffix from a real stem: stift-ning."""
    suffix = part.ending.text
    return part.ending.is_derivation and min(len(suffix), len(part.modern) - len(suffix)) >= 3


def _cuts_past_prefix(word: str, joint: int) -> bool:
    """an-svar is no ans-var."""
    first = segment(word).morphs[0]
    return first.kind == "prefix" and 1 < len(first.text) == joint - 1


def _may_hide_suffix(letter: str) -> bool:
    """A cut before a vowel or a linking s would put it with the suffix: arbet-erska, arbet-slös."""
    return is_vowel(letter) or letter == "s"


def _is_suffix(letters: str) -> bool:
    """Whether `segment` takes the letters for affixes alone, behind some root."""
    root, *rest = segment(_SOME_ROOT + letters).morphs
    return root.text == _SOME_ROOT and all(morph.kind != "root" for morph in rest)
