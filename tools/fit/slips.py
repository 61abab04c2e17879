"""Labelled words with a slip made in them, since the labelled texts are edited and have few.

Without these the ranker would learn that a machine-read or mistyped word is never worth mending.
"""

import random
from collections.abc import Iterable, Iterator

from saob_search.language.tables import read_table
from saob_search.text.queries import query_words
from tools.fit.sources import BOOKS, Label

SLIPPED = "books, with a slip"
SHARE = 0.1
SHORTEST = 5
_LETTERS = "adeghiklmnorstuv"
_ALIKE = ("aäåo", "oöae", "eic", "nurm", "nuv", "ltk", "hbkl", "sf", "gjyp", "dt")
"""Letters that look alike in a running hand."""
_MISTAKEN = 0.65


def _slipped(word: str, slips: list[tuple[str, str]], chance: random.Random) -> str:
    """A known slip of OCR in half of the words, and in the others any one edit."""
    at = chance.randrange(1, len(word) - 1)
    known = [(meant, seen) for meant, seen in slips if meant in word]
    if known and chance.random() < 0.5:
        return word.replace(*chance.choice(known), 1)
    letter = chance.choice(_LETTERS)
    middle = chance.choice([word[at + 1], letter + word[at + 1], word[at + 1] + word[at]])
    return word[:at] + middle + word[at + 2 :]


def misread(word: str, chance: random.Random) -> str:
    """As a machine that reads handwriting may have it: one letter mistaken, lost or doubled."""
    at = chance.randrange(len(word))
    alike = "".join(group for group in _ALIKE if word[at] in group).replace(word[at], "")
    if alike and chance.random() < _MISTAKEN:
        return word[:at] + chance.choice(alike) + word[at + 1 :]
    own = word[at]
    middle = chance.choice(["", own + own.lower(), own + chance.choice(_LETTERS)])
    return word[:at] + middle + word[at + 1 :]


def with_slips(labels: Iterable[Label], seed: int) -> Iterator[Label]:
    chance = random.Random(seed)
    slips = [(row["meant"], row["seen"]) for row in read_table("slips.tsv")]
    for label in labels:
        is_long = label.source == BOOKS and label.headwords and len(label.word) >= SHORTEST
        if is_long and chance.random() < SHARE:
            word = _slipped(label.word, slips, chance)
            if word != label.word and query_words(word) == [word]:
                yield label._replace(word=word, source=SLIPPED)
