"""What is no candidate for a dictionary: names, numbers, abbreviations and foreign words (SMDB)."""

import re
from collections import deque
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from typing import Literal, NamedTuple

from saob_search.language.tables import read_table
from saob_search.morphology.class_labels import word_classes
from saob_search.morphology.sounds import is_vowel, sounds
from saob_search.reading.tokens import Document, Token, has_article
from saob_search.text.expansions import ROMAN
from saob_search.text.scanner import LINE_ENDS, small_words
from saob_search.text.sentences import sentences

Reason = Literal["name", "number", "abbreviation", "foreign"]
NEARBY_WORDS = 5
FOREIGN_NEIGHBOURS = 2
RECENT_NOUNS = 60
CAPITALIZED_NOUNS = 0.25
"""Where more of the recent nouns are capitalized than this, capitals do not point out names."""
_OTHER_SCRIPT = re.compile("[\u0370-\u1cff\u1f00-\u1fff\u3040-\ud7ff]")
_FRESH_START = re.compile(f'[{LINE_ENDS}.:!?»«"„”“]')


class Occurrence(NamedTuple):
    """Of a word that has no article."""

    token: Token
    reason: Reason | None
    may_have_capital: bool
    """Any noun might have one here, so it says nothing."""


@cache
def _foreign(kind: str) -> tuple[str, ...]:
    rows = (row for row in read_table("foreign_words.tsv") if row["kind"] == kind)
    return tuple(entry for row in rows for entry in row["entries"].split())


def occurrences(document: Document) -> Iterator[Occurrence]:
    foreign_words = frozenset(_foreign("word"))
    capitals: deque[bool] = deque(maxlen=RECENT_NOUNS)
    for sentence in sentences(document.text, document.tokens):
        words = [token for token in sentence if token.is_word]
        signs = [token.word in foreign_words for token in words]
        initial = [True] + [
            bool(_FRESH_START.search(document.text, last.end, token.start))
            for last, token in pairwise(words)
        ]
        capitals.extend(
            token.form[0].isupper()
            for at, token in enumerate(words)
            if not initial[at] and has_article(token.hits) and _is_long_noun(token)
        )
        capitals_tell = sum(capitals) <= CAPITALIZED_NOUNS * len(capitals)
        for at, token in enumerate(words):
            if has_article(token.hits):
                continue
            nearby = sum(signs[max(0, at - NEARBY_WORDS) : at + NEARBY_WORDS + 1])
            reason = _reason(token, signs[at] or nearby >= FOREIGN_NEIGHBOURS)
            if not reason and token.form[0].isupper():
                stands_out = capitals_tell and not initial[at]
                if stands_out or (at and _is_title(words[at - 1])) or _is_built_on_name(token):
                    reason = "name"
            yield Occurrence(token, reason, initial[at] or not capitals_tell)


def _is_long_noun(token: Token) -> bool:
    """Short words are too often homographs of something else."""
    best = token.hits[0]
    is_noun = word_classes(best.word_class) == {"noun"}
    return len(token.word) > 5 and is_noun and not best.headword.istitle()


def _reason(token: Token, is_foreign: bool) -> Reason | None:
    word = token.word
    if ROMAN.fullmatch(word):
        return "number"
    if is_foreign or _OTHER_SCRIPT.search(word):
        return "foreign"
    if not any(hit.match == "compound" for hit in token.hits[:1]) and word.endswith(
        _foreign("ending")
    ):
        return "foreign"
    is_short = token.kind == "abbreviation" or word in small_words("clipped") or len(word) == 1
    return "abbreviation" if is_short or not any(map(is_vowel, sounds(word))) else None


def _is_title(token: Token) -> bool:
    return any(hit.headword.lower() in small_words("title") for hit in token.hits[:1])


def _is_built_on_name(token: Token) -> bool:
    """Stockholms-resa is as little wanted as Stockholm. Short names turn up in false splits."""
    firsts = (hit.parts[0] for hit in token.hits[:1] if hit.parts)
    return any(first.istitle() and len(first) > 4 for first in firsts)
