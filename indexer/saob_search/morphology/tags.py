"""SMDB's positional tags in plain words."""

from functools import cache

from saob_search.language.tables import read_table


@cache
def _meanings() -> dict[tuple[str, int, str], str]:
    return {
        (first, int(row["position"]), letter): meaning
        for row in read_table("paradigm_tags.tsv")
        for first in row["tags"].split()
        for letter, meaning in (pair.split("=") for pair in row["letters"].split(", "))
    }


def describe_tag(tag: str) -> str:
    """NCUSND is `noun, common gender, singular, nominative, definite`."""
    keys = ((tag[0], position, letter) for position, letter in enumerate(tag, 1))
    return ", ".join(_meanings()[key] for key in keys if key in _meanings())
