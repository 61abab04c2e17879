"""Raised letters: superscript and modifier letters (Maᵗ, Nº), and those set above another (mͭ)."""

import re
import unicodedata
from functools import cache

_BLOCKS = (
    (0xAA, 0xBA),
    (0x2B0, 0x2E4),
    (0x363, 0x36F),
    (0x1D2C, 0x1DF4),
    (0x2071, 0x207F),
    (0x2C7D, 0x2C7D),
    (0xA7F2, 0xA7F4),
)
_COMBINING_NAME = re.compile(
    r"COMBINING LATIN (?:SMALL LETTER|LETTER SMALL CAPITAL) (?:LONG |INSULAR )?(\w\w?)(?: ROTUNDA)?"
)


def _on_the_line(char: str) -> str:
    if named := _COMBINING_NAME.fullmatch(unicodedata.name(char, "")):
        return named[1].lower()
    is_raised = char.isalpha() and unicodedata.decomposition(char).startswith("<super>")
    return unicodedata.normalize("NFKC", char).lower() if is_raised else ""


@cache
def _letters() -> dict[int, str]:
    codes = (code for first, last in _BLOCKS for code in range(first, last + 1))
    return {code: letter for code in codes if (letter := _on_the_line(chr(code)))}


@cache
def _run_pattern() -> re.Pattern[str]:
    return re.compile(f":?([{''.join(map(chr, _letters()))}]+)")


def lowered(word: str) -> str:
    """konungᵉⁿ as konungen."""
    return word.translate(_letters())


def with_colon(word: str) -> str:
    """maᵗ as ma:t, which is how print and most editions show raised letters."""
    return _run_pattern().sub(lambda run: f":{lowered(run[1])}", word)
