"""The training data: dated texts, the pairs of gaw-train, and the labels in tools/labels/."""

import csv
import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from saob_search.files.text import read_text
from saob_search.model import PERIODS, Casing
from saob_search.text.letters import normalize
from saob_search.text.queries import query_words
from tools.fit.words import written_words

FOLDS = 3
RECORDS = "records"
BOOKS = "books"
RECORDS_YEAR = 1650
"""The records are from 1527-1812 and undated in the list. Most are from the 1600s."""
_BLOCK_LINES = 1500
"""The records are dealt to the folds in blocks, so that one case's words stay together."""
_PAGES_PER_LIST = 11
"""A word weighs its chance of being met in a few pages, an eleventh of the records."""
_BOOK_WORD_WEIGHT = 0.25
"""About that of the records' mean word."""
_CLASSES = {
    "adj": "adjective",
    "adv": "adverb",
    "pron": "pronoun",
    "prep": "preposition",
    "conj": "conjunction",
    "num": "numeral",
    "interj": "interjection",
}

Written = tuple[str, Casing]
"""A word in normal form, and the letter case that it had."""


class Text(NamedTuple):
    name: str
    year: int
    words: list[Written]
    is_edited: bool
    """The others have OCR errors."""
    fold: int | None
    """None for a text with no labelled word, which every fold may train on."""

    @property
    def period(self) -> int:
        return period_of(self.year)


class Pair(NamedTuple):
    old: str
    modern: str
    casing: Casing
    line: int
    fold: int


class Label(NamedTuple):
    word: str
    casing: Casing
    modern: str
    """As people normalised it; empty for a word of the books."""
    word_class: str
    headwords: frozenset[str]
    parts: tuple[str, ...]
    source: str
    year: int
    fold: int
    tokens: float
    """How many running words of its source it stands for."""
    weight: float


class Sources(NamedTuple):
    texts: list[Text]
    pairs: list[Pair]
    labels: list[Label]


def period_of(year: int) -> int:
    return max(sum(year >= first for first in PERIODS) - 1, 0)


def fold_of_line(line: int) -> int:
    return line // _BLOCK_LINES % FOLDS


def labelled_rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def answer_of(row: dict[str, str]) -> tuple[str, frozenset[str], tuple[str, ...]]:
    headwords = frozenset(filter(None, normalize(row["headwords"]).split("|")))
    parts = tuple(filter(None, normalize(row["parts"]).split("+")))
    return _CLASSES.get(row["class"], row["class"]), headwords, parts


def _pairs(path: Path) -> Iterator[Pair]:
    for number, line in enumerate(path.read_text(encoding="utf-8").split("\n"), 1):
        old, _, modern = line.partition("\t")
        if normalize(old).isalpha():
            fold = fold_of_line(number)
            yield Pair(normalize(old), normalize(modern), Casing.of(old), number, fold)


def _record_labels(pairs: list[Pair], rows: list[dict[str, str]]) -> Iterator[Label]:
    """A pair is labelled at a few of its places. Each fold that has the pair takes those labels."""
    by_line = {pair.line: pair for pair in pairs}
    answers = defaultdict(list)
    for row in rows:
        if (pair := by_line.get(int(row["line"]))) and row["class"] != "junk":
            answers[pair.old, pair.modern].append(answer_of(row))
    in_fold = Counter((pair.old, pair.fold) for pair in pairs)
    counted = Counter((pair.old, pair.modern, pair.casing, pair.fold) for pair in pairs)
    for (old, modern, casing, fold), count in counted.items():
        own = answers[old, modern]
        chance = -math.expm1(-FOLDS * in_fold[old, fold] / _PAGES_PER_LIST)
        for answer, times in Counter(own).items():
            tokens = count * times / len(own)
            weight = chance / FOLDS * tokens / in_fold[old, fold]
            yield Label(old, casing, modern, *answer, RECORDS, RECORDS_YEAR, fold, tokens, weight)


def read_sources(shared: Path, labels: Path) -> Sources:
    book_rows = [row for row in labelled_rows(labels / "texts.tsv") if row["class"] != "junk"]
    labelled = sorted({row["file"] for row in book_rows}, key=lambda name: Path(name).name)
    folds = {name: place % FOLDS for place, name in enumerate(labelled)}
    texts = {}
    for path in sorted(shared.glob("texts*/[0-9]*.txt")):
        name = path.relative_to(shared).as_posix()
        words = written_words(read_text(path))
        is_edited = path.parent.name == "texts"
        texts[name] = Text(name, int(path.name[:4]), words, is_edited, folds.get(name))
    pairs = list(_pairs(shared / "gold" / "gaw-train.tsv"))
    found = list(_record_labels(pairs, labelled_rows(labels / "gaw-train.tsv")))
    for row in book_rows:
        word, name = row["word"], row["file"]
        place = (BOOKS, texts[name].year, folds[name], 1.0, _BOOK_WORD_WEIGHT)
        found.append(Label(normalize(word), Casing.of(word), "", *answer_of(row), *place))
    # An abbreviation is written out before it is matched, so it teaches the ranker nothing.
    found = [label for label in found if query_words(label.word) == [label.word]]
    return Sources(list(texts.values()), pairs, found)
