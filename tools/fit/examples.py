"""A labelled word with all its analyses, as the ranker's training needs it."""

from collections.abc import Sequence
from typing import NamedTuple

from saob_search.lookup.analyser import Analyser
from saob_search.lookup.lemmas import lemma_of
from saob_search.lookup.searcher import Searcher
from saob_search.match.fetching import Search
from saob_search.match.options import Options
from saob_search.model import Analysis, Capitals, Casing
from saob_search.rank.features import Features, Setting, casing_features, features_of, none_features
from saob_search.text.letters import normalize
from tools.fit.frequencies import Use, use_of
from tools.fit.sources import Label

ROUNDS = ("own_keys", "near_keys", "parts", "slips")
MOST_NAME_COST = 6.0


class View(NamedTuple):
    """The word as one kind of caller asks for it."""

    features: list[Features]
    none: Features


class Example(NamedTuple):
    label: Label
    rounds: list[int]
    """In which round each analysis is found."""
    lexemes: list[str]
    rights: list[bool]
    """With none, the right answer is "none of these"."""
    right_use: Use | None
    views: list[View]
    """In lower case with no year; as it is written, with its text's year; with no attestations."""
    uninformed: View
    """With no frequencies either."""


def is_right(label: Label, analysis: Analysis) -> bool:
    if label.word_class == "name":
        # A name has no label but its class, so a name that is spelled much like it must do.
        return (
            analysis.posting.capitals is Capitals.NAME
            and not (analysis.parts or analysis.typos or analysis.is_derivation)
            and (
                analysis.modern == label.modern
                or analysis.spelling_cost + analysis.ending_cost <= MOST_NAME_COST
            )
        )
    if analysis.parts:
        parts = tuple(normalize(part.lexeme.headword) for part in analysis.parts)
        return parts == label.parts or normalize(lemma_of(analysis)) in label.headwords
    if analysis.posting.capitals and label.casing not in analysis.posting.capitals.casings:
        return False
    return not label.headwords.isdisjoint(
        (normalize(analysis.lexeme.headword), normalize(lemma_of(analysis)))
    )


def _all_rounds(analyser: Analyser, word: str) -> Search[list[tuple[int, Analysis]]]:
    """No round is left out, so that what is found depends on no weight."""
    store, matcher = analyser.store, analyser.matcher
    stems = matcher.stems(word)
    found = yield from matcher.by_own_keys(store, word, stems)
    rounds = [0] * len(found)
    for number, further in enumerate((matcher.by_near_keys, matcher.by_parts, matcher.by_slips), 1):
        found = yield from further(store, word, stems, found)
        rounds += [number] * (len(found) - len(rounds))
    return list(zip(rounds, found, strict=True))


def _example(label: Label, found: Sequence[tuple[int, Analysis]], missing: float) -> Example:
    wholes = {one.posting.number: one for _, one in reversed(found) if not one.parts}
    # A split that spells out a headword is right or wrong with that headword.
    analyses = [one if one.spells_out is None else wholes[one.spells_out] for _, one in found]
    rights = [is_right(label, analysis) for analysis in analyses]
    # Of a headword's lexemes, the label's word class tells which is meant.
    meant = {
        one.lexeme.headword
        for one, is_so in zip(analyses, rights, strict=True)
        if is_so and not one.parts and label.word_class in one.lexeme.classes
    }
    rights = [
        is_so and (label.word_class in one.lexeme.classes or one.lexeme.headword not in meant)
        for one, is_so in zip(analyses, rights, strict=True)
    ]
    right = [analysis for analysis, is_so in zip(analyses, rights, strict=True) if is_so]

    def distance(one: Analysis) -> tuple[bool, bool, bool, float]:
        cost = sum(part.spelling_cost + 2 * part.ending_cost for part in one.parts or (one,))
        return (
            bool(one.parts),
            label.word_class not in one.lexeme.classes,
            one.modern != label.modern,
            cost,
        )

    def view(casing: Casing, setting: Setting) -> View:
        length = len(label.word)
        features = [
            features_of(one, length, setting) | casing_features(one, casing) for _, one in found
        ]
        return View(features, none_features(length, casing, missing, setting.has_frequencies))

    return Example(
        label,
        [number for number, _ in found],
        ["+".join(part.lexeme.headword for part in one.parts or (one,)) for one in analyses],
        rights,
        use_of(min(right, key=distance)) if right else None,
        [
            view(Casing.LOWER, Setting()),
            view(label.casing, Setting(label.year)),
            view(Casing.LOWER, Setting(has_attestations=False)),
        ],
        view(Casing.LOWER, Setting(has_frequencies=False, has_attestations=False)),
    )


def examples_of(searcher: Searcher, labels: list[Label], *, is_whole: bool = True) -> list[Example]:
    """`is_whole`: the dictionary is the one that the frequencies were counted with."""
    words = sorted({label.word for label in labels})
    found = dict(zip(words, searcher.run(words, _all_rounds, Options()), strict=True))
    missing = 0.0 if is_whole else 1 - searcher.engine.manifest().coverage
    return [_example(label, found[label.word], missing) for label in labels]
