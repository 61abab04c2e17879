"""Reach an Elasticsearch index: its address, credentials, retries and errors."""

import os
import re
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

from elasticsearch import ApiError, Elasticsearch, SSLError, TransportError

from saob_search.errors import EngineError, InputError

T = TypeVar("T")
META = "saob_search"
"""The key in an index's _meta that marks it as ours."""
PASSING_STATUSES = (429, 502, 503, 504)
RETRY_PAUSES = (0.1, 0.3, 0.8, 1.5)
REQUEST_TIMEOUT = 60
_HOST = r"(?:[\w.-]+|\[[0-9a-f:]+\])(?::\d{1,5})?"
_ADDRESS = re.compile(rf"(https?)://({_HOST}(?:,{_HOST})*)((?:/[^/]+)*)/([^/]+)/?", re.I)
_INDEX_NAME = re.compile(r"[a-z0-9åäö][a-z0-9åäö._-]{0,150}")
_CREDENTIALS = "SAOB_SEARCH_ES_API_KEY, or SAOB_SEARCH_ES_USER and SAOB_SEARCH_ES_PASSWORD"


class PartialAnswerError(Exception):
    """Elasticsearch answered 200, but a shard or one search of several had failed."""


class Connection:
    def __init__(self, target: str) -> None:
        if "@" in target:
            raise InputError(f"keep credentials out of the index address: set {_CREDENTIALS}")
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
        try:
            self.client = Elasticsearch(
                [f"{scheme}://{node}{prefix}" for node in nodes],
                request_timeout=REQUEST_TIMEOUT,
                # One try for each node; `patiently` adds the pauses.
                max_retries=len(nodes) - 1,
                retry_on_timeout=True,
                **_security(scheme),
            )
        except (ValueError, TransportError, OSError) as error:
            raise InputError(f"cannot set up a client for {self.name}: {error}") from error

    def patiently(self, request: Callable[[], T], pauses: tuple[float, ...] = RETRY_PAUSES) -> T:
        """Repeats a request that is safe to repeat while the cluster is busy or restarting."""
        for pause in pauses:
            try:
                return request()
            except (ApiError, TransportError, PartialAnswerError) as error:
                is_final = isinstance(error, ApiError) and error.status_code not in PASSING_STATUSES
                if is_final or isinstance(error, SSLError):
                    raise
            time.sleep(pause)
        return request()

    @contextmanager
    def explained(self) -> Iterator[None]:
        """Turns whatever the client raises into one line."""
        try:
            yield
        except ApiError as error:
            if error.status_code in (401, 403) and error.message != "cluster_block_exception":
                problem = f"refused the credentials ({error.status_code}): check {_CREDENTIALS}"
            else:
                problem = f"answered {error.status_code}: {cause_of(error.body) or error.message}"
            raise EngineError(f"Elasticsearch at {self.name} {problem}") from None
        except SSLError:
            raise EngineError(
                f"no trusted TLS connection to {self.name}: "
                "check the scheme and SAOB_SEARCH_ES_CA_CERT"
            ) from None
        except TransportError as error:
            kind = type(error).__name__
            raise EngineError(f"cannot reach Elasticsearch at {self.name} ({kind})") from None
        except PartialAnswerError as error:
            raise EngineError(f"Elasticsearch at {self.name} failed a search: {error}") from None


def cause_of(body: Any) -> str:
    """The reason in an error body, on one line."""
    error = body.get("error", body) if isinstance(body, dict) else body
    if isinstance(error, dict):
        error = (error.get("root_cause") or [error])[0]
        error = error.get("reason") or error.get("type", "")
    return " ".join(str(error or "").split())[:300]


def _security(scheme: str) -> dict[str, Any]:
    options: dict[str, Any] = {}
    if key := os.environ.get("SAOB_SEARCH_ES_API_KEY", "").strip():
        # The HTTP library would quote a malformed header, and with it the key, in its error.
        if not (key.isascii() and key.isprintable()):
            raise InputError("SAOB_SEARCH_ES_API_KEY is not an encoded API key")
        options["api_key"] = key
    elif password := os.environ.get("SAOB_SEARCH_ES_PASSWORD"):
        options["basic_auth"] = (os.environ.get("SAOB_SEARCH_ES_USER", "elastic"), password)
    if (certificate := os.environ.get("SAOB_SEARCH_ES_CA_CERT")) and scheme == "https":
        if not Path(certificate).is_file():
            raise InputError(f"SAOB_SEARCH_ES_CA_CERT names no file: {certificate}")
        options["ca_certs"] = certificate
    return options
