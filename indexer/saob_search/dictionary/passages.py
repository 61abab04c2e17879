"""Running text, cut into passages that remember their file, page and line."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from saob_search.dictionary.article import Article
from saob_search.files.text import split_lines
from saob_search.files.transcripts import Place, Transcript

FEWEST_WORDS = 100
MOST_WORDS = 150

_SENTENCE_END = re.compile(r"[.!?][\"”’»)\]]*$")
# Older prints mark a pause with a slash, and may go pages without a full stop.
_PAUSES = (",", ";", ":", "/", ".")


class _Word(NamedTuple):
    text: str
    line: int
    start: int


def read_passages(transcript: Transcript, title: str) -> Iterator[Article]:
    """`title` is what the headword calls the file. A passage keeps the source's line breaks."""
    places = transcript.places
    repeats: Counter[Place] = Counter()
    for words in _cut(split_lines(transcript.blocks)):
        place = places.at(words[0].start) if places else Place("", words[0].line)
        if not places and place not in repeats:
            repeats.clear()  # The pages of a second volume recur, but a plain text's lines do not.
        repeats[place] += 1
        headword = f"{title}:{place.page}:{place.line}" if place.page else f"{title}:{place.line}"
        yield Article(
            headword,
            text=_join(words),
            id=headword if repeats[place] == 1 else f"{headword}.{repeats[place]}",
            file=transcript.name,
            line=place.line,
            is_passage=True,
            year=transcript.year,
            page=place.page,
        )


def _cut(lines: Iterable[str]) -> Iterator[list[_Word]]:
    words: list[_Word] = []
    offset = 0
    for number, line in enumerate(lines, 1):
        for match in re.finditer(r"\S+", line):
            words.append(_Word(match[0], number, offset + match.start()))
            if len(words) > MOST_WORDS:
                end = _best_break(words)
                yield words[:end]
                del words[:end]
        offset += len(line) + 1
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
