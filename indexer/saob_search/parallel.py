"""Work spread over processes, in order and with little of it in flight."""

import gc
import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain, islice
from typing import TypeVar

A = TypeVar("A")
B = TypeVar("B")
MOST_WORKERS = 4


def usable_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, MOST_WORKERS)


def collect_seldom() -> None:
    """The work makes many small tuples and next to no cycles."""
    gc.set_threshold(50_000)


def ordered_map(
    work: Callable[[A], B], jobs: Iterable[A], workers: int, *, done_here: int
) -> Iterator[B]:
    """With no more than `done_here` jobs, no process is started: they would finish sooner here."""
    remaining = iter(jobs)
    first = list(islice(remaining, done_here + 1))
    if workers < 2 or len(first) <= done_here:
        yield from map(work, chain(first, remaining))
        return
    from saob_search.workers import worker_pool

    pending: deque[Callable[[], B]] = deque()
    with worker_pool(workers, collect_seldom) as submit:
        for job in chain(first, remaining):
            pending.append(submit(partial(work, job)))
            if len(pending) > 2 * workers:
                yield pending.popleft()()
        while pending:
            yield pending.popleft()()


def batches(things: Iterable[A], size: int) -> Iterator[list[A]]:
    remaining = iter(things)
    while batch := list(islice(remaining, size)):
        yield batch
