import pytest

from saob_search.reporting.measures import Confusion, Distribution, Ranking, percentile
from saob_search.reporting.report import Histogram


def test_the_thesis_figures_follow_from_its_confusion_matrix():
    cells = {(True, True): 738, (True, False): 40, (False, True): 36, (False, False): 630}
    got = Confusion.of(cell for cell, words in cells.items() for _ in range(words))
    assert (got.precision, got.recall, got.f) == pytest.approx((0.9535, 0.9486, 0.9510), abs=1e-4)
    assert (got.false_positive, got.false_negative, got.true_negative) == (36, 40, 630)


def test_the_thesis_mean_leaves_out_words_with_no_hit():
    hits = Distribution.of({0: 1081, 1: 260, 2: 67, 3: 21, 4: 10, 5: 5})
    assert round(hits.mean_when_found, 2) == 1.44
    assert (round(hits.mean, 2), hits.median, hits.p90, hits.most) == (0.36, 0, 1, 5)


def test_an_unanswered_query_scores_zero():
    assert Ranking.of([1, 5, 6, None]) == Ranking(4, 0.25, 0.5)


def test_nothing_to_measure_is_not_zero():
    assert Ranking.of([]) == Ranking(0, None, None)
    assert Distribution.of({}).mean is None


def test_percentiles_are_by_nearest_rank():
    counts = dict.fromkeys(range(1, 11), 1)
    assert [percentile(counts, percent) for percent in (50, 90, 99)] == [5, 9, 10]


def test_a_histogram_bins_the_tail_and_loses_no_query():
    chart = Histogram.of("", {"all": Distribution.of({0: 2, 10: 1, 19: 3, 20: 5, 9000: 7})})
    filled = {label: n for label, n in zip(chart.labels, chart.counts["all"], strict=True) if n}
    assert filled == {"0": 2, "10–19": 4, "20–49": 5, "100+": 7}
