"""Send documents in bulk requests that are as large as the server, or a gateway, will take."""

from collections.abc import Iterator
from http import HTTPStatus
from typing import Any

from elasticsearch import ApiError, Elasticsearch

Json = dict[str, Any]
_FIRST_LIMIT = 10_000_000
_ANSWER_PARTS = ["items.*._id", "items.*.status", "items.*.error", "error"]
_TOO_LARGE = (
    "even alone it is too large for a request (413). Raise the limit of the gateway, such as "
    "nginx's client_max_body_size, or the node's http.max_content_length"
)


class BulkSender:
    """Halves a request that is refused as too large, and keeps the later ones that small."""

    def __init__(self, client: Elasticsearch, alias: str) -> None:
        self._client = client
        self._alias = alias
        self._most_bytes = _FIRST_LIMIT

    def outcomes(self, actions: list[Json]) -> Iterator[Json]:
        """The `_id`, `status` and any `error` of each action, whose `_source` is JSON text."""
        lines = [f'{{"index":{{"_id":"{a["_id"]}"}}}}\n{a["_source"]}\n'.encode() for a in actions]
        start = 0
        while start < len(lines):
            some = self._fitting(lines[start:])
            try:
                yield from self._stored(some)
            except ApiError as error:
                if error.status_code != HTTPStatus.REQUEST_ENTITY_TOO_LARGE:
                    raise
                if len(some) > 1:
                    self._most_bytes = min(self._most_bytes, sum(map(len, some)) // 2)
                    continue
                yield {"_id": actions[start]["_id"], "status": 413, "error": _TOO_LARGE}
            start += len(some)

    def _fitting(self, lines: list[bytes]) -> list[bytes]:
        """As many from the start as one request may hold, but at least one."""
        size = 0
        for count, line in enumerate(lines):
            size += len(line)
            if count and size > self._most_bytes:
                return lines[:count]
        return lines

    def _stored(self, lines: list[bytes]) -> list[Json]:
        answer = self._client.bulk(
            operations=lines,  # type: ignore[arg-type]
            index=self._alias,
            require_alias=True,
            filter_path=_ANSWER_PARTS,
        )
        return [item["index"] for item in answer["items"]]
