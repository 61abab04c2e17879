"""Read a running text: each word gets its articles, its class and its modern form."""

import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

import numpy as np

from saob_search.files.transcripts import Transcript
from saob_search.index import Index, own_pairs_of, searcher_of
from saob_search.lookup.query import check_limit, checked_options
from saob_search.model import Hit
from saob_search.parallel import usable_cores
from saob_search.reading.choices import BELIEVED, STEPS, Choice, choice_of, may_show
from saob_search.reading.context.catalogue import Ints
from saob_search.reading.context.tagger import Tagged, tagged_pages
from saob_search.reading.context.weights import shipped_weights
from saob_search.reading.cutter import Cutter
from saob_search.reading.modern.words import Moderniser
from saob_search.reading.pieces import Pieces
from saob_search.reading.tags import CLASS_OF, TAGS
from saob_search.reading.tokens import DEFAULT_LIMIT, Document, Token

READING_STEPS = {
    "sentence": "the words around a word",
    "habits": "the spellings, words and names that recur on a page",
    "period": "the year that a text's spelling suggests",
    "abbreviations": "abbreviations and set phrases by their context",
}


def read(
    text: str,
    index: Index,
    *,
    year: int | None = None,
    limit: int = DEFAULT_LIMIT,
    workers: int = 1,
) -> Iterator[Token]:
    """The tokens of `text` in order, each word with at most `limit` hits, best first.

    `year` prefers the forms and spellings of that time, and is else guessed from the spelling.
    `workers` is as in `Index.lookup_many`.
    """
    documents = Reader(index, year=year, limit=limit, workers=workers).read([as_transcript(text)])
    return (token for document in documents for token in document.tokens)


def as_transcript(text: str, name: str = "") -> Transcript:
    return Transcript(name, [text], None, None)


class Counted(NamedTuple):
    form: str
    word_class: str
    hits: tuple[Hit, ...]
    """The best one first, with the confidences that they have out of context."""
    times: int


class Reader:
    """Reads any number of texts, and looks each distinct word up once for each period."""

    def __init__(
        self,
        index: Index,
        *,
        year: int | None = None,
        limit: int = DEFAULT_LIMIT,
        workers: int = 1,
        keeps_inflection: bool = False,
        without: Collection[str] = (),
    ) -> None:
        checked_options(year, "", ())
        check_limit(limit)
        self._cutter = Cutter(searcher_of(index), year, limit, workers or usable_cores(), without)
        self._moderniser = Moderniser(own_pairs_of(index), keeps_inflection)
        self._limit, self._without = limit, without

    def read(self, transcripts: Iterable[Transcript]) -> Iterator[Document]:
        """A long text comes as several documents, one for each stretch."""
        for stretch, pieces in self._cutter.cut(transcripts):
            name, places = stretch.transcript.name, stretch.transcript.places
            tokens = self._tokens(pieces, stretch.offset)
            yield Document(name, pieces.text, tokens, stretch.offset, places, stretch.year)

    def count(self, transcripts: Iterable[Transcript]) -> Iterator[Counted]:
        """How often each word is read in each way. That needs no token and no new hit."""
        for _, pieces in self._cutter.cut(transcripts):
            counts: Counter[tuple[int, int, int, bool]] = Counter()
            for page in self._tagged(pieces):
                counts.update(
                    zip(page.entries.tolist(), page.tags.tolist(), *_best(page), strict=True)
                )
            for (number, tag, best, is_believed), times in counts.items():
                entry, word_class = pieces.entries[number], CLASS_OF[TAGS[tag]]
                if not entry.form:
                    continue
                first, others = (
                    entry.hits[best : best + 1],
                    entry.hits[:best] + entry.hits[best + 1 :],
                )
                hits = [hit for hit in first if may_show(hit, word_class, is_believed)]
                hits += [hit for hit in others if may_show(hit, word_class, False)]
                yield Counted(entry.form, word_class, tuple(hits[: self._limit]), times)

    def _tagged(self, pieces: Pieces) -> Iterator[Tagged]:
        return tagged_pages(pieces, shipped_weights(), self._without)

    def _tokens(self, pieces: Pieces, offset: int) -> Iterator[Token]:
        text, starts, ends = pieces.text, pieces.starts, pieces.ends
        choices: dict[tuple[int, ...], Choice] = {}

        def sign(at: int) -> Token:
            own, kind = text[starts[at] : ends[at]], pieces.entry(at).kind
            word_class, upos = ("numeral", "NUM") if kind == "number" else ("", _upos_of_sign(own))
            span = offset + starts[at], offset + ends[at]
            return Token(own, *span, "", kind, (), "", word_class, own, upos)

        done = 0
        for page in self._tagged(pieces):
            shares = _thousandths(page).tolist()
            columns = (page.places, page.entries, page.tags, page.first_rows)
            for at, number, tag, row in zip(*(one.tolist() for one in columns), strict=True):
                entry = pieces.entries[number]
                if not entry.form:
                    continue
                yield from map(sign, range(done, at))
                key = (number, tag, *shares[row : row + len(entry.candidates.forms)])
                if key not in choices:
                    choices[key] = choice_of(
                        entry, TAGS[tag], key[2:], self._limit, self._moderniser
                    )
                start, end, done = starts[at], ends[at], at + 1
                yield Token(
                    text[start:end],
                    offset + start,
                    offset + end,
                    entry.word,
                    entry.kind,
                    *choices[key],
                )
        yield from map(sign, range(done, len(pieces)))


def _upos_of_sign(sign: str) -> str:
    return "PUNCT" if unicodedata.category(sign[0])[0] == "P" or sign == "/" else "SYM"


def _thousandths(page: Tagged) -> Ints:
    """A hair less, since rounding errors may have made a word's sum more than 1."""
    return (page.probabilities * (STEPS - 0.01)).astype(np.intp)


def _best(page: Tagged) -> tuple[list[int], list[bool]]:
    """Each token's likeliest candidate, as `choice_of` orders them, and whether it is believed."""
    shares = _thousandths(page)
    ends = np.append(page.first_rows[1:], len(shares))
    # The last option is "none of these".
    shares[ends - 1] = -1
    lengths = ends - page.first_rows
    most = np.maximum.reduceat(shares, page.first_rows)
    places = np.arange(len(shares)) - np.repeat(page.first_rows, lengths)
    places[shares < np.repeat(most, lengths)] = len(shares)
    return np.minimum.reduceat(places, page.first_rows).tolist(), (
        most >= BELIEVED * STEPS
    ).tolist()
