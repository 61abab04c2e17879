"""What is no candidate for a dictionary: names, numbers, abbreviations and foreign words (SMDB)."""

import re
from typing import Literal

from saob_search.morphology.sounds import is_vowel, sounds
from saob_search.reading.tokens import Token
from saob_search.text.expansions import ROMAN
from saob_search.text.scanner import small_words

Reason = Literal["name", "number", "abbreviation", "foreign"]
_OTHER_SCRIPT = re.compile("[\u0370-\u1cff\u1f00-\u1fff\u3040-\ud7ff]")


def reason_to_sift(token: Token) -> Reason | None:
    """Of a word that has no article."""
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
