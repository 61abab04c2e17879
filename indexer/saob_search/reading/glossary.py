"""Every piece of text met so far with its candidates, so that no word is looked up twice."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import filterfalse
from typing import NamedTuple

from rapidfuzz.distance.Levenshtein import distance

from saob_search.lookup.query import Query, checked_options, checked_word
from saob_search.lookup.searcher import BATCH, BATCHES_WITHOUT_WORKERS, Searcher
from saob_search.model import Casing, Hit, rejudged
from saob_search.parallel import Workers, shrinking_batches
from saob_search.reading.candidates import Candidates, candidates_of
from saob_search.reading.tokens import Kind
from saob_search.text.expansions import Expansions, expansions, is_numeral, plain
from saob_search.text.letters import normalize

_TABLES_DOUBT = 0.01
_LONGEST_JOB = 5 * BATCH
"""Neighbours in the alphabet need the same postings, which each worker decodes for itself."""
_NO_CANDIDATES = Candidates()


class Entry(NamedTuple):
    """A piece of text, wherever it stands. The fields are those of a Token."""

    word: str
    kind: Kind
    form: str
    candidates: Candidates = _NO_CANDIDATES
    is_in_phrase: bool = False
    """Its hit is that of a whole foreign phrase."""

    @property
    def hits(self) -> tuple[Hit, ...]:
        return self.candidates.hits


def _query(printed: str, words: list[str]) -> Query:
    """Lookup chooses among several expansions, and takes a capital for a sign of a name."""
    return Query(checked_word(printed) if len(words) > 1 else words[0], Casing.of(printed))


def _likeliest(words: list[str], hits: tuple[Hit, ...]) -> str:
    """The expansion that the best hit comes from."""
    if len(words) == 1 or not hits:
        return words[0]
    return min(words, key=partial(distance, hits[0].form + hits[0].ending))


def _of_likeliest(words: list[str], found: Candidates) -> Candidates:
    """No labelled word has several expansions, so the sentence has not learnt to choose one."""
    best, count = _likeliest(words, found.hits), len(found.forms)
    others = (at for at in range(count) if _likeliest(words, found.hits[at:]) != best)
    end = next(others, count)
    aside = sum(hit.confidence for hit in found.hits[end:count])
    return found._replace(forms=found.forms[:end], aside=aside)


def _entry(printed: str, expanded: Expansions, found: Candidates) -> Entry:
    words, is_short = expanded
    if len(words) > 1:
        found = _of_likeliest(words, found)
    return Entry(
        _likeliest(words, found.hits) if words else normalize(plain(printed)),
        "abbreviation" if is_short else "word",
        unicodedata.normalize("NFC", plain(printed)),
        found,
    )


class Lookups(NamedTuple):
    """How words are looked up, whatever the year."""

    searcher: Searcher
    limit: int
    workers: Workers
    meet: Callable[[list[Entry]], None] | None = None
    """Gets the new words a few at a time, while the workers look up the rest."""


class Glossary:
    """For the texts of one year."""

    def __init__(self, lookups: Lookups, year: int | None) -> None:
        # In running text, `at` and `the` are att and de far more often than themselves.
        self._options = checked_options(year, "", ("precedence",))
        self._work = partial(candidates_of, lookups.searcher, lookups.limit)
        self._workers, self._meet = lookups.workers, lookups.meet
        self._candidates: dict[Query, Candidates] = {}
        self._lemmas: dict[str, Candidates] = {}
        self._entries: dict[str, Entry] = {}

    def learn(self, printed_words: Iterable[str]) -> None:
        """Many words at once, which is much faster than one by one."""
        waiting: dict[Query, list[tuple[str, Expansions]]] = {}
        for printed in filterfalse(self._entries.__contains__, dict.fromkeys(printed_words)):
            if is_numeral(printed):
                self._entries[printed] = Entry("", "number", "")
            elif not (expanded := expansions(printed)).words:
                self._entries[printed] = _entry(printed, expanded, _NO_CANDIDATES)
            elif (query := _query(printed, expanded.words)) in self._candidates:
                self._entries[printed] = _entry(printed, expanded, self._candidates[query])
            else:
                waiting.setdefault(query, []).append((printed, expanded))
        for found in self._look_up(waiting):
            new = {
                printed: _entry(printed, expanded, candidates)
                for query, candidates in found.items()
                for printed, expanded in waiting[query]
            }
            self._entries |= new
            if self._meet:
                self._meet(list(new.values()))

    def __getitem__(self, printed: str) -> Entry:
        if printed not in self._entries:
            self.learn([printed])
        return self._entries[printed]

    def of_lemma(self, lemma: str) -> Candidates:
        """The hits that are this very word, which an abbreviation or a phrase stands for."""
        if lemma not in self._lemmas:
            self._lemmas[lemma] = self._of_lemma(lemma)
        return self._lemmas[lemma]

    def _of_lemma(self, lemma: str) -> Candidates:
        query = Query(lemma, Casing.LOWER)
        found = self._candidates if query in self._candidates else next(self._look_up([query]))
        hits, forms, *_ = found[query]
        own = [
            (hit, form)
            for hit, form in zip(hits, forms, strict=False)
            if form.front + form.letters == lemma and hit.match != "typo"
        ]
        # herr is also herre without its -e.
        own = [(hit, form) for hit, form in own if hit.lemma == lemma] or own
        if not own:
            return _NO_CANDIDATES
        # The table has said which word it is, so only its homographs are left to choose among.
        scale = (1 - _TABLES_DOUBT) / sum(hit.confidence for hit, _ in own)
        hits = tuple(rejudged(hit, hit.score, hit.confidence * scale) for hit, _ in own)
        return Candidates(hits, tuple(form for _, form in own), _TABLES_DOUBT)

    def _look_up(self, queries: Iterable[Query]) -> Iterator[dict[Query, Candidates]]:
        # In order, so that a batch has each word in all its cases, and words with the same keys.
        asked = list(shrinking_batches(sorted(queries), BATCH, _LONGEST_JOB))
        jobs = [(self._options, batch) for batch in asked]
        done = self._workers.map(self._work, jobs, done_here=BATCHES_WITHOUT_WORKERS)
        for batch, candidates in zip(asked, done, strict=True):
            found = dict(zip(batch, candidates, strict=True))
            self._candidates |= found
            yield found
