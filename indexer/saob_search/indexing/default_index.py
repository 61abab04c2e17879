"""The index in the user's cache folder, built on first use and again when it is outdated."""

import os
import shutil
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from platformdirs import user_cache_path

from saob_search.engines.opening import Target
from saob_search.engines.records import DEFAULT_EDITION
from saob_search.engines.sqlite import SqliteEngine
from saob_search.engines.sqlite_support import require_sqlite
from saob_search.errors import EngineError, SaobSearchError
from saob_search.progress import ProgressDisplay, Warn

DEFAULT_PREDICTIONS = 8
_MEGABYTES_TO_REBUILD = 200


def chosen_target(index: Target | None) -> Target | None:
    """None means the default index."""
    return index or os.environ.get("SAOB_SEARCH_INDEX") or None


def default_path() -> Path:
    folder = os.environ.get("SAOB_SEARCH_CACHE") or user_cache_path("saob-search", appauthor=False)
    return Path(folder, "default.sqlite")


def default_engine(warn: Warn, display: ProgressDisplay) -> SqliteEngine:
    return _cached(default_path(), warn, display)


def lexicon_engine(warn: Warn, display: ProgressDisplay, *, in_use: str = "") -> SqliteEngine:
    """The default dictionary, even where the user has put their own in the default place.

    `in_use` names the index that the caller has open, which is not rebuilt under it.
    """
    engine = _cached(default_path(), warn, display, in_use)
    if _is_default(engine):
        return engine
    engine.close()
    return spare_lexicon_engine(warn, display, in_use=in_use)


def spare_lexicon_engine(warn: Warn, display: ProgressDisplay, *, in_use: str = "") -> SqliteEngine:
    """The copy that is kept beside the default place while that holds something else."""
    return _cached(default_path().with_name("lexicon.sqlite"), warn, display, in_use)


def _cached(path: Path, warn: Warn, display: ProgressDisplay, in_use: str = "") -> SqliteEngine:
    require_sqlite()
    engine = SqliteEngine(path, is_default=True)
    if not path.exists():
        warn(f"building the default dictionary once, in {path}")
        _build(path, DEFAULT_PREDICTIONS, "", warn, display, lambda: not path.exists())
    elif _is_outdated(engine) and not (in_use and Path(in_use).resolve() == path.resolve()):
        old = engine.manifest()
        # Windows cannot replace an open file.
        engine.close()
        _rebuild(path, old.predict, old.costs_table, warn, display)
        return SqliteEngine(path, is_default=True)
    return engine


def _is_default(engine: SqliteEngine) -> bool:
    manifest = engine.manifest()
    if manifest.is_default and manifest.default_edition == 1:
        # That edition is known only by its name and size, but a user's articles name their file.
        return not next(engine.articles())[1].file
    return manifest.is_default


def _is_outdated(engine: SqliteEngine) -> bool:
    try:
        is_old = engine.manifest().default_edition < DEFAULT_EDITION and _is_default(engine)
        return is_old and not engine.successor.is_waiting()
    except SaobSearchError:
        # It may be the user's own. Its first use says what is wrong with it.
        return False


def _rebuild(
    path: Path, predict: int, costs_table: str, warn: Warn, display: ProgressDisplay
) -> None:
    def is_still_outdated() -> bool:
        with closing(SqliteEngine(path)) as engine:
            return _is_outdated(engine)

    try:
        # Or every command would spend a minute on finding out that the disk is full.
        if shutil.disk_usage(path.resolve().parent).free < _MEGABYTES_TO_REBUILD * 1_000_000:
            raise EngineError(f"it needs {_MEGABYTES_TO_REBUILD} MB of free disk space")
        warn(f"rebuilding the default dictionary once, for this release's new edition, in {path}")
        _build(path, predict, costs_table, warn, display, is_still_outdated)
    except (SaobSearchError, OSError) as error:
        warn(f"using the old default dictionary in {path}, since the rebuild failed: {error}")


def _build(
    path: Path,
    predict: int,
    costs_table: str,
    warn: Warn,
    display: ProgressDisplay,
    is_needed: Callable[[], bool],
) -> None:
    from saob_search.indexing.build import build
    from saob_search.indexing.sources import default_source

    with display() as progress:
        build(
            default_source,
            path,
            predict=predict,
            costs_table=costs_table,
            warn=warn,
            progress=progress,
            is_needed=is_needed,
        )
