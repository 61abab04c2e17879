"""Search an index that has no positions, by the engine's own word index and with no scores."""

from collections.abc import Mapping, Sequence

from saob_search.dictionary.article import Article
from saob_search.engines.base import Engine, Phrase, TextQuery
from saob_search.fulltext import format_1
from saob_search.fulltext.options import SearchOptions, UnanswerableError
from saob_search.fulltext.query import Query, Words
from saob_search.fulltext.results import SearchResult, TextHit
from saob_search.fulltext.snippets import Snippet, snippets
from saob_search.indexing.documents import searched_text

_PHRASE_CLAUSES = 900
"""Of the 1,024 that any server allows. The words as typed and the headwords need the rest."""
_REBUILD = "build it again with `saob-search index`"


def refuse_new_options(options: SearchOptions) -> None:
    needs = {
        "--in": options.field,
        "--from": options.first_year,
        "--to": options.last_year,
        "--sort year": options.sort == "year",
        "--concordance": options.concordance,
    }
    if asked := [name for name, is_given in needs.items() if is_given]:
        raise UnanswerableError(f"the index is of an older format: for {asked[0]}, {_REBUILD}")


def search_older(
    engine: Engine,
    text: str,
    query: Query,
    spellings: dict[str, tuple[str, ...]],
    leading: Sequence[int],
    options: SearchOptions,
) -> SearchResult:
    most = _most_in_phrases(query, spellings)

    def widened(words: Words) -> Phrase:
        return tuple(spellings[word][: most if len(words) > 1 else None] for word in words)

    required = tuple(tuple(map(widened, clause)) for clause in query.required)
    literal = tuple(
        tuple(tuple((word,) for word in words) for words in clause) for clause in query.required
    )
    asked = TextQuery(required, tuple(map(widened, query.excluded)), literal, tuple(leading))
    total, page = engine.find_text(asked, options.offset, options.end - options.offset)
    phrases = [phrase for clause in required for phrase in clause]
    hits = tuple(TextHit.of(article, older_snippets(article, phrases)) for article in page)
    note = f"The index is of an older format: for relevance, compounds and counts, {_REBUILD}."
    notes = (note,) if options.sort == "relevance" else ()
    return SearchResult(text, total, hits, spellings, notes=notes)


def _most_in_phrases(query: Query, spellings: Mapping[str, Sequence[str]]) -> int:
    """Each spelling in a phrase is a clause, so a word may have to do with its surest."""
    sizes = [len(spellings[word]) for words in query.phrases if len(words) > 1 for word in words]
    most = min(max(sizes, default=0), _PHRASE_CLAUSES)
    while sum(min(size, most) for size in sizes) > _PHRASE_CLAUSES:
        most -= 1
    return most


def older_snippets(article: Article, phrases: Sequence[Phrase]) -> tuple[Snippet, ...]:
    tokens = format_1.text_words(searched_text(article))
    matched: set[int] = set()
    for phrase in phrases:
        wanted = list(map(frozenset, phrase))
        for start in range(len(tokens) - len(wanted) + 1):
            if all(tokens[start + step].word in words for step, words in enumerate(wanted)):
                matched.update(range(start, start + len(wanted)))
    return snippets(article.text, [(token.start, token.end) for token in tokens], matched)
