"""The one normal form in which words are compared."""

import re
import unicodedata
from functools import cache

from saob_search.language.tables import read_table

MAX_WORD_LENGTH = 200
ORDINARY_WORD = re.compile("[a-zåäöéA-ZÅÄÖÉ]+")
"""Nearly every word. It has no sign to expand, and lower case is its normal form."""


@cache
def letter_shapes() -> dict[str, str]:
    def unescape(cell: str) -> str:
        return re.sub(r"\\u([0-9a-f]{4})", lambda code: chr(int(code[1], 16)), cell)

    return {unescape(row["shape"]): row["letter"] for row in read_table("letters.tsv")}


@cache
def _shape_pattern() -> re.Pattern[str]:
    return re.compile("|".join(map(re.escape, letter_shapes())))


def normalize(word: str) -> str:
    """Lower case, composed, with ſ as s and ß as ss, and single spaces. Keeps å, ä and ö."""
    word = word.lower()
    if not word.isascii():
        if ORDINARY_WORD.fullmatch(word):
            return word
        word = _shape_pattern().sub(lambda shape: letter_shapes()[shape[0]], word)
        word = unicodedata.normalize("NFC", word)
    return word if word.isalpha() else " ".join(word.split())
