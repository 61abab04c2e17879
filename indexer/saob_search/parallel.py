"""Work spread over processes, in order and with little of it in flight."""

import gc
import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from functools import partial
from itertools import chain, islice
from typing import Any, TypeVar

A = TypeVar("A")
B = TypeVar("B")
MOST_WORKERS = 4
_ALLOCATIONS = 50_000
ALLOCATIONS_IN_READING = 3_000_000
"""What reading does not free at once it keeps to the end, so a collection finds next to nothing."""


def usable_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, MOST_WORKERS)


def collect_seldom(allocations: int = _ALLOCATIONS) -> None:
    """The work makes many small tuples and next to no cycles."""
    gc.set_threshold(allocations)


class Workers(ExitStack):
    """Processes that start when there is enough work, and keep their caches until the exit."""

    def __init__(self, count: int, allocations: int = _ALLOCATIONS) -> None:
        super().__init__()
        self._count, self._prepare = count, partial(collect_seldom, allocations)
        self._submit: Callable[[Callable[[], Any]], Callable[[], Any]] | None = None

    def start(self, warm_up: Callable[[], object]) -> None:
        """Ahead of the work, so that they load while the caller prepares it."""
        if self._count > 1 and not self._submit:
            for _ in range(self._count):
                self._submitted(warm_up)

    def _submitted(self, job: Callable[[], B]) -> Callable[[], B]:
        if not self._submit:
            from saob_search.workers import worker_pool

            self._submit = self.enter_context(worker_pool(self._count, self._prepare))
        return self._submit(job)

    def map(self, work: Callable[[A], B], jobs: Iterable[A], *, done_here: int) -> Iterator[B]:
        """With no more than `done_here` jobs, none is started: they would finish sooner here."""
        remaining = iter(jobs)
        first = list(islice(remaining, done_here + 1))
        if self._count < 2 or (len(first) <= done_here and not self._submit):
            yield from map(work, chain(first, remaining))
            return
        pending: deque[Callable[[], B]] = deque()
        for job in chain(first, remaining):
            pending.append(self._submitted(partial(work, job)))
            if len(pending) > 2 * self._count:
                yield pending.popleft()()
        while pending:
            yield pending.popleft()()


def ordered_map(
    work: Callable[[A], B], jobs: Iterable[A], workers: int, *, done_here: int
) -> Iterator[B]:
    """As `Workers.map`, with processes of its own."""
    with Workers(workers) as own:
        yield from own.map(work, jobs, done_here=done_here)


def batches(things: Iterable[A], size: int) -> Iterator[list[A]]:
    remaining = iter(things)
    while batch := list(islice(remaining, size)):
        yield batch


def shrinking_batches(things: Sequence[A], least: int, most: int) -> Iterator[list[A]]:
    """Large ones first and small ones last, so that the workers finish together."""
    done = 0
    while done < len(things):
        size = min(max((len(things) - done) // (2 * MOST_WORKERS), least), most)
        yield list(things[done : done + size])
        done += size
