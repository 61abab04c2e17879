"""JSON responses, written without a second validation of our own data."""

import json
from collections.abc import Mapping
from dataclasses import fields
from functools import cache
from typing import Any

from starlette.responses import Response


@cache
def _field_names(kind: Any) -> tuple[str, ...]:
    return tuple(field.name for field in fields(kind))


def _as_dict(value: object) -> dict[str, object]:
    kind: Any = type(value)
    return {name: getattr(value, name) for name in _field_names(kind)}


_ENCODER = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), default=_as_dict)


def json_response(
    answer: object, status: int = 200, headers: Mapping[str, str] | None = None
) -> Response:
    # A lone surrogate, which JSON input can hold, goes back as the escape that it came as.
    body = _ENCODER.encode(answer).encode(errors="backslashreplace")
    return Response(body, status, headers, "application/json")


def refusal(status: int, cause: str, headers: Mapping[str, str] | None = None) -> Response:
    return json_response({"error": cause}, status, headers)
