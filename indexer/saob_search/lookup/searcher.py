"""Look words up in one engine, a batch at a time."""

from collections.abc import Callable, Sequence
from functools import cache, lru_cache, partial
from typing import TypeVar

from saob_search.engines.base import Engine, IndexReplacedError
from saob_search.engines.opening import open_engine
from saob_search.engines.records import Manifest
from saob_search.language.tables import parse_table
from saob_search.lookup.analyser import Analyser
from saob_search.lookup.hits import to_hits
from saob_search.lookup.patronymics import as_patronymic, with_patronymic
from saob_search.lookup.query import Query
from saob_search.lookup.wildcards import has_wildcard, wildcard_hits
from saob_search.match.fetching import Search, Store, together
from saob_search.match.matcher import Matcher
from saob_search.match.options import Options
from saob_search.model import Hit
from saob_search.parallel import batches
from saob_search.rank.features import Setting
from saob_search.rank.ranker import Judged, Ranked, Ranker
from saob_search.rank.weights import shipped_model
from saob_search.spelling.costs import parse_costs, shipped_costs
from saob_search.spelling.distance import Distance
from saob_search.spelling.key import spelling_key
from saob_search.text.queries import query_words

T = TypeVar("T")
BATCH = 200
BATCHES_WITHOUT_WORKERS = 10
DEFAULT_LIMIT = 10
_REMEMBERED_OPTIONS = 4
RARER_EXPANSION = 2.5
"""How much lower an expansion's log odds are than those of the one before it."""


@lru_cache(4)
def distance_of(costs_table: str) -> Distance:
    """By a stored table of costs, or with none by the shipped one."""
    if not costs_table:
        return Distance(shipped_costs())
    return Distance(parse_costs(("the stored costs", row) for row in parse_table(costs_table)))


class Searcher:
    def __init__(self, engine: Engine, costs_table: str = "") -> None:
        self.engine = engine
        self._costs_table = costs_table
        self._prepared: dict[Options, tuple[Manifest, Matcher, Ranker]] = {}

    def __reduce__(self) -> tuple[Callable[[str, str], "Searcher"], tuple[str, str]]:
        """A worker process opens the index for itself, once."""
        return _opened_in_worker, (self.engine.name, self._costs_table)

    def steadily(self, work: Callable[[], T]) -> T:
        """Runs `work` on one and the same build of the index."""
        return self._on_one_build(lambda _: work())

    def _on_one_build(self, work: Callable[[Manifest], T]) -> T:
        try:
            manifest = self.engine.manifest()
            result = work(manifest)
            if self.engine.manifest() is manifest:
                return result
        except IndexReplacedError:
            pass
        return work(self.engine.manifest())

    def run(
        self, words: Sequence[str], search: Callable[[Analyser, str], Search[T]], options: Options
    ) -> list[T]:
        """One search for each word in normal form, sharing the trips to the engine."""

        return self._run_batches(
            words, lambda analyser, batch: together([search(analyser, w) for w in batch]), options
        )

    def _run_batches(
        self,
        words: Sequence[str],
        search: Callable[[Analyser, list[str]], Search[list[T]]],
        options: Options,
    ) -> list[T]:
        def work(batch: "list[str]", manifest: Manifest) -> "list[T]":
            analyser = self._analyser(manifest, options)
            analyser.expect([word for word in batch if word.isalpha()])
            return analyser.store.run(search(analyser, batch))

        results: list[T] = []
        for batch in batches(words, BATCH):
            results += self._on_one_build(partial(work, batch))
        return results

    def _analyser(self, manifest: Manifest, options: Options) -> Analyser:
        prepared = self._prepared.get(options)
        if not prepared or prepared[0] is not manifest:
            distance = distance_of(self._costs_table or manifest.costs_table)
            matcher = Matcher(spelling_key(manifest.key_table), distance, options)
            is_informed = manifest.borrows or manifest.has_default
            setting = Setting(
                options.year,
                has_class_filter=bool(options.word_class),
                has_frequencies=(is_informed or manifest.format == 1)
                and "frequency" not in options.without,
                has_attestations=is_informed
                and manifest.format > 1
                and "attested" not in options.without,
            )
            prepared = manifest, matcher, Ranker(shipped_model(), setting, 1 - manifest.coverage)
            if len(self._prepared) >= _REMEMBERED_OPTIONS:
                self._prepared = {}
            self._prepared[options] = prepared
        exact_first = options.year is None and "precedence" not in options.without
        return Analyser(Store(self.engine), *prepared[1:], exact_first)

    def lookup(
        self, queries: Sequence[Query], options: Options, limit: int | None
    ) -> list[list[Hit]]:
        words = [query for query in queries if not has_wildcard(query.word)]
        hits = self.shown(words, options, lambda ranked: to_hits(ranked[:limit]))
        for query in dict.fromkeys(queries).keys() - hits.keys():
            hits[query] = self.wildcard(query.word, options, limit)
        return [list(hits[query]) for query in queries]

    def shown(
        self, queries: Sequence[Query], options: Options, show: Callable[[list[Ranked]], T]
    ) -> dict[Query, T]:
        """What `show` makes of each query's ranked analyses."""
        # Letter case matters to the ranking only, so each word is matched once.
        by_word: dict[str, set[Query]] = {}
        for query in queries:
            by_word.setdefault(query.word, set()).add(query)

        def search(analyser: Analyser, words: "list[str]") -> "Search[list[tuple[Query, T]]]":
            ranked = yield from _ranked_queries(analyser, {word: by_word[word] for word in words})
            return [(query, show(own)) for query, own in ranked.items()]

        return dict(self._run_batches(list(by_word), search, options))

    def wildcard(self, pattern: str, options: Options, limit: int | None) -> list[Hit]:
        return self.steadily(lambda: wildcard_hits(self.engine, pattern, options.word_class, limit))


@cache
def _opened_in_worker(target: str, costs_table: str) -> Searcher:
    return Searcher(open_engine(target), costs_table)


def _ranked_queries(
    analyser: Analyser, by_word: dict[str, set[Query]]
) -> Search[dict[Query, list[Ranked]]]:
    expanded = {word: query_words(word) for word in by_word}
    judged = yield from together([_judged_query(analyser, *pair) for pair in expanded.items()])
    ranked = {
        query: analyser.rank(word, query.casing, own)
        for word, own in zip(by_word, judged, strict=True)
        for query in by_word[word]
    }
    named = {
        query: with_patronymic(analyser, found, query.casing, ranked[query])
        for word, words in expanded.items()
        if words and (found := as_patronymic(words[0]))
        for query in by_word[word]
    }
    if named:
        ranked.update(zip(named, (yield from together(named.values())), strict=True))
    return ranked


def _judged_query(analyser: Analyser, query: str, words: list[str]) -> Search[list[Judged]]:
    """A query is trimmed and written out, unless a headword has it as it stands."""
    if words == [query]:
        return (yield from analyser.judged(query))
    if query and (exact := (yield from analyser.as_headword(query))):
        return exact
    pooled = []
    for place, word in enumerate(words):
        for log_odds, analysis in (yield from analyser.judged(word)):
            pooled.append((log_odds - RARER_EXPANSION * place, analysis))
    return pooled
