"""The joints of a compound, also one that is a headword, for hyphenation."""

from collections.abc import Sequence
from itertools import pairwise

from rapidfuzz.distance import Prefix

from saob_search.lookup.analyser import Analyser
from saob_search.lookup.query import checked_word
from saob_search.lookup.searcher import Searcher
from saob_search.match.fetching import Search, together
from saob_search.match.options import Options
from saob_search.model import Analysis, Casing
from saob_search.morphology.segmentation import segment
from saob_search.morphology.sounds import is_vowel, letter_runs
from saob_search.morphology.syllables import syllables
from saob_search.rank.ranker import Ranked
from saob_search.text.letters import normalize

SHORTEST_COMPOUND = 5
LEAST_LOG_ODDS = -2.5
"""Of a split that parts a headword."""
MOST_PART_COST = 3.0
_SOME_ROOT = "plask"
AS_SPELLED = Options(without=frozenset({"spelling", "typos"}))


def hyphenate(searcher: Searcher, words: Sequence[str]) -> list[list[str]]:
    for word in words:
        checked_word(word)
    runs = [list(letter_runs(word)) for word in words]
    distinct = list({letters: None for own in runs for letters, _ in own})
    joints = dict(zip(distinct, searcher.run(distinct, compound_joints, AS_SPELLED), strict=True))
    return [
        syllables(word, [offsets[joint] for letters, offsets in own for joint in joints[letters]])
        for word, own in zip(words, runs, strict=True)
    ]


def compound_joints(analyser: Analyser, word: str) -> Search[list[int]]:
    if len(word) < SHORTEST_COMPOUND:
        return []
    nearest = analyser.rank(word, Casing.LOWER, (yield from analyser.nearest(word)))
    whole = [one.analysis for one in nearest]
    found = yield from analyser.matcher.splits(analyser.store, word)
    splits = analyser.rank(word, Casing.LOWER, analyser.ranker.judge(word, found))
    for split in splits:
        best = split.analysis
        # A split has only one of its last part's homographs: bak-smälla has the verb.
        alike = yield from analyser.nearest(word[best.joints[-1] :])
        same = (one.lexeme for _, one in alike if one.lexeme.headword == best.lexeme.headword)
        classes = {name for lexeme in (best.lexeme, *same) for name in lexeme.classes}
        if _is_credible(split, classes, word, whole):
            break
    else:
        return []
    # A part may be a compound headword in turn.
    starts = [0, *best.joints]
    parts = (word[start:end] for start, end in pairwise((*starts, len(word))))
    inner = yield from together(compound_joints(analyser, part) for part in parts)
    return starts[1:] + [s + joint for s, own in zip(starts, inner, strict=True) for joint in own]


def _is_credible(ranked: Ranked, last_classes: set[str], word: str, whole: list[Analysis]) -> bool:
    """Many simple words fall into two others by chance: sk-ärm, bas-era, lands-kap."""
    split = ranked.analysis
    joint = split.joints[-1]
    pieces = [word[start:end] for start, end in pairwise((0, *split.joints, len(word)))]
    if (
        any(
            part.spelling_cost + part.ending_cost > MOST_PART_COST and not _is_derived(part)
            for part in split.parts
        )
        or _cuts_past_prefix(word, split.joints[0])
        or not all(any(map(is_vowel, piece)) for piece in pieces)
        or any(_is_suffix(word[at:]) for at in split.joints if _may_hide_suffix(word[at]))
        or (word[joint - 1] == "s" and _is_suffix(word[joint - 1 :]))
    ):
        return False
    own = [one.lexeme for one in whole if one.is_stored_whole]
    if not own:
        # The ending of a stored spelling is no part: tijdh-enom.
        stems = (len(word) - len(one.ending) for one in whole[:1] if one.stored_spelling)
        return all(joint < stem - 1 for stem in stems)
    # The last part of a known word lies in its stem, and gives it its word class.
    return ranked.log_odds >= LEAST_LOG_ODDS and any(
        Prefix.similarity(normalize(lexeme.headword), word) > joint
        and (not (lexeme.classes and last_classes) or last_classes & set(lexeme.classes))
        for lexeme in own
    )


def _is_derived(part: Analysis) -> bool:
    """By a real suffix from a real stem: stift-ning."""
    suffix = part.ending
    return part.is_derivation and min(len(suffix), len(part.modern) - len(suffix)) >= 3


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
