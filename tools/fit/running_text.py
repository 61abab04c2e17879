"""Running text with a label on each word: the records, passages of the books, and modern UD."""

import gzip
import random
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from saob_search.reading.tags import CLASS_OF
from saob_search.text.letters import normalize
from tools.fit.sources import BOOKS, RECORDS, Sources, answer_of, fold_of_line, labelled_rows

MODERN = "modern"
_MODERN_TOKENS = 1500
_LONGEST_GAP = 200
"""Labels further apart than this many characters are of different passages."""
_UD_TAGS = {
    "ADJ": ("adjective",),
    "ADV": ("adverb",),
    "PRON": ("pronoun",),
    "DET": ("determiner",),
    "ADP": ("preposition",),
    "CCONJ": ("conjunction", "subjunction"),
    "SCONJ": ("subjunction",),
    "NUM": ("numeral",),
    "INTJ": ("interjection",),
    "PROPN": ("name", "given"),
    "NOUN": tuple(tag for tag, name in CLASS_OF.items() if name == "noun"),
}
_UD_VERBS = {"Fin": "finite", "Inf": "infinitive", "Sup": "supine", "Part": "participle"}
_PLURAL_SUBJECTS = ("de", "vi", "ni")
_MODERN_WEIGHT = 0.4
_PLURAL_VERBS = 0.25
"""This share of the verbs in the present get their old plural, which looks like the infinitive."""


class Word(NamedTuple):
    text: str
    """With the white space and signs that follow it."""
    tags: tuple[str, ...] = ()
    """Those that are right. With none, it has no label."""
    headwords: frozenset[str] = frozenset()
    parts: tuple[str, ...] = ()
    modern: str = ""
    follows_plural: bool = False
    """The word before it is a plural subject pronoun."""

    @property
    def word_class(self) -> str:
        return CLASS_OF[self.tags[0]] if self.tags else ""


class Passage(NamedTuple):
    words: list[Word]
    source: str
    fold: int | None
    weight: float = 1.0
    is_altered: bool = False


def _labelled(text: str, row: dict[str, str] | None, modern: str = "") -> Word:
    if not row:
        return Word(text, modern=modern)
    word_class, headwords, parts = answer_of(row)
    tags = tuple(tag for tag, name in CLASS_OF.items() if name == word_class)
    return Word(text, tags, headwords, parts, modern)


def _with_subjects(words: list[Word]) -> list[Word]:
    """A pronoun that follows a verb is its subject, as in skola the komma, and not the next's."""
    marked = list(words)
    for at in range(2, len(words)):
        before, last = words[at - 2 : at]
        if normalize(last.modern) in _PLURAL_SUBJECTS and before.word_class != "verb":
            marked[at] = words[at]._replace(follows_plural=True)
    return marked


def _records(path: Path, rows: list[dict[str, str]]) -> Iterator[Passage]:
    pairs = [line.partition("\t")[::2] for line in path.read_text("utf-8").split("\n")]
    labels = {int(row["line"]): row for row in rows if int(row["line"]) <= len(pairs)}
    # Words such as och, which have one class, are labelled at a few of their places only.
    # A name is labelled at each of its own, since Hans is no guide to hans.
    of_pair = {
        tuple(map(normalize, pairs[line - 1])): row
        for line, row in labels.items()
        if row["class"] != "name"
    }
    for fold, lines in groupby(enumerate(pairs, 1), lambda numbered: fold_of_line(numbered[0])):
        words = [
            _labelled(
                old + " ", labels.get(line) or of_pair.get((normalize(old), normalize(new))), new
            )
            if old.strip()
            else Word("\n")
            for line, (old, new) in lines
        ]
        yield Passage(_with_subjects(words), RECORDS, fold)


def _books(shared: Path, rows: list[dict[str, str]], sources: Sources) -> Iterator[Passage]:
    folds = {text.name: text.fold for text in sources.texts}
    by_file = defaultdict(list)
    for row in rows:
        by_file[row["file"]].append(row)
    for name, own in by_file.items():
        text, words = (shared / name).read_bytes().decode(), []
        starts = [int(row["offset"]) for row in own]
        for row, start, end in zip(own, starts, [*starts[1:], len(text)], strict=True):
            if not text.startswith(row["word"], start):
                raise ValueError(f"{name} no longer has {row['word']} at {start}")
            is_last = end - start > _LONGEST_GAP
            words.append(_labelled(row["word"] + "\n" if is_last else text[start:end], row))
        yield Passage(words, BOOKS, folds[name] or 0)


def _ud_word(cells: list[str], draw: random.Random) -> Word:
    _, form, lemma, upos, xpos, features, _, relation, _, misc = cells
    verb_form = features.partition("VerbForm=")[2].partition("|")[0]
    tags = _UD_TAGS.get(upos, ())
    # Where UD's conventions differ from the labelling guide's.
    if upos in ("VERB", "AUX") and verb_form in _UD_VERBS:
        tags = (_UD_VERBS[verb_form],)
    elif upos == "PRON" and "Poss=Yes" in features:
        tags = ("determiner", "pronoun")
    elif upos == "PART":
        tags = ("marker",) if lemma == "att" else ("adverb",)
    elif relation == "compound:prt":
        tags = ("adverb",)
    elif xpos.startswith("RO"):
        tags = ("numeral",)
    elif upos == "ADJ" and verb_form and relation != "amod":
        tags = ("participle", "adjective")
    if xpos == "VB|PRS|AKT" and form.islower() and draw.random() < _PLURAL_VERBS:
        form = "äro" if lemma == "vara" else "hava" if lemma == "ha" else lemma
    return Word(form + " " * ("SpaceAfter=No" not in misc), tags, frozenset([normalize(lemma)]))


def modern_passages(path: Path, seed: int) -> list[Passage]:
    draw = random.Random(seed)
    passages, words = [], []
    for line in gzip.decompress(path.read_bytes()).decode().split("\n"):
        cells = line.split("\t")
        if cells[0].isdigit():
            words.append(_ud_word(cells, draw))
        elif not line and len(words) >= _MODERN_TOKENS:
            passages.append(Passage(words, MODERN, None, _MODERN_WEIGHT))
            words = []
    return passages


def old_passages(shared: Path, labels: Path, sources: Sources) -> list[Passage]:
    return [
        *_records(shared / "gold" / "gaw-train.tsv", labelled_rows(labels / "gaw-train.tsv")),
        *_books(shared, labelled_rows(labels / "passages.tsv"), sources),
    ]
