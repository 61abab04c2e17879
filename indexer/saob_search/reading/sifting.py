"""What is no candidate for a dictionary: names, numbers, abbreviations and foreign words (SMDB)."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Literal, NamedTuple

from saob_search.morphology.sounds import is_vowel, sounds
from saob_search.reading.scanner import LINE_ENDS, small_words
from saob_search.reading.sentences import sentences
from saob_search.reading.tokens import Document, Token, has_article
from saob_search.tables import read_table

Reason = Literal["name", "number", "abbreviation", "foreign"]
NEARBY_WORDS = 5
FOREIGN_NEIGHBOURS = 2
CAPITALIZED_NOUNS = 0.25
"""With more of its nouns capitalized than this, a text's capitals do not point out names."""
# Old print ends a numeral in j, and has iiij for iv.
_ROMAN = re.compile("m{0,3}(?:cm|cd|d?c{0,4})(?:xc|xl|l?x{0,4})(?:ix|iv|v?i{0,4}j?)")
_OTHER_SCRIPT = re.compile("[\u0370-\u1cff\u1f00-\u1fff\u3040-\ud7ff]")
_FRESH_START = re.compile(f'[{LINE_ENDS}.:!?»«"„”“]')


class Occurrence(NamedTuple):
    """Of a word that has no article."""

    token: Token
    reason: Reason | None
    is_initial: bool
    """It stands where any word may have a capital."""


@cache
def _foreign(kind: str) -> tuple[str, ...]:
    rows = (row for row in read_table("foreign_words.tsv") if row["kind"] == kind)
    return tuple(entry for row in rows for entry in row["entries"].split())


def occurrences(document: Document) -> Iterator[Occurrence]:
    foreign_words = frozenset(_foreign("word"))
    found = []
    nouns = capitalized = 0
    for sentence in sentences(document):
        words = [token for token in sentence if token.is_word]
        signs = [token.word in foreign_words for token in words]
        for at, token in enumerate(words):
            is_initial = not at or bool(
                _FRESH_START.search(document.text, words[at - 1].end, token.start)
            )
            if not has_article(token.hits):
                nearby = sum(signs[max(0, at - NEARBY_WORDS) : at + NEARBY_WORDS + 1])
                is_foreign = signs[at] or nearby >= FOREIGN_NEIGHBOURS
                found.append(Occurrence(token, _reason(token, is_foreign), is_initial))
            elif not is_initial and _is_long_noun(token):
                nouns += 1
                capitalized += token.form[0].isupper()
    capitals_tell = capitalized <= CAPITALIZED_NOUNS * nouns
    for one in found:
        is_name = not one.reason and not one.is_initial and _is_name(one.token, capitals_tell)
        yield one._replace(reason="name") if is_name else one


def _is_long_noun(token: Token) -> bool:
    """Short words are too often homographs of something else."""
    best = token.hits[0]
    return len(token.word) > 5 and best.word_class == "noun" and not best.headword.istitle()


def _reason(token: Token, is_foreign: bool) -> Reason | None:
    word = token.word
    if _ROMAN.fullmatch(word):
        return "number"
    if is_foreign or _OTHER_SCRIPT.search(word):
        return "foreign"
    if not any(hit.match == "compound" for hit in token.hits[:1]) and word.endswith(
        _foreign("ending")
    ):
        return "foreign"
    is_short = token.kind == "abbreviation" or word in small_words("clipped") or len(word) == 1
    return "abbreviation" if is_short or not any(map(is_vowel, sounds(word))) else None


def _is_name(token: Token, capitals_tell: bool) -> bool:
    if not token.form[0].isupper():
        return False
    if capitals_tell or not token.hits or token.hits[0].match == "typo":
        return True
    # A compound on a name, such as Stockholms-resa, is as little wanted as the name.
    return any(part.istitle() for part in token.hits[0].parts or [token.hits[0].headword])
