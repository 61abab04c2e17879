"""Which texts match, and how well: BM25 with all spellings of a word as one term.

Robertson and Zaragoza, The Probabilistic Relevance Framework: BM25 and Beyond (2009), with Lucene's
parameters and inverse document frequency. A match counts by its weight, which neither SQLite's nor
Elasticsearch's own scoring can do within one term.
"""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from saob_search.engines.text_codec import FIELDS
from saob_search.fulltext.matches import Matches
from saob_search.fulltext.query import MAX_QUERY_WORDS
from saob_search.fulltext.row import Flags, Numbers, Row, Scope

K1 = 1.2
B = 0.75
# A clause's grade in a text is that of its best match, and a text's the sum of its clauses'.
_IN_QUOTATION = 1
IN_COMPOUND = MAX_QUERY_WORDS + 1
_QUOTATION = FIELDS.index("quotation")

_GRADES_WORST_FIRST = (IN_COMPOUND + _IN_QUOTATION, IN_COMPOUND, _IN_QUOTATION, 0)

Clause = Sequence[Matches]
"""The matches of each alternative."""
Scores = NDArray[np.float64]


class Standings(NamedTuple):
    """Each array has a value for each text of the index."""

    is_hit: Flags
    grades: Numbers
    """The lower, the better."""
    scores: Scores


def texts_with(terms: Iterable[Matches], scope: Scope, row: Row) -> Flags:
    having = row.flags([])
    for term in terms:
        having[row.numbers[term.within(scope).stretches]] = True
    return having


def matching(clauses: Sequence[Clause], unwanted: Clause, scope: Scope, row: Row) -> Flags:
    """The texts that have every clause, and nothing unwanted."""
    is_hit = ~texts_with(unwanted, scope, row) & bool(clauses)
    for clause in clauses:
        is_hit &= texts_with(clause, scope, row)
    return is_hit


def standings(
    clauses: Sequence[Clause], unwanted: Clause, leading: list[int], scope: Scope, row: Row
) -> Standings:
    """The `leading` articles are hits by their headwords, unless only some text is searched."""
    is_hit = matching(clauses, unwanted, scope, row)
    grades, scores = np.zeros(len(is_hit), np.int64), np.zeros(len(is_hit))
    for clause in clauses:
        terms = [term.within(scope) for term in clause]
        grades += _grades(terms, row)
        for term in terms:
            _add_scores(scores, term, row)
    if leading and scope is None:
        is_hit |= row.flags(leading) & ~texts_with(unwanted, scope, row)
        grades[leading] = 0
    return Standings(is_hit, grades, scores)


def _grades(clause: Clause, row: Row) -> Numbers:
    each = []
    for term in clause:
        least = np.array([IN_COMPOUND * one.in_compound for one in term.spellings], np.int64)
        is_quoted = row.fields[term.stretches] == _QUOTATION
        each.append((row.numbers[term.stretches], least[term.spelled] + _IN_QUOTATION * is_quoted))
    best = np.zeros(len(row.text_lengths), np.int64)
    for grade in _GRADES_WORST_FIRST:
        for numbers, grades in each:
            best[numbers[grades == grade]] = grade
    return best


def _add_scores(scores: Scores, term: Matches, row: Row) -> None:
    every = row.numbers[term.stretches]
    firsts = np.diff(every, prepend=-1).nonzero()[0]
    weights = np.array([one.weight for one in term.spellings])[term.spelled]
    numbers, frequencies = every[firsts], np.add.reduceat(weights, firsts)
    # A text with only a doubtful match is only partly one of the term's.
    having, texts = frequencies.clip(max=1).sum(), row.layout.texts
    rarity = math.log1p((texts - having + 0.5) / (having + 0.5))
    lengths = row.text_lengths[numbers] * (texts / max(row.words, 1))
    scores[numbers] += rarity * frequencies / (frequencies + K1 * (1 - B + B * lengths))
