"""`build_index`, as callers see it."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from os import PathLike

from saob_search.engines.opening import Target
from saob_search.errors import InputError
from saob_search.fulltext.filing import reading_terms
from saob_search.indexing.build import BuildReport, build
from saob_search.indexing.default_index import DEFAULT_PREDICTIONS, chosen_target, default_path
from saob_search.indexing.sources import named_source
from saob_search.progress import Progress, Warn
from saob_search.spelling.cost_files import read_costs_table

MAX_PREDICTIONS = 100


def build_index(
    files: Target | Iterable[Target] = (),
    index: Target | None = None,
    *,
    predict: int = DEFAULT_PREDICTIONS,
    costs: Target | None = None,
    borrow: bool = True,
    profile: Target | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    shards: int = 1,
    replicas: int | None = None,
    warn: Warn | None = None,
    progress: Progress | None = None,
) -> BuildReport:
    """Index dictionary files or folders of texts; with none, the default dictionary.

    With `default` among the files, the others enrich the default dictionary. `borrow` lets your
    articles borrow forms, frequencies and attested spellings from its matching words.
    The old index keeps answering until the new one is complete, and stays if the build fails.
    """
    if not 0 <= predict <= MAX_PREDICTIONS:
        raise InputError(f"the number of predictions must be from 0 to {MAX_PREDICTIONS}")
    if shards < 1 or (replicas or 0) < 0:
        raise InputError("an index needs at least one shard, and no fewer than zero replicas")
    paths = [files] if isinstance(files, str | PathLike) else list(files)
    unread: Counter[str] = Counter()
    read = partial(
        named_source, paths, unread=unread, profile=profile, encoding=encoding, delimiter=delimiter
    )
    target = chosen_target(index) or default_path()
    warn = warn or (lambda warning: None)
    progress = progress or (lambda done, total: None)
    report = build(
        read,
        target,
        predict=predict,
        costs_table=read_costs_table(costs) if costs else "",
        borrows=borrow,
        shards=shards,
        replicas=replicas,
        warn=warn,
        progress=progress,
        read_words=partial(reading_terms, target=target, warn=warn, progress=progress),
    )
    return replace(report, unread=dict(unread.most_common()))
