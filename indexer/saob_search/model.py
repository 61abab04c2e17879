"""The records that every layer shares. docs/architecture.md defines the words.

`tijdhenom` has an Analysis: the Lexeme tid, its Posting for the form tid, the ending -enom and the
Edits i→ij and d→dh. Once the ranker has judged it, it is shown as a Hit.
"""

from dataclasses import dataclass
from enum import StrEnum
from typing import Literal, NamedTuple

PERIODS = (1500, 1600, 1700, 1800)
"""The first year of each century that has frequencies of its own."""


class Paradigm(NamedTuple):
    name: str
    is_inferred: bool


class Lexeme(NamedTuple):
    """A word of the dictionary: as much of its article as a hit shows."""

    number: int
    """Its place in the index."""
    headword: str
    id: str
    word_class: str
    """As the dictionary states it, if it does."""
    classes: tuple[str, ...]
    """Plain names, stated or inferred."""
    url: str
    paradigms: tuple[Paradigm, ...]

    @property
    def shown_class(self) -> str:
        return self.word_class or ", ".join(self.classes)


class Origin(StrEnum):
    """Where a form comes from."""

    HEADWORD = "h"
    VARIANT = "v"
    GENERATED = "g"
    COMPOUND_STEM = "c"
    LISTED_FORM = "f"
    """An inflected form from the source, or from the paradigm where the source lists none."""
    PARADIGM_FORM = "p"
    """One that the paradigm has and the source's own list lacks."""


INFLECTED = frozenset({Origin.LISTED_FORM, Origin.PARADIGM_FORM})


class Capitals(StrEnum):
    """What the capitals of a headword mean. SAOB's, which are only print, mean NOTHING."""

    NOTHING = ""
    NAME = "n"
    ABBREVIATION = "a"


class Usage(NamedTuple):
    """How common something is in old texts, in tenths of a natural logarithm. 0 is never met."""

    lexeme: int = 0
    form: int = 0
    first_part: int = 0
    last_part: int = 0
    """These two count the dictionary's compounds that the lexeme begins and ends."""
    periods: tuple[int, ...] = ()
    """The lexeme's use in each of PERIODS, where that is known."""


class Posting(NamedTuple):
    """A form of a lexeme, filed under the spelling key of its stem."""

    number: int
    """The lexeme's."""
    stem: str
    cut: str
    """What the form loses to become the stem."""
    origin: Origin
    capitals: Capitals
    classes: tuple[str, ...]
    usage: Usage
    first_year: int | None = None
    last_year: int | None = None
    predicted: tuple[str, ...] = ()
    """Predicted spellings of the form whose stems have this key too."""

    @property
    def form(self) -> str:
        return self.stem + self.cut


Match = Literal[
    "headword",
    "variant",
    "generated",
    "predicted",
    "inflection",
    "derivation",
    "spelling",
    "typo",
    "compound",
    "wildcard",
]


@dataclass(frozen=True, slots=True)
class Hit:
    """An article that a word may belong to. A compound has the id and link of its last part."""

    id: str
    headword: str
    word_class: str
    match: Match
    form: str
    """The article's spelling or inflected form that the word was matched to."""
    score: float
    """1 for an exact headword, then falling towards 0. It orders the hits of one word."""
    url: str
    explanation: str
    first_year: int | None = None
    last_year: int | None = None
    rules: tuple[str, ...] = ()
    prefix: str = ""
    ending: str = ""
    tags: tuple[str, ...] = ()
    """SMDB's tags for every cell of the article's paradigm that has this form."""
    parts: tuple[str, ...] = ()
    part_ids: tuple[str, ...] = ()
    word_class_inferred: bool = False
    """The dictionary states no class; it is a guess from the inflection."""
