"""The stored form of lexemes, postings and articles, which both engines hold alike.

A lexeme is one line of tab-separated cells. A posting has three: a mark, its stem, and the rest,
whose own cells are parted by the unit separator. So one `split` opens all postings of a key, and
the few whose stems are near a word are the only ones that are decoded.
"""

import json
from binascii import a2b_base64, b2a_base64
from bisect import bisect_left
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

from saob_search.dictionary.article import Article, Section
from saob_search.model import INFLECTED, Capitals, Gloss, Lexeme, Origin, Paradigm, Posting, Usage

TEXT_WORD_MARK = "~"
"""Starts the key of a word that stands in the text of an article or passage."""
_CELL = "\x1f"
# A mark is a letter for uninflected or inflected, so that the former sort first, and then the use.
_UNINFLECTED, _INFLECTED = "a", "b"
_MOST_USE = 200
_MARKS = {flag: [f"{flag}{use}" for use in range(_MOST_USE)] for flag in (_UNINFLECTED, _INFLECTED)}
_USE_OF_MARK = {mark: use for marks in _MARKS.values() for use, mark in enumerate(marks)}
_ORIGINS = {origin.value: origin for origin in Origin}
_CAPITALS = {capitals.value: capitals for capitals in Capitals}


@lru_cache(4096)
def _names(cell: str) -> tuple[str, ...]:
    return tuple(cell.split())


@lru_cache(4096)
def _paradigms(cell: str) -> tuple[Paradigm, ...]:
    return tuple(Paradigm(name.rstrip("?"), name.endswith("?")) for name in cell.split())


def _gloss_cells(gloss: Gloss) -> tuple[str, str, str]:
    return gloss.language, gloss.text, gloss.source


def pack_lexeme(lexeme: Lexeme) -> str:
    number, headword, id_, word_class, classes, url, paradigms, glosses = lexeme
    names = " ".join(name + "?" * is_inferred for name, is_inferred in paradigms)
    cells = [str(number), headword, id_, word_class, " ".join(classes), url, names]
    for gloss in glosses:
        cells.append(_CELL.join(" ".join(cell.split()) for cell in _gloss_cells(gloss)))
    return "\t".join(cells)


def unpack_lexeme(line: str) -> Lexeme:
    number, headword, id_, word_class, classes, url, paradigms, *rest = line.split("\t")
    glosses = tuple([Gloss(*cell.split(_CELL)) for cell in rest])
    return Lexeme(
        int(number), headword, id_, word_class, _names(classes), url, _paradigms(paradigms), glosses
    )


@lru_cache(4096)
def _shared_cells(
    cut: str,
    origin: Origin,
    capitals: Capitals,
    classes: tuple[str, ...],
    usage: Usage,
    first: int | None,
    last: int | None,
) -> str:
    """Those that most postings have in common with many others."""
    uses = " ".join(map(str, (*usage[:4], *usage.periods))) if any(usage) else ""
    years = (str(first or ""), str(last or ""))
    return _CELL.join((cut, origin, capitals, " ".join(classes), uses, *years))


@lru_cache(16384)
def _unpacked_usage(cell: str) -> Usage:
    if not cell:
        return Usage()
    lexeme, form, first_part, last_part, *periods = map(int, cell.split())
    return Usage(lexeme, form, first_part, last_part, tuple(periods))


def _unpacked_attested(cell: str) -> tuple[tuple[str, int], ...]:
    pairs = (pair.split("=") for pair in cell[1:].split("|"))
    return tuple([(spelling, int(use)) for spelling, use in pairs])


def pack_posting(posting: Posting) -> str:
    number, stem, cut, origin, capitals, classes, usage, first, last, predicted, attested = posting
    marks = _MARKS[_INFLECTED if origin in INFLECTED else _UNINFLECTED]
    counted = "".join([f"|{spelling}={use}" for spelling, use in attested]) if attested else ""
    mark = marks[(usage.lexeme + usage.form) // 2]
    shared = _shared_cells(cut, origin, capitals, classes, usage, first, last)
    return f"{mark}\t{stem}\t{number}{_CELL}{shared}{_CELL}{'|'.join(predicted)}{_CELL}{counted}"


def joined_postings(packed: Iterable[str]) -> str:
    """All postings of one key, as a PostingList takes them."""
    return "\t".join(sorted(packed))


def pack_filed(pairs: Iterable[tuple[str, str]]) -> str:
    """An article's (key, posting) pairs as one value of a binary field.

    As keywords, Elasticsearch would sort all postings of the index at every flush and merge.
    """
    return b2a_base64("\n".join(map("\t".join, pairs)).encode(), newline=False).decode()


def unpack_filed(value: str) -> list[str]:
    """Each line is a key, a tab and a posting."""
    return a2b_base64(value).decode().split("\n")


class PostingList:
    """The postings of one key. Those of uninflected forms come first."""

    __slots__ = ("_decoded", "_rests", "lexeme", "most_use", "stems", "uninflected_stems", "uses")

    def __init__(self, joined: str, lexeme: Callable[[int], Lexeme]) -> None:
        cells = joined.split("\t")
        marks = cells[::3]
        self.stems = cells[1::3]
        self.uninflected_stems = self.stems[: bisect_left(marks, _INFLECTED)]
        self.uses = list(map(_USE_OF_MARK.__getitem__, marks))
        """Of each posting, the mean of its lexeme's and its form's use."""
        self.most_use = max(self.uses)
        self.lexeme = lexeme
        """Gives the lexeme of a posting's number."""
        self._rests = cells[2::3]
        self._decoded: dict[int, Posting] = {}

    def __len__(self) -> int:
        return len(self.stems)

    def __getitem__(self, place: int) -> Posting:
        posting = self._decoded.get(place)
        if posting is None:
            cells = self._rests[place].split(_CELL)
            number, cut, origin, capitals, classes, usage, first, last, predicted, attested = cells
            posting = self._decoded[place] = Posting(
                int(number),
                self.stems[place],
                cut,
                _ORIGINS[origin],
                _CAPITALS[capitals],
                _names(classes),
                _unpacked_usage(usage),
                int(first) if first else None,
                int(last) if last else None,
                tuple(predicted.split("|")) if predicted else (),
                _unpacked_attested(attested) if attested else (),
            )
        return posting

    def attesting(self, spelling: str) -> list[int]:
        """The places of the postings that have this attested spelling."""
        wanted = f"|{spelling}="
        return [place for place, rest in enumerate(self._rests) if wanted in rest]

    def predicting(self, stem: str) -> list[int]:
        """The places of the postings that may have a predicted spelling with this stem."""
        rests = self._rests[: len(self.uninflected_stems)]
        return [place for place, rest in enumerate(rests) if stem in rest]


def pack_article(article: Article) -> str:
    given = {name: value for name in Article.__slots__ if (value := getattr(article, name))}
    return json.dumps(given, ensure_ascii=False, default=_gloss_cells)


def article_from(stored: dict[str, Any]) -> Article:
    fields: dict[str, Any] = {
        name: tuple(value) if isinstance(value, list) else value for name, value in stored.items()
    }
    fields["glosses"] = tuple(Gloss(*cells) for cells in stored.get("glosses", ()))
    fields["sections"] = tuple(Section(*cells) for cells in stored.get("sections", ()))
    return Article(**fields)


def unpack_article(text: str) -> Article:
    return article_from(json.loads(text))
