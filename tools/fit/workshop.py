"""A folder of fitted tables in the making, and processes that run the product on them."""

import os
import shutil
from collections.abc import Callable, Collection, Iterable, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import chain
from multiprocessing import get_context
from pathlib import Path
from typing import TypeVar

from saob_search.engines.opening import open_engine
from saob_search.indexing.build import build
from saob_search.indexing.default_index import DEFAULT_PREDICTIONS
from saob_search.indexing.sources import Source, default_source, named_source
from saob_search.language.sheet import FITTED_VARIABLE
from saob_search.lookup.searcher import BATCH, Searcher
from saob_search.parallel import batches, collect_seldom, usable_cores
from saob_search.progress import Warn

A = TypeVar("A")
B = TypeVar("B")
Lexemes = Collection[tuple[str, str]]


def as_table(comment: str, columns: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [f"# {line}" for line in comment.splitlines()]
    lines.append(
        "# Written by `python -m tools.fit`; do not edit. docs/fitting.md has the sources."
    )
    lines += ["\t".join(map(str, cells)).rstrip("\t") for cells in (columns, *rows)]
    return "\n".join(lines) + "\n"


class Workshop:
    def __init__(self, folder: Path, dictionary: Path | None) -> None:
        """With no `dictionary`, its index holds the default one."""
        self.folder = folder
        self.dictionary = dictionary
        self.index = folder / "index.sqlite"
        folder.mkdir(parents=True, exist_ok=True)

    def write(self, name: str, table: str) -> None:
        (self.folder / name).write_text(table, encoding="utf-8", newline="\n")

    def copy_tables(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        for table in self.folder.glob("*.tsv"):
            shutil.copyfile(table, folder / table.name)

    def branch(self, name: str, dictionary: Path | None = None) -> "Workshop":
        """Another workshop, which starts with these tables."""
        other = Workshop(self.folder.with_name(name), dictionary or self.dictionary)
        self.copy_tables(other.folder)
        return other

    def _pool(self, size: int) -> ProcessPoolExecutor:
        """Of new processes, since each loads the tables only once."""
        return ProcessPoolExecutor(size, get_context("spawn"), _prepare, (self.folder,))

    def build_index(self, predict: int = DEFAULT_PREDICTIONS, leave_out: Lexemes = ()) -> None:
        """`leave_out` names rows of the period table."""
        with self._pool(1) as pool:
            pool.submit(_build, self.dictionary, self.index, predict, leave_out).result()

    def map(self, work: Callable[[Searcher, list[A]], list[B]], things: Iterable[A]) -> list[B]:
        with self._pool(usable_cores()) as pool:
            job = partial(work, Searcher(open_engine(self.index)))
            return list(chain.from_iterable(pool.map(job, batches(things, BATCH))))


def _prepare(folder: Path) -> None:
    os.environ[FITTED_VARIABLE] = str(folder)
    collect_seldom()


def _build(dictionary: Path | None, index: Path, predict: int, leave_out: Lexemes) -> None:
    def read(warn: Warn) -> Source:
        return named_source([dictionary], warn) if dictionary else default_source(warn, leave_out)

    build(read, index, predict=predict, warn=lambda _: None, progress=lambda done, total: None)
