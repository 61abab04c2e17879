"""Search the texts of an index: query → relatives → matches → ranking → page."""

import zlib
from collections.abc import Callable
from functools import cached_property

from saob_search.engines.base import IndexReplacedError
from saob_search.engines.text_codec import LAYOUT, NO_YEAR, WORD, Layout, unpack_layout
from saob_search.errors import EngineError
from saob_search.fulltext import counts, order
from saob_search.fulltext.candidates import WHOLE_WORDS, likely
from saob_search.fulltext.matches import Matches, find, merged
from saob_search.fulltext.older import refuse_new_options, search_older
from saob_search.fulltext.options import SearchOptions
from saob_search.fulltext.query import Query, Words, parse_query
from saob_search.fulltext.ranking import IN_COMPOUND, matching, standings
from saob_search.fulltext.relatives import Relative, Relatives
from saob_search.fulltext.results import SearchResult, TextHit
from saob_search.fulltext.row import Row
from saob_search.fulltext.showing import Page
from saob_search.lookup.analyser import Analyser
from saob_search.lookup.searcher import Searcher
from saob_search.lookup.wildcards import has_wildcard
from saob_search.spelling.key import spelling_key
from saob_search.text.letters import MAX_WORD_LENGTH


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
    def _row(self) -> Row:
        engine = self._own.engine
        stored = engine.terms([LAYOUT])
        self._require_same_build()
        try:
            return Row(unpack_layout(stored[LAYOUT]))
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
        engine, row = self._own.engine, self._row
        scope = row.scope(options)
        stored = engine.terms({WORD + one.word for own in relatives.values() for one in own})
        self._require_same_build()
        positions = {key.removeprefix(WORD): stored[key] for key in stored}

        def matches(words: Words, in_compounds: bool) -> Matches:
            places = [relatives[word] for word in words]
            return find(places if in_compounds else list(map(_whole, places)), positions, row)

        clauses = [[matches(words, len(words) == 1) for words in own] for own in query.required]
        unwanted = [matches(words, False) for words in query.excluded]
        hits = standings(clauses, unwanted, leading, scope, row)
        found = merged([term for clause in clauses for term in clause]).within(scope)
        found = found.where(hits.is_hit[row.numbers[found.stretches]])

        every = hits.is_hit.nonzero()[0]
        if options.sort == "relevance":
            keys = order.by_relevance(hits, every)
        elif options.sort == "year":
            keys = order.by_year(found, every, row)
        else:
            typed = list(zip(query.required, clauses, strict=True))
            keys = order.by_source(hits, every, typed, scope, row)
        numbers = order.page_of(every, keys, leading, options)
        page = Page(engine, row, numbers, found, options.concordance)
        self._require_same_build()
        in_compound = (hits.grades[numbers] >= IN_COMPOUND).tolist()
        shown = tuple(
            TextHit.of(page.articles[n], page.snippets(n), page.year(n), is_part)
            for n, is_part in zip(numbers, in_compound, strict=True)
        )
        lines = [line for n in numbers for line in page.lines(n)] if options.concordance else []
        if options.sort == "year":
            lines.sort(key=lambda line: (line.year is None, line.year))
        undated_hits = 0
        if row.has_undated and options.has_years:
            undated = matching(clauses, unwanted, row.undated_scope(options), row)
            undated_hits = int((undated & ~hits.is_hit).sum())
        elif row.has_undated:
            dated = found.stretches[row.years[found.stretches] != NO_YEAR]
            undated_hits = len(every) - int(row.flags(row.numbers[dated]).sum())
        return SearchResult(
            text,
            len(every),
            shown,
            {
                word: tuple(r.word for r in _whole(own) if r.word in positions or options.exact)
                for word, own in relatives.items()
            },
            counts.by_spelling(found),
            counts.by_period(found, options, row),
            undated_hits=undated_hits,
            undated_texts=row.layout.undated_texts,
            concordance=tuple(lines),
            notes=_notes(options, row.layout, undated_hits),
        )


def _whole(relatives: list[Relative]) -> list[Relative]:
    return [one for one in relatives if not one.in_compound]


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
