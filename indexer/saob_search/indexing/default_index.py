"""The index in the user's cache folder, built on first use."""

import os
from pathlib import Path

from platformdirs import user_cache_path

from saob_search.engines.opening import Target
from saob_search.engines.records import DEFAULT_SOURCE
from saob_search.engines.sqlite import SqliteEngine
from saob_search.progress import ProgressDisplay, Warn

DEFAULT_PREDICTIONS = 8


def chosen_target(index: Target | None) -> Target | None:
    """None means the default index."""
    return index or os.environ.get("SAOB_SEARCH_INDEX") or None


def default_path() -> Path:
    folder = os.environ.get("SAOB_SEARCH_CACHE") or user_cache_path("saob-search", appauthor=False)
    return Path(folder, "default.sqlite")


def _built(path: Path, warn: Warn, display: ProgressDisplay) -> SqliteEngine:
    if not path.exists():
        from saob_search.indexing.build import build, default_source

        warn(f"building the default dictionary once, in {path}")
        with display() as progress:
            build(
                default_source,
                path,
                predict=DEFAULT_PREDICTIONS,
                warn=warn,
                progress=progress,
                is_needed=lambda: not path.exists(),
            )
    return SqliteEngine(path, is_default=True)


def default_engine(warn: Warn, display: ProgressDisplay) -> SqliteEngine:
    return _built(default_path(), warn, display)


def lexicon_engine(warn: Warn, display: ProgressDisplay) -> SqliteEngine:
    """The default dictionary, even where the user has put their own in the default place."""
    engine = default_engine(warn, display)
    if engine.manifest().sources == [DEFAULT_SOURCE]:
        return engine
    engine.close()
    return _built(default_path().with_name("lexicon.sqlite"), warn, display)
