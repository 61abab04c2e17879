"""Run each query once, and tell a failed query from one with no hits."""

import random
import time
from collections.abc import Callable, Sequence
from sys import intern
from typing import NamedTuple

from saob_search.errors import EngineError, InputError, TableError
from saob_search.fulltext.options import UnanswerableError
from saob_search.fulltext.query import parse_query
from saob_search.fulltext.results import SearchResult
from saob_search.index import Index
from saob_search.lookup.certainty import headword_confidences, is_guessed
from saob_search.lookup.query import refusal
from saob_search.lookup.searcher import BATCH
from saob_search.lookup.wildcards import has_wildcard
from saob_search.model import Hit

TIMED_QUERIES = 300
_PROBES = ("tid", "och", "kyrka")


class Outcome(NamedTuple):
    hits: int | None
    """None: the query failed."""
    top: str = ""
    word_class: str = ""
    match: str = ""
    error: str = ""
    guess: str = ""
    """The best guess's lemma, where there are hits and all are guesses."""


_NO_HIT = Outcome(0)


class Runner:
    def __init__(self, index: Index, year: int | None, workers: int, tick: Callable[[], None]):
        self._index = index
        self._year = year
        self._workers = workers
        self._tick = tick
        self.outcomes: dict[str, Outcome] = {}
        self.latencies: list[float] = []
        """In seconds, of the queries that were run alone to be timed."""
        self.engine_failures = 0

    def run(self, queries: Sequence[str], timed: int = TIMED_QUERIES) -> None:
        """Raises EngineError when the engine answers nothing at all."""
        # Also loads the tables, which no timed query should pay for.
        self._require_engine()
        askable = []
        for query in queries:
            if why := self._refusal(query):
                self._record(query, Outcome(None, error=why))
            else:
                askable.append(query)
        # A query in a batch has no time of its own, so a fair sample is run alone instead.
        for query in random.Random(0).sample(askable, min(timed, len(askable))):
            start = time.perf_counter()
            if self._attempt([query]):
                self._narrow([query])
            else:
                self.latencies.append(time.perf_counter() - start)
        remaining = [query for query in askable if query not in self.outcomes]
        self._stream([query for query in remaining if not has_wildcard(query)])
        # One at a time, since each can have thousands of hits.
        for query in filter(has_wildcard, remaining):
            if self._attempt([query]):
                self._narrow([query])

    def _refusal(self, query: str) -> str:
        return refusal(query)

    def _probe(self, query: str) -> None:
        self._index.lookup(query, year=self._year)

    def _record(self, query: str, outcome: Outcome) -> None:
        self.outcomes[query] = outcome
        self._tick()

    def _attempt(self, queries: Sequence[str], workers: int = 1) -> EngineError | None:
        """Records the answers up to the first batch that fails."""
        found = self._index.lookup_many(queries, limit=None, year=self._year, workers=workers)
        try:
            for query, hits in zip(queries, found, strict=True):
                self._record(query, _outcome(hits))
        except EngineError as error:
            return error
        return None

    def _stream(self, queries: list[str]) -> None:
        workers = self._workers
        while queries and self._attempt(queries, workers):
            queries = [query for query in queries if query not in self.outcomes]
            self._narrow(queries[:BATCH])
            # An engine in trouble is not helped by more processes.
            queries, workers = queries[BATCH:], 1

    def _narrow(self, queries: list[str]) -> None:
        """Try again, then by halves, until only the queries that fail by themselves are left."""
        if not (error := self._attempt(queries)):
            return
        self._require_engine()
        if len(queries) == 1:
            self.engine_failures += 1
            self._record(queries[0], Outcome(None, error=str(error)))
            return
        self._narrow(queries[: len(queries) // 2])
        self._narrow(queries[len(queries) // 2 :])

    def _require_engine(self) -> None:
        for probe in _PROBES:
            try:
                self._probe(probe)
            except EngineError:
                if probe == _PROBES[-1]:
                    raise
                # Where even this fails, there is no need to wait for the other probes.
                self._index.info()
            else:
                return


class SearchRunner(Runner):
    """Runs each query as a full-text search."""

    def __init__(self, index: Index, tick: Callable[[], None]):
        super().__init__(index, None, 1, tick)

    def _refusal(self, query: str) -> str:
        try:
            parse_query(query)
        except TableError:
            raise
        except InputError as error:
            return str(error)
        return ""

    def _probe(self, query: str) -> None:
        self._index.search(query, limit=1)

    def _attempt(self, queries: Sequence[str], workers: int = 1) -> EngineError | None:
        for query in queries:
            if query in self.outcomes:
                continue
            try:
                self._record(query, _searched(self._index.search(query)))
            except UnanswerableError as error:
                self._record(query, Outcome(None, error=str(error)))
            except EngineError as error:
                return error
        return None


def _searched(result: SearchResult) -> Outcome:
    if not result.hits:
        return _NO_HIT
    top = result.hits[0]
    match = "compound" if top.in_compound else "text"
    return Outcome(result.total, top.headword, intern(top.word_class), match)


def _outcome(hits: list[Hit]) -> Outcome:
    if not hits:
        return _NO_HIT
    top = hits[0]
    guess = _best_guess(hits) if is_guessed(hits) else ""
    return Outcome(len(hits), top.headword, intern(top.word_class), intern(top.match), guess=guess)


def _best_guess(hits: list[Hit]) -> str:
    """Not always the first hit, since an exact headword stands first however unlikely it is."""
    confidences = headword_confidences(hits)
    return max(hits, key=lambda hit: confidences[hit.headword]).lemma
