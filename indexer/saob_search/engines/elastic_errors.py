"""What Elasticsearch's failures mean: whether to try again, and what to tell the user."""

import re
from http.client import responses
from typing import Any

from elasticsearch import ApiError, ConnectionTimeout, SerializationError, SSLError, TransportError

CREDENTIALS = "SAOB_SEARCH_ES_API_KEY, or SAOB_SEARCH_ES_USER and SAOB_SEARCH_ES_PASSWORD"
_PASSING_STATUSES = (429, 502, 503, 504)
# A node that is stopping answers 500 with one of these.
_NODE_LEAVING = re.compile(r"node_(closed|disconnected|not_connected)_exception")
_NOT_ELASTICSEARCH = "does not answer as Elasticsearch does: check the address"
_NETWORK_CAUSES = {
    "refused": "connection refused",
    "resolve": "unknown host",
    "aborted": "connection closed; is the scheme right?",
}


class PartialAnswerError(Exception):
    """Elasticsearch answered 200, but a shard or one item of several had failed."""


FAILURES = (ApiError, TransportError, PartialAnswerError)


def is_passing(status: int, body: Any) -> bool:
    return status in _PASSING_STATUSES or (status == 500 and bool(_NODE_LEAVING.search(str(body))))


def may_pass(error: Exception) -> bool:
    if isinstance(error, ApiError):
        return is_passing(error.status_code, error.body)
    # A connection that is cut is a TLS error too; a certificate or scheme stays wrong.
    return not isinstance(error, SSLError) or "EOF" in str(error.message)


def is_from_elasticsearch(error: ApiError) -> bool:
    """Any web server can say 404."""
    return error.meta.headers.get("x-elastic-product") == "Elasticsearch"


def missing_shards(answer: dict[str, Any]) -> str:
    shards = answer["_shards"]
    if shards["failed"] or shards["successful"] < shards["total"]:
        return f"only {shards['successful']} of {shards['total']} shards answered"
    return ""


def cause_of(body: Any) -> str:
    """The reason in an error body, on one line."""
    error = body.get("error", body) if isinstance(body, dict) else body
    if isinstance(error, dict):
        error = (error.get("root_cause") or [error])[0]
        error = error.get("reason") or error.get("type") or error.get("message")
    return " ".join(str(error or "").split())


def explanation(error: Exception, *, has_credentials: bool) -> str:
    """Continues the sentence "Elasticsearch at ADDRESS"."""
    if isinstance(error, ApiError):
        return _refusal(error, has_credentials)
    if isinstance(error, SSLError) and not may_pass(error):
        return "offers no trusted TLS connection: check the scheme and SAOB_SEARCH_ES_CA_CERT"
    if isinstance(error, ConnectionTimeout):
        return "did not answer in time: SAOB_SEARCH_ES_TIMEOUT sets the seconds to wait"
    if isinstance(error, SerializationError):
        return _NOT_ELASTICSEARCH
    if isinstance(error, TransportError):
        causes = (cause for sign, cause in _NETWORK_CAUSES.items() if sign in str(error.message))
        return f"cannot be reached ({next(causes, 'connection failed')})"
    return str(error)


def _refusal(error: ApiError, has_credentials: bool) -> str:
    status = error.status_code
    cause = cause_of(error.body)
    if status == 401:
        verb = "refused the credentials: check" if has_credentials else "needs credentials: set"
        return f"{verb} {CREDENTIALS}"
    if status == 403 and error.message == "security_exception":
        # Not the whole reason, which names the API key's id.
        action = re.search(r"action \[(\S+)\]", cause)
        granting = re.search(r"privileges \[([\w,]+)\]", cause)
        needs = f", which needs one of the privileges {granting[1]}" if granting else ""
        return f"does not allow these credentials {action[1] if action else 'this action'}{needs}"
    if (status < 400 or status == 404) and not is_from_elasticsearch(error):
        return _NOT_ELASTICSEARCH
    if not cause or cause.startswith("<"):
        cause = responses.get(status, "no reason given")
    return f"answered {status}: {cause}"
