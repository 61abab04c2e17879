"""Search the texts of an index: query → relatives → matches → ranking → page."""

import heapq
import zlib
from collections.abc import Callable, Collection, Sequence
from functools import cached_property
from typing import Any

from saob_search.engines.base import IndexReplacedError
from saob_search.engines.text_codec import (
    FIELDS,
    LAYOUT,
    NO_YEAR,
    WORD,
    Layout,
    unpack_layout,
    unpack_numbers,
)
from saob_search.errors import EngineError
from saob_search.fulltext.candidates import WHOLE_WORDS, likely
from saob_search.fulltext.counts import count_matches
from saob_search.fulltext.matches import Matches, distinct, find
from saob_search.fulltext.older import refuse_new_options, search_older
from saob_search.fulltext.options import SearchOptions, UnanswerableError
from saob_search.fulltext.query import Query, Words, parse_query
from saob_search.fulltext.ranking import (
    Clause,
    Scope,
    Standing,
    earliest_years,
    is_by_compound,
    standings,
    texts_with,
)
from saob_search.fulltext.relatives import Relative, Relatives
from saob_search.fulltext.results import SearchResult, TextHit
from saob_search.fulltext.showing import Page
from saob_search.lookup.analyser import Analyser
from saob_search.lookup.searcher import Searcher
from saob_search.lookup.wildcards import has_wildcard
from saob_search.spelling.key import spelling_key
from saob_search.text.letters import MAX_WORD_LENGTH

__all__ = ["SearchResult", "TextSearch"]


class TextSearch:
    """Keeps what it has read of an index until that is rebuilt."""

    def __init__(self, own: Searcher, lexicon: Callable[[], Searcher]) -> None:
        self._own = own
        self._lexicon = lexicon
        self._build = _Build(own, lexicon)

    def search(self, text: str, options: SearchOptions) -> SearchResult:
        build = self._build
        if build.manifest is not self._own.engine.manifest():
            build = self._build = _Build(self._own, self._lexicon)
        return build.search(text, options)


class _Build:
    def __init__(self, own: Searcher, lexicon: Callable[[], Searcher]) -> None:
        self.manifest = own.engine.manifest()
        self._own = own
        self._relatives = Relatives(own, lexicon)

    @cached_property
    def _layout(self) -> Layout:
        engine = self._own.engine
        stored = engine.terms([LAYOUT])
        self._require_same_build()
        try:
            return unpack_layout(stored[LAYOUT])
        except (KeyError, zlib.error):
            raise EngineError(f"the index {engine.name} is damaged: build it again") from None

    def _require_same_build(self) -> None:
        """Positions mean nothing in another build's layout or texts."""
        if self._own.engine.manifest() is not self.manifest:
            raise IndexReplacedError.of(self._own.engine.name)

    def _spellings(self, word: str, relatives: list[Relative]) -> tuple[str, ...]:
        """Those that an index with no positions has."""
        alike = self._own.engine.text_words([spelling_key(self.manifest.key_table).of(word)])
        return tuple(one.word for one in _whole(relatives) if one.word != word or word in alike)

    def search(self, text: str, options: SearchOptions) -> SearchResult:
        query = parse_query(text, options.exact, self.manifest.format)
        if not self.manifest.has_positions:
            refuse_new_options(options)
        relatives = {
            word: [Relative(word, 1.0)]
            if options.exact
            else self._relatives.of(word, word in query.capitalised)
            for words in query.phrases
            for word in words
        }
        leading = self._articles_named(query, options.exact)
        if not self.manifest.has_positions:
            spellings = {
                word: (word,) if options.exact else self._spellings(word, own)
                for word, own in relatives.items()
            }
            return search_older(self._own.engine, text, query, spellings, leading, options)
        return self._answer(text, query, relatives, leading, options)

    def _articles_named(self, query: Query, exact: bool) -> list[int]:
        """Those whose headword the whole query is, or one side of its only OR."""
        if len(query.required) == 1:
            names = [" ".join(words) for words in query.required[0]]
        elif all(len(clause) == 1 for clause in query.required):
            names = [" ".join(word for [words] in query.required for word in words)]
        else:
            return []
        if not self.manifest.counts.get("articles"):
            return []
        names = [one for one in names if 0 < len(one) <= MAX_WORD_LENGTH and not has_wildcard(one)]
        numbers = []
        for ranked in self._own.run(names, Analyser.ranked, WHOLE_WORDS):
            spelled = [one.analysis.lexeme for one in ranked if one.analysis.spells_headword]
            numbers += [lexeme.number for lexeme in (spelled if exact else likely(ranked))]
        return list(dict.fromkeys(numbers))

    def _answer(
        self,
        text: str,
        query: Query,
        relatives: dict[str, list[Relative]],
        leading: list[int],
        options: SearchOptions,
    ) -> SearchResult:
        engine, layout = self._own.engine, self._layout
        scope, undated_scope = _scopes(layout, options)
        stored = engine.terms({WORD + one.word for own in relatives.values() for one in own})
        self._require_same_build()
        positions = {key.removeprefix(WORD): unpack_numbers(stored[key]) for key in stored}

        def matches(words: Words, in_compounds: bool) -> list[Matches]:
            places = [relatives[word] for word in words]
            return find(places if in_compounds else list(map(_whole, places)), positions, layout)

        clauses = [[matches(words, len(words) == 1) for words in own] for own in query.required]
        unwanted = [one for words in query.excluded for one in matches(words, False)]
        hits = _hits(clauses, unwanted, scope, layout, leading if scope is None else ())
        terms = [term for clause in clauses for term in clause]
        every = (one for term in terms for one in term)
        found = terms[0] if len(terms) == 1 else distinct(sorted(every, key=_sureness))

        order = _order(options, query, clauses, scope, hits, found, leading)
        numbers = heapq.nsmallest(options.end, hits, key=order)[options.offset :]
        page = Page(engine, layout, numbers, found, scope, options.concordance)
        self._require_same_build()
        shown = tuple(
            TextHit.of(page.articles[n], page.snippets(n), page.year(n), is_by_compound(hits[n]))
            for n in numbers
        )
        lines = [line for n in numbers for line in page.lines(n)] if options.concordance else []
        if options.sort == "year":
            lines.sort(key=lambda line: (line.year is None, line.year))
        if options.has_years:
            undated_hits = len(_hits(clauses, unwanted, undated_scope, layout).keys() - hits.keys())
        elif any(year == NO_YEAR for _, year in layout.sizes):
            undated_hits = len(hits.keys() - earliest_years(found, scope).keys())
        else:
            undated_hits = 0
        return SearchResult(
            text,
            len(hits),
            shown,
            {
                word: tuple(r.word for r in _whole(own) if r.word in positions or options.exact)
                for word, own in relatives.items()
            },
            *count_matches(found, hits, scope, options.years, layout),
            undated_hits=undated_hits,
            undated_texts=layout.undated_texts,
            concordance=tuple(lines),
            notes=_notes(options, layout, undated_hits),
        )


def _whole(relatives: list[Relative]) -> list[Relative]:
    return [one for one in relatives if not one.in_compound]


def _sureness(one: Matches) -> tuple[bool, float]:
    return one.in_compound, -one.weight


def _scopes(layout: Layout, options: SearchOptions) -> tuple[Scope, Scope]:
    """Where a match counts, and where it would if only there were a year."""
    if not (options.field or options.has_years):
        return None, None
    kinds = {kind for kind in layout.sizes if options.field in (None, FIELDS[kind[0]])}
    if options.field and not kinds:
        raise UnanswerableError(f"no source of the index marks any text as {options.field}")
    years = options.years
    within = {kind for kind in kinds if kind[1] in years} if options.has_years else kinds
    return within, {kind for kind in kinds if kind[1] == NO_YEAR}


def _hits(
    clauses: Sequence[Clause],
    unwanted: list[Matches],
    scope: Scope,
    layout: Layout,
    also: Collection[int] = (),
) -> dict[int, Standing]:
    hits = standings(clauses, scope, layout) | dict.fromkeys(also, (0, 0.0))
    for number in texts_with(unwanted, scope):
        hits.pop(number, None)
    return hits


def _order(
    options: SearchOptions,
    query: Query,
    clauses: Sequence[Clause],
    scope: Scope,
    hits: dict[int, Standing],
    found: list[Matches],
    leading: list[int],
) -> Callable[[int], Any]:
    """The key by which the hits' numbers are sorted."""
    place, others = {number: at for at, number in enumerate(leading)}, len(leading)
    if options.sort == "relevance":
        return lambda n: (place.get(n, others), hits[n], n)
    if options.sort == "year":
        years = earliest_years(found, scope)
        return lambda n: (n not in years, years.get(n), n)
    as_typed = set(hits)
    for typed, clause in zip(query.required, clauses, strict=True):
        as_typed &= texts_with(
            (one for term in clause for one in term if one.words in typed), scope
        )
    return lambda n: (place.get(n, others), n not in as_typed, is_by_compound(hits[n]), n)


def _notes(options: SearchOptions, layout: Layout, undated_hits: int) -> tuple[str, ...]:
    if not (options.has_years or options.sort == "year"):
        return ()
    if not (layout.undated_texts or undated_hits):
        return ()
    fate = "Left out" if options.has_years else "Put last"
    return (
        f"Texts with no year: {layout.undated_texts:,} of {layout.texts:,}. "
        f"{fate} since their matches have none: {undated_hits:,}.",
    )
