"""A labelled passage as the model of the sentence sees it, with the options that are right."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate, repeat
from typing import NamedTuple

import numpy as np

from saob_search.lookup.searcher import Searcher
from saob_search.model import Hit
from saob_search.parallel import Workers
from saob_search.reading.context.catalogue import Bools, Catalogue
from saob_search.reading.context.features import Described, described
from saob_search.reading.context.rows import Page, page_of
from saob_search.reading.cutter import Cutter
from saob_search.reading.glossary import Entry, Lookups
from saob_search.reading.modern.forms import modern_form
from saob_search.reading.pieces import Pieces
from saob_search.reading.tags import TAGS, classes_of
from saob_search.text.letters import normalize
from tools.fit.running_text import MODERN, Passage, Word


class Lattice(NamedTuple):
    passage: Passage
    entries: list[Entry]
    described: list[Described]
    page: Page
    labels: list[Word | None]
    """For each token."""
    allowed: Bools
    right: Bools
    """These two are by row and tag."""


def is_right(label: Word, hit: Hit) -> bool:
    if label.word_class == "foreign" and not (hit.rules or hit.parts or hit.ending):
        return True
    if label.word_class in ("name", "foreign"):
        return label.word_class in classes_of(hit.word_class) and hit.match != "typo"
    named = (normalize(hit.headword), normalize(hit.lemma))
    return not label.headwords.isdisjoint(named) or (
        bool(hit.parts) and tuple(map(normalize, hit.parts)) == label.parts
    )


def _right_options(label: Word, entry: Entry, is_modern: bool) -> list[int]:
    count = len(entry.candidates.forms)
    right = [at for at in range(count) if is_right(label, entry.hits[at])]
    if label.word_class in ("name", "foreign"):
        return [*right, count]
    of_class = [at for at in right if label.word_class in classes_of(entry.hits[at].word_class)]
    # UD files many small words under other lemmas than ours.
    return of_class or right or (list(range(count + 1)) if is_modern else [count])


def _right(label: Word | None, entry: Entry, allowed: Bools, is_modern: bool) -> Bools:
    if not (label and label.tags and entry.form):
        return allowed
    right = np.zeros_like(allowed)
    right[_right_options(label, entry, is_modern)] = [tag in label.tags for tag in TAGS]
    right &= allowed
    # The people's modern form tells an infinitive from a plural, but they often leave a plural.
    if label.word_class == "verb" and label.follows_plural:
        finite = right & (np.array(TAGS) == "finite")
        right = finite if finite.any() else right
    elif label.word_class == "verb" and label.modern:
        narrow = np.zeros_like(right)
        for at, tag in zip(*np.nonzero(right[:-1]), strict=True):
            own = modern_form(entry.candidates.forms[at], TAGS[tag])
            narrow[at, tag] = own == normalize(label.modern)
        right = narrow if narrow.any() else right
    return right if right.any() else allowed


def _labels(passage: Passage, pieces: Pieces, places: list[int]) -> Iterator[Word | None]:
    """A label goes to the first word that begins within its text."""
    ends, taken = list(accumulate(len(word.text) for word in passage.words)), -1
    for at in places:
        number = bisect_right(ends, pieces.starts[at])
        is_own = number != taken and bool(pieces.entry(at).form)
        taken = number if is_own else taken
        yield passage.words[number] if is_own else None


def _lattice(passage: Passage, pieces: Pieces, missing: float) -> Lattice:
    descriptions = list(map(described, pieces.entries, pieces.printed, repeat(missing)))
    catalogue = Catalogue()
    catalogue.add(pieces.entries, pieces.printed, descriptions)
    places = [at for at in range(len(pieces)) if pieces.entry(at).kind != "mark"]
    page = page_of(catalogue, np.array(pieces.numbers)[places])
    labels = list(_labels(passage, pieces, places))
    allowed = catalogue.allowed[page.options]
    right = [
        _right(label, pieces.entry(at), own, passage.source == MODERN)
        for at, label, own in zip(
            places, labels, np.split(allowed, page.first_rows[1:]), strict=True
        )
    ]
    return Lattice(passage, pieces.entries, descriptions, page, labels, allowed, np.vstack(right))


def lattices_of(searcher: Searcher, passages: list[Passage]) -> list[Lattice]:
    texts = ("".join(word.text for word in one.words) for one in passages)
    cut = Cutter(Lookups(searcher, 1, Workers(1)), None).cut(texts)
    missing = 1 - searcher.engine.manifest().coverage
    return [_lattice(one, pieces, missing) for one, (pieces, _) in zip(passages, cut, strict=True)]
