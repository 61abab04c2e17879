"""The words of a text, as the tokeniser cuts and writes them out."""

from functools import cache
from operator import itemgetter

from saob_search.model import Casing
from saob_search.text.broken_words import mended
from saob_search.text.expansions import expansions, is_numeral
from saob_search.text.scanner import piece_pattern


@cache
def _written(printed: str) -> tuple[str, Casing] | None:
    words = [] if is_numeral(printed) else expansions(printed).words
    return (words[0], Casing.of(printed)) if words and words[0].isalpha() else None


def written_words(text: str) -> list[tuple[str, Casing]]:
    printed = filter(None, map(itemgetter("word"), piece_pattern().finditer(mended(text))))
    return list(filter(None, map(_written, printed)))
