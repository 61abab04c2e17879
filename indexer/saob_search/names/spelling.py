"""Which spellings are one name, and which words are given names and patronymics."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from saob_search.language.rewriting import rewritten
from saob_search.language.tables import read_table
from saob_search.text.letters import normalize

_PATRONYMIC = re.compile(
    r"(?P<father>[^\W\d_]{2,}?)(?P<link>[sz]*|[sz]e)-?"
    r"(?:(?P<son>[sz]o+h?n+|(?<=[sz]):n)|d[oå]t+h?e?r|(?<=[sz])d:?t?:?r)[sz]*"
)
_SHORTEST_FATHER = 3


class Patronymic(NamedTuple):
    father: str
    """In today's spelling if he has a known name, else as it is written."""
    child: str
    """`son` or `dotter`."""
    is_known: bool

    @property
    def modern(self) -> str:
        return self.father + "s" * (not self.father.endswith("s")) + self.child


@lru_cache(1 << 16)
def _plain_key(word: str) -> str:
    return rewritten(word, "name_spelling.tsv")


@cache
def _given_names(of_fathers: bool) -> dict[str, str]:
    """By key. A name's own spelling goes before another's form."""
    rows = [row for row in read_table("given_names.tsv") if row["sex"] == "man" or not of_fathers]
    columns = ("in_patronymics", "forms", "name") if of_fathers else ("forms", "name")
    return {
        _plain_key(normalize(form)): row["name"]
        for column in columns
        for row in rows
        for form in row[column].split()
    }


@lru_cache(16)
def given_name(word: str) -> str:
    """The given name that the word can be, in today's spelling: Olof for oluffz. Else empty."""
    names, key = _given_names(False), _plain_key(normalize(word))
    return names.get(key) or names.get(key.removesuffix("s"), "")


@cache
def women() -> frozenset[str]:
    return frozenset(row["name"] for row in read_table("given_names.tsv") if row["sex"] == "woman")


@lru_cache(16)
def patronymic(word: str) -> Patronymic | None:
    """An unknown father needs a genitive's s, which tells Tolsson from garnison."""
    found = _PATRONYMIC.fullmatch(normalize(word))
    if not found:
        return None
    father, child = found["father"], "son" if found["son"] else "dotter"
    if child == "dotter" and not found["link"]:
        return None
    # The s of Hans and Mats is also the first of -son.
    for spelling in (father, father + "s"):
        if known := _given_names(True).get(_plain_key(spelling)):
            return Patronymic(known, child, True)
    if found["link"] and len(father) >= _SHORTEST_FATHER:
        return Patronymic(father.capitalize(), child, False)
    return None


def name_key(word: str) -> str:
    """Equal for the spellings of a name, and for its genitive."""
    if found := patronymic(word):
        return f"{_plain_key(found.father.lower())}-{found.child}"
    if given := given_name(word):
        return _plain_key(given.lower())
    return _plain_key(normalize(word)).removesuffix("s")


def is_name_like(word: str) -> bool:
    """A given name or a patronymic, in whatever case. So are sten and hans."""
    return bool(given_name(word) or patronymic(word))
