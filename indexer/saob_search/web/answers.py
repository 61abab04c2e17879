"""The shapes of the API's answers, which the OpenAPI description is made from."""

from dataclasses import dataclass
from typing import cast

from saob_search import Hit, Index, Variant, read
from saob_search.fulltext.results import Line, PeriodCount, SpellingCount
from saob_search.fulltext.snippets import Snippet
from saob_search.licences import Credit
from saob_search.lookup.articles import IndexedArticle
from saob_search.lookup.verdict import Verdict, verdict_on
from saob_search.model import Gloss
from saob_search.morphology.tags import describe_tag
from saob_search.reading.tokens import DEFAULT_LIMIT, Kind


@dataclass(slots=True)
class Failure:
    error: str


@dataclass(slots=True)
class Lookup:
    query: str
    hits: list[Hit]


@dataclass(slots=True)
class JudgedLookup(Lookup):
    verdict: Verdict


@dataclass(slots=True)
class RefusedWord(Lookup):
    error: str


@dataclass(slots=True)
class Batch:
    results: list[Lookup | RefusedWord]


@dataclass(slots=True)
class TextHit:
    id: str
    headword: str
    word_class: str
    url: str
    file: str
    line: int
    snippets: list[str]
    excerpts: list[Snippet]
    glosses: tuple[Gloss, ...]
    year: int | None
    page: str
    in_compound: bool


@dataclass(slots=True)
class Search:
    """Describes `SearchResult.to_json`."""

    query: str
    total: int
    hits: list[TextHit]
    spellings: dict[str, list[str]]
    by_spelling: list[SpellingCount]
    by_period: list[PeriodCount]
    undated_hits: int
    undated_texts: int
    concordance: list[Line]
    notes: list[str]


@dataclass(slots=True)
class InflectedForm:
    form: str
    tag: str
    description: str
    period: str


@dataclass(slots=True)
class Table:
    word_class: str
    paradigm: str
    inferred: bool
    forms: list[InflectedForm]


@dataclass(slots=True)
class Article:
    id: str
    headword: str
    word_class: str
    url: str
    parenthesis: str
    text: str
    is_passage: bool
    variants: tuple[Variant, ...]
    inflected_forms: tuple[str, ...]
    tables: list[Table]
    glosses: tuple[Gloss, ...]
    borrowed_forms: tuple[str, ...]
    word_class_inferred: bool


@dataclass(slots=True)
class Token:
    text: str
    start: int
    end: int
    kind: Kind
    word: str


@dataclass(slots=True)
class Reading:
    tokens: list[Token]
    glossary: dict[str, tuple[Hit, ...]]
    verdicts: dict[str, Verdict]


@dataclass(slots=True)
class Health:
    status: str
    articles: int
    passages: int
    built: str
    default_dictionary: bool


@dataclass(slots=True)
class Licences:
    credits: tuple[Credit, ...]
    notice: str


def article(found: IndexedArticle) -> Article:
    tables = [
        Table(
            table.word_class,
            table.paradigm,
            table.inferred,
            [
                InflectedForm(form, tag, describe_tag(tag), period)
                for form, _, tag, period in table.forms
            ],
        )
        for table in found.tables
    ]
    return Article(
        found.id,
        found.headword,
        found.word_class,
        found.url,
        found.parenthesis,
        found.text,
        found.is_passage,
        found.variants,
        found.inflected_forms,
        tables,
        found.glosses,
        found.borrowed_forms,
        found.word_class_inferred,
    )


def reading(text: str, index: Index, year: int | None, limit: int) -> Reading:
    """A word's hits stand once, however often the word does."""
    # How sure a word is depends on its other hits too, also where they are not sent.
    tokens = list(read(text, index, year=year, limit=max(limit, DEFAULT_LIMIT)))
    found = {token.word: token.hits for token in tokens if token.is_word}
    return Reading(
        [Token(token.text, token.start, token.end, token.kind, token.word) for token in tokens],
        {word: hits[:limit] for word, hits in found.items()},
        {word: verdict_on(hits, limit) for word, hits in found.items()},
    )


def health(index: Index) -> Health:
    info = index.info()
    counts = cast(int, info["articles"]), cast(int, info["passages"])
    return Health("ok", *counts, str(info["built"]), info["dictionary"] == "default")
