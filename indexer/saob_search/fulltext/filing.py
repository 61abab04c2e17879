"""Look up every word of the texts while an index is built, so that no search has to."""

import os
from collections import defaultdict
from collections.abc import Iterable
from contextlib import closing
from functools import partial
from pathlib import Path

from saob_search.engines.base import Terms
from saob_search.engines.opening import Target
from saob_search.engines.sqlite import SqliteEngine
from saob_search.engines.text_codec import READING, pack_weighted
from saob_search.errors import SaobSearchError
from saob_search.fulltext.readings import Marks, marks_of
from saob_search.indexing.default_index import default_path, lexicon_engine, spare_lexicon_engine
from saob_search.lookup.searcher import Searcher
from saob_search.parallel import batches, ordered_map, usable_cores
from saob_search.progress import Progress, Warn, no_progress

_BATCH = 1000
_BATCHES_WITHOUT_WORKERS = 4

Filed = dict[str, list[tuple[str, float]]]
"""By mark, the words that have it, each with its probability."""


def filed(read: Iterable[tuple[str, Marks]]) -> Filed:
    by_mark = defaultdict(list)
    for word, marks in read:
        for mark, weight in marks.items():
            by_mark[mark].append((word, weight))
    return dict(by_mark)


def _lexicon(target: Target, warn: Warn) -> SqliteEngine:
    # The default place is locked by this very build, and about to hold something else.
    if Path(os.path.expanduser(target)).resolve() == default_path().resolve():  # noqa: PTH111
        return spare_lexicon_engine(warn, no_progress)
    return lexicon_engine(warn, no_progress)


def reading_terms(
    words: list[str], *, target: Target, warn: Warn, progress: Progress
) -> Terms | None:
    """`target` is the index that is being built. None: there is no default dictionary."""

    def read(lexicon: Searcher) -> Iterable[Marks]:
        jobs, work = batches(words, _BATCH), partial(marks_of, lexicon)
        done = 0
        for marks in ordered_map(work, jobs, usable_cores(), done_here=_BATCHES_WITHOUT_WORKERS):
            yield from marks
            done += len(marks)
            progress(done, len(words))

    try:
        engine = _lexicon(target, warn)
    except SaobSearchError as error:
        warn(f"searches will be slower, since the default dictionary cannot be had: {error}")
        return None
    with closing(engine):
        by_mark = filed(zip(words, read(Searcher(engine)), strict=True))
    return ((READING + mark, pack_weighted(by_mark[mark])) for mark in sorted(by_mark))
