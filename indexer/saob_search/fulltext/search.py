"""Search the texts of an index."""

from collections.abc import Callable
from dataclasses import asdict, dataclass

from saob_search.engines.base import Phrase, TextQuery
from saob_search.errors import InputError
from saob_search.fulltext.query import Words, parse_query
from saob_search.fulltext.relatives import QUERY_MARGIN, WHOLE_WORDS, likely, relatives
from saob_search.fulltext.snippets import Snippet, snippets
from saob_search.lookup.analyser import Analyser
from saob_search.lookup.hits import article_url
from saob_search.lookup.searcher import Searcher
from saob_search.model import Gloss
from saob_search.text.letters import MAX_WORD_LENGTH

MAX_DEPTH = 1_000_000


@dataclass(frozen=True, slots=True)
class TextHit:
    id: str
    headword: str
    """For a passage: `file:line`."""
    word_class: str
    url: str
    """Empty for a passage."""
    file: str
    line: int
    snippets: tuple[Snippet, ...]
    glosses: tuple[Gloss, ...] = ()


@dataclass(frozen=True, slots=True)
class SearchResult:
    query: str
    total: int
    hits: tuple[TextHit, ...]
    spellings: dict[str, tuple[str, ...]]
    """For each word of the query, the words of the texts that were searched for."""

    def to_json(self) -> dict[str, object]:
        """`snippets` become escaped HTML; `excerpts` keep the plain text and the offsets."""
        hits = [
            asdict(hit)
            | {
                "snippets": [snippet.html for snippet in hit.snippets],
                "excerpts": [asdict(snippet) for snippet in hit.snippets],
            }
            for hit in self.hits
        ]
        return {"query": self.query, "total": self.total, "hits": hits, "spellings": self.spellings}


def search_text(
    own: Searcher, lexicon: Callable[[], Searcher], text: str, exact: bool, offset: int, limit: int
) -> SearchResult:
    if offset < 0 or offset + limit > MAX_DEPTH:
        raise InputError(f"the page must lie within the first {MAX_DEPTH:,} hits")
    query = parse_query(text, exact, own.engine.manifest().format)
    words = dict.fromkeys(word for clause in query.required + query.excluded for word in clause)
    spellings = {word: (word,) if exact else relatives(word, own, lexicon()) for word in words}

    def widened(clauses: tuple[Words, ...]) -> tuple[Phrase, ...]:
        return tuple(tuple(spellings[word] for word in clause) for clause in clauses)

    required = widened(query.required)
    literal = tuple(tuple((word,) for word in clause) for clause in query.required)
    leading = _articles_named(own, " ".join(w for clause in query.required for w in clause), exact)
    total, page = own.engine.find_text(
        TextQuery(required, widened(query.excluded), literal, leading), offset, limit
    )
    hits = tuple(
        TextHit(
            article.id,
            article.headword,
            article.word_class,
            "" if article.is_passage else article_url(article.headword, article.url),
            article.file,
            article.line,
            snippets(article, required),
            article.glosses,
        )
        for article in page
    )
    return SearchResult(text, total, hits, spellings)


def _articles_named(own: Searcher, words: str, exact: bool) -> tuple[int, ...]:
    """The articles whose headword the whole query is."""
    if not 0 < len(words) <= MAX_WORD_LENGTH:
        return ()
    [ranked] = own.run([words], Analyser.ranked, WHOLE_WORDS)
    named = (
        [one for one in ranked if one.analysis.spells_headword]
        if exact
        else likely(ranked, QUERY_MARGIN)
    )
    return tuple(one.analysis.lexeme.number for one in named)
