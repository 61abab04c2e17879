"""Puts a text together from what a format's reader finds: words, lines, paragraphs and pages.

A word that the source marks as broken is made whole, and its line then ends after it:
`Konun¬`, `gen hafwer` becomes `Konungen`, `hafwer`. A plain hyphen at a line's end stays, since
only the dictionary can tell whether it is a true one.
"""

import re
from enum import IntEnum
from functools import cache

from saob_search.files.text import clean
from saob_search.files.transcripts.places import Place, Places
from saob_search.language.tables import read_table

BREAK_SIGN = "¬"
HYPHENS = "-\u2010\u2011=\u2e17" + BREAK_SIGN
SOFT_HYPHEN = "\u00ad"


class _Gap(IntEnum):
    NONE = 0
    SPACE = 1
    LINE = 2
    PARAGRAPH = 3


_WRITTEN = ("", " ", "\n", "\n\n")


@cache
def _conjunctions() -> frozenset[str]:
    rows = (row for row in read_table("reading_words.tsv") if row["use"] == "conjunction")
    return frozenset(" ".join(row["words"] for row in rows).split())


class Writer:
    """A gap waits for the next word, so that of several in a row only the widest is written."""

    def __init__(self) -> None:
        self._pieces: list[str] = []
        self._length = 0
        self._starts: list[int] = []
        self._lines: list[Place] = []
        self.page = ""
        self.pages = 0
        self.line = 0
        """The number of the last line with text on this page."""
        self._starts_line = True
        self._gap = _Gap.NONE
        self._joins = self._is_soft = self._owes_line_end = False

    def finished(self) -> tuple[str, Places]:
        text = "".join(self._pieces)
        return text and text + "\n", Places(self._starts, self._lines)

    def write(self, text: str | None) -> None:
        if not text:
            return
        cleaned = clean(text)
        if cleaned[:1].isspace():
            self.space()
        if words := " ".join(cleaned.split()):
            self._put(words)
        if cleaned[-1:].isspace():
            self.space()
        if text.rstrip().endswith(SOFT_HYPHEN):
            self._is_soft = True

    def write_lines(self, text: str | None) -> None:
        """For text whose own line ends count."""
        for number, line in enumerate((text or "").split("\n")):
            if number:
                self.new_line()
            self.write(line)

    def space(self) -> None:
        self._gap = max(self._gap, _Gap.SPACE)

    def join(self) -> None:
        """The word goes on after this gap, and a hyphen before the gap is no part of it."""
        self._joins = True

    def new_line(self, number: int | None = None) -> None:
        self._gap = max(self._gap, _Gap.LINE)
        self._starts_line = True
        if number is not None:
            self.line = number - 1

    def new_paragraph(self) -> None:
        self._gap = _Gap.PARAGRAPH
        self._starts_line = True

    def new_page(self, name: str = "") -> None:
        """It may begin inside a word, but otherwise begins a line. Its number names it at worst."""
        self.pages += 1
        self.page = " ".join(clean(name).split()) or str(self.pages)
        self.line = 0
        self._starts_line = True

    def _put(self, words: str) -> None:
        gap = self._gap_before(words) if self._pieces else _Gap.NONE
        self._add(_WRITTEN[gap])
        if self._starts_line:
            self.line += 1
            self._starts.append(self._length)
            self._lines.append(Place(self.page, self.line))
        if gap:
            self._owes_line_end = False
        elif self._owes_line_end and " " in words:
            words, self._owes_line_end = words.replace(" ", "\n", 1), False
        self._add(words)
        self._gap = _Gap.NONE
        self._starts_line = self._joins = self._is_soft = False

    def _add(self, piece: str) -> None:
        if piece:
            self._pieces.append(piece)
            self._length += len(piece)

    def _gap_before(self, words: str) -> _Gap:
        if self._goes_on(words):
            self._owes_line_end |= self._starts_line
            if not self._is_true_hyphen(words):
                self._drop_hyphen()
            return _Gap.NONE
        if self._is_soft and self._gap and self._pieces[-1][-1].isalpha():
            self._add("-")
        if self._starts_line or (self._gap and self._owes_line_end):
            return max(self._gap, _Gap.LINE)
        return self._gap

    def _goes_on(self, words: str) -> bool:
        if self._joins:
            return True
        last = self._pieces[-1][-1]
        if self._is_soft or (last == BREAK_SIGN and self._starts_line):
            # The next region may be a heading or a page's number, and krigs¬ och is two words.
            fits = words[0].islower() if self._gap is _Gap.PARAGRAPH else words[0].isalpha()
            return fits and re.split(r"\W", words, maxsplit=1)[0] not in _conjunctions()
        # Konun<pb/>gen
        return self._starts_line and not self._gap and last.isalpha() and words[0].islower()

    def _is_true_hyphen(self, words: str) -> bool:
        """As in Nya-Karleby and 1600-talet."""
        before = "".join(self._pieces[-2:])[-2:]
        return before[1:] == "-" and (
            before[0].isdigit() or (before[0].islower() and words[0].isupper())
        )

    def _drop_hyphen(self) -> None:
        last = self._pieces.pop()
        self._length -= len(last)
        self._add(last.rstrip(HYPHENS).rstrip())
