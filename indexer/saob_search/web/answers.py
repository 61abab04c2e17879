"""The shapes of the API's answers, which the OpenAPI description is made from."""

from dataclasses import dataclass
from typing import Any, cast

from saob_search import Hit, Index, Variant
from saob_search.fulltext.results import Line, PeriodCount, SpellingCount
from saob_search.fulltext.snippets import Snippet
from saob_search.licences import Credit
from saob_search.lookup.articles import IndexedArticle
from saob_search.lookup.verdict import Verdict
from saob_search.model import Gloss
from saob_search.morphology.tags import describe_tag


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


def gives(answer: Any) -> dict[int | str, dict[str, Any]]:
    """A route's answers, for its description."""
    return {
        200: {"model": answer, "description": "The answer."},
        "4XX": {"model": Failure, "description": "The request is at fault."},
        503: {"model": Failure, "description": "The index is down or busy."},
    }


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


def health(index: Index) -> Health:
    info = index.info()
    counts = cast(int, info["articles"]), cast(int, info["passages"])
    return Health("ok", *counts, str(info["built"]), info["dictionary"] == "default")
