"""Threads for each kind of work, so that a long request holds up neither lookups nor health."""

import asyncio
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

from starlette.exceptions import HTTPException
from starlette.responses import Response

from saob_search.errors import InputError, SaobSearchError, TableError
from saob_search.web.limits import ANSWER_SECONDS, HEALTH_SECONDS
from saob_search.web.responses import json_response, refusal

_RETRY = {"Retry-After": "5"}


@contextmanager
def the_senders_fault() -> Iterator[None]:
    """For input that can only be checked in a lane, where any other failure is the index's."""
    try:
        yield
    except TableError:
        raise
    except InputError as error:
        raise HTTPException(400, str(error)) from None


class Lane:
    def __init__(self, threads: int, seconds: int, report: Callable[[str], None]) -> None:
        self._pool = ThreadPoolExecutor(threads)
        self._seconds = seconds
        self._report = report

    async def answer(self, work: Callable[[], object]) -> Response:
        """The input is checked beforehand, so whatever fails in `work` is the index's fault."""
        loop = asyncio.get_running_loop()
        try:
            async with asyncio.timeout(self._seconds):
                return await loop.run_in_executor(self._pool, lambda: json_response(work()))
        except SaobSearchError as error:
            # The cause names files and servers, which are for the operator alone.
            self._report(str(error))
            return refusal(503, "the index is not available: the service's log says why", _RETRY)
        except TimeoutError:
            return refusal(503, f"no answer within {self._seconds} seconds: try again", _RETRY)

    def close(self) -> None:
        self._pool.shutdown(wait=False, cancel_futures=True)


class Lanes:
    def __init__(self, is_remote: bool, report: Callable[[str], None]) -> None:
        # Threads only help while they wait for a server. Otherwise they fight for the interpreter.
        self.quick = Lane(10 if is_remote else 1, ANSWER_SECONDS, report)
        self.slow = Lane(4 if is_remote else 2, ANSWER_SECONDS, report)
        self.health = Lane(2, HEALTH_SECONDS, report)

    def close(self) -> None:
        for lane in (self.quick, self.slow, self.health):
            lane.close()
