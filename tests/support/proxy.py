"""A loopback proxy in front of a real node, for faults that a node will not produce on demand."""

import json
import ssl
import subprocess
import threading
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass, field, replace
from http.client import HTTPConnection, HTTPException
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

_OF_ONE_HOP = {"connection", "content-length", "transfer-encoding", "accept-encoding", "host"}
_FROM_ELASTICSEARCH = {"Content-Type": "application/json", "X-Elastic-Product": "Elasticsearch"}


@dataclass(frozen=True)
class Reply:
    status: int
    body: bytes
    headers: dict[str, str]

    def json(self):
        return json.loads(self.body)

    def with_json(self, body) -> "Reply":
        return replace(self, body=json.dumps(body).encode())


def json_reply(body, status: int = 200) -> Reply:
    return Reply(status, b"", _FROM_ELASTICSEARCH).with_json(body)


def error_reply(status: int, kind: str, reason: str) -> Reply:
    return json_reply({"error": {"type": kind, "reason": reason}, "status": status}, status)


@dataclass(frozen=True)
class Request:
    method: str
    path: str
    headers: dict[str, str]
    body: bytes
    upstream: str

    def forward(self, body: bytes | None = None) -> Reply:
        with closing(HTTPConnection(self.upstream, timeout=120)) as connection:
            connection.request(self.method, self.path, body or self.body, self.headers)
            answer = connection.getresponse()
            return Reply(answer.status, answer.read(), _passed_on(answer.headers))


Fault = Callable[[Request], Reply | None]
"""Answers in the node's place. None cuts the connection."""


@dataclass
class _Rule:
    part: str
    fault: Fault
    turns: range
    seen: int = 0


@dataclass
class Proxy:
    url: str = ""
    faults: int = 0
    """How many requests have met a fault."""
    _rules: list[_Rule] = field(default_factory=list)
    _lock: threading.Lock = field(default_factory=threading.Lock)

    def before(self, target: str) -> str:
        """The address of the same index through this proxy."""
        return f"{self.url}/{target.rpartition('/')[2]}"

    def on(self, part: str, fault: Fault, *, after: int = 0, times: int = 10**9) -> None:
        """Applies the fault to requests that have `part` in their method and path."""
        self._rules.append(_Rule(part, fault, range(after, after + times)))

    def hold(self, part: str, *, after: int = 0) -> tuple[threading.Event, threading.Event]:
        """Makes requests wait. The first event tells that one does, the second lets them go."""
        reached, release = threading.Event(), threading.Event()

        def wait(request: Request) -> Reply | None:
            reached.set()
            return request.forward() if release.wait(300) else None

        self.on(part, wait, after=after)
        return reached, release

    def answer(self, request: Request) -> Reply | None:
        fault: Fault = Request.forward
        with self._lock:
            for rule in self._rules:
                if rule.part in f"{request.method} {request.path}":
                    if rule.seen in rule.turns:
                        fault = rule.fault
                        self.faults += 1
                    rule.seen += 1
        return fault(request)


def _passed_on(headers) -> dict[str, str]:
    return {name: value for name, value in headers.items() if name.lower() not in _OF_ONE_HOP}


@contextmanager
def loopback_proxy(node_url: str, certificate: Path | None = None) -> Iterator[Proxy]:
    """With a `certificate` from `make_certificate`, the proxy speaks TLS."""
    proxy = Proxy()
    upstream = node_url.removeprefix("http://")

    class Handler(BaseHTTPRequestHandler):
        def handle(self) -> None:
            # A client or node that has gone is a cut connection to the other.
            with suppress(OSError, HTTPException):
                super().handle()

        def relay(self) -> None:
            body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            request = Request(self.command, self.path, _passed_on(self.headers), body, upstream)
            if reply := proxy.answer(request):
                self.send_response_only(reply.status)
                for name, value in {"Content-Length": len(reply.body), **reply.headers}.items():
                    self.send_header(name, str(value))
                self.end_headers()
                self.wfile.write(reply.body)

        do_GET = do_HEAD = do_POST = do_PUT = do_DELETE = relay

        def log_message(self, *_) -> None:
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        if certificate:
            context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            context.load_cert_chain(certificate, certificate.with_suffix(".key"))
            server.socket = context.wrap_socket(server.socket, server_side=True)
        proxy.url = f"http{'s' if certificate else ''}://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield proxy
        finally:
            server.shutdown()


@contextmanager
def mock_server(answer: Fault, certificate: Path | None = None) -> Iterator[str]:
    """The URL of a server with no node behind it."""
    with loopback_proxy("", certificate) as proxy:
        proxy.on("", answer)
        yield proxy.url


def make_certificate(path: Path, *options: str | Path, address: str = "127.0.0.1") -> Path:
    """A certificate with its key beside it, self-signed unless openssl's `options` say not."""
    subprocess.run(
        [
            *("openssl", "req", "-x509", "-nodes", "-days", "2", *options),
            *("-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1"),
            *("-subj", f"/CN={path.stem}", "-addext", f"subjectAltName=IP:{address}"),
            *("-out", path, "-keyout", path.with_suffix(".key")),
        ],
        check=True,
        capture_output=True,
    )
    return path
