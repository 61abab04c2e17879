"""The records that every layer shares. docs/architecture.md defines the words.

`tijdhenom` has an Analysis: the Lexeme tid, its Posting for the form tid, the ending -enom and the
Edits i→ij and d→dh. Once the ranker has judged it, it is shown as a Hit.
"""

from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache
from operator import attrgetter
from typing import Literal, NamedTuple

from saob_search.frozen import quick_maker

PERIODS = (1500, 1600, 1700, 1800)
"""The first year of each century that has frequencies of its own."""


@dataclass(frozen=True, slots=True)
class Gloss:
    """What a word means, in a few words."""

    language: str
    """`sv` or `en`."""
    text: str
    source: str
    """MODEL_WRITTEN, or the name of the dictionary that it is from."""

    def __reduce__(self) -> tuple[Callable[..., "Gloss"], tuple[str, ...]]:
        return shared_gloss, (self.language, self.text, self.source)


@lru_cache(1 << 15)
def shared_gloss(language: str, text: str, source: str) -> Gloss:
    """The hits of a long text repeat their glosses, and need not each hold a copy."""
    return Gloss(language, text, source)


MODEL_WRITTEN = "model-written"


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
    glosses: tuple[Gloss, ...] = ()

    @property
    def shown_class(self) -> str:
        return self.word_class or ", ".join(self.classes)

    @property
    def is_class_inferred(self) -> bool:
        return bool(self.classes) and not self.word_class


class Origin(StrEnum):
    """Where a form comes from."""

    HEADWORD = "h"
    VARIANT = "v"
    GENERATED = "g"
    COMPOUND_STEM = "c"
    LISTED_FORM = "f"
    """An inflected form from the source or its paradigm, or inferred where it lists none."""
    PARADIGM_FORM = "p"
    """One that an inferred paradigm has and the source's own list lacks."""
    BORROWED_VARIANT = "w"
    BORROWED_FORM = "b"
    """These two come from the default dictionary's matching lexeme."""


BORROWED = frozenset({Origin.BORROWED_VARIANT, Origin.BORROWED_FORM})
INFLECTED = frozenset({Origin.LISTED_FORM, Origin.PARADIGM_FORM, Origin.BORROWED_FORM})


class Casing(StrEnum):
    """The letter case of a word as it is written."""

    LOWER = "lower"
    CAPITAL = "capital"
    UPPER = "upper"

    @classmethod
    def of(cls, word: str) -> "Casing":
        if word.islower():
            return cls.LOWER
        letters = "".join(filter(str.isalpha, word))
        if letters == letters.lower():
            return cls.LOWER
        is_capital = letters[0].isupper() and (len(letters) == 1 or not letters.isupper())
        return cls.CAPITAL if is_capital else cls.UPPER


class Capitals(StrEnum):
    """What the capitals of a headword mean. SAOB's, which are only print, mean NOTHING."""

    NOTHING = ""
    NAME = "n"
    ABBREVIATION = "a"

    @property
    def casings(self) -> tuple[Casing, ...]:
        """Those in which such a headword is exact."""
        return _EXACT_IN[self]


_EXACT_IN = {
    Capitals.NOTHING: tuple(Casing),
    Capitals.NAME: (Casing.CAPITAL,),
    Capitals.ABBREVIATION: (Casing.UPPER,),
}


class Usage(NamedTuple):
    """How common something is: tenths of the natural logarithm of 1 + its count.

    The counts are those of ten million words of old text, so 0 is never met.
    """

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
    attested: tuple[tuple[str, int], ...] = ()
    """Likewise those that the dated texts have, each with tenths of the logarithm of its count."""

    @property
    def form(self) -> str:
        return self.stem + self.cut


class Change(NamedTuple):
    """`modern` is written `old` between the modern letters `before` and `after`.

    Either side may be empty. An empty context is any letter; `#` is the edge of the word.
    """

    modern: str
    old: str
    before: str = ""
    after: str = ""

    def generalizations(self) -> tuple["Change", ...]:
        """Itself and the changes that cover it, the most specific first."""
        modern, old, before, after = self
        contexts = dict.fromkeys(((before, after), (before, ""), ("", after), ("", "")))
        return tuple(Change(modern, old, *context) for context in contexts)


class Edit(NamedTuple):
    """A change that is made in a word, with the letters that stand around it there."""

    change: Change
    is_typo: bool
    """No spelling rule explains it."""


class Analysis(NamedTuple):
    """One way to read a word: a stem of the dictionary's and an ending, respelled.

    A compound is the analysis of its last part, with every part in `parts`.
    """

    lexeme: Lexeme
    posting: Posting
    ending: str
    ending_cost: float
    """0 for a form that the dictionary has."""
    is_derivation: bool
    is_misfit: bool
    """The ending belongs to other word classes than the lexeme's."""
    edits: tuple[Edit, ...]
    spelling_cost: float
    stored_spelling: str
    """The stored form or prediction that the word has letter for letter, if there is one."""
    attested_use: int = 0
    """How common the word's spelling of the stem is in the dated texts, as in Posting."""
    written: str = ""
    """The letters that the edits turn `modern` into: the word, less any prefix or other part."""
    prefix: str = ""
    is_relinked: bool = False
    """The word is this compound headword with another linking letter."""
    parts: tuple["Analysis", ...] = ()
    joints: tuple[int, ...] = ()
    """Where in the word each part but the first begins."""
    spells_out: int | None = None
    """The number of the compound headword whose very parts these are, if the word can be that."""

    @property
    def modern(self) -> str:
        """The stem and the ending as the dictionary and the table of endings spell them."""
        return self.posting.stem + self.ending

    @property
    def is_stored_whole(self) -> bool:
        """The whole word is a stored spelling."""
        return bool(self.stored_spelling) and not (
            self.ending or self.posting.cut or self.prefix or self.parts
        )

    @property
    def spells_headword(self) -> bool:
        """The word has the headword's letters, in whatever case."""
        return not self.edits and self.posting.origin is Origin.HEADWORD and self.is_stored_whole

    @property
    def typos(self) -> int:
        if not self.edits or self.stored_spelling or self.attested_use or self.is_relinked:
            return 0
        return sum([edit.is_typo for edit in self.edits])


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
    confidence: float = 0.0
    """The probability that this is the word meant. A pattern means no one word, so it gets 0."""
    lemma: str = ""
    """The whole dictionary form, also where it is no headword: framskaffa for fram + skaffa."""
    lemma_url: str = ""
    """A search for the lemma on saob.se."""
    glosses: tuple[Gloss, ...] = ()
    """The senses of old texts first. A compound with no article has those of its parts."""

    def __reduce__(self) -> tuple[Callable[..., "Hit"], tuple[object, ...]]:
        """Several times quicker than a frozen dataclass's own way between processes."""
        return make_hit, _hit_fields(self)


make_hit = quick_maker(Hit, "make_hit")
_hit_fields = attrgetter(*Hit.__slots__)
_SCORE, _CONFIDENCE = map(Hit.__slots__.index, ("score", "confidence"))


def rejudged(hit: Hit, score: float, confidence: float) -> Hit:
    """As `dataclasses.replace`, which is too slow for every token of a text."""
    fields = list(_hit_fields(hit))
    fields[_SCORE], fields[_CONFIDENCE] = score, confidence
    return make_hit(*fields)
