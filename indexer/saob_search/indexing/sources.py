"""What a build reads: the default dictionary, the user's files, or both merged."""

import os
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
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


def named_source(
    paths: Sequence[Target], warn: Warn, unread: Counter[str] | None = None, **how: Any
) -> Source:
    from saob_search.dictionary.packaged import source_name

    files = own_files(paths)
    if not files:
        return default_source(warn)
    names = [source_name(path) for path in files]
    articles = own_articles(files, warn, Counter() if unread is None else unread, **how)
    if len(files) == len(paths):
        return Source(names, [Part(articles)])
    return _enriched_source(names, list(articles), warn)


def own_files(paths: Sequence[Target]) -> list[Target]:
    from saob_search.dictionary.packaged import DEFAULT, packaged_name

    return [path for path in paths if packaged_name(path) != DEFAULT]


def own_articles(
    files: Sequence[Target], warn: Warn, unread: Counter[str], **how: Any
) -> Iterator[Article]:
    """Adds to `unread` what no field took. A file that is both named and included counts once."""
    from saob_search.dictionary.read import read_articles

    articles = chain.from_iterable(read_articles(path, warn=warn, **how) for path in files)
    reached_by: dict[str, str] = {}
    for (file, route), of_file in groupby(articles, lambda one: (one.file, one.included_by)):
        if reached_by.setdefault(os.path.realpath(file), route) != route:
            continue
        for article in of_file:
            for element, characters in article.unread:
                unread[element] += characters
            is_plain = not (article.unread or route)
            yield article if is_plain else replace(article, unread=(), included_by="")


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
