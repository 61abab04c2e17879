"""A user's query: words, "phrases" and -exclusions. Nothing else is syntax."""

import re
from typing import NamedTuple

from saob_search.engines.records import FORMAT_VERSION
from saob_search.errors import InputError
from saob_search.fulltext import format_1
from saob_search.text.searchable import text_words

MAX_QUERY_LENGTH = 1000
MAX_QUERY_WORDS = 32
_QUOTES = '"”“„«»'
_CLAUSE = re.compile(
    rf"(?:(?<!\S)(-))?(?:[{_QUOTES}]([^{_QUOTES}]*)[{_QUOTES}]?|([^\s{_QUOTES}]+))"
)

Words = tuple[str, ...]


class Query(NamedTuple):
    required: tuple[Words, ...]
    excluded: tuple[Words, ...]


def parse_query(text: str, exact: bool = False, index_format: int = FORMAT_VERSION) -> Query:
    """A word that punctuation parts, such as tienste-folck, is a phrase."""
    if len(text) > MAX_QUERY_LENGTH:
        raise InputError(f"the query is longer than {MAX_QUERY_LENGTH} characters")
    required: list[Words] = []
    excluded: list[Words] = []
    for minus, phrase, word in _CLAUSE.findall(text):
        found = (format_1.text_words if index_format == 1 else text_words)(phrase or word)
        # Only a word written out has a place in the text's order, which a phrase needs.
        as_written = exact and len(found) == 1
        if words := tuple(one.written if as_written else one.word for one in found):
            (excluded if minus else required).append(words)
    if sum(map(len, required + excluded)) > MAX_QUERY_WORDS:
        raise InputError(f"the query has more than {MAX_QUERY_WORDS} words")
    return Query(tuple(required), tuple(excluded))
