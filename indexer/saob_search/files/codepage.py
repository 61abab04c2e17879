"""Tell Windows-1252 from Mac Roman by how Swedish each reading looks.

General detectors need far more text than a word list has. Here one `å` is enough, since the
other code page reads it as a symbol or as a capital in the middle of a word.
"""

import re
from collections import Counter
from itertools import islice

WINDOWS, MAC = "cp1252", "mac_roman"

_OWN_LETTERS = "åäö"
_BORROWED_LETTERS = "éèàüÿßæøþ"
_ONE_LETTER_WORDS = "åöà"
_JOINERS = "–—’\u00a0\u00ad"
_PUNCTUATION = "”“‘„…«»†°·•´"
_SIGNS = "§€£½"
_HIGH_BYTE = re.compile(rb"(?=(.[\x80-\xff].))", re.DOTALL)
_SAMPLE_SIZE = 20_000


def guess_code_page(data: bytes) -> str | None:
    """None when both readings are as good, or neither is plausible."""
    sample = islice(_HIGH_BYTE.finditer(b" " + data + b" "), _SAMPLE_SIZE)
    contexts = Counter(match[1] for match in sample)
    windows, mac = (
        sum(count * _score(*triple.decode(page, "replace")) for triple, count in contexts.items())
        for page in (WINDOWS, MAC)
    )
    if windows == mac or max(windows, mac) < contexts.total():
        return None
    return WINDOWS if windows > mac else MAC


def _score(before: str, character: str, after: str) -> int:
    """From 4, for what Swedish text is full of, to -4, for what it never has."""
    if character.isalpha():
        if character.isupper() and before.islower():
            return -4
        if not (before.isalpha() or after.isalpha()):
            return 2 if character.lower() in _ONE_LETTER_WORDS else -1
        if character.lower() in _OWN_LETTERS:
            return 4
        return 3 if character.lower() in _BORROWED_LETTERS else 0
    if character in _JOINERS:
        # The Mac's dagger in `(†)` is a non-breaking space to Windows.
        return -1 if before + after == "()" else 3
    if character in _SIGNS:
        return -2 if before.isalpha() or after.isalpha() else 2
    if character in _PUNCTUATION:
        return -2 if before.isalpha() and after.isalpha() else 2
    return -4
