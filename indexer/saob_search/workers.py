"""Worker processes that neither outlive their parent nor leave it waiting.

Each has a pipe of its own, so either side sees the other's death as the end of that pipe. On the
shared queues of a process pool, a death in the middle of a message blocks the others for ever.
"""

import os
import pickle
import signal
import traceback
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection
from queue import SimpleQueue
from typing import Any

# Unlike multiprocessing, loky needs no __main__ guard in the caller's script.
from loky.backend import get_context
from loky.backend import resource_tracker as loky_tracker
from loky.backend.reduction import dumps

from saob_search.errors import EngineError

Result = Callable[[], Any]
"""Waits for a job, and returns what it returned or raises what it raised."""


@contextmanager
def worker_pool(size: int, prepare: Callable[[], None]) -> Iterator[Callable[[Result], Result]]:
    """Yields a function that hands a job to the next free worker."""
    free: SimpleQueue[Connection] = SimpleQueue()

    def exchange(job: bytes) -> bytes:
        pipe = free.get()
        try:
            pipe.send_bytes(job)
            return pipe.recv_bytes()
        except (EOFError, OSError):
            raise EngineError("a worker process died, perhaps for lack of memory") from None
        finally:
            free.put(pipe)

    context = get_context("loky")
    couriers = ThreadPoolExecutor(size)
    # Undone in reverse: the workers go first, which frees the threads that wait on their pipes.
    with ExitStack() as pipes, ExitStack() as running:
        running.callback(couriers.shutdown, cancel_futures=True)
        with _interrupts_held():
            for _ in range(size):
                ours, theirs = context.Pipe()
                free.put(pipes.enter_context(ours))
                with theirs:
                    worker = context.Process(target=_serve, args=(theirs, prepare), daemon=True)
                    worker.start()
                running.callback(worker.join)
                running.callback(worker.terminate)
        yield lambda job: partial(_unpacked, couriers.submit(exchange, dumps(job)))


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A process started meanwhile is deaf to Ctrl-C from its first instruction."""
    if os.name != "posix":
        yield
        return
    # Starting these lifts the mask, so it must not happen along with the first worker.
    resource_tracker.ensure_running()
    loky_tracker.ensure_running()
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(pipe: Connection, prepare: Callable[[], None]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    prepare()
    with suppress(EOFError, OSError):
        while True:
            pipe.send_bytes(_outcome(pipe.recv_bytes()))


def _outcome(job: bytes) -> bytes:
    try:
        # Results are plain data, which needs none of loky's slower ways.
        return pickle.dumps((pickle.loads(job)(), None), pickle.HIGHEST_PROTOCOL)
    except Exception as error:
        return bytes(dumps((traceback.format_exc(), error)))


def _unpacked(outcome: Future[bytes]) -> Any:
    value, error = pickle.loads(outcome.result())
    if error is not None:
        raise error from RuntimeError(f"in a worker process:\n{value}")
    return value
