"""Every way a word can be a dictionary form, respelled and with an ending, and what each costs.

Costs add up as negative log odds: the respelling, the ending, where the form comes from, less a
credit for how common the article and the form are.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from operator import itemgetter
from typing import Literal, NamedTuple

from rapidfuzz.distance.Levenshtein import distance as plain_distance

from saob_search.engines import records
from saob_search.engines.records import Posting
from saob_search.morphology.endings import Ending
from saob_search.search.fetching import Filed
from saob_search.spelling.distance import Distance, Edit

BASE_COST = 9.0
ARTICLE_CREDIT = 0.07
FORM_CREDIT = 0.05
PART_CREDIT = 0.1
PART_ARTICLE_CREDIT = 0.05
WRONG_CLASS_COST = 3.0
ORIGIN_COSTS = {
    records.HEADWORD: 0.0,
    records.NAME: 1.0,
    records.VARIANT: 0.0,
    records.GENERATED: 0.5,
    records.LISTED_FORM: 0.5,
    records.PARADIGM_FORM: 1.5,
    records.COMPOUND_STEM: 0.0,
}
PRINTED_CREDIT = {records.VARIANT: 4.0, records.GENERATED: 3.0}
"""For the very spelling that the article gives."""
LITERAL_CREDIT = 0.5
ADDED_ENDING_COST = 1.5
"""On top of the ending's own cost: a form that the dictionary has goes before one it lacks."""
OUT_OF_PERIOD_COST = 2.0
IN_PERIOD_CREDIT = 1.0
YEARS_OF_GRACE = 25
MARGIN = 9.0
"""Readings that cost this much more than the best are not shown."""
USUAL_EDIT_COST = 2.0
MOST_WEIGHED = 30
SPELLING_ALLOWANCE = 5.0
ALLOWANCE_PER_LETTER = 1.2
# A word with no known class is most often a name, which takes a noun's endings.
_NOUN = frozenset({"noun"})
_INFLECTED = (records.LISTED_FORM, records.PARADIGM_FORM)


@dataclass(frozen=True)
class Options:
    year: int | None = None
    word_class: str = ""
    without: frozenset[str] = frozenset()


class Reading(NamedTuple):
    cost: float
    modern: str
    """The stem and the ending as the dictionary and the table spell them."""
    entry: str
    cells: list[str]
    ending: Ending
    doubt: float
    """The cost of the respelling and the ending alone."""
    edits: tuple[Edit, ...]
    literal_form: str
    """The stored spelling that the word has letter for letter, if there is one."""

    @property
    def posting(self) -> Posting:
        return Posting(*self.cells)

    @property
    def is_whole_form(self) -> bool:
        return bool(self.literal_form) and not (self.ending.text or self.cells[1])

    @property
    def is_exact_headword(self) -> bool:
        form, _, origin = self.cells[:3]
        is_headword = origin in (records.HEADWORD, records.NAME)
        return is_headword and self.is_whole_form and self.literal_form == form

    @property
    def has_typo(self) -> bool:
        return not self.literal_form and any(edit.is_typo for edit in self.edits)


def order(reading: Reading) -> tuple[bool, float, int]:
    number = int(reading.entry[: reading.entry.index("\t")])
    return not reading.is_exact_headword, round(reading.cost, 6), number


Role = Literal["word", "first part", "last part"]
_Candidate = tuple[float, str, str, list[str], str, Ending, float, float, str]


class Weigher:
    def __init__(self, distance: Distance, options: Options, role: Role = "word") -> None:
        self._role = role
        self._distance = distance
        self._options = options
        without = options.without
        self._origins = dict(ORIGIN_COSTS)
        for step, origin in (
            ("generated", records.GENERATED),
            ("forms", records.LISTED_FORM),
            ("forms", records.PARADIGM_FORM),
        ):
            if step in without:
                del self._origins[origin]
        if role != "first part":
            del self._origins[records.COMPOUND_STEM]
        self._predicts = "predicted" not in without
        self._respells = "spelling" not in without
        self._allows_typos = "typos" not in without and role == "word"
        self._frequency = 0.0 if "frequency" in without else 1.0

    def readings(
        self,
        word: str,
        groups: Iterable[tuple[list[Filed], list[Ending]]],
        earlier: Iterable[Reading] = (),
    ) -> list[Reading]:
        """The best reading of each article among the postings, best first."""
        best = {reading.entry: reading for reading in earlier}
        lowest = min((reading.cost for reading in best.values()), default=1e9)
        allowance = SPELLING_ALLOWANCE + ALLOWANCE_PER_LETTER * len(word)
        weighed = 0
        candidates = self._candidates(word, groups)
        candidates.sort(key=itemgetter(0, 1, 2, 3, 4))
        for estimate, modern, entry, cells, _, ending, prior, ending_cost, literal in candidates:
            known = best.get(entry)
            if not literal and (
                weighed >= MOST_WEIGHED
                or estimate > lowest + MARGIN
                or (known and estimate > known.cost + USUAL_EDIT_COST)
            ):
                continue
            weighed += 1
            spelling, edits = self._distance.between(modern, word) if modern != word else (0.0, ())
            doubt = spelling + ending_cost
            if not literal and (
                doubt > allowance
                or not (self._allows_typos or not any(edit.is_typo for edit in edits))
            ):
                continue
            cost = prior + spelling + self._period_cost(cells, edits)
            reading = Reading(cost, modern, entry, cells, ending, doubt, edits, literal)
            lowest = min(lowest, cost)
            best[entry] = reading if known is None else _better(known, reading)
        kept = (r for r in best.values() if r.cost <= lowest + MARGIN or r.literal_form)
        return sorted(kept, key=order)

    def _candidates(
        self, word: str, groups: Iterable[tuple[list[Filed], list[Ending]]]
    ) -> list[_Candidate]:
        """Each posting with each ending, and a quick estimate of its cost."""
        found: list[_Candidate] = []
        origins, wanted_class = self._origins, self._options.word_class
        is_word = self._role == "word"
        article_credit = (ARTICLE_CREDIT if is_word else PART_ARTICLE_CREDIT) * self._frequency
        form_credit = FORM_CREDIT * self._frequency * is_word
        part_credit = PART_CREDIT * self._frequency
        added_cost = 0.0 if self._role == "first part" else ADDED_ENDING_COST
        most_edits = 2 + len(word) // 2
        for filed, endings in groups:
            for cells, entry in filed:
                form, cut, origin, classes, use, form_use, first_use, last_use, _, _, predicted = (
                    cells
                )
                if origin not in origins:
                    continue
                if wanted_class and wanted_class not in _class_set(classes):
                    continue
                base = BASE_COST + origins[origin] - article_credit * int(use)
                if not is_word:
                    base -= part_credit * int(last_use if self._role == "last part" else first_use)
                stem = form[: -len(cut)] if cut else form
                is_inflected = origin in _INFLECTED
                for ending in endings:
                    ending_cost = ending[3] if is_inflected else ending[2].get(cut)
                    if ending_cost is None:
                        continue
                    text = ending[0]
                    modern = stem + text
                    edits = plain_distance(modern, word)
                    if edits > most_edits and not predicted:
                        continue
                    if not ending_cost:
                        prior = base - form_credit * int(form_use)
                    else:
                        if ending[4] and ending[4].isdisjoint(_class_set(classes) or _NOUN):
                            ending_cost += WRONG_CLASS_COST
                        prior = base + ending_cost + added_cost
                    literal = ""
                    if not edits:
                        literal = form
                        prior -= 0 if ending_cost else PRINTED_CREDIT.get(origin, 0)
                    elif predicted and self._predicts and word.endswith(text):
                        spelled = word[: len(word) - len(text)] + cut
                        literal = spelled if spelled in predicted.split("|") else ""
                    if literal:
                        prior -= LITERAL_CREDIT
                    elif edits > most_edits or not self._respells:
                        continue
                    estimate = prior + USUAL_EDIT_COST * edits
                    found.append(
                        (estimate, modern, entry, cells, text, ending, prior, ending_cost, literal)
                    )
        return found

    def _period_cost(self, cells: list[str], edits: tuple[Edit, ...]) -> float:
        year = self._options.year
        if year is None:
            return 0.0
        posting, cost = Posting(*cells), 0.0
        if posting.first_year:
            last = int(posting.last_year) if posting.last_year else None
            is_current = _covers(int(posting.first_year), last, year)
            cost += -IN_PERIOD_CREDIT if is_current else 2 * OUT_OF_PERIOD_COST
        for edit in edits:
            if (rule := edit.rule) and not _covers(rule.first_year, rule.last_year, year):
                cost += OUT_OF_PERIOD_COST
        return cost


@cache
def _class_set(classes: str) -> frozenset[str]:
    return frozenset(classes.split())


def _covers(first: int | None, last: int | None, year: int) -> bool:
    return (first or year) - YEARS_OF_GRACE <= year <= (last or year) + YEARS_OF_GRACE


def _better(known: Reading, new: Reading) -> Reading:
    """The lower cost, told by the surer step: a stored spelling before one that rules explain."""

    def sureness(reading: Reading) -> tuple[bool, bool, float]:
        return not reading.is_exact_headword, not reading.is_whole_form, reading.cost

    surer = min(known, new, key=sureness)
    lowest = min(known.cost, new.cost)
    return surer if surer.cost == lowest else surer._replace(cost=lowest)
