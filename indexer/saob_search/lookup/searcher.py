"""Look words up in one engine, a batch at a time."""

import re
from collections.abc import Callable, Collection, Sequence
from functools import cache, lru_cache, partial
from typing import TypeVar

from saob_search.engines.base import Engine, IndexReplacedError
from saob_search.engines.opening import open_engine
from saob_search.engines.records import Manifest
from saob_search.errors import InputError
from saob_search.language.tables import parse_table
from saob_search.lookup.hits import to_hits
from saob_search.lookup.wildcards import checked_pattern, has_wildcard, wildcard_hits
from saob_search.match.candidates import Options
from saob_search.match.compounds import Split
from saob_search.match.fetching import Search, Store, together
from saob_search.match.finder import STEPS, Finder, Parts
from saob_search.match.readings import Reading
from saob_search.model import Hit
from saob_search.morphology.class_labels import word_classes
from saob_search.parallel import batches
from saob_search.spelling.costs import parse_costs, shipped_costs
from saob_search.spelling.distance import Distance
from saob_search.spelling.key import spelling_key
from saob_search.text.letters import MAX_WORD_LENGTH, normalize
from saob_search.text.queries import query_words

T = TypeVar("T")
BATCH = 200
DEFAULT_LIMIT = 10
_PARTS = 20_000
YEARS = range(1100, 2101)
_UNSEARCHABLE = re.compile(r"[\x00-\x1f\x7f~\ud800-\udfff]")


@lru_cache(4)
def _distance(costs_table: str) -> Distance:
    if not costs_table:
        return Distance(shipped_costs())
    return Distance(parse_costs(("the stored costs", row) for row in parse_table(costs_table)))


def checked_options(year: int | None, word_class: str, without: Collection[str]) -> Options:
    if year is not None and year not in YEARS:
        raise InputError(f"the year {year} is not between {YEARS[0]} and {YEARS[-1]}")
    if unknown := set(without) - STEPS.keys():
        raise InputError(f"no step is called {min(unknown)}: choose from {', '.join(STEPS)}")
    classes = word_classes(word_class)
    if word_class and len(classes) != 1:
        raise InputError(f"{word_class} is not one word class, such as noun, verb, adj. or sbst.")
    return Options(year, min(classes, default=""), frozenset(without))


def checked_word(query: str) -> str:
    """The query in normal form, or an InputError if it is beyond a limit."""
    word = normalize(query)
    if len(word) > MAX_WORD_LENGTH:
        raise InputError(f"{word[:20]}… is longer than {MAX_WORD_LENGTH} characters")
    if not word.isalpha():
        word = checked_pattern(_UNSEARCHABLE.sub("\ufffd", word))
    return word


def refusal(query: str) -> str:
    """Why the query cannot be looked up; empty if it can."""
    try:
        checked_word(query)
    except InputError as error:
        return str(error)
    return ""


class Searcher:
    def __init__(self, engine: Engine, costs_table: str = "") -> None:
        self.engine = engine
        self._costs_table = costs_table
        self._parts: tuple[Manifest, Options, Parts] | None = None

    def __reduce__(self) -> tuple[Callable[[str, str], "Searcher"], tuple[str, str]]:
        """A worker process opens the index for itself, once."""
        return _opened_in_worker, (self.engine.name, self._costs_table)

    def steadily(self, work: Callable[[], T]) -> T:
        """Runs `work` on one and the same build of the index."""
        try:
            manifest = self.engine.manifest()
            result = work()
            if self.engine.manifest() is manifest:
                return result
        except IndexReplacedError:
            pass
        return work()

    def run(
        self, words: Sequence[str], search: Callable[[Finder, str], Search[T]], options: Options
    ) -> list[T]:
        """One search for each word in normal form, sharing the trips to the engine."""

        def work(batch: Sequence[str]) -> list[T]:
            manifest = self.engine.manifest()
            store = Store(self.engine)
            distance = _distance(self._costs_table or manifest.costs_table)
            key = spelling_key(manifest.key_table)
            finder = Finder(store, key, distance, options, self._parts_for(manifest, options))
            return store.run(together(search(finder, word) for word in batch))

        results: list[T] = []
        for batch in batches(words, BATCH):
            results += self.steadily(partial(work, batch))
        return results

    def _parts_for(self, manifest: Manifest, options: Options) -> Parts:
        """The same few thousand parts make up most compounds."""
        known = self._parts
        if not known or known[0] is not manifest or known[1] != options or len(known[2]) > _PARTS:
            known = self._parts = (manifest, options, {})
        return known[2]

    def lookup(self, words: Sequence[str], options: Options, limit: int | None) -> list[list[Hit]]:
        distinct = dict.fromkeys(words)
        plain = [word for word in distinct if not has_wildcard(word)]
        found = self.run(plain, find_trimmed, options)
        hits = {word: to_hits(own[:limit]) for word, own in zip(plain, found, strict=True)}
        for word in distinct.keys() - hits.keys():
            hits[word] = self.wildcard(word, options, limit)
        return [list(hits[word]) for word in words]

    def wildcard(self, pattern: str, options: Options, limit: int | None) -> list[Hit]:
        return self.steadily(lambda: wildcard_hits(self.engine, pattern, options.word_class, limit))


@cache
def _opened_in_worker(target: str, costs_table: str) -> Searcher:
    return Searcher(open_engine(target), costs_table)


def find_trimmed(finder: Finder, word: str) -> Search[list[Reading | Split]]:
    """A query is trimmed and written out, unless a headword has it as it stands."""
    words = query_words(word)
    if words == [word]:
        return (yield from finder.find(word))
    found = yield from finder.find(word)
    exact: list[Reading | Split] = [
        one for one in found if isinstance(one, Reading) and one.is_exact_headword
    ]
    if exact:
        return exact
    answers = []
    for one in words:
        answers.append((yield from finder.find(one)))
    return min(filter(None, answers), key=lambda answer: answer[0].cost, default=[])
