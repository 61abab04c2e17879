"""What a word may be, out of its sentence. This is the part that worker processes do."""

from typing import NamedTuple

from saob_search.lookup.hits import to_hits
from saob_search.lookup.lemmas import front_of
from saob_search.lookup.query import Query
from saob_search.lookup.searcher import Searcher
from saob_search.match.options import Options
from saob_search.model import INFLECTED, Analysis, Casing, Hit, Origin, Paradigm
from saob_search.rank.ranker import Ranked

_VARIANTS = frozenset({Origin.VARIANT, Origin.GENERATED, Origin.BORROWED_VARIANT})
MOST_CANDIDATES = 6
LEAST_CONFIDENCE = 0.002
"""No sentence lifts a hit that is less likely than this."""


class WordForm(NamedTuple):
    """As much of an analysis as its modern form needs."""

    front: str
    """Its prefix and first parts, in modern spelling."""
    stem: str
    ending: str
    cut: str
    is_variant: bool
    is_listed: bool
    """The dictionary has this very form, or has it without its -s."""
    use: int
    """The lexeme's, as in Usage."""
    headword: str
    paradigms: tuple[Paradigm, ...]
    """None for a derived word, which does not inflect like its base."""

    @property
    def letters(self) -> str:
        return self.stem + self.ending


def word_form(analysis: Analysis) -> WordForm:
    posting, lexeme = analysis.posting, analysis.lexeme
    return WordForm(
        front_of(analysis) if analysis.parts or analysis.prefix else "",
        posting.stem,
        analysis.ending,
        posting.cut,
        posting.origin in _VARIANTS,
        not analysis.ending_cost or (posting.origin in INFLECTED and analysis.ending in ("s", "z")),
        posting.usage.lexeme,
        lexeme.headword,
        () if analysis.is_derivation else lexeme.paradigms,
    )


class Candidates(NamedTuple):
    hits: tuple[Hit, ...] = ()
    forms: tuple[WordForm, ...] = ()
    """Of the first hits: those that the sentence chooses among."""
    doubt: float = 1.0
    """The probability that none of those is right."""
    aside: float = 0.0
    """The probability of the hits that belong to another expansion, and so are not among those."""


def candidates_of(
    searcher: Searcher, limit: int, job: tuple[Options, list[Query]]
) -> list[Candidates]:
    """At least `limit` hits for each query, if it has so many."""
    options, queries = job

    def show(ranked: list[Ranked]) -> Candidates:
        likely = [one for one in ranked[:MOST_CANDIDATES] if one.confidence >= LEAST_CONFIDENCE]
        return Candidates(
            tuple(to_hits(ranked[: max(limit, len(likely))])),
            tuple([word_form(one.analysis) for one in likely]),
            max(1 - sum([one.confidence for one in likely]), 0.0),
        )

    found = searcher.shown(queries, options, show)
    return [found[query] for query in queries]


def warm_up(searcher: Searcher) -> None:
    """Loads the tables that any lookup needs."""
    candidates_of(searcher, 1, (Options(), [Query("ordh", Casing.LOWER)]))
