"""One server for all the processes of a parallel test run, started by the first that needs it."""

import uuid
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from pathlib import Path

from filelock import FileLock


@contextmanager
def shared_url(folder: Path, start: Callable[[], AbstractContextManager[str]]) -> Iterator[str]:
    """Whoever started the server stops it, once the others that use this folder have left."""
    gate, address = FileLock(folder / "server.lock"), folder / "server.url"
    in_use = FileLock(folder / f"server-user-{uuid.uuid4().hex}.lock")

    def await_the_others() -> None:
        with gate:
            address.unlink()
        for user in folder.glob("server-user-*.lock"):
            with FileLock(user):
                pass

    with ExitStack() as stack:
        with gate:
            if not address.exists():
                address.write_text(stack.enter_context(start()))
                stack.callback(await_the_others)
            url = address.read_text()
            stack.enter_context(in_use)
        yield url
