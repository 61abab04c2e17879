"""The hits of one page, in the order that was asked for."""

from collections.abc import Sequence

import numpy as np

from saob_search.engines.text_codec import NO_YEAR
from saob_search.fulltext.matches import Matches
from saob_search.fulltext.options import YEARS, SearchOptions
from saob_search.fulltext.query import Words
from saob_search.fulltext.ranking import IN_COMPOUND, Clause, Scores, Standings, texts_with
from saob_search.fulltext.row import Numbers, Row, Scope


def by_relevance(hits: Standings, numbers: Numbers) -> Scores:
    """This and the next two give a key for each of the numbers: the lower, the earlier."""
    scores = hits.scores[numbers]
    return hits.grades[numbers] + 1 / (1 + scores)


def by_year(found: Matches, numbers: Numbers, row: Row) -> Scores:
    dated = found.stretches[row.years[found.stretches] != NO_YEAR]
    earliest = np.full(len(row.text_lengths), YEARS.stop)
    np.minimum.at(earliest, row.numbers[dated], row.years[dated])
    return earliest[numbers].astype(np.float64)


def by_source(
    hits: Standings,
    numbers: Numbers,
    clauses: Sequence[tuple[Sequence[Words], Clause]],
    scope: Scope,
    row: Row,
) -> Scores:
    """Each clause comes with its alternatives as they were typed."""
    keys = 1.0 + (hits.grades[numbers] >= IN_COMPOUND)
    as_typed = hits.is_hit.copy()
    for typed, clause in clauses:
        as_typed &= texts_with((_spelled(term, typed) for term in clause), scope, row)
    return np.where(as_typed[numbers], 0.0, keys)


def _spelled(term: Matches, typed: Sequence[Words]) -> Matches:
    is_typed = np.array([one.words in typed for one in term.spellings], np.bool_)
    return term.where(is_typed[term.spelled])


def page_of(
    numbers: Numbers, keys: Scores, leading: list[int], options: SearchOptions
) -> list[int]:
    """`numbers` rise, and so settle ties. Only those that can reach the page are sorted."""
    if options.sort != "year":
        for place, number in enumerate(leading, -len(leading)):
            keys[numbers == number] = place
    if options.end < len(keys):
        may_reach = keys <= np.partition(keys, options.end)[options.end]
        numbers, keys = numbers[may_reach], keys[may_reach]
    page: list[int] = numbers[keys.argsort(kind="stable")[options.offset : options.end]].tolist()
    return page
