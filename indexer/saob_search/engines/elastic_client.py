"""Reach an Elasticsearch index: its address, credentials and retries."""

import base64
import math
import os
import re
import ssl
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

from elasticsearch import ConnectionTimeout, Elasticsearch, TransportError

from saob_search.engines.elastic_errors import (
    CREDENTIALS,
    FAILURES,
    explanation,
    may_pass,
)
from saob_search.errors import EngineError, InputError

T = TypeVar("T")
META = "saob_search"
"""The key in an index's _meta that marks it as ours."""
_DEFAULT_TIMEOUT = 60
_LOOKUP_PATIENCE = 3
_FIRST_PAUSE = 0.1
_LONGEST_PAUSE = 4
_HOST = r"(?:[\w.-]+|\[[0-9a-f:]+\])(?::\d{1,5})?"
_ADDRESS = re.compile(rf"(https?)://({_HOST}(?:,{_HOST})*)((?:/[^/?#]+)*)/([^/]+)/?", re.I)
_INDEX_NAME = re.compile(r"[a-z0-9åäö][a-z0-9åäö._-]{0,150}")


class Connection:
    def __init__(self, target: str) -> None:
        if "@" in target:
            raise InputError(f"keep credentials out of the index address: set {CREDENTIALS}")
        address = _ADDRESS.fullmatch(target)
        if not address:
            raise InputError("an Elasticsearch index is written http(s)://host:port/name")
        scheme, hosts, prefix, self.alias = address.groups()
        if not _INDEX_NAME.fullmatch(self.alias):
            raise InputError(
                "an index name has only lower-case letters, digits, '.', '_' and '-', "
                "and starts with a letter or digit"
            )
        self.name = target.rstrip("/")
        scheme = scheme.lower()
        port = ":443" if scheme == "https" else ":9200"
        nodes = [host if re.search(r":\d+$", host) else host + port for host in hosts.split(",")]
        self.timeout = _timeout()
        authorization, self._secrets = _credentials()
        try:
            self.client = Elasticsearch(
                [f"{scheme}://{node}{prefix}" for node in dict.fromkeys(nodes)],
                request_timeout=self.timeout,
                # One try for each node; `patiently` adds the pauses.
                max_retries=len(nodes) - 1,
                retry_on_timeout=True,
                **authorization,
                **(_trust() if scheme == "https" else {}),
            )
        except InputError:
            raise
        except (ValueError, TransportError, OSError) as error:
            raise InputError(f"cannot set up a client for {self.name}: {error}") from error

    def patiently(
        self,
        request: Callable[[], T],
        seconds: float | None = None,
        unless: threading.Event | None = None,
    ) -> T:
        """Repeats a request that is safe to repeat while the cluster is busy or restarting.

        The `seconds` count from the first failure. Without them somebody is waiting for the
        answer, so the patience is short and a request that timed out is not repeated.
        """
        pause, deadline = _FIRST_PAUSE, math.inf
        while True:
            try:
                return request()
            except FAILURES as error:
                now = time.monotonic()
                deadline = min(deadline, now + (seconds or min(_LOOKUP_PATIENCE, self.timeout)))
                is_slow = seconds is None and isinstance(error, ConnectionTimeout)
                if now >= deadline or is_slow or not may_pass(error):
                    raise
                if (unless or threading.Event()).wait(min(pause, deadline - now)):
                    raise
            pause = min(2 * pause, _LONGEST_PAUSE)

    def failure(self, problem: str) -> EngineError:
        # A gateway's error page may quote the request's headers.
        for secret in self._secrets:
            problem = re.sub(rf"(?<!\w){re.escape(secret)}(?!\w)", "***", problem)
        return EngineError(f"Elasticsearch at {self.name} {problem[:400]}")

    @contextmanager
    def explained(self) -> Iterator[None]:
        """Turns whatever the client raises into one line."""
        try:
            yield
        except FAILURES as error:
            raise self.failure(explanation(error, has_credentials=bool(self._secrets))) from None


def _timeout() -> float:
    try:
        seconds = float(os.environ.get("SAOB_SEARCH_ES_TIMEOUT") or _DEFAULT_TIMEOUT)
    except ValueError:
        seconds = 0
    if not 0 < seconds <= 86_400:
        raise InputError("SAOB_SEARCH_ES_TIMEOUT must be a number of seconds, at most a day")
    return seconds


def _encoded(pair: str) -> str:
    """The client would do this too, but for ASCII only."""
    return base64.b64encode(pair.encode(errors="surrogateescape")).decode()


def _credentials() -> tuple[dict[str, Any], list[str]]:
    """The client's options, and the strings that no message may show."""
    if key := os.environ.get("SAOB_SEARCH_ES_API_KEY", "").strip():
        # The HTTP library would quote a malformed header, and with it the key, in its error.
        if not re.fullmatch(r"[!-~]+", key):
            raise InputError("SAOB_SEARCH_ES_API_KEY is neither an encoded API key nor id:key")
        encoded = _encoded(key) if ":" in key else key
        return {"api_key": encoded}, [encoded, key]
    user = os.environ.get("SAOB_SEARCH_ES_USER")
    if password := os.environ.get("SAOB_SEARCH_ES_PASSWORD"):
        encoded = _encoded(f"{user or 'elastic'}:{password}")
        return {"basic_auth": encoded}, [encoded, password]
    if user:
        raise InputError("SAOB_SEARCH_ES_USER is set, but SAOB_SEARCH_ES_PASSWORD is not")
    return {}, []


def _trust() -> dict[str, Any]:
    if not (certificate := os.environ.get("SAOB_SEARCH_ES_CA_CERT")):
        return {}
    try:
        ssl.create_default_context(cafile=certificate)
    except OSError:
        # Not quoted: it may be the contents of a file, private key and all.
        raise InputError("SAOB_SEARCH_ES_CA_CERT must be the path of a PEM certificate") from None
    return {"ca_certs": certificate}
