"""Draw the measures of `confidence.py`."""

from saob_search.evaluation.confidence import WITH_NAMES
from saob_search.evaluation.results import ListResult
from saob_search.lookup.certainty import SURE
from saob_search.reporting.report import Reliability, Share, Table


def confidence_chart(result: ListResult) -> Reliability:
    bins = {group: one.bins for group, one in result.confidence.items()}
    return Reliability("Confidence against the share that is right", bins)


def confidence_table(result: ListResult) -> Table:
    rows = [
        (
            *(group, one.words, None if one.error is None else f"{one.error:.3f}"),
            *(Share(one.sure), Share(one.sure_right)),
        )
        for group, one in result.confidence.items()
    ]
    note = (
        "Error: the mean gap between confidence and the share that is right, in ten bins. "
        f"Sure: the first hit has {SURE} or more. The lexemes of one headword count together, "
        "and so do the splits with one lemma."
    )
    if WITH_NAMES in result.confidence:
        note += " A name is right when its first hit is a name, and a foreign word's hit never is."
    columns = ("group", "words", "error", "sure", "right if sure")
    return Table("The confidence of first hits", columns, rows, note)
