"""Paradigms from a note of SAOL's: `+en +er`, `-numret; pl. +, best. pl. -numren`.

`+` stands for the headword and `-` for all but its last part; `_` parts two ways to inflect.
The note is spelled out as whole forms, which `notes` then reads.
"""

import re
from functools import lru_cache

from saob_search.morphology.class_labels import Label
from saob_search.morphology.guess import listed_endings, listed_paradigms
from saob_search.morphology.inflect import every_form
from saob_search.morphology.notes import paradigms_from_note
from saob_search.morphology.shapes import shapes_of

SAOL_NOTE = re.compile(r"(?:^| )\+")
CUT_AT = 50
"""The open data cuts every note at this length."""

_PRONUNCIATION = re.compile(r"\[[^\]]*\]?")
_FORM = re.compile(r"\+[^\W\d_]*|-?[^\W\d_]+(?:-[^\W\d_]+)*")
_OR = frozenset({"el.", "h", "ibl.", "äv."})
_CELL_NAMES = {"SND": "", "PNI": "pl.", "PND": "best. pl."}
_MOST_LOST = 3

_Change = tuple[str, str, str]
"""A noun's cell, what the headword loses, and what it gains."""
_Reading = tuple[tuple[str, ...], tuple[_Change, ...]]
_readings: dict[tuple[object, ...], _Reading] = {}
_REMEMBERED = 1 << 15


@lru_cache(maxsize=1 << 14)
def _tokens(note: str) -> tuple[tuple[tuple[str, str], ...], ...]:
    """For each way to inflect, its forms as printed, with the cell that a noun has them in."""
    if len(note) == CUT_AT:
        note = note.rpartition(" ")[0]
    ways = []
    for way in re.sub("[()]", "", _PRONUNCIATION.sub("", note.lower())).split("_"):
        found: list[tuple[str, str]] = []
        cell, before, is_alternative = "SND", "", False
        for token in re.split("[ ,;]+", way):
            if token == "pl.":
                cell = "PND" if before == "best." else "PNI"
            elif token in _OR:
                is_alternative = True
            elif _FORM.fullmatch(token):
                if cell == "SND" and found and not is_alternative:
                    cell = "PNI"
                found.append((cell, token))
                is_alternative = False
            before = token
        ways.append(tuple(found))
    return tuple(ways)


def _shared_length(word: str, other: str) -> int:
    length = min(len(word), len(other))
    while word[:length] != other[:length]:
        length -= 1
    return length


def _last_part_start(word: str, part: str) -> int | None:
    """Where the word's last part begins, given a form of that part: böcker in övningsbok."""
    first = max(1, len(word) - len(part) - _MOST_LOST)
    starts = [at for at in range(first, len(word) - 1) if word[at] == part[0]]
    if len(starts) < 2:
        return starts[0] if starts else None
    return max(starts, key=lambda at: (_shared_length(word[at:], part), at))


def _change(word: str, cell: str, token: str) -> _Change | None:
    if token[0] == "+":
        return cell, "", token[1:]
    if token[0] == "-":
        token = token[1:]
        # The part may begin with the vowel that changes: -åt of uppäta.
        word = word[_last_part_start(word, token) or len(word) :]
        if not word:
            return None
    same = _shared_length(word, token)
    return cell, word[same:], token[same:]


@lru_cache(maxsize=1 << 14)
def _additions(tokens: tuple[tuple[str, str], ...]) -> tuple[_Change, ...]:
    """The changes of a note that only adds to the headword, as most do. Else none."""
    if any(token[0] != "+" for _, token in tokens):
        return ()
    return tuple((cell, "", token[1:]) for cell, token in tokens)


def _read(word: str, changes: tuple[_Change, ...], label: Label) -> _Reading:
    forms = {change: word.removesuffix(change[1]) + change[2] for change in changes}
    last = word.rfind("-") + 1
    cells = {
        name: " ".join([form[last:] for (own, _, _), form in forms.items() if own == cell])
        for cell, name in _CELL_NAMES.items()
    }
    note = " ".join([f"{name} {own}" for name, own in cells.items() if own])
    paradigms = paradigms_from_note(word[last:], note, label)
    made = {form for paradigm in paradigms for form in every_form(word, paradigm)}
    return paradigms, tuple(change for change, form in forms.items() if form not in made)


def read_saol_note(headword: str, note: str, label: Label) -> tuple[tuple[str, ...], list[str]]:
    """The paradigms, and the note's forms that they do not give."""
    word, space, rest = headword.partition(" ") if "verb" in label.classes else (headword, "", "")
    first, gap, word = word.rpartition(" ")
    if not word[-1:].isalpha():
        return (), []
    listed = listed_endings(word)
    likely = tuple(listed_paradigms(word, label)) if listed else ()
    # Words of one shape that change alike have one paradigm: 2,300 cases in 120,000 words.
    alike = shapes_of(word), label, listed, likely
    paradigms: tuple[str, ...] = ()
    unexplained: list[str] = []
    for tokens in _tokens(note):
        changes = _additions(tokens) or tuple(filter(None, [_change(word, *t) for t in tokens]))
        key = changes, alike
        if not (reading := _readings.get(key)):
            if len(_readings) >= _REMEMBERED:
                _readings.clear()
            reading = _readings[key] = _read(word, changes, label)
        # A later way may be that of a variant of the headword: väsen, +det _ (väsende) +t.
        for _, lost, gained in () if paradigms else reading[1]:
            unexplained.append(first + gap + word.removesuffix(lost) + gained + space + rest)
        paradigms += reading[0]
    return paradigms, unexplained
