"""Which texts match, and how well: BM25 with all spellings of a word as one term.

Robertson and Zaragoza, The Probabilistic Relevance Framework: BM25 and Beyond (2009), with Lucene's
parameters and inverse document frequency. A match counts by its weight, which neither SQLite's nor
Elasticsearch's own scoring can do within one term.
"""

import math
from collections.abc import Collection, Container, Iterable, Sequence

from saob_search.engines.text_codec import FIELDS, NO_YEAR, Layout
from saob_search.fulltext.matches import Matches
from saob_search.fulltext.query import MAX_QUERY_WORDS

K1 = 1.2
B = 0.75
# A clause's grade in a text is that of its best match, and a text's the sum of its clauses'.
_IN_QUOTATION = 1
_IN_COMPOUND = MAX_QUERY_WORDS + 1
_QUOTATION = FIELDS.index("quotation")

Scope = Container[tuple[int, int]] | None
"""The fields and years in which a match counts. None is everywhere."""
Clause = Sequence[list[Matches]]
"""The matches of each alternative."""
Standing = tuple[int, float]
"""A text's grade, and its score negated: the lower, the better."""


def is_by_compound(standing: Standing) -> bool:
    return standing[0] >= _IN_COMPOUND


def counted(one: Matches, scope: Scope) -> Collection[tuple[int, int]]:
    """`by_stretch`, within the scope."""
    if scope is None:
        return one.by_stretch
    fields, years = one.layout.fields, one.layout.years
    return [pair for pair in one.by_stretch if (fields[pair[0]], years[pair[0]]) in scope]


def texts_with(found: Iterable[Matches], scope: Scope) -> set[int]:
    return {one.layout.numbers[stretch] for one in found for stretch, _ in counted(one, scope)}


def earliest_years(found: Iterable[Matches], scope: Scope) -> dict[int, int]:
    """Of the texts that have a dated match."""
    earliest: dict[int, int] = {}
    for one in found:
        numbers, years = one.layout.numbers, one.layout.years
        for stretch, _ in counted(one, scope):
            if (year := years[stretch]) != NO_YEAR and year <= earliest.get(numbers[stretch], year):
                earliest[numbers[stretch]] = year
    return earliest


def standings(clauses: Sequence[Clause], scope: Scope, layout: Layout) -> dict[int, Standing]:
    """Of the texts that match every clause."""
    each = [_judged(clause, scope, layout) for clause in clauses]
    if not each:
        return {}
    grades, scores = each[0]
    for more_grades, more_scores in each[1:]:
        grades = {n: grade + more_grades[n] for n, grade in grades.items() if n in more_grades}
        scores = {n: scores[n] + more_scores[n] for n in grades}
    return {number: (grade, -scores[number]) for number, grade in grades.items()}


def _judged(
    clause: Clause, scope: Scope, layout: Layout
) -> tuple[dict[int, int], dict[int, float]]:
    """Each text's grade and score."""
    numbers, fields, lengths = layout.numbers, layout.fields, layout.text_lengths
    per_text = K1 * (1 - B)
    per_word = K1 * B * layout.texts / max(layout.sizes.total(), 1)
    grades: dict[int, int] = {}
    scores: dict[int, float] = {}
    for term in clause:
        frequencies: dict[int, float] = {}
        for one in term:
            weight, least = one.weight, _IN_COMPOUND * one.in_compound
            for stretch, count in counted(one, scope):
                number = numbers[stretch]
                frequencies[number] = frequencies.get(number, 0.0) + weight * count
                grade = least + _IN_QUOTATION if fields[stretch] == _QUOTATION else least
                if number not in grades or grade < grades[number]:
                    grades[number] = grade
        # A text with only a doubtful match is only partly one of the term's.
        having = sum([own if own < 1 else 1 for own in frequencies.values()])
        rarity = math.log1p((layout.texts - having + 0.5) / (having + 0.5))
        for number, frequency in frequencies.items():
            own = rarity * frequency / (frequency + per_text + per_word * lengths[number])
            scores[number] = scores.get(number, 0.0) + own
    return grades, scores
