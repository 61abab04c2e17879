"""The matches of a whole result, counted by spelling and by period."""

from collections import Counter
from collections.abc import Container, Iterable

from saob_search.engines.text_codec import NO_YEAR, Layout
from saob_search.fulltext.matches import Matches
from saob_search.fulltext.ranking import Scope, counted
from saob_search.fulltext.results import PeriodCount, SpellingCount
from saob_search.text.searchable import shown_word

PERIOD_LENGTHS = (10, 25, 50, 100)
MOST_PERIODS = 16


def spelling_of(one: Matches) -> str:
    return shown_word(" ".join(one.words))


def count_matches(
    found: Iterable[Matches], hits: Container[int], scope: Scope, span: range, layout: Layout
) -> tuple[tuple[SpellingCount, ...], tuple[PeriodCount, ...]]:
    numbers, years = layout.numbers, layout.years
    by_spelling: Counter[tuple[bool, str]] = Counter()
    by_year: dict[int, int] = {}
    for one in found:
        total = 0
        for stretch, count in counted(one, scope):
            if numbers[stretch] in hits:
                total += count
                by_year[years[stretch]] = by_year.get(years[stretch], 0) + count
        if total:
            by_spelling[one.in_compound, spelling_of(one)] += total
    ordered = sorted(by_spelling, key=lambda kind: (kind[0], -by_spelling[kind], kind[1]))
    spellings = tuple(SpellingCount(kind[1], by_spelling[kind], kind[0]) for kind in ordered)
    return spellings, _periods(by_year, scope, span, layout)


def _periods(
    matches: dict[int, int], scope: Scope, span: range, layout: Layout
) -> tuple[PeriodCount, ...]:
    """From the first to the last year that was searched, in the shortest periods that are few."""
    words: Counter[int] = Counter()
    for (field, year), size in layout.sizes.items():
        if year != NO_YEAR and (scope is None or (field, year) in scope):
            words[year] += size
    if not words:
        return ()
    first, last = min(words), max(words)
    fitting = (own for own in PERIOD_LENGTHS if last // own - first // own < MOST_PERIODS)
    length = next(fitting, PERIOD_LENGTHS[-1])
    periods = []
    for start in range(first - first % length, last + 1, length):
        years = range(max(start, span.start), min(start + length, span.stop))
        counts = (sum([by_year.get(year, 0) for year in years]) for by_year in (matches, words))
        periods.append(PeriodCount(years[0], years[-1], *counts))
    return tuple(periods)
