"""SAOB's long headwords beside today's short ones: HAVA and ha, AVTAGA and avta."""

from collections.abc import Collection
from functools import cache

from saob_search.language.tables import read_table


@cache
def _pairs() -> list[tuple[str, str, str, str]]:
    return [
        (row[own], row[other], row["word_class"], row["shown_by"])
        for row in read_table("long_forms.tsv")
        for own, other in (("short", "long"), ("long", "short"))
    ]


@cache
def _tails() -> tuple[str, ...]:
    return tuple(pair[0] for pair in _pairs())


def other_lengths(headword: str, classes: Collection[str], forms: Collection[str]) -> list[str]:
    """The long form of a short headword, or the reverse."""
    if not headword.endswith(_tails()):
        return []
    found = []
    for tail, other, word_class, shown_by in _pairs():
        first = headword.removesuffix(tail)
        if first == headword or (classes and word_class not in classes):
            continue
        if not first or (shown_by and first + shown_by in forms):
            found.append(first + other)
    return found
