"""A user's query: words, wildcards, "phrases", OR and -exclusions. Nothing else is syntax."""

import re
from collections.abc import Callable
from typing import NamedTuple

from saob_search.engines.records import FORMAT_VERSION
from saob_search.errors import InputError
from saob_search.fulltext import format_1
from saob_search.lookup.wildcards import checked_pattern, has_wildcard
from saob_search.text.letters import MAX_WORD_LENGTH, normalize
from saob_search.text.searchable import TextWord, text_words

MAX_QUERY_LENGTH = 1000
MAX_QUERY_WORDS = 32
_QUOTES = '"”“„«»'
_CLAUSE = re.compile(
    rf"(?:(?<!\S)(-))?(?:[{_QUOTES}]([^{_QUOTES}]*)[{_QUOTES}]?|([^\s{_QUOTES}]+))"
)
_PATTERN = re.compile(r"(?<![^\W_])([^\W_]*+[*?](?:[^\W_]|[*?])*)")
_OR = "OR"

Words = tuple[str, ...]
"""A phrase, or one word. Each is in normal form, and may have wildcards."""


class Query(NamedTuple):
    required: tuple[tuple[Words, ...], ...]
    """A text must have one alternative of each."""
    excluded: tuple[Words, ...]
    capitalised: frozenset[str]
    """The words that were typed as names are."""

    @property
    def phrases(self) -> list[Words]:
        return [*(words for clause in self.required for words in clause), *self.excluded]


def parse_query(text: str, exact: bool = False, index_format: int = FORMAT_VERSION) -> Query:
    """A word that punctuation parts, such as tienste-folck, is a phrase. OR binds tightest."""
    if len(text) > MAX_QUERY_LENGTH:
        raise InputError(f"the query is longer than {MAX_QUERY_LENGTH} characters")
    cut = format_1.text_words if index_format == 1 else text_words
    # A question mark at the end is a question's.
    pieces = _CLAUSE.findall(text.rstrip().rstrip("?"))
    required: list[list[Words]] = []
    excluded: list[Words] = []
    may_join = is_joining = False
    for minus, phrase, word in pieces:
        if word == _OR and not (exact or minus or len(pieces) == 1):
            if not may_join:
                raise _stray_or()
            may_join, is_joining = False, True
            continue
        is_pattern = has_wildcard(word) and not exact
        words = _with_patterns(word, cut) if is_pattern else _words(phrase or word, cut, exact)
        if not words:
            continue
        if minus and is_joining:
            raise _stray_or()
        if minus:
            excluded.append(words)
        elif is_joining:
            required[-1].append(words)
        else:
            required.append([words])
        may_join, is_joining = not minus, False
    if is_joining:
        raise _stray_or()
    capitalised = (one.word for one in cut(text) if text[one.start : one.end].istitle())
    query = Query(tuple(map(tuple, required)), tuple(excluded), frozenset(capitalised))
    if sum(map(len, query.phrases)) > MAX_QUERY_WORDS:
        raise InputError(f"the query has more than {MAX_QUERY_WORDS} words")
    return query


def _stray_or() -> InputError:
    return InputError('OR needs a word or phrase on each side, with no minus; "OR" is the word')


def _words(text: str, cut: Callable[[str], list[TextWord]], exact: bool) -> Words:
    found = cut(text)
    # Only a word written out has a place in the text's order, which a phrase needs.
    as_written = exact and len(found) == 1
    return tuple(one.written if as_written else one.word for one in found)


def _with_patterns(text: str, cut: Callable[[str], list[TextWord]]) -> Words:
    """Wildcards with no letter are punctuation."""
    words: list[str] = []
    for piece in _PATTERN.split(normalize(text)):
        if not has_wildcard(piece):
            words += _words(piece, cut, False)
        elif piece.strip("*?"):
            words.append(checked_pattern(piece[:MAX_WORD_LENGTH]))
    return tuple(words)
