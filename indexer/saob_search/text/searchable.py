"""The words by which full-text search finds a text.

They are the scanner's words, parted at hyphens and written out. Each has one place in the text's
order, which its likeliest expansion holds: `3 d:r` is `3 daler`. Its other expansions and the way
it is written share that place.
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from saob_search.text.broken_words import blanked
from saob_search.text.expansions import any_abbreviation, expansions, plain
from saob_search.text.letters import MAX_WORD_LENGTH, ORDINARY_WORD, normalize
from saob_search.text.scanner import HYPHENS, TAG, scan

# No word has an ASCII sign, so `*` and `?` in one can only be wildcards.
_COLON = "\ua789"
_PART = rf"[^{HYPHENS}'’]+"
_PART_OF_CONTRACTION = r"(?:[^:<¤]|<(?=[^<>]*>))+"
_ASCII_SIGN = r"[\x00-/:-@\[-`{-\x7f]"
_LABEL = r"(?!.[mn]1)[^\W\d]{1,2}\d\w*"
"""A4 or H2O, whose digits are no note's number, and no nasal stroke as in an1an."""
_STOPS = ".,;:!?/"
_BARE = re.compile(rf"[^\s{_STOPS}]+")
_AROUND = _STOPS + '()"”„»«'
_REMEMBERED_CHUNKS = 2**15


class TextWord(NamedTuple):
    start: int
    end: int
    word: str
    """The likeliest expansion."""
    written: str
    others: tuple[str, ...] = ()


def text_words(text: str) -> list[TextWord]:
    return [
        TextWord(chunk.start() + start, chunk.start() + end, word, written, others)
        for chunk in re.finditer(r"\S+", _prepared(text))
        for start, end, word, written, others in _words_in(chunk[0])
    ]


def words_of(text: str) -> list[str]:
    """One word in normal form for each place."""
    return placed_words(text)[0]


def placed_words(text: str) -> tuple[list[str], list[tuple[int, str]]]:
    """What an index keeps of `text_words`: the word of each place, and the others with theirs."""
    words: list[str] = []
    others: list[tuple[int, str]] = []
    for found in _ordinary_stretch().finditer(_prepared(text)):
        words += _BARE.findall(found["ordinary"])
        for one in _words_in(found["chunk"]):
            if one.others or one.written != one.word:
                alike = dict.fromkeys((one.written, *one.others))
                others += [(len(words), also) for also in alike if also and also != one.word]
            words.append(one.word)
    return words, others


def word_spans(text: str) -> list[tuple[int, int]]:
    """Where each of `text_words` starts and ends, found several times as fast."""
    prepared = _prepared(text)
    spans: list[tuple[int, int]] = []
    for found in _ordinary_stretch().finditer(prepared):
        spans += map(re.Match.span, _BARE.finditer(prepared, *found.span("ordinary")))
        start = found.start("chunk")
        spans += [(start + one.start, start + one.end) for one in _words_in(found["chunk"])]
    return spans


def shown_word(word: str) -> str:
    """A stored word as people write it."""
    return word.replace(_COLON, ":")


def _prepared(text: str) -> str:
    """In lower case, since a query's case must not matter, and of the same length."""
    text = text.replace("İ", "I").lower()
    return re.sub(TAG, blanked, text) if "</" in text else text


@cache
def _ordinary_stretch() -> re.Pattern[str]:
    """Words that need no scanner, and the chunk between spaces that ends them. This saves time."""
    abbreviation = any_abbreviation().pattern
    word = rf"(?!(?:{abbreviation})\b)[a-zåäöé]{{1,{MAX_WORD_LENGTH}}}+|[0-9]{{1,9}}+"
    spaced = rf"(?:{word})[{_STOPS}]*+(?:\s++|$)"
    return re.compile(rf"\s*+(?P<ordinary>(?:{spaced}){{0,1000}})(?P<chunk>\S*+)")


@lru_cache(_REMEMBERED_CHUNKS)
def _words_in(chunk: str) -> tuple[TextWord, ...]:
    bare = chunk.strip(_AROUND)
    if ORDINARY_WORD.fullmatch(bare) and not any_abbreviation().fullmatch(bare):
        start, word = chunk.index(bare), bare[:MAX_WORD_LENGTH]
        return (TextWord(start, start + len(bare), word, word),)
    return tuple(one for one in _scanned(chunk) if one.word)


def _scanned(chunk: str) -> Iterator[TextWord]:
    for kind, start, end in scan(chunk):
        if kind == "word":
            for part in re.finditer(_PART, chunk[start:end]):
                yield from _expanded(part[0], start + part.start())
        elif kind != "punctuation":
            for run in re.finditer(r"[^\W_]+", chunk[start:end]):
                word = _storable(normalize(run[0]))
                yield TextWord(start + run.start(), start + run.end(), word, word)


def _expanded(printed: str, start: int) -> Iterator[TextWord]:
    written = normalize(plain(printed))
    words = [written] if re.fullmatch(_LABEL, written) else expansions(printed).words
    if not words and ":" in written:
        # An unknown contraction is found by its parts, as USA:s is by USA.
        for part in re.finditer(_PART_OF_CONTRACTION, printed):
            yield from _expanded(part[0], start + part.start())
        return
    if "(" in printed:
        # A dictionary's häst(ar) is häst as well.
        words = [*words, *expansions(re.sub(r"\(\w+\)", "", printed)).words]
    if storable := [one for word in words or [written] if (one := _storable(word))]:
        word, *others = dict.fromkeys(storable)
        yield TextWord(start, start + len(printed), word, _storable(written), tuple(others))


def _storable(word: str) -> str:
    return re.sub(_ASCII_SIGN, "", word.replace(":", _COLON))[:MAX_WORD_LENGTH]
