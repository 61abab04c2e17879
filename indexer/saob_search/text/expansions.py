"""From a word as it is written to its expansions: the words that it may stand for.

`fa[d]er` is fader, `Maᵗ` is majestät, and `honō` is honom or honon. A dictionary has to choose.
"""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from itertools import islice, product
from typing import NamedTuple

from saob_search.language.tables import read_table
from saob_search.text.letters import MAX_WORD_LENGTH, ORDINARY_WORD, normalize
from saob_search.text.raised import lowered, with_colon
from saob_search.text.scanner import BREAK_SIGNS, HYPHENS, INVISIBLE

MOST_EXPANSIONS = 8
# Old print ends a numeral in j, and has iiij for iv.
ROMAN = re.compile("m{0,3}(?:cm|cd|d?c{0,4})(?:xc|xl|l?x{0,4})(?:ix|iv|v?i{0,4}j?)")
_SILENT = rf"[\[\]{{}}(){BREAK_SIGNS}{INVISIBLE}]|<(?=[^<>]*>)|>"
_STROKE_OR_HOOK = r"([\u0302-\u0306\u0311]|(?<=[uwy])[\u030a\u030c])"


class Expansions(NamedTuple):
    words: list[str]
    """In normal form, the likeliest first. An unknown contraction has none."""
    is_abbreviation: bool


class _Row(NamedTuple):
    pattern: re.Pattern[str]
    expansions: list[str]


@cache
def _rows(kind: str) -> list[_Row]:
    if kind == "abbreviation":
        rows = read_table("abbreviations.tsv")
    else:
        rows = [row for row in read_table("transcription.tsv") if row["kind"] == kind]
    return [_Row(re.compile(row["pattern"]), row["expansions"].split("|")) for row in rows]


@cache
def any_abbreviation() -> re.Pattern[str]:
    """Tells the few ordinary words that stand for another, such as mz, from the rest."""
    return re.compile("|".join(f"(?:{row.pattern.pattern})" for row in _rows("abbreviation")))


def plain(printed: str) -> str:
    """Without the editor's brackets, with one kind of hyphen, and a colon for the < of May<t."""
    if printed.isalpha():
        return printed
    return re.sub(f"[{HYPHENS}]", "-", re.sub(_SILENT, "", printed)).replace("<", ":")


def is_numeral(printed: str) -> bool:
    """A Roman numeral that can be nothing else: xij and iiij, but not vij or liv."""
    word = printed.lower()
    return ("x" in word or "ii" in word or word == "iv") and ROMAN.fullmatch(word) is not None


def expansions(printed: str) -> Expansions:
    """Of one word, as the scanner cuts it."""
    word = normalize(plain(printed))
    if len(word) > MAX_WORD_LENGTH:
        return Expansions([], False)
    if ORDINARY_WORD.fullmatch(word):
        if any_abbreviation().fullmatch(word):
            return Expansions(_whole_word("abbreviation", word), True)
        return Expansions([word], False)
    marked = with_colon(word)
    if written_out := _written_out(marked):
        return Expansions(written_out, True)
    # Raised letters follow something left out (hafʳ), or just end the word (konungᵉⁿ).
    words = [one for way in dict.fromkeys([marked, lowered(word)]) for one in _decoded(way)]
    if written_out := _written_out(words[0]):
        return Expansions(written_out, True)
    # The rest of an unknown contraction would only find some other word.
    whole = (one for one in words if ":" not in one and 0 < len(one) <= MAX_WORD_LENGTH)
    return Expansions(list(dict.fromkeys(whole))[:MOST_EXPANSIONS], ":" in word)


def _written_out(word: str) -> list[str]:
    contracted = _whole_word("contraction", word) if ":" in word else []
    return contracted or _whole_word("abbreviation", word.replace(":", ""))


def _whole_word(kind: str, word: str) -> list[str]:
    for pattern, templates in _rows(kind):
        if found := pattern.fullmatch(word):
            return [found.expand(template) for template in templates]
    return []


def _decoded(word: str) -> list[str]:
    # Strokes and hooks are parted from their letters, while å, ä and ö stay whole.
    pieces = re.split(_STROKE_OR_HOOK, unicodedata.normalize("NFD", word))
    words = ["".join(unicodedata.normalize("NFC", piece) for piece in pieces)]
    for row in _rows("code"):
        if any(map(row.pattern.search, words)):
            changed = (new for old in words for new in _replaced(old, row))
            words = list(islice(changed, MOST_EXPANSIONS))
    return [normalize(one) for one in words]


def _replaced(word: str, row: _Row) -> Iterator[str]:
    """Each place where the code stands is expanded by itself."""
    choices, done = [], 0
    for found in row.pattern.finditer(word):
        choices += [[word[done : found.start()]], [found.expand(one) for one in row.expansions]]
        done = found.end()
    return map("".join, product(*choices, [word[done:]]))
