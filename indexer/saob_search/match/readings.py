"""Every way a word can be a dictionary form, respelled and with an ending, and what each costs."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from saob_search.match.candidates import USUAL_EDIT_COST, Candidates, Group, Options, Role
from saob_search.model import Lexeme, Origin, Posting
from saob_search.morphology.endings import Ending
from saob_search.spelling.distance import Distance, Edit

OUT_OF_PERIOD_COST = 2.0
UNATTESTED_COST = 8.0
"""For a form that its article dates to other years; more than a rule's rough period costs."""
IN_PERIOD_CREDIT = 1.0
YEARS_OF_GRACE = 25
MARGIN = 10.0
PART_MARGIN = 8.0
"""Readings that cost this much more than the best are dropped."""
STORED_SPELLING_LEAD = 3.0
MOST_WEIGHED = 10
MOST_PARTS_WEIGHED = 6
# The most doubt that a reading may have: beyond it, no hit is better than a wild guess.
ALLOWANCE = 10.0
RULE_ALLOWANCE = 4.0
"""The share of the allowance that only a reading with no typo may use."""
ALLOWANCE_PER_LETTER = 1.2
PART_ALLOWANCE = -1.5
PART_ALLOWANCE_PER_LETTER = 2.0
_NO_EDITS: tuple[Edit, ...] = ()


class Reading(NamedTuple):
    cost: float
    modern: str
    """The stem and the ending as the dictionary and the table spell them."""
    lexeme: Lexeme
    posting: Posting
    ending: Ending
    doubt: float
    """The cost of the respelling and the ending alone."""
    edits: tuple[Edit, ...]
    literal_form: str
    """The stored spelling that the word has letter for letter, if there is one."""
    prefix: str = ""

    @property
    def classes(self) -> tuple[str, ...]:
        return self.posting.classes

    @property
    def is_whole_form(self) -> bool:
        return bool(self.literal_form) and not (self.prefix or self.ending.text or self.posting.cut)

    @property
    def is_exact_headword(self) -> bool:
        is_headword = self.posting.origin == Origin.HEADWORD
        return is_headword and self.is_whole_form and self.literal_form == self.posting.form

    @property
    def has_typo(self) -> bool:
        return not self.literal_form and any(edit.is_typo for edit in self.edits)


def order(reading: Reading) -> tuple[bool, float, int]:
    number = reading.lexeme.number
    return not reading.is_exact_headword, round(reading.cost, 6), number


class Weigher:
    def __init__(self, distance: Distance, options: Options, role: Role = "word") -> None:
        self._distance = distance
        self._year = options.year
        self._candidates = Candidates(options, role)
        self._is_part = role != "word"
        self._allows_typos = "typos" not in options.without and not self._is_part

    def readings(
        self, word: str, groups: Iterable[Group], slack: int, earlier: Iterable[Reading] = ()
    ) -> list[Reading]:
        """The best reading of each article among the postings, best first."""
        if self._is_part:
            allowance = PART_ALLOWANCE + PART_ALLOWANCE_PER_LETTER * len(word)
            margin, weighings = PART_MARGIN, MOST_PARTS_WEIGHED
        else:
            allowance = ALLOWANCE + ALLOWANCE_PER_LETTER * len(word)
            margin, weighings = MARGIN, MOST_WEIGHED
        best = {reading.lexeme: reading for reading in earlier}
        lowest = min((reading.cost for reading in best.values()), default=1e9)
        for candidate in self._candidates.of(word, groups, slack):
            estimate, modern, lexeme, posting, ending, prior, ending_cost, literal = candidate
            known = best.get(lexeme)
            # A stored spelling is always a hit, however many others there are.
            is_owed = literal and not self._is_part
            if not is_owed and (
                weighings <= 0
                or estimate > lowest + margin
                or ending_cost > allowance
                or (known and estimate > known.cost + USUAL_EDIT_COST)
            ):
                continue
            spelling, edits = 0.0, _NO_EDITS
            if modern != word:
                weighings -= 1
                most = min(allowance - ending_cost, lowest + margin - prior + IN_PERIOD_CREDIT)
                most = math.inf if literal else most
                spelling, edits = self._distance.between(modern, word, most)
                if spelling > most:
                    continue
            doubt = spelling + ending_cost
            if not is_owed and (
                doubt > allowance
                or (
                    (not self._allows_typos or doubt > allowance - RULE_ALLOWANCE)
                    and any(edit.is_typo for edit in edits)
                )
            ):
                continue
            cost = prior + spelling + self._period_cost(posting, edits)
            reading = Reading(cost, modern, lexeme, posting, ending, doubt, edits, literal)
            lowest = min(lowest, cost)
            best[lexeme] = reading if known is None else _better(known, reading, self._year)
        kept = (r for r in best.values() if r.cost <= lowest + margin or r.literal_form)
        return sorted(kept, key=order)

    def _period_cost(self, posting: Posting, edits: tuple[Edit, ...]) -> float:
        year = self._year
        if year is None:
            return 0.0
        cost = 0.0
        if posting.first_year:
            is_current = _covers(posting.first_year, posting.last_year, year)
            cost += -IN_PERIOD_CREDIT if is_current else UNATTESTED_COST
        for edit in edits:
            if (rule := edit.rule) and not _covers(rule.first_year, rule.last_year, year):
                cost += OUT_OF_PERIOD_COST
        return cost


def _covers(first: int | None, last: int | None, year: int) -> bool:
    return (first or year) - YEARS_OF_GRACE <= year <= (last or year) + YEARS_OF_GRACE


def _better(known: Reading, new: Reading, year: int | None) -> Reading:
    """The lower cost, told by the surer step: a stored spelling before one that rules explain."""

    def sureness(reading: Reading) -> tuple[bool, bool, float]:
        doubt = reading.doubt - (STORED_SPELLING_LEAD if reading.literal_form else 0)
        return not reading.is_exact_headword, not reading.is_whole_form, doubt

    surer = min(known, new, key=sureness)
    if year and surer.literal_form and surer.posting.first_year:
        # The article dates this very spelling, which says more than any rule's period.
        return surer
    return surer._replace(cost=min(known.cost, new.cost), doubt=min(known.doubt, new.doubt))
