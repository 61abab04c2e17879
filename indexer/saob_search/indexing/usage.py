"""How common a lexeme and its forms are in old texts (analyzers/fitted/frequencies.tsv)."""

import math
from collections import Counter, defaultdict
from collections.abc import Collection
from functools import cache
from typing import NamedTuple

from saob_search.language.tables import read_table
from saob_search.model import PERIODS, Capitals, Usage

COMMON_USE = 40
"""From this use up, a lemma counts when the coverage of a dictionary is measured."""
_Row = dict[str, str]


class Frequencies(NamedTuple):
    lemma: str
    """Under which the table has them; empty if it has none."""
    usage: Usage
    forms: dict[str, int]

    def of_form(self, form: str) -> Usage:
        use = self.forms.get(form)
        return self.usage._replace(form=use) if use else self.usage


UNKNOWN = Frequencies("", Usage(), {})


def tenths(count: float) -> int:
    return round(10 * math.log1p(count))


@cache
def _rows() -> dict[str, list[_Row]]:
    by_lemma = defaultdict(list)
    for row in read_table("frequencies.tsv"):
        by_lemma[row["lemma"]].append(row)
    return dict(by_lemma)


def _total(rows: list[_Row], column: str) -> int:
    return sum([int(row[column] or 0) for row in rows])


def _rates(rows: list[_Row]) -> list[int]:
    return [_total(rows, f"{period}s") for period in PERIODS]


def _use(rates: list[int]) -> int:
    """Each century weighs the same, however much text it has."""
    return tenths(sum(rates) / len(rates))


@cache
def common_lemmas() -> frozenset[str]:
    return frozenset(lemma for lemma, rows in _rows().items() if _use(_rates(rows)) >= COMMON_USE)


def table_lemma(spelling: str, capitals: Capitals) -> str:
    """How the table writes a lemma that is given in normal form."""
    if capitals is Capitals.NAME:
        return spelling.title()
    return spelling.upper() if capitals is Capitals.ABBREVIATION else spelling


def classes_counted(lemma: str) -> set[str]:
    """Each word class of a lemma has its own counts. An unknown class is empty."""
    return {row["word_class"] for row in _rows().get(lemma, ())}


def frequencies_of(lemma: str, classes: Collection[str]) -> Frequencies:
    every = _rows().get(lemma, [])
    rows = [row for row in every if row["word_class"] in classes]
    forms: Counter[str] = Counter()
    for row in rows:
        for counted in row["forms"].split():
            form, _, rate = counted.rpartition(":")
            forms[form] += int(rate)
    rates = _rates(rows)
    usage = Usage(
        _use(rates),
        0,
        tenths(_total(every, "as_first_part")),
        tenths(_total(every, "as_last_part")),
        tuple(map(tenths, rates)) if any(rates) else (),
    )
    return Frequencies(lemma, usage, {form: tenths(rate) for form, rate in forms.items()})
