"""What a text is read into."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from saob_search.files.transcripts import Places
from saob_search.frozen import quick_maker
from saob_search.lookup.certainty import certainty, headword_confidences
from saob_search.model import Hit

DEFAULT_LIMIT = 3
Kind = Literal["word", "abbreviation", "number", "punctuation", "mark"]
GUESSES = frozenset({"compound", "derivation", "typo"})
"""Matches that lead to the article of some other word."""


@dataclass(frozen=True, slots=True)
class Token:
    """A piece of a text. Only white space and invisible characters lie between two tokens."""

    text: str
    """Exactly `source[start:end]`, with any brackets, line break and page mark inside it."""
    start: int
    end: int
    word: str
    """What was looked up: in lower case, rejoined and written out. Empty if nothing was."""
    kind: Kind
    """A mark is the editor's: a page number, a bracket, a note sign."""
    hits: tuple[Hit, ...] = ()
    form: str = ""
    """A word in its own spelling and case, rejoined and without brackets."""
    word_class: str = ""
    """In this sentence. Empty for punctuation and marks."""
    modern: str = ""
    """In today's spelling and inflection. A name, a foreign word or a sign as it stands."""
    upos: str = ""
    """The class as Universal Dependencies names it."""

    @property
    def is_word(self) -> bool:
        return self.kind in ("word", "abbreviation")


make_token = quick_maker(Token, "make_token")


class Document(NamedTuple):
    """A text, or a stretch of a long one."""

    name: str
    text: str
    tokens: Iterable[Token]
    offset: int = 0
    """Where `text` begins in the whole. A token's offsets count from the beginning of that."""
    places: Places | None = None
    year: int | None = None
    """The year that it was read as from."""

    def between(self, start: int, end: int | None = None) -> str:
        return self.text[max(start - self.offset, 0) : None if end is None else end - self.offset]


def is_doubtful(hits: tuple[Hit, ...]) -> bool:
    """The best hit is a guess, or leads to the article of some other word."""
    best = hits[0]
    return best.match in GUESSES or certainty(headword_confidences(hits)[best.headword]) == "guess"


def has_article(hits: tuple[Hit, ...]) -> bool:
    return any(hit.match not in GUESSES for hit in hits)
