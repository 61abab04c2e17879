"""What every request passes: the Host check, the size limits and the security headers."""

import asyncio
import re
from collections.abc import Iterable
from functools import lru_cache
from ipaddress import ip_address
from typing import NamedTuple
from urllib.parse import unquote_to_bytes

from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from saob_search.web import limits
from saob_search.web.responses import refusal

_HEADERS = [
    (
        b"content-security-policy",
        b"default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; "
        b"img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; "
        b"frame-ancestors 'none'; require-trusted-types-for 'script'",
    ),
    (b"x-content-type-options", b"nosniff"),
    (b"referrer-policy", b"no-referrer"),
    (b"cross-origin-resource-policy", b"same-origin"),
    (b"cache-control", b"no-cache"),
]
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([\w.-]+?)\.?)(?::\d*)?", re.ASCII)
UPLOAD_ROUTE = "/api/transcript"


class _Body(NamedTuple):
    media_type: str
    most_bytes: int
    seconds: int


_JSON = _Body("application/json", limits.MOST_BODY_BYTES, limits.BODY_SECONDS)
FILE = _Body("application/octet-stream", limits.MOST_FILE_BYTES, limits.FILE_SECONDS)


def _host_name(host: str) -> str:
    found = _HOST.fullmatch(host.lower())
    return (found[1] or found[2]) if found else ""


@lru_cache(64)
def _is_welcome(host: bytes, names: frozenset[str]) -> bool:
    """A foreign site can point a name of its own at this machine, but it cannot own an address."""
    name = _host_name(host.decode("latin-1"))
    try:
        ip_address(name)
    except ValueError:
        return name in names or "*" in names
    return True


class Guard:
    """Plain ASGI, since it stands in the way of every lookup."""

    def __init__(self, app: ASGIApp, hosts: Iterable[str]) -> None:
        self._app = app
        self._names = frozenset({"localhost", *(_host_name(host) or host for host in hosts)})

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *_HEADERS]
            await send(message)

        app, headers = self._app, dict(scope["headers"])
        try:
            # Only HTTP/1.0 may name no host, and no browser speaks it.
            if not _is_welcome(headers.get(b"host", b"localhost"), self._names):
                raise HTTPException(421, "this host name is not served: see --allow-host")
            _check_query(scope["query_string"])
            if scope["method"] == "POST":
                allowed = FILE if scope["path"] == UPLOAD_ROUTE else _JSON
                receive = await _with_whole_body(receive, headers, allowed)
        except HTTPException as error:
            app = refusal(error.status_code, error.detail)
        await app(scope, receive, send_with_headers)


def _check_query(query: bytes) -> None:
    if len(query) > limits.MOST_QUERY_BYTES:
        raise HTTPException(
            414, f"the query string is longer than {limits.MOST_QUERY_BYTES:,} bytes"
        )
    try:
        unquote_to_bytes(query).decode()
    except UnicodeDecodeError:
        raise HTTPException(400, "the query string is not percent-encoded UTF-8") from None


async def _with_whole_body(
    receive: Receive, headers: dict[bytes, bytes], allowed: _Body
) -> Receive:
    media_type, most_bytes, seconds = allowed
    too_large = HTTPException(413, f"the body is larger than {most_bytes:,} bytes")
    if int(headers.get(b"content-length", 0)) > most_bytes:
        raise too_large
    body, has_more = bytearray(), True
    try:
        async with asyncio.timeout(seconds):
            while has_more:
                message = await receive()
                body += message.get("body", b"")
                has_more = message.get("more_body", False)
                if len(body) > most_bytes:
                    raise too_large
    except TimeoutError:
        raise HTTPException(408, f"the body took more than {seconds} seconds") from None
    # A form on another site can send neither type without asking first.
    if headers.get(b"content-type", b"").partition(b";")[0].strip().lower() != media_type.encode():
        raise HTTPException(415, f"send the body with Content-Type: {media_type}")
    waiting: list[Message] = [{"type": "http.request", "body": bytes(body)}]

    async def receive_again() -> Message:
        return waiting.pop() if waiting else await receive()

    return receive_again
