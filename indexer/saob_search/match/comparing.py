"""Compare a word with the postings under its stems' keys.

A key has up to a few hundred postings, so they pass three sieves, each finer and slower than the
last: the plain edit distance of the stems, the endings that the posting allows, and the spelling
rules.
"""

import math
from collections.abc import Mapping, Sequence
from typing import Literal

from rapidfuzz.distance.Levenshtein import distance as plain_distance
from rapidfuzz.process import extract

from saob_search.engines.codec import PostingList
from saob_search.match.effort import (
    EDIT_COST,
    ENDING_SCALE,
    ONE_EDIT_CREDIT,
    OWN_KEY,
    TYPO_RESERVE,
    USE_CREDIT,
    Effort,
)
from saob_search.match.gathering import Gathered
from saob_search.match.options import Options
from saob_search.match.stemmer import Stem
from saob_search.model import INFLECTED, Analysis, Capitals, Edit, Origin, Posting
from saob_search.spelling.distance import Distance

Filed = Mapping[str, PostingList | Gathered]
Role = Literal["word", "first part", "last part"]
# A word with no known class is most often a name, which takes a noun's endings.
_NOUN = ("noun",)
_EXACT, _VOUCHED = -2000.0, -1000.0
"""Estimates that put a posting first, and exempt it from the limits."""
_NO_LIMIT = 1000.0
_NO_EDITS: tuple[Edit, ...] = ()
_Near = tuple[float, int, int, int]
"""An estimated cost, the stem's place in its list, the posting's in its, and the plain edits."""


def _may_be(word_class: str, posting: Posting) -> bool:
    """A lexeme of no known class may be of any, but a name is a noun."""
    if posting.classes:
        return word_class in posting.classes
    return posting.capitals is not Capitals.NAME or word_class in _NOUN


class Comparer:
    def __init__(self, distance: Distance, options: Options, role: Role) -> None:
        without = options.without
        self._between = distance.between
        self._origins = set(Origin)
        if role != "first part":
            self._origins.remove(Origin.COMPOUND_STEM)
        if "generated" in without:
            self._origins.remove(Origin.GENERATED)
        if "forms" in without:
            self._origins -= INFLECTED
        self._word_class = "" if role == "first part" else options.word_class
        self._is_part = role != "word"
        self._predicts = "predicted" not in without
        self._respells = "spelling" not in without
        self._attests = self._respells and "attested" not in without
        self._allows_typos = "typos" not in without and not self._is_part
        self._use_credit = 0.0 if "frequency" in without else USE_CREDIT

    def analyses(
        self,
        word: str,
        stems: Sequence[Stem],
        filed: Filed,
        effort: Effort,
        known: Sequence[Analysis] = (),
    ) -> list[Analysis]:
        """Those that are worth adding to the `known` ones."""
        found: list[Analysis] = []
        allowance = effort.allowance + effort.allowance_per_letter * len(word)
        comparisons, margin = effort.comparisons, effort.margin
        limit = min(map(self._estimate, known)) + margin if known else _NO_LIMIT
        tried = {(one.posting.number, one.modern) for one in known}
        # What a lexeme spells outright needs no other explanation.
        spelled = {one.posting.number for one in known if one.is_stored_whole and not one.edits}
        origins, word_class = self._origins, self._word_class
        for estimate, stem_place, place, plain_edits in self._near(
            word, stems, filed, effort, limit
        ):
            # A stored or attested spelling is always an analysis, however many others there are.
            is_owed = estimate <= _VOUCHED
            if estimate > limit or (comparisons <= 0 and not is_owed):
                break
            key, stem_text, tail = stems[stem_place]
            postings = filed[key]
            posting = postings[place]
            number, stem, cut, origin = posting[:4]
            if origin not in origins or number in spelled:
                continue
            if word_class and not _may_be(word_class, posting):
                continue
            stored, attested_use = "", 0
            if not tail.edits and word.startswith(stem_text):
                if not plain_edits:
                    stored = stem + cut
                elif self._predicts and stem_text + cut in posting.predicted:
                    stored = stem_text + cut
            if posting.attested and plain_edits and self._attests:
                attested_use = dict(posting.attested).get(stem_text + cut, 0)
            is_vouched = bool(stored or attested_use)
            if not (stored or self._respells):
                continue
            credit = self._use_credit * postings.uses[place]
            for ending in tail.endings:
                cost = ending.cost_after_inflected if origin in INFLECTED else ending.costs.get(cut)
                if cost is None or (cost > allowance and not is_owed):
                    continue
                modern = stem + ending.text
                prior = ENDING_SCALE * cost - credit
                if (number, modern) in tried and (cost or attested_use) and not stored:
                    continue
                if prior + EDIT_COST * plain_edits > limit and not is_owed:
                    continue
                spelling_cost, edits = 0.0, _NO_EDITS
                if modern != word:
                    comparisons -= 1
                    most = (
                        math.inf if is_vouched and is_owed else min(allowance - cost, limit - prior)
                    )
                    spelling_cost, edits = self._between(modern, word, most)
                    if spelling_cost > most:
                        continue
                    may_slip = (
                        self._allows_typos and spelling_cost + cost <= allowance - TYPO_RESERVE
                    )
                    if not (is_vouched or may_slip) and any(edit.is_typo for edit in edits):
                        continue
                elif not cost:
                    spelled.add(number)
                tried.add((number, modern))
                classes = ending.word_classes
                is_misfit = bool(classes) and classes.isdisjoint(posting.classes or _NOUN)
                found.append(
                    Analysis(
                        postings.lexeme(number),
                        posting,
                        ending.text,
                        cost,
                        ending.is_derivation,
                        is_misfit,
                        edits,
                        spelling_cost,
                        stored,
                        attested_use,
                        word,
                    )
                )
                # A common verb with a noun's ending must not crowd out the noun.
                if prior + spelling_cost + margin < limit and not is_misfit:
                    limit = prior + spelling_cost + margin
        return found

    def _estimate(self, analysis: Analysis) -> float:
        usage = analysis.posting.usage
        credit = 0.0 if analysis.is_misfit else self._use_credit * (usage.lexeme + usage.form) / 2
        return analysis.spelling_cost + ENDING_SCALE * analysis.ending_cost - credit

    def _near(
        self,
        word: str,
        stems: Sequence[Stem],
        filed: Filed,
        effort: Effort,
        limit: float,
    ) -> list[_Near]:
        """The postings whose stems are nearest to the word's, the likeliest first."""
        if not self._respells:
            return self._stored(stems, filed)
        near = []
        if (
            self._attests
            and effort is OWN_KEY
            and isinstance(own := filed.get(stems[0].key), PostingList)
        ):
            # However far its letters are from the form's, an attested spelling is an analysis.
            near = [(_VOUCHED, 0, place, 1) for place in own.attesting(word) if not own[place].cut]
        allowance = effort.allowance + effort.allowance_per_letter * len(word)
        most, use_credit = 2 + len(word) // 2, self._use_credit
        for stem_place, (key, text, tail) in enumerate(stems):
            postings = filed.get(key)
            if postings is None or tail.least_cost > allowance:
                continue
            choices = postings.stems if tail.follows_inflected else postings.uninflected_stems
            base = ENDING_SCALE * tail.least_cost + EDIT_COST * tail.edits
            # The most edits with which the commonest of these postings would be within the limit.
            room = min(
                most - tail.edits, (limit - base + use_credit * postings.most_use) // EDIT_COST
            )
            if room < 0 or not choices:
                continue
            close = extract(
                text, choices, scorer=plain_distance, score_cutoff=int(room), limit=None
            )
            if not close:
                continue
            uses = postings.uses
            # An ending can be found in nearly any word, so it counts as an edit here.
            most = min(most, close[0][1] + tail.edits + effort.slack + (text != word))
            reach, wholes = most - tail.edits, []
            for _, edits, place in close if text == word else ():
                if edits > (1 if effort is OWN_KEY else 0):
                    break
                if not postings[place].cut:
                    estimate = base + EDIT_COST * edits - use_credit * uses[place]
                    own_estimate = estimate - ONE_EDIT_CREDIT if edits else _EXACT
                    near.append((own_estimate, stem_place, place, edits))
                    wholes.append(place)
                    if not edits:
                        limit = min(limit, estimate + effort.margin)
            near += [
                (estimate, stem_place, place, edits)
                for _, edits, place in close
                if edits <= reach
                and (estimate := base + EDIT_COST * edits - use_credit * uses[place]) <= limit
                and place not in wholes
            ]
        near.sort()
        return near

    def _stored(self, stems: Sequence[Stem], filed: Filed) -> list[_Near]:
        near = []
        for stem_place, (key, text, tail) in enumerate(stems):
            if isinstance(postings := filed.get(key), PostingList) and not tail.edits:
                places = [place for place, stem in enumerate(postings.stems) if stem == text]
                places += postings.predicting(text) if self._predicts else ()
                near += [
                    (_VOUCHED, stem_place, place, int(postings.stems[place] != text))
                    for place in dict.fromkeys(places)
                ]
        return near
