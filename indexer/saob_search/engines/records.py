"""What an index stores. Both engines hold these same records, so they answer alike."""

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field, fields
from typing import NamedTuple

from saob_search.dictionary.article import Field
from saob_search.errors import InputError

FORMAT_VERSION = 2
_FULL_DICTIONARY = 100_000
"""Format 1 records no coverage. With this many articles it is taken to be whole."""
DEFAULT_SOURCE = "default"
DEFAULT_EDITION = 2
"""Of the default dictionary. Raise it, and every cached one is rebuilt on its next use."""
_SOURCE_OF_EDITION_1 = "simplemma"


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
    coverage: float = 1.0
    """The share of the common words of old texts that the dictionary has."""
    default_edition: int = 0
    """Of the default dictionary in it, which is then its first source. 0: it is not there."""
    borrows: bool = False
    """Whether the user's articles borrow from the matching words of the default dictionary."""
    has_positions: bool = False
    """Whether it has the terms of text_codec.py, which format 1 lacks."""
    has_readings: bool = False
    """Whether the words of its texts were looked up when it was built."""
    distinct_words: int = 0
    """Those of its texts that are all letters."""

    @property
    def has_default(self) -> bool:
        """It holds the default dictionary, alone or enriched."""
        return self.default_edition > 0

    @property
    def is_default(self) -> bool:
        """It holds the default dictionary and nothing else."""
        return self.has_default and len(self.sources) == 1

    def to_json(self) -> str:
        return json.dumps(asdict(self), ensure_ascii=False)

    @classmethod
    def from_json(cls, text: str, index: str) -> "Manifest":
        stored = json.loads(text)
        refuse_newer_format(stored["format"], index)
        if stored["format"] == 1:
            stored["coverage"] = min(stored["counts"].get("articles", 0) / _FULL_DICTIONARY, 1.0)
        if "default_edition" not in stored and stored["sources"] == [_SOURCE_OF_EDITION_1]:
            # Only its size tells edition 1 from a user's file of that name.
            is_whole = stored["counts"].get("articles", 0) >= _FULL_DICTIONARY
            stored["default_edition"] = 1 if is_whole else 0
        return cls(**{f.name: stored[f.name] for f in fields(cls) if f.name in stored})


def refuse_newer_format(version: int, index: str) -> None:
    if version > FORMAT_VERSION:
        raise InputError(
            f"{index} has index format {version} and this release reads up to {FORMAT_VERSION}: "
            "upgrade saob-search"
        )


class Stretch(NamedTuple):
    """A run of a text's words with one field and year. It lasts until the next."""

    start: int
    field: Field | None
    year: int | None


class Text(NamedTuple):
    """What full-text search finds of an article or passage."""

    words: str = ""
    """In normal form, parted by spaces."""
    others: Sequence[tuple[int, str]] = ()
    """Words that share a place with one of those."""
    stretches: Sequence[Stretch] = ()
    file: str = ""
    """Of a passage. A phrase runs on into the next one of the same file."""


class Document(NamedTuple):
    """One article or passage, ready to store."""

    number: int
    id: str
    headword: str
    classes: tuple[str, ...]
    lexeme: str
    """Packed, as are the postings and the article."""
    postings: list[tuple[str, str]]
    """(key, posting) pairs."""
    text_words: list[tuple[str, str]]
    """(marked key, word) for each word of the text that is first met here."""
    spellings: list[str]
    """What wildcards search: the headword and its printed and generated variants."""
    synonyms: list[str]
    """Those, the predicted spellings and the inflected forms."""
    use: int
    text: Text
    article: str
