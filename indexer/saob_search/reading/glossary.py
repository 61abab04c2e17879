"""Every piece of text met so far with its candidates, so that no word is looked up twice."""

import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import NamedTuple

from rapidfuzz.distance.Levenshtein import distance

from saob_search.lookup.query import Query, checked_options, checked_word
from saob_search.lookup.searcher import BATCH, BATCHES_WITHOUT_WORKERS, Searcher
from saob_search.model import Casing, Hit
from saob_search.parallel import batches, ordered_map
from saob_search.reading.candidates import Candidates, candidates_of
from saob_search.reading.tokens import Kind
from saob_search.text.expansions import expansions, is_numeral, plain
from saob_search.text.letters import normalize

_TABLES_DOUBT = 0.01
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


class Glossary:
    """For the texts of one year."""

    def __init__(self, searcher: Searcher, year: int | None, limit: int, workers: int) -> None:
        # In running text, `at` and `the` are att and de far more often than themselves.
        self._options = checked_options(year, "", ("precedence",))
        self._work = partial(candidates_of, searcher, limit)
        self._workers = workers
        self.missing = 1 - searcher.engine.manifest().coverage
        self._candidates: dict[Query, Candidates] = {}
        self._lemmas: dict[str, Candidates] = {}
        self._entries: dict[str, Entry] = {}

    def __len__(self) -> int:
        return len(self._entries)

    def learn(self, printed_words: Iterable[str]) -> None:
        """Many words at once, which is much faster than one by one."""
        unseen = (word for word in dict.fromkeys(printed_words) if word not in self._entries)
        new = {printed: expansions(printed) for printed in unseen}
        queries = {printed: _query(printed, words) for printed, (words, _) in new.items() if words}
        self._look_up(queries.values())
        for printed, (words, is_short) in new.items():
            if is_numeral(printed):
                self._entries[printed] = Entry("", "number", "")
                continue
            found = self._candidates[queries[printed]] if words else _NO_CANDIDATES
            if len(words) > 1:
                found = _of_likeliest(words, found)
            self._entries[printed] = Entry(
                _likeliest(words, found.hits) if words else normalize(plain(printed)),
                "abbreviation" if is_short else "word",
                unicodedata.normalize("NFC", plain(printed)),
                found,
            )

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
        self._look_up([query])
        hits, forms, *_ = self._candidates[query]
        own = [
            (hit, form)
            for hit, form in zip(hits, forms, strict=False)
            if form.front + form.letters == lemma and hit.match != "typo"
        ]
        if not own:
            return _NO_CANDIDATES
        # The table has said which word it is, so only its homographs are left to choose among.
        scale = (1 - _TABLES_DOUBT) / sum(hit.confidence for hit, _ in own)
        hits = tuple(replace(hit, confidence=hit.confidence * scale) for hit, _ in own)
        return Candidates(hits, tuple(form for _, form in own), _TABLES_DOUBT)

    def _look_up(self, queries: Iterable[Query]) -> None:
        # In order, so that a batch has each word in all its cases, and words with the same keys.
        new = sorted(set(queries).difference(self._candidates))
        self._candidates.update(zip(new, self._found(new), strict=True))

    def _found(self, queries: list[Query]) -> Iterator[Candidates]:
        jobs = ((self._options, batch) for batch in batches(queries, BATCH))
        done = ordered_map(self._work, jobs, self._workers, done_here=BATCHES_WITHOUT_WORKERS)
        return chain.from_iterable(done)
