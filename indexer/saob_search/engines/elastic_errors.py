"""What Elasticsearch's failures mean: whether to try again, and what to tell the user."""

import re
from http.client import responses
from typing import Any

from elasticsearch import ApiError, ConnectionTimeout, SerializationError, SSLError, TransportError

CREDENTIALS = "SAOB_SEARCH_ES_API_KEY, or SAOB_SEARCH_ES_USER and SAOB_SEARCH_ES_PASSWORD"
_PASSING_STATUSES = (429, 502, 503, 504)
# A node that is stopping answers 500 with one of these.
_NODE_LEAVING = re.compile(r"node_(closed|disconnected|not_connected)_exception")
_NOT_ELASTICSEARCH = (
    "does not answer as Elasticsearch does: check the address. "
    "It must be version 8 or 9; OpenSearch does not work"
)
# OpenSearch and Elasticsearch 7 refuse the media type by which the client asks for version 8.
_OUR_MEDIA_TYPE = "vnd.elasticsearch+"
_SERVERLESS = "running in serverless mode"
_CERTIFICATE_FAULT = re.compile(
    r"certificate verify failed: (.+?)(?: \(_ssl|$)|(hostname .+ doesn't match .+)"
)
# By a sign in OpenSSL's reason. With none of them, the authority is not one that we trust.
_CERTIFICATE_REMEDIES = {
    "key usage extension|missing .* key identifier|not marked critical": (
        "Python 3.13 and later refuse such a certificate, which Elasticsearch made until 2025: "
        "issue it again with that extension, or use Python 3.12"
    ),
    "expired|not yet valid": "renew it, or check this machine's clock",
    "(hostname|address) mismatch|doesn't match": "use a name that the certificate has",
}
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


def is_lasting(answer: dict[str, Any]) -> bool:
    """Of one search of several: it is the search that is wrong, so asking again is no use."""
    return answer.get("status") == 400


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
        return f"offers no trusted TLS connection{_tls_fault(str(error.message))}"
    if isinstance(error, ConnectionTimeout):
        return "did not answer in time: SAOB_SEARCH_ES_TIMEOUT sets the seconds to wait"
    if isinstance(error, SerializationError):
        return _NOT_ELASTICSEARCH
    if isinstance(error, TransportError):
        causes = (cause for sign, cause in _NETWORK_CAUSES.items() if sign in str(error.message))
        return f"cannot be reached ({next(causes, 'connection failed')})"
    return str(error)


def _tls_fault(message: str) -> str:
    fault = _CERTIFICATE_FAULT.search(message)
    if not fault:
        code = re.search(r"\[SSL: (\w+)\]", message)
        return f"{f' ({code[1]})' if code else ''}: check the scheme"
    reason = (fault[1] or fault[2]).rstrip(".")
    remedies = (
        remedy for signs, remedy in _CERTIFICATE_REMEDIES.items() if re.search(signs, reason, re.I)
    )
    remedy = next(remedies, "set SAOB_SEARCH_ES_CA_CERT to its authority's certificate")
    return f", since its certificate was refused ({reason}): {remedy}"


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
    if _SERVERLESS in cause:
        return f"is a Serverless project, which does not work with saob-search: {cause}"
    any_server_could_say = status < 400 or status == 404
    if _OUR_MEDIA_TYPE in cause or (any_server_could_say and not is_from_elasticsearch(error)):
        return _NOT_ELASTICSEARCH
    if not cause or cause.startswith("<"):
        cause = responses.get(status, "no reason given")
    return f"answered {status}: {cause}"
