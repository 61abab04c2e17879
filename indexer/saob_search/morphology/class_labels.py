"""Word class and gender from a dictionary's label: `sbst.1`, `r. l. f.`, `p. adj.`, `nn`."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from saob_search.language.tables import read_table
from saob_search.text.letters import normalize


class Label(NamedTuple):
    classes: frozenset[str]
    genders: frozenset[str]
    """U and N, as in tags."""


@cache
def _rows_by(column: str) -> dict[str, dict[str, str]]:
    return {word: row for row in read_table("word_classes.tsv") for word in row[column].split()}


@lru_cache(maxsize=4096)
def read_label(label: str) -> Label:
    label = normalize(label)
    for whole in (label.replace(" ", "_"), label.partition("_")[0]):
        if whole in _rows_by("alone"):
            return Label(frozenset([_rows_by("alone")[whole]["word_class"]]), frozenset())
    classes: set[str] = set()
    genders: set[str] = set()
    # "m. m." and "m. fl." mean "and more", not masculine.
    words = re.findall(r"[^\W\d_]+", re.sub(r"\bm\. ?(?:m|fl)\.", "", label.partition("_")[0]))
    for row in filter(None, map(_rows_by("words").get, words)):
        if not row["gender"]:
            classes.add(row["word_class"])
        elif not classes or "noun" in classes:
            classes.add(row["word_class"])
            genders.add(row["gender"])
    return Label(frozenset(classes), frozenset(genders))


def word_classes(label: str) -> frozenset[str]:
    """The plain names of the classes in a label; none if it is unknown."""
    return read_label(label).classes
