"""A word as vowels and consonants, with the way back to the characters it was written in."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from saob_search.language.alphabet import letter_pattern, vowels
from saob_search.language.tables import read_table
from saob_search.text.letters import normalize


@cache
def readings(use: str) -> list[tuple[str, str]]:
    """The (written, read) rows of cluster_spellings.tsv that have this use."""
    return [(row["written"], row["read"]) for row in _rows() if row["use"] == use]


@cache
def _rows() -> list[dict[str, str]]:
    return read_table("cluster_spellings.tsv")


@lru_cache(maxsize=1024)
def is_vowel(letter: str) -> bool:
    return unicodedata.normalize("NFD", letter)[0] in vowels("segment")


@cache
def rewrites(use: str) -> list[tuple[re.Pattern[str], str]]:
    return [(letter_pattern(written), read) for written, read in readings(use)]


def sounds(letters: str) -> str:
    """Letter for letter, with u, v, w, i and j as the vowel or consonant they stand for."""
    for written, read in rewrites("sound"):
        letters = written.sub(read, letters)
    return letters


class Run(NamedTuple):
    """An unbroken run of letters in a word."""

    letters: str
    """In `normalize` form."""
    offsets: list[int]
    """Where in the word each letter starts, then where the run ends. ß gives two the same."""


def letter_runs(word: str) -> list[Run]:
    starts = [at for at, sign in enumerate(word) if not at or unicodedata.category(sign)[0] != "M"]
    runs = []
    letters = ""
    offsets: list[int] = []
    for start, end in zip(starts, [*starts[1:], len(word)], strict=False):
        read = normalize(word[start:end])
        if word[start].isalpha():
            read = "".join(filter(str.isalpha, read))
            letters += read
            offsets += [start] * len(read)
        elif letters and (read or word[start].isspace()):  # a soft hyphen breaks no run
            runs.append(Run(letters, [*offsets, start]))
            letters, offsets = "", []
    if letters:
        runs.append(Run(letters, [*offsets, len(word)]))
    return runs
