"""What a search gives. A hit is an article or a passage, and a match is one place in it."""

from dataclasses import asdict, dataclass, replace

from saob_search.dictionary.article import Article
from saob_search.fulltext.snippets import Snippet
from saob_search.lookup.hits import article_url
from saob_search.model import Gloss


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
    year: int | None = None
    """That of its earliest match."""
    page: str = ""
    in_compound: bool = False
    """It has some word of the query only as a part of a compound."""

    @classmethod
    def of(
        cls,
        article: Article,
        snippets: tuple[Snippet, ...],
        year: int | None = None,
        in_compound: bool = False,
    ) -> "TextHit":
        url = "" if article.is_passage else article_url(article.headword, article.url)
        return cls(
            *(article.id, article.headword, article.word_class, url, article.file, article.line),
            *(snippets, article.glosses, year, article.page, in_compound),
        )


@dataclass(frozen=True, slots=True)
class Line:
    """A match in its context: one line of a concordance."""

    year: int | None
    left: str
    match: str
    right: str
    spelling: str
    """The match in normal form, as `by_spelling` counts it."""
    source: str
    """The headword of its hit."""
    page: str
    line: int | None
    """The match's own, in a passage."""
    field: str
    id: str


@dataclass(frozen=True, slots=True)
class SpellingCount:
    spelling: str
    matches: int
    in_compound: bool


@dataclass(frozen=True, slots=True)
class PeriodCount:
    first_year: int
    last_year: int
    matches: int
    words: int
    """Of all text of these years that was searched."""


@dataclass(frozen=True, slots=True)
class SearchResult:
    query: str
    total: int
    hits: tuple[TextHit, ...]
    spellings: dict[str, tuple[str, ...]]
    """For each word of the query, the words of the texts that were taken for that very word."""
    by_spelling: tuple[SpellingCount, ...] = ()
    by_period: tuple[PeriodCount, ...] = ()
    """These two count the matches of all hits, not only those of the page."""
    undated_hits: int = 0
    """Texts that match only where there is no year. A span of years leaves them out."""
    undated_texts: int = 0
    """The articles and passages of the whole index that have no year."""
    concordance: tuple[Line, ...] = ()
    notes: tuple[str, ...] = ()
    """What a reader should know about this answer."""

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
        return asdict(replace(self, hits=())) | {"hits": hits}
