"""What a build reads: the default dictionary, the user's files, or both merged."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import chain, groupby
from typing import Any, NamedTuple

from saob_search.dictionary.article import Article
from saob_search.engines.opening import Target
from saob_search.engines.records import DEFAULT_EDITION, DEFAULT_SOURCE
from saob_search.progress import Warn


class Part(NamedTuple):
    """Articles that are indexed in the same way."""

    articles: Iterable[Article]
    may_be_print: bool = True
    """Whether the capitals of a user's headwords may be only their print."""


@dataclass(frozen=True)
class Source:
    names: list[str]
    parts: list[Part]
    total: int | None = None
    default_edition: int = 0
    matched: int = 0


def default_source(_: Warn, leave_out: Collection[tuple[str, str]] = ()) -> Source:
    from saob_search.dictionary.default import default_articles

    articles = default_articles(leave_out)
    return Source([DEFAULT_SOURCE], [Part(articles)], len(articles), DEFAULT_EDITION)


def named_source(paths: Sequence[Target], warn: Warn, **how: Any) -> Source:
    from saob_search.dictionary.packaged import DEFAULT, packaged_name, source_name
    from saob_search.dictionary.read import read_articles

    files = [path for path in paths if packaged_name(path) != DEFAULT]
    if not files:
        return default_source(warn)
    names = [source_name(path) for path in files]
    articles = chain.from_iterable(read_articles(path, warn=warn, **how) for path in files)
    if len(files) == len(paths):
        return Source(names, [Part(articles)])
    return _enriched_source(names, list(articles), warn)


def _enriched_source(names: list[str], own: list[Article], warn: Warn) -> Source:
    from saob_search.dictionary.default import default_articles
    from saob_search.indexing.enriching import enriched

    default, unmatched, matched, in_capitals = enriched(default_articles(), own, warn)
    # The default articles go first, so that none of the user's can take an id from them.
    parts = [Part(default)]
    for may_be_print, articles in groupby(unmatched, lambda article: article.file in in_capitals):
        parts.append(Part(list(articles), may_be_print=may_be_print))
    total = len(default) + len(unmatched)
    return Source([DEFAULT_SOURCE, *names], parts, total, DEFAULT_EDITION, matched)
