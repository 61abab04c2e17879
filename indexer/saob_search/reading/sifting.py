"""What is no candidate for a dictionary: names, numbers, abbreviations and foreign words (SMDB)."""

import re
from collections import deque
from collections.abc import Iterator
from typing import Literal

from saob_search.morphology.sounds import is_vowel, sounds
from saob_search.reading.tokens import Document, Token, has_article
from saob_search.text.expansions import ROMAN
from saob_search.text.scanner import small_words

Reason = Literal["name", "number", "abbreviation", "foreign"]
_RECENT_NOUNS = 60
_CAPITALIZED_NOUNS = 0.25
"""Where more of the recent nouns are capitalized than this, capitals do not point out names."""
_OTHER_SCRIPT = re.compile("[\u0370-\u1cff\u1f00-\u1fff\u3040-\ud7ff]")


def unlisted_words(document: Document) -> Iterator[tuple[Token, Reason | None]]:
    """Those with no article. An editor wants no name among them, so a capital is enough here."""
    capitals: deque[bool] = deque(maxlen=_RECENT_NOUNS)
    before = None
    for token in document.tokens:
        if token.is_word:
            has_capital = token.form[0].isupper()
            if not has_article(token.hits):
                capitals_tell = sum(capitals) <= _CAPITALIZED_NOUNS * len(capitals)
                is_name = has_capital and before and (capitals_tell or _is_title(before))
                yield token, _reason(token) or ("name" if is_name else None)
            elif before and token.word_class == "noun":
                capitals.append(has_capital)
        before = token if token.is_word or token.text == "," else None


def _is_title(token: Token) -> bool:
    return any(hit.lemma in small_words("title") for hit in token.hits[:1])


def _reason(token: Token) -> Reason | None:
    word = token.word
    if ROMAN.fullmatch(word):
        return "number"
    if _OTHER_SCRIPT.search(word):
        return "foreign"
    is_short = token.kind == "abbreviation" or word in small_words("clipped") or len(word) == 1
    if is_short or not any(map(is_vowel, sounds(word))):
        return "abbreviation"
    if token.word_class == "foreign":
        return "foreign"
    return "name" if token.word_class == "name" else None
