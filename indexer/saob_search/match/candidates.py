"""Postings paired with endings, and how likely each is before its spelling is weighed.

Costs add up as negative log odds. The weights were fitted on gaw-train and then rounded.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from rapidfuzz.distance.Levenshtein import distance as plain_distance

from saob_search.engines.codec import PostingList
from saob_search.model import Capitals, Lexeme, Origin, Posting
from saob_search.morphology.endings import Ending

BASE_COST = 10.0
NAME_COST = 4.0
ORIGIN_COSTS = {
    Origin.HEADWORD: 0.0,
    Origin.VARIANT: 0.0,
    Origin.GENERATED: 0.5,
    Origin.LISTED_FORM: 0.3,
    Origin.PARADIGM_FORM: 6.0,
    Origin.COMPOUND_STEM: 0.0,
}
# Credits for each tenth of a logarithm of use.
ARTICLE_CREDIT = 0.045
FORM_CREDIT = 0.11
PART_CREDIT = 0.1
PART_ARTICLE_CREDIT = 0.03
SHORT_STEM = 3
UNPROVEN_SHORT_PART_COST = 4.0
"""For a short word or abbreviation that no compound of the dictionary has."""
ENDING_SCALE = 2.2
"""A form that the dictionary has goes before one that it lacks."""
DERIVATION_SCALE = 1.5
WRONG_CLASS_COST = 3.0
LITERAL_CREDIT = 1.8
PRINTED_CREDIT = {Origin.VARIANT: 4.0, Origin.GENERATED: 3.0}
"""For the very spelling that the article gives."""
USUAL_EDIT_COST = 2.0

_INFLECTED = (Origin.LISTED_FORM, Origin.PARADIGM_FORM)
_ORIGINS_OF_STEP = {"generated": (Origin.GENERATED,), "forms": _INFLECTED}
# A word with no known class is most often a name, which takes a noun's endings.
_NOUN = frozenset({"noun"})

Role = Literal["word", "first part", "last part"]
Group = tuple[PostingList, list[Ending]]
"""The postings under one key, and the endings that the word may have after that stem."""
Candidate = tuple[float, str, Lexeme, Posting, Ending, float, float, str]
"""Estimated cost, modern spelling, entry, cells, ending, prior cost, ending cost, literal form.

A plain tuple, as a lookup makes hundreds.
"""


@dataclass(frozen=True)
class Options:
    year: int | None = None
    word_class: str = ""
    without: frozenset[str] = frozenset()


def _is_name(posting: Posting) -> bool:
    return posting.origin == Origin.HEADWORD and posting.capitals == Capitals.NAME


def _may_be(word_class: str, posting: Posting) -> bool:
    """An article of no known class may be of any, but a name is a noun."""
    if posting.classes:
        return word_class in posting.classes
    return not _is_name(posting) or word_class in _NOUN


class Candidates:
    def __init__(self, options: Options, role: Role) -> None:
        without = options.without
        barred = {origin for step in without for origin in _ORIGINS_OF_STEP.get(step, ())}
        if role != "first part":
            barred.add(Origin.COMPOUND_STEM)
        self._origins = {o: cost for o, cost in ORIGIN_COSTS.items() if o not in barred}
        self._role = role
        self._word_class = "" if role == "first part" else options.word_class
        self._predicts = "predicted" not in without
        self._respells = "spelling" not in without
        self._frequency = "frequency" not in without

    def of(self, word: str, groups: Iterable[Group], slack: int) -> list[Candidate]:
        """The likeliest first. None needs over `slack` more plain edits than the nearest does."""
        near = []
        origins, word_class = self._origins, self._word_class
        most = 2 + len(word) // 2 if self._respells else 0
        for filed, endings in groups:
            for ending in endings:
                text, _, costs, cost_after_inflected, _ = ending
                word_stem = (
                    word.removesuffix(text) if word.endswith(text) and self._predicts else ""
                )
                for posting in map(filed.__getitem__, range(len(filed))):
                    cut, origin = posting.cut, posting.origin
                    cost = cost_after_inflected if origin in _INFLECTED else costs.get(cut)
                    if cost is None or origin not in origins:
                        continue
                    modern = posting.stem + text
                    edits = plain_distance(modern, word)
                    literal = "" if edits else posting.form
                    if edits and word_stem:
                        spelled = word_stem + cut
                        literal = spelled if spelled in posting.predicted else ""
                    if (edits <= most or literal) and (
                        not word_class or _may_be(word_class, posting)
                    ):
                        near.append(
                            (
                                edits,
                                modern,
                                filed.lexeme(posting.number),
                                posting,
                                ending,
                                cost,
                                literal,
                            )
                        )
                        if edits + slack < most:
                            most = edits + slack
        found = [self._with_prior(*one) for one in near if one[0] <= most or one[-1]]
        found.sort(key=lambda one: (*one[:2], str(one[2].number), one[3].form, one[3].cut))
        return found

    def _with_prior(
        self,
        edits: int,
        modern: str,
        lexeme: Lexeme,
        posting: Posting,
        ending: Ending,
        ending_cost: float,
        literal: str,
    ) -> Candidate:
        origin, classes = posting.origin, posting.classes
        use, form_use, first_use, last_use, _ = posting.usage
        prior = BASE_COST + self._origins[origin] + NAME_COST * _is_name(posting)
        if self._word_class and not classes:
            prior += WRONG_CLASS_COST
        if not self._frequency:
            pass
        elif self._role == "word":
            prior -= ARTICLE_CREDIT * use + (0 if ending_cost else FORM_CREDIT * form_use)
        else:
            part_use = last_use if self._role == "last part" else first_use
            prior -= PART_ARTICLE_CREDIT * use + PART_CREDIT * part_use
            if not part_use and len(modern) - len(ending.text) <= SHORT_STEM:
                prior += UNPROVEN_SHORT_PART_COST
        if ending_cost:
            fitting = ending.word_classes
            if fitting and fitting.isdisjoint(classes or _NOUN):
                ending_cost += WRONG_CLASS_COST
            scale = DERIVATION_SCALE if ending.is_derivation else ENDING_SCALE
            prior += ending_cost * (1 if self._role == "first part" else scale)
        elif not edits:
            prior -= PRINTED_CREDIT.get(origin, 0)
        if literal:
            prior -= LITERAL_CREDIT
        estimate = prior + USUAL_EDIT_COST * edits
        return estimate, modern, lexeme, posting, ending, prior, ending_cost, literal
