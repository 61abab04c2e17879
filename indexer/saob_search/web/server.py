"""Run the service."""

import os
import socket
import threading
import time
from collections.abc import Callable, Iterable
from contextlib import closing, suppress
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from saob_search.engines.opening import Target, is_server
from saob_search.errors import InputError, SaobSearchError
from saob_search.web.query_log import QueryLog

if TYPE_CHECKING:
    from saob_search.index import Index

_REPEAT_SECONDS = 60
_SHUTDOWN_SECONDS = 5


def require_web_extra() -> None:
    if not (find_spec("fastapi") and find_spec("uvicorn")):
        raise InputError("serve needs the web extra: pip install 'saob-search[web]'")


def serve(
    index: "Index",
    *,
    host: str = "127.0.0.1",
    port: int = 8000,
    query_log: Target | None = None,
    allowed_hosts: Iterable[str] = (),
    ready: Callable[[str], None] = lambda url: None,
    warn: Callable[[str], None] = lambda warning: None,
) -> None:
    """Serve the page and the HTTP API until interrupted. Port 0 is any free one.

    Requests may name an IP address, `localhost`, `host` or one of `allowed_hosts` (`*`: any).
    `ready` is told the page's address, and `warn` why the index or the query log fails.
    """
    require_web_extra()
    import uvicorn

    from saob_search.web.app import create_app
    from saob_search.web.lanes import Lanes

    report = _without_repeats(warn)
    with _listening(host, port) as listener, closing(Lanes(is_server(index.name), report)) as lanes:
        if query_log and Path(query_log).resolve() == Path(index.name).resolve():
            raise InputError("the query log and the index cannot be the same file")
        log = QueryLog(Path(query_log), report) if query_log else None
        config = uvicorn.Config(
            create_app(index, lanes, log, [host, *allowed_hosts]),
            # The access log is the only one that names a client.
            access_log=False,
            log_level="warning",
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=_SHUTDOWN_SECONDS,
        )
        threading.Thread(target=_warm_up, args=(index, report), daemon=True).start()
        with suppress(KeyboardInterrupt):
            ready(_address(listener))
            uvicorn.Server(config).run([listener])


def _listening(host: str, port: int) -> socket.socket:
    if not 0 <= port <= 65535:
        raise InputError(f"the port {port} is not between 0 and 65535")
    try:
        options = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
    except (OSError, UnicodeError):
        raise InputError(f"cannot listen on {host!r}: no such host") from None
    family, *_, address = min(options, key=lambda option: option[0] != socket.AF_INET)
    try:
        listener = socket.create_server(address, family=family)
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno else error
        raise InputError(f"cannot listen on {host} port {port}: {cause}") from None
    # Inherited by each connection. Without it a body waits 40 ms behind its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _address(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def _warm_up(index: "Index", report: Callable[[str], None]) -> None:
    """Loads the tables before the first reader comes, and tells at once if the index is down."""
    try:
        index.lookup("tijdhenom")
    except SaobSearchError as error:
        report(str(error))


def _without_repeats(warn: Callable[[str], None]) -> Callable[[str], None]:
    """While an engine is down, every request fails in the same words."""
    last_message, last_time = "", 0.0

    def report(message: str) -> None:
        nonlocal last_message, last_time
        if message != last_message or time.monotonic() - last_time > _REPEAT_SECONDS:
            last_message, last_time = message, time.monotonic()
            warn(message)

    return report
