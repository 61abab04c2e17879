"""The matches of a whole result, counted by spelling and by period."""

from collections import Counter

import numpy as np

from saob_search.engines.text_codec import NO_YEAR
from saob_search.fulltext.matches import Matches, Spelling
from saob_search.fulltext.options import SearchOptions
from saob_search.fulltext.results import PeriodCount, SpellingCount
from saob_search.fulltext.row import Row
from saob_search.text.searchable import shown_word

PERIOD_LENGTHS = (10, 25, 50, 100)
MOST_PERIODS = 16


def spelling_of(one: Spelling) -> str:
    return shown_word(" ".join(one.words))


def by_spelling(found: Matches) -> tuple[SpellingCount, ...]:
    counts: Counter[tuple[bool, str]] = Counter()
    for one, count in zip(found.spellings, np.bincount(found.spelled).tolist(), strict=False):
        if count:
            counts[one.in_compound, spelling_of(one)] += count
    ordered = sorted(counts, key=lambda kind: (kind[0], -counts[kind], kind[1]))
    return tuple(SpellingCount(kind[1], counts[kind], kind[0]) for kind in ordered)


def by_period(found: Matches, options: SearchOptions, row: Row) -> tuple[PeriodCount, ...]:
    """From the first to the last year that was searched, in the shortest periods that are few."""
    matches, words = np.bincount(row.years[found.stretches]), row.words_by_year(options)
    searched = [year for year in words.nonzero()[0].tolist() if year != NO_YEAR]
    if not searched:
        return ()
    first, last, span = searched[0], searched[-1], options.years
    fitting = (own for own in PERIOD_LENGTHS if last // own - first // own < MOST_PERIODS)
    length = next(fitting, PERIOD_LENGTHS[-1])
    periods = []
    for start in range(first - first % length, last + 1, length):
        since, until = max(start, span.start), min(start + length, span.stop)
        counts = (int(by_year[since:until].sum()) for by_year in (matches, words))
        periods.append(PeriodCount(since, until - 1, *counts))
    return tuple(periods)
