"""What an index stores. Both engines hold these same records, so they answer alike."""

import json
from dataclasses import asdict, dataclass, field, fields
from typing import Any, NamedTuple

from saob_search.dictionary.article import Article
from saob_search.errors import InputError

FORMAT_VERSION = 1
DEFAULT_SOURCE = "simplemma"
TEXT_WORD_MARK = "~"
"""Starts the key of a word that stands in the text of an article or passage."""


@dataclass(frozen=True)
class Manifest:
    """How an index was built."""

    format: int
    key_table: str
    """Whole, so that an index keeps working when the shipped table changes."""
    tables: dict[str, str]
    """The SHA-256 of each table in analyzers/."""
    predict: int
    sources: list[str]
    built: str
    costs_table: str = ""
    """The user's own trained costs, if any."""
    counts: dict[str, int] = field(default_factory=dict)

    def to_json(self) -> str:
        return json.dumps(asdict(self), ensure_ascii=False)

    @classmethod
    def from_json(cls, text: str, index: str) -> "Manifest":
        stored = json.loads(text)
        refuse_newer_format(stored["format"], index)
        return cls(**{f.name: stored[f.name] for f in fields(cls) if f.name in stored})


def refuse_newer_format(version: int, index: str) -> None:
    if version > FORMAT_VERSION:
        raise InputError(
            f"{index} has index format {version} and this release reads up to {FORMAT_VERSION}: "
            "upgrade saob-search"
        )


class Entry(NamedTuple):
    """As much of an article as a hit shows. Stored as one tab-separated line."""

    number: int
    headword: str
    id: str
    word_class: str
    classes: str
    """Plain class names, given or inferred, parted by spaces."""
    url: str
    paradigms: str
    """Parted by spaces; an inferred one ends in `?`."""

    @property
    def shown_class(self) -> str:
        return self.word_class or ", ".join(self.classes.split())

    def pack(self) -> str:
        return "\t".join((str(self.number), *self[1:]))

    @classmethod
    def unpack(cls, line: str) -> "Entry":
        number, *rest = line.split("\t")
        return cls(int(number), *rest)


class Posting(NamedTuple):
    """A form of an article, filed under the key of its stem. Stored as one tab-separated line."""

    form: str
    cut: str
    """What the form loses to become that stem."""
    origin: str
    """One of the constants below."""
    classes: str
    """As in Entry."""
    article_use: str
    form_use: str
    first_part_use: str
    last_part_use: str
    """How common the article is, this form of it, and the article as a part of compounds: each
    in tenths of a natural logarithm."""
    first_year: str
    last_year: str
    predicted: str
    """Predicted spellings of the form whose stems have this key too, parted by `|`."""


HEADWORD = "h"
NAME = "n"
VARIANT = "v"
GENERATED = "g"
LISTED_FORM = "f"
"""An inflected form from the source, or from the paradigm where the source lists none."""
PARADIGM_FORM = "p"
"""One that the paradigm has and the source's own list lacks."""
COMPOUND_STEM = "c"


class Document(NamedTuple):
    """One article or passage, ready to store."""

    number: int
    id: str
    entry: str
    postings: list[tuple[str, str]]
    """(key, packed Posting), or (marked key, word) for a text word that is first met here."""
    spellings: list[str]
    """What wildcards search: the headword and its printed and generated variants."""
    synonyms: list[str]
    """Those, the predicted spellings and the inflected forms."""
    use: int
    words: str
    """The text as normalised words parted by spaces."""
    article: str
    """The Article as JSON."""


def pack_article(article: Article) -> str:
    given = {name: value for name in Article.__slots__ if (value := getattr(article, name))}
    return json.dumps(given, ensure_ascii=False)


def unpack_article(text: str) -> Article:
    stored: dict[str, Any] = {
        name: tuple(value) if isinstance(value, list) else value
        for name, value in json.loads(text).items()
    }
    return Article(**stored)
