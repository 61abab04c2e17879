"""The stored form of what full-text search reads: terms, each a key and some bytes.

All words of an index are numbered in one row, from the first text to the last. A word's term has
its positions in that row, and the layout says what lies at a position. So `guds` at 107 and `rike`
at 108 are a phrase, also where a passage ends between them.
"""

import json
import sys
import zlib
from array import array
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from saob_search.dictionary.article import Field

WORD = "w:"
"""Starts the key of a word's positions."""
READING = "r:"
"""Starts the key of the words that may be read in one way."""
LAYOUT = "layout"
FIELDS: tuple[Field | None, ...] = (None, "definition", "etymology", "quotation")
NO_YEAR = 0
POSITION_TYPE, POSITION_BYTES = "<u4", 4
"""Of what `pack_numbers` writes, in NumPy's terms."""
_WEIGHT_STEPS = 1000


def _numbers() -> "array[int]":
    return array("I")


@dataclass
class Layout:
    """A stretch is a run of words with one text, field and year. Four arrays describe them."""

    starts: "array[int]" = field(default_factory=_numbers)
    numbers: "array[int]" = field(default_factory=_numbers)
    fields: "array[int]" = field(default_factory=_numbers)
    """Places in FIELDS."""
    years: "array[int]" = field(default_factory=_numbers)
    text_starts: "array[int]" = field(default_factory=_numbers)
    text_lengths: "array[int]" = field(default_factory=_numbers)
    """These two go by the number of the article or passage."""
    sizes: Counter[tuple[int, int]] = field(default_factory=Counter)
    """How many words each field has of each year."""
    texts: int = 0
    """The articles and passages that have any word."""
    undated_texts: int = 0

    @property
    def columns(self) -> "tuple[array[int], ...]":
        stretches = self.starts, self.numbers, self.fields, self.years
        return *stretches, self.text_starts, self.text_lengths


def pack_numbers(numbers: "array[int]") -> bytes:
    if sys.byteorder == "big":
        numbers = numbers[:]
        numbers.byteswap()
    return numbers.tobytes()


def _unpack_numbers(packed: bytes) -> "array[int]":
    numbers = array("I", packed)
    if sys.byteorder == "big":
        numbers.byteswap()
    return numbers


def pack_layout(layout: Layout) -> bytes:
    head = {
        "lengths": [len(column) for column in layout.columns],
        "sizes": [[*kind, words] for kind, words in layout.sizes.items()],
        "texts": layout.texts,
        "undated_texts": layout.undated_texts,
    }
    columns = b"".join(map(pack_numbers, layout.columns))
    return zlib.compress(json.dumps(head).encode() + b"\n" + columns, 1)


def unpack_layout(packed: bytes) -> Layout:
    first_line, _, columns = zlib.decompress(packed).partition(b"\n")
    head, numbers = json.loads(first_line), _unpack_numbers(columns)
    sizes = Counter({(kind, year): words for kind, year, words in head["sizes"]})
    layout = Layout(sizes=sizes, texts=head["texts"], undated_texts=head["undated_texts"])
    start = 0
    for column, length in zip(layout.columns, head["lengths"], strict=True):
        column.extend(numbers[start : start + length])
        start += length
    return layout


def pack_weighted(words: Iterable[tuple[str, float]]) -> bytes:
    return " ".join(f"{word} {round(weight * _WEIGHT_STEPS)}" for word, weight in words).encode()


def unpack_weighted(packed: bytes) -> list[tuple[str, float]]:
    cells = packed.decode().split(" ")
    pairs = zip(cells[::2], cells[1::2], strict=True)
    return [(word, int(weight) / _WEIGHT_STEPS) for word, weight in pairs]


def pack_terms(terms: Iterable[tuple[str, bytes]]) -> bytes:
    """Several terms as one value, since a server's document costs more than a small term."""
    listed = list(terms)
    head = json.dumps([[key, len(value)] for key, value in listed])
    return b"".join([head.encode(), b"\n", *(value for _, value in listed)])


def unpack_terms(packed: bytes) -> dict[str, bytes]:
    start = packed.index(b"\n") + 1
    terms = {}
    for key, length in json.loads(packed[:start]):
        terms[key] = packed[start : start + length]
        start += length
    return terms
