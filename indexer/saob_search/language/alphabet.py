"""Vowels and consonants, and the tables' regular expressions that write them V and C."""

import re
from functools import cache

from saob_search.language.tables import read_table

EARLIER_SYLLABLE = "_"
"""Stands for the start of a word, where that has a vowel."""


@cache
def _rows() -> list[dict[str, str]]:
    return read_table("alphabet.tsv")


@cache
def _letters(kind: str, use: str) -> str:
    rows = (row for row in _rows() if not row["only_for"] or use in row["only_for"].split())
    return "".join(own for row in rows if row["kind"] == kind for own in row["letters"].split())


def vowels(use: str = "") -> str:
    """Those of the Swedish alphabet, and the foreign ones that count for this use."""
    return _letters("vowel", use)


@cache
def consonants() -> str:
    return _letters("consonant", "segment")


def ending_pattern(expression: str) -> re.Pattern[str]:
    """For the end of a headword. Whatever is no vowel is C."""
    letters = vowels("inflect") + EARLIER_SYLLABLE
    expression = expression.replace("V", f"[{letters}]").replace("C", f"[^{letters}]")
    return re.compile(f"(?:{expression})$")


def letter_pattern(expression: str) -> re.Pattern[str]:
    """For a run of letters. Whatever is no consonant is V, so a vowel may carry any accent."""
    letters = consonants()
    return re.compile(expression.replace("V", f"[^{letters}]").replace("C", f"[{letters}]"))
