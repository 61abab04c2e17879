"""An open index: everything that can be asked of one."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, nullcontext
from functools import cached_property, partial
from itertools import chain
from types import TracebackType
from typing import TYPE_CHECKING, Self

from saob_search.engines.opening import Target, open_engine
from saob_search.indexing.default_index import chosen_target, default_engine, lexicon_engine
from saob_search.lookup.query import check_limit, checked_options, checked_query, checked_word
from saob_search.lookup.searcher import BATCH, BATCHES_WITHOUT_WORKERS, DEFAULT_LIMIT, Searcher
from saob_search.model import Hit
from saob_search.parallel import batches, ordered_map, usable_cores
from saob_search.progress import ProgressDisplay, Warn, no_progress

if TYPE_CHECKING:
    from saob_search.dictionary.article import Field
    from saob_search.fulltext.options import Sort
    from saob_search.fulltext.results import SearchResult
    from saob_search.fulltext.search import TextSearch
    from saob_search.lookup.articles import IndexedArticle, InflectionTable


class Index:
    """A file path, `http(s)://host:port/name`, or by default SAOB_SEARCH_INDEX or the cache.

    `costs` is a table from `train`. The default dictionary is built when first needed, which
    `warn` and `progress` are told of. An Index may be shared by threads, and follows rebuilds.
    """

    def __init__(
        self,
        target: Target | None = None,
        *,
        costs: Target | None = None,
        warn: Warn | None = None,
        progress: ProgressDisplay = no_progress,
    ) -> None:
        self._warn = warn or (lambda warning: None)
        self._progress = progress
        table = ""
        self._own_pairs: Mapping[str, Mapping[str, int]] = {}
        if costs:
            from saob_search.spelling.cost_files import read_trained

            table, self._own_pairs = read_trained(costs)
        target = chosen_target(target)
        self._engine = open_engine(target) if target else default_engine(self._warn, progress)
        self._searcher = Searcher(self._engine, table)

    @property
    def name(self) -> str:
        return self._engine.name

    def info(self) -> dict[str, object]:
        """Format version, sources, counts and table checksums. Raises if the engine is down."""
        self._engine.check()
        manifest = self._engine.manifest()
        with_own = "enriched" if manifest.has_default else "own"
        return {
            "format": manifest.format,
            "built": manifest.built,
            "sources": manifest.sources,
            "dictionary": "default" if manifest.is_default else with_own,
            "articles": manifest.counts.get("articles", 0),
            "passages": manifest.counts.get("passages", 0),
            "predict": manifest.predict,
            "tables": manifest.tables,
        }

    def lookup(
        self,
        word: str,
        *,
        limit: int | None = DEFAULT_LIMIT,
        year: int | None = None,
        word_class: str = "",
        without: Collection[str] = (),
    ) -> list[Hit]:
        """The articles of a word in any old spelling, best first. `*` and `?` are wildcards.

        `year` prefers the forms and rules of that time. `without` names steps to switch off.
        """
        found = self.lookup_many(
            [word], limit=limit, year=year, word_class=word_class, without=without
        )
        return next(found)

    def lookup_many(
        self,
        words: Iterable[str],
        *,
        limit: int | None = DEFAULT_LIMIT,
        year: int | None = None,
        word_class: str = "",
        without: Collection[str] = (),
        workers: int = 1,
    ) -> Iterator[list[Hit]]:
        """The hits of each word in turn, fetched in batches.

        `workers` processes share a list of more than a few thousand words; 0 is one for each core.
        """
        check_limit(limit)
        options = checked_options(year, word_class, without)
        work = partial(self._searcher.lookup, options=options, limit=limit)
        jobs = batches(map(checked_query, words), BATCH)
        workers = workers or usable_cores()
        done_here = BATCHES_WITHOUT_WORKERS if workers > 1 else 0
        return chain.from_iterable(ordered_map(work, jobs, workers, done_here=done_here))

    def suggest(
        self, prefix: str, *, limit: int = DEFAULT_LIMIT, word_class: str = ""
    ) -> list[Hit]:
        """Articles whose headword or variant starts so, the commonest first."""
        check_limit(limit)
        options = checked_options(None, word_class, ())
        return self._searcher.wildcard(checked_word(prefix) + "*", options, limit)

    def search(
        self,
        query: str,
        *,
        limit: int | None = DEFAULT_LIMIT,
        offset: int = 0,
        exact: bool = False,
        sort: "Sort" = "relevance",
        field: "Field | None" = None,
        first_year: int | None = None,
        last_year: int | None = None,
        concordance: bool = False,
    ) -> "SearchResult":
        """Full-text search for words, wild*, "phrases", OR and -exclusions, in any spelling.

        `field` and the years say where a match must stand. `concordance` adds a line for each
        match in the page's hits.
        """
        from saob_search.fulltext.options import SearchOptions

        check_limit(limit)
        options = SearchOptions(
            limit, offset, exact, sort, field, first_year, last_year, concordance
        )
        return self._searcher.steadily(lambda: self._texts.search(query, options))

    @cached_property
    def _texts(self) -> "TextSearch":
        from saob_search.fulltext.search import TextSearch

        return TextSearch(self._searcher, lambda: self._lexicon)

    @cached_property
    def _lexicon(self) -> Searcher:
        return Searcher(lexicon_engine(self._warn, self._progress, in_use=self.name))

    def article(self, article_id: str) -> "IndexedArticle | None":
        from saob_search.lookup.articles import article_by_id

        return article_by_id(self._searcher, article_id)

    def articles(self) -> Iterator["IndexedArticle"]:
        """Every article and passage, in the order of the source."""
        from saob_search.lookup.articles import in_full

        manifest = self._engine.manifest()
        return (in_full(*stored, manifest) for stored in self._engine.articles())

    def inflect(self, word: str, *, word_class: str = "") -> list["InflectionTable"]:
        """The tables of the word's articles; for a word in no article, a guess from its shape."""
        from saob_search.lookup.inflection import inflection_tables

        return inflection_tables(self._searcher, word, word_class)

    def hyphenate(self, word: str) -> list[str]:
        """The word's syllables, with the joints of a compound among their boundaries."""
        return next(self.hyphenate_many([word]))

    def hyphenate_many(self, words: Iterable[str]) -> Iterator[list[str]]:
        from saob_search.lookup.hyphenation import hyphenate

        for batch in batches(words, BATCH):
            yield from hyphenate(self._searcher, batch)

    def close(self) -> None:
        self._engine.close()
        if "_lexicon" in vars(self):
            self._lexicon.engine.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        trace: TracebackType | None,
    ) -> None:
        self.close()


def opened(index: Index | Target | None) -> AbstractContextManager[Index]:
    """A caller's own Index stays open."""
    return nullcontext(index) if isinstance(index, Index) else Index(index)


def searcher_of(index: Index) -> Searcher:
    """For the layers above, which need analyses and not only hits."""
    return index._searcher


def own_pairs_of(index: Index) -> Mapping[str, Mapping[str, int]]:
    """Those of the table that the index was opened with."""
    return index._own_pairs
