"""The default dictionary: one article for each lemma and word class of four sources.

`saol` gives today's words with their classes and paradigms, `period` the words and senses of old
texts, `simplemma` names, more words and more forms, and `folkets` English glosses. Each adds to
the `entries` in that order. docs/default-dictionary.md has the rules.
"""

import gc
from collections.abc import Collection, Iterator
from contextlib import contextmanager

from saob_search.dictionary.article import Article
from saob_search.dictionary.default.doublets import merge_doublets
from saob_search.dictionary.default.entries import Lexicon
from saob_search.dictionary.default.folkets import Folkets
from saob_search.dictionary.default.homographs import articles_of
from saob_search.dictionary.default.period import add_period_words
from saob_search.dictionary.default.saol import add_inflected_words, add_other_words, saol_rows
from saob_search.dictionary.default.senses import Senses
from saob_search.dictionary.default.simplemma import add_simplemma, lemma_by_form

__all__ = ["default_articles", "lemma_by_form"]


@contextmanager
def _uncollected() -> Iterator[None]:
    """A million new objects with no cycles: looking for garbage would add a third to the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def default_articles(leave_out: Collection[tuple[str, str]] = ()) -> list[Article]:
    """By lemma. `leave_out` holds the lemma and class of rows of the period table to ignore."""
    with _uncollected():
        rows, folkets, lexicon = saol_rows(), Folkets(), Lexicon()
        add_inflected_words(lexicon, rows)
        add_period_words(lexicon, frozenset(leave_out))
        merge_doublets(lexicon)
        lexicon.file_irregular_verbs()
        add_other_words(lexicon, rows)
        add_simplemma(lexicon, folkets)
        senses = Senses(folkets, lexicon)
        return [
            article
            for lemma in sorted(lexicon.by_lemma)
            for article in articles_of(lexicon.of(lemma), senses)
        ]
