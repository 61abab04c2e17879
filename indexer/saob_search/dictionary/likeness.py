"""Whether a form that an article mentions is its headword in another spelling."""

import re

from rapidfuzz.fuzz import ratio

from saob_search.spelling.key import spelling_key
from saob_search.text.letters import normalize

# A spelling is one word, followed by punctuation or by a source such as `MB 2: 53`.
_SPELLING = re.compile(r"([^\W\d_]+)\s*(?:[.),]|$|\s[A-ZÅÄÖ]|\sib\b)")
# A printed list of forms also holds endings, phrases and words of the surrounding prose.
_LEAST_SIMILARITY = 60


def sound_alike(one: str, other: str) -> bool:
    """True of rägn and regn. The key drops later vowels, so it alone would join jubel and jubla."""
    one, other = normalize(one), normalize(other)
    key = spelling_key()
    return one[-1:] == other[-1:] and key.of(one) == key.of(other)


def leading_spelling(printed: str, headword: str) -> str:
    """körkia, of `körkia Bu 12 .` under kirkia. Empty if the item opens with no such word."""
    match = _SPELLING.match(printed)
    return match[1] if match and ratio(match[1], headword) >= _LEAST_SIMILARITY else ""
