"""From a word as an edition prints it to the words that it may stand for."""

import re
from functools import cache

from saob_search.language.tables import read_table
from saob_search.text.letters import MAX_WORD_LENGTH, normalize
from saob_search.text.scanner import BREAK_SIGNS, HYPHENS, INVISIBLE

MOST_READINGS = 8
# Old print ends a numeral in j, and has iiij for iv.
ROMAN = re.compile("m{0,3}(?:cm|cd|d?c{0,4})(?:xc|xl|l?x{0,4})(?:ix|iv|v?i{0,4}j?)")
_SILENT = re.compile(rf"[\[\]{{}}(){BREAK_SIGNS}{INVISIBLE}]|<(?=[^<>]*>)|>")
_HYPHEN = re.compile(f"[{HYPHENS}]")


@cache
def _rules(kind: str) -> list[tuple[re.Pattern[str], list[str]]]:
    rows = (row for row in read_table("transcription.tsv") if row["kind"] == kind)
    return [(re.compile(row["pattern"]), row["readings"].split("|")) for row in rows]


def plain(printed: str) -> str:
    """Without the editor's brackets, with one kind of hyphen, and a colon before raised letters."""
    if printed.isalpha():
        return printed
    return _HYPHEN.sub("-", _SILENT.sub("", printed)).replace("<", ":")


def is_numeral(printed: str) -> bool:
    """A Roman numeral that can be nothing else: xij and iiij, but not vij or liv."""
    word = printed.lower()
    return ("x" in word or "ii" in word or word == "iv") and ROMAN.fullmatch(word) is not None


def readings(printed: str) -> tuple[list[str], bool]:
    """The words to look up, which may be none, and whether this is an abbreviation."""
    word = normalize(plain(printed))
    if len(word) > MAX_WORD_LENGTH:
        return [], False
    for pattern, written_out in _rules("abbreviation"):
        if pattern.fullmatch(word):
            return written_out, True
    words = [word]
    for pattern, replacements in _rules("code"):
        if pattern.search(words[0]):
            changed = (pattern.sub(new, old) for old in words for new in replacements)
            words = list(dict.fromkeys(changed))[:MOST_READINGS]
    # The rest of an unknown contraction would only find some other word.
    return [one for one in words if ":" not in one and len(one) <= MAX_WORD_LENGTH], ":" in word
