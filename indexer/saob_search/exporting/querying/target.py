"""Which spellings a field of somebody else's index has. It takes only the `read` privilege."""

from collections.abc import Iterable
from functools import partial
from typing import Any, NamedTuple

from saob_search.errors import InputError
from saob_search.parallel import batches

_SPELLINGS_PER_REQUEST = 1000


class Counts(NamedTuple):
    texts: int
    """The documents that have the field."""
    by_spelling: dict[str, int]
    """How many of them have each spelling, where any does."""


class TargetField:
    def __init__(self, address: str, field: str) -> None:
        from saob_search.engines.elastic_client import Connection

        self._connection = Connection(address)
        self._field = field

    def close(self) -> None:
        self._connection.client.close()

    def counts(self, spellings: Iterable[str]) -> Counts:
        with self._connection.explained():
            self._check_field()
            [texts] = self._matches([{"exists": {"field": self._field}}])
            found: dict[str, int] = {}
            for batch in batches(spellings, _SPELLINGS_PER_REQUEST):
                counts = self._matches([{"term": {self._field: one}} for one in batch])
                found |= {one: count for one, count in zip(batch, counts, strict=True) if count}
        if not texts:
            raise InputError(
                f"no document in {self._connection.name} has the field {self._field}, "
                "unless in a nested object"
            )
        return Counts(texts, found)

    def _check_field(self) -> None:
        """A search in a misspelt field would find nothing, and say nothing."""
        connection, field = self._connection, self._field
        ask = partial(connection.client.field_caps, index=connection.alias, fields=[field])
        types = set(connection.patiently(ask)["fields"].get(field, ()))
        if not types:
            raise InputError(f"{connection.name} has no field {field}")
        if "text" not in types:
            raise InputError(f"the field {field} is of type {min(types)}, not text")

    def _matches(self, queries: list[dict[str, Any]]) -> list[int]:
        """An aggregation counts on every shard, and its filters are no clauses of one query."""
        from saob_search.engines.elastic_errors import PartialAnswerError, missing_shards

        def ask() -> list[int]:
            answer = self._connection.client.search(
                index=self._connection.alias,
                size=0,
                track_total_hits=False,
                aggs={"each": {"filters": {"filters": queries}}},
            ).body
            if lack := missing_shards(answer) or (answer["timed_out"] and "ran out of time"):
                raise PartialAnswerError(f"gave a partial answer: {lack}")
            return [bucket["doc_count"] for bucket in answer["aggregations"]["each"]["buckets"]]

        return self._connection.patiently(ask)
