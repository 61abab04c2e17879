"""The stage that fits the model of the sentence, and how it does on passages that were held out."""

import random
from collections.abc import Sequence
from pathlib import Path

from saob_search.evaluation.in_sentences import InSentences, measured
from saob_search.evaluation.labels import GoldWord, TextWord
from saob_search.index import Index
from saob_search.lookup.searcher import Searcher
from saob_search.reading.reader import Reader
from saob_search.reporting.report import percent
from tools.fit import crf
from tools.fit.altering import COPY_WEIGHT, machine_read, with_copies
from tools.fit.lattices import Lattice, lattices_of
from tools.fit.letter_groups import foreign_forms, letter_groups_table, listed_names
from tools.fit.running_text import Passage, Word, modern_passages, old_passages
from tools.fit.sources import BOOKS, RECORDS, Sources
from tools.fit.workshop import Workshop, as_table

MODERN_TEXT = "gold/ud-modern.conllu.gz"
HELD_OUT = 0
"""The fold that the report is on. Each further one would take a fit of its own."""


def _write_weights(workshop: Workshop, lattices: Sequence[Lattice]) -> None:
    comment = "What each feature of reading/context/ adds to the log odds of a tag."
    rows = crf.fitted_rows(lattices)
    workshop.write("context_weights.tsv", as_table(comment, crf.COLUMNS, rows))


def as_text_word(word: Word) -> TextWord:
    category = word.word_class if word.word_class in ("name", "foreign") else "word"
    label = GoldWord(
        word.text.rstrip(" "), tuple(word.headwords), (word.parts,) * bool(word.parts), category
    )
    return TextWord(label, word.word_class, word.modern)


def _figures(searcher: Searcher, texts: list[list[Passage]]) -> list[InSentences]:
    with Index(searcher.engine.name) as index:
        words = ([as_text_word(word) for one in text for word in one.words] for text in texts)
        return [measured(own, Reader(index, limit=1)) for own in words]


def _report(workshop: Workshop, passages: Sequence[Passage], seed: int) -> list[str]:
    held = [one for one in passages if one.fold == HELD_OUT and not one.is_altered]
    texts = [[one for one in held if one.source == source] for source in (RECORDS, BOOKS)]
    draw = random.Random(seed + 1)
    texts.append([one._replace(words=machine_read(one.words, draw)) for one in texts[0]])
    sources = (RECORDS, BOOKS, f"{RECORDS}, misread,")
    return [
        f"{source} in sentences: "
        + ", ".join(f"{name} {percent(share)}" for name, share in vars(figures).items())
        for source, figures in zip(sources, workshop.map(_figures, texts), strict=True)
    ]


def fit_context(
    workshop: Workshop,
    folds: Sequence[Workshop],
    small: Sequence[Workshop],
    sources: Sources,
    shared: Path,
    labels: Path,
    seed: int,
) -> list[str]:
    """Each passage is read with tables that were made without it, and with a small dictionary.

    Returns the report.
    """
    modern = modern_passages(shared / MODERN_TEXT, seed)
    names, foreign = listed_names(shared / "names"), foreign_forms(seed)
    old = list(with_copies(old_passages(shared, labels, sources), names, foreign, seed))
    words = [word.text.strip().lower() for passage in modern for word in passage.words]
    groups = letter_groups_table(sources.texts, [*filter(str.isalpha, words)], names, foreign, seed)
    for one in (workshop, *folds, *small):
        one.write("letter_groups.tsv", groups)
    lattices = folds[0].map(lattices_of, modern)
    for number, fold in enumerate(folds):
        lattices += fold.map(lattices_of, [one for one in old if one.fold == number])
        own = (one for one in old if one.fold == number and not one.is_altered)
        copies = [one._replace(weight=COPY_WEIGHT, is_altered=True) for one in own]
        lattices += small[number].map(lattices_of, copies)
    _write_weights(folds[HELD_OUT], [one for one in lattices if one.passage.fold != HELD_OUT])
    _write_weights(workshop, lattices)
    return _report(folds[HELD_OUT], old, seed)
