"""What a caller asks, checked against the limits."""

import re
from collections.abc import Collection
from typing import NamedTuple

from saob_search.errors import InputError, TableError
from saob_search.lookup.wildcards import checked_pattern
from saob_search.match.options import STEPS, Options
from saob_search.model import Casing
from saob_search.morphology.class_labels import word_classes
from saob_search.text.letters import MAX_WORD_LENGTH, normalize

YEARS = range(1100, 2101)
_UNSEARCHABLE = re.compile(r"[\x00-\x1f\x7f~\ud800-\udfff]")


class Query(NamedTuple):
    word: str
    """In normal form."""
    casing: Casing


def checked_query(typed: str) -> Query:
    return Query(checked_word(typed), Casing.of(typed))


def check_limit(limit: int | None) -> None:
    if limit is not None and limit < 1:
        raise InputError("the limit must be at least 1")


def checked_options(year: int | None, word_class: str, without: Collection[str]) -> Options:
    if year is not None and year not in YEARS:
        raise InputError(f"the year {year} is not between {YEARS[0]} and {YEARS[-1]}")
    if unknown := set(without) - STEPS.keys():
        raise InputError(f"no step is called {min(unknown)}: choose from {', '.join(STEPS)}")
    classes = word_classes(word_class)
    if word_class and len(classes) != 1:
        raise InputError(f"{word_class} is not one word class, such as noun, verb, adj. or sbst.")
    return Options(year, min(classes, default=""), frozenset(without))


def checked_word(query: str) -> str:
    """The query in normal form, or an InputError if it is beyond a limit."""
    word = normalize(query)
    if len(word) > MAX_WORD_LENGTH:
        raise InputError(f"{word[:20]}… is longer than {MAX_WORD_LENGTH} characters")
    if not word.isalpha():
        word = checked_pattern(_UNSEARCHABLE.sub("\ufffd", word))
    return word


def refusal(query: str) -> str:
    """Why the query cannot be looked up; empty if it can."""
    try:
        checked_word(query)
    except TableError:
        raise
    except InputError as error:
        return str(error)
    return ""
