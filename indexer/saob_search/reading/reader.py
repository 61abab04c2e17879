"""Read a running text: each word gets its articles, its class and its modern form."""

from collections.abc import Collection, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from saob_search.files.transcripts import Transcript
from saob_search.index import Index, own_pairs_of, searcher_of
from saob_search.lookup.query import check_limit, checked_options
from saob_search.parallel import ALLOCATIONS_IN_READING, Workers, usable_cores
from saob_search.reading.candidates import warm_up
from saob_search.reading.context.tagger import Tagged, Tagger
from saob_search.reading.context.weights import shipped_weights
from saob_search.reading.counting import Counted, counted
from saob_search.reading.cutter import Cutter
from saob_search.reading.glossary import Lookups
from saob_search.reading.modern.words import Moderniser
from saob_search.reading.pieces import Pieces
from saob_search.reading.stretches import Stretch, grouped_stretches
from saob_search.reading.token_making import tokens_of
from saob_search.reading.tokens import DEFAULT_LIMIT, Document, Token

READING_STEPS = ("sentence", "habits", "period", "abbreviations")
"""Those that `evaluate` reads without, one at a time."""
_CHARACTERS_FOR_WORKERS = 60_000
"""So long a text has enough distinct words to be worth starting them for."""
_MOST_REMEMBERED = 150_000
"""With more entries than this, all are forgotten."""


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


class TaggedStretch(NamedTuple):
    stretch: Stretch
    year: int | None
    pieces: Pieces
    pages: Iterator[Tagged]


class Reader:
    """Reads any number of texts together."""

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
        self.moderniser = Moderniser(own_pairs_of(index), keeps_inflection)
        self._searcher, self._year, self._limit = searcher_of(index), year, limit
        self._workers, self._without = workers or usable_cores(), without

    def read(self, transcripts: Iterable[Transcript]) -> Iterator[Document]:
        """A long text comes as several documents, one for each stretch."""
        return map(self.document, self.tagged(transcripts))

    def count(self, transcripts: Iterable[Transcript]) -> Iterator[Counted]:
        for one in self.tagged(transcripts):
            yield from counted(one.pieces, one.pages, self._limit)

    def document(self, tagged: TaggedStretch) -> Document:
        """It has a token for each of the pieces."""
        (transcript, offset, text), year, pieces, pages = tagged
        tokens = tokens_of(pieces, pages, offset, self._limit, self.moderniser)
        return Document(transcript.name, text, tokens, offset, transcript.places, year)

    def tagged(self, transcripts: Iterable[Transcript]) -> Iterator[TaggedStretch]:
        missing, tagger = 1 - self._searcher.engine.manifest().coverage, None
        with Workers(self._workers, ALLOCATIONS_IN_READING) as workers:
            for group, is_last in grouped_stretches(transcripts):
                texts = [stretch.text for stretch in group]
                if sum(map(len, texts)) >= _CHARACTERS_FOR_WORKERS:
                    workers.start(partial(warm_up, self._searcher))
                if tagger is None or len(tagger) > _MOST_REMEMBERED:
                    tagger = Tagger(shipped_weights(), missing, self._without)
                    lookups = Lookups(self._searcher, self._limit, workers, tagger.meet)
                    cutter = Cutter(lookups, self._year, self._without)
                cut = list(cutter.cut(texts))
                if is_last:
                    # The caller may never ask for the last token.
                    workers.close()
                for stretch, (pieces, year) in zip(group, cut, strict=True):
                    yield TaggedStretch(stretch, year, pieces, tagger.pages(pieces))
