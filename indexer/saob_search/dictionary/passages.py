"""Running text, cut into passages that remember their file and line."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from saob_search.dictionary.article import Article

FEWEST_WORDS = 100
MOST_WORDS = 150

_SENTENCE_END = re.compile(r"[.!?][\"”’»)\]]*$")
# Older prints mark a pause with a slash, and may go pages without a full stop.
_PAUSES = (",", ";", ":", "/", ".")


class _Word(NamedTuple):
    text: str
    line: int


def read_passages(lines: Iterable[str], name: str, title: str) -> Iterator[Article]:
    """`title` is what the headword calls the file. A passage keeps the source's line breaks."""
    previous_line, repeat = 0, 1
    for words in _cut(lines):
        line = words[0].line
        repeat = repeat + 1 if line == previous_line else 1
        previous_line = line
        headword = f"{title}:{line}"
        yield Article(
            headword,
            text=_join(words),
            id=headword if repeat == 1 else f"{headword}.{repeat}",
            file=name,
            line=line,
            is_passage=True,
        )


def _cut(lines: Iterable[str]) -> Iterator[list[_Word]]:
    words: list[_Word] = []
    for number, line in enumerate(lines, 1):
        for match in re.finditer(r"\S+", line):
            words.append(_Word(match[0], number))
            if len(words) > MOST_WORDS:
                end = _best_break(words)
                yield words[:end]
                del words[:end]
    if words:
        yield words


def _best_break(words: list[_Word]) -> int:
    ends = range(FEWEST_WORDS, MOST_WORDS + 1)
    return max(ends, key=lambda end: _break_strength(words[end - 1], words[end]))


def _break_strength(last: _Word, following: _Word) -> int:
    new_lines = following.line - last.line
    if last.text.endswith(("-", "=", "⸗", "¬")):
        return 0
    if new_lines > 1:
        return 6
    # A lower-case word after the stop means that it closed an abbreviation.
    if _SENTENCE_END.search(last.text) and not following.text[0].islower():
        return 4 + new_lines
    return 3 if last.text.endswith(_PAUSES) else 1 + new_lines


def _join(words: list[_Word]) -> str:
    pieces = [words[0].text]
    for last, word in pairwise(words):
        pieces += ["\n" * (word.line - last.line) or " ", word.text]
    return "".join(pieces)
