"""`index --dry-run`: read the user's files as a build would, and write nothing."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from saob_search.dictionary.article import Article
from saob_search.engines.opening import Target
from saob_search.errors import InputError
from saob_search.indexing.sources import own_articles, own_files
from saob_search.progress import Progress, Warn

SHOWN = 10


@dataclass
class DryRun:
    first: list[Article] = field(default_factory=list)
    articles: int = 0
    passages: int = 0
    warnings: list[str] = field(default_factory=list)
    unread: dict[str, int] = field(default_factory=dict)


def dry_run(paths: Sequence[Target], warn: Warn, progress: Progress, **how: Any) -> DryRun:
    files = own_files(paths)
    if not files:
        raise InputError("--dry-run shows how your own files are read: name one")
    run = DryRun()
    unread: Counter[str] = Counter()

    def report(warning: str) -> None:
        run.warnings.append(warning)
        warn(warning)

    for done, article in enumerate(own_articles(files, report, unread, **how), 1):
        if done <= SHOWN:
            run.first.append(article)
        run.passages += article.is_passage
        run.articles += not article.is_passage
        progress(done, None)
    run.unread = dict(unread.most_common())
    return run
