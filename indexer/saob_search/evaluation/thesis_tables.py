"""Draw the measures of `thesis.py` as the thesis's own tables."""

from saob_search.evaluation.results import ListResult
from saob_search.evaluation.thesis import FULL_LOOKUP, MethodResult
from saob_search.reporting.report import Cell, Histogram, Share, Table, percent


def hits_histogram(result: ListResult) -> Histogram:
    hits = {(one.method, one.variants): one.hits for one in result.methods}
    series = {
        "inflection": hits["with inflection", False],
        "inflection and variants": hits["with inflection", True],
        FULL_LOOKUP: hits[FULL_LOOKUP, True],
    }
    return Histogram.of("Hits per word", series)


def _name(one: MethodResult) -> str:
    return one.method + (" + variants" if one.variants and one.method != FULL_LOOKUP else "")


def found_table(result: ListResult) -> Table:
    columns = ["method", "found", "not found", "share"]
    note = "Variants are the generated and predicted spellings. Found: at least one hit."
    if result.ranking:
        columns += ["right", "first", "first five"]
        note += " Right: listed words with a right headword among the hits."
    rows = []
    for one in result.methods:
        row: list[Cell] = [_name(one), one.found, result.words - one.found]
        row.append(Share(one.found / result.words))
        if one.ranking:
            row += [
                Share(one.right_found),
                *map(percent, (one.ranking.first, one.ranking.first_five)),
            ]
        rows.append(row)
    return Table("Words found, by the thesis's methods", columns, rows, note)


def confusion_table(result: ListResult) -> Table:
    rows = [
        (
            _name(one),
            *(cells.true_positive, cells.false_positive, cells.false_negative, cells.true_negative),
            *(None if x is None else f"{x:.3f}" for x in (cells.precision, cells.recall, cells.f)),
        )
        for one in result.methods
        if (cells := one.confusion)
    ]
    return Table(
        "Confusion matrix",
        ("method", "TP", "FP", "FN", "TN", "precision", "recall", "F"),
        rows,
        "TP: listed and found. FP: unlisted but found. FN: listed but not found. "
        "As in the thesis, any hit for an unlisted word is false, even a rightly split compound.",
    )


def distribution_table(result: ListResult) -> Table:
    rows: list[tuple[Cell, ...]] = []
    for one in result.methods:
        counts = [one.hits.histogram.get(hits, 0) for hits in range(1, 6)]
        more = one.found - sum(counts)
        rows.append((_name(one), *counts, more, one.hits.most, one.hits.mean_when_found))
    columns = ("method", *"12345", "6+", "most", "mean")
    return Table("Found words, by number of hits", columns, rows)
