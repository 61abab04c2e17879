"""Build a new Elasticsearch index and move the alias to it in one call."""

import json
import secrets
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from functools import partial
from importlib.resources import files
from typing import Any

from elasticsearch import ApiError, BadRequestError, NotFoundError, TransportError
from elasticsearch.helpers import streaming_bulk

from saob_search.engines.analysis import analysis_settings
from saob_search.engines.elastic_client import META, PASSING_STATUSES, Connection, cause_of
from saob_search.engines.records import TEXT_WORD_MARK, Document, Entry, Manifest
from saob_search.errors import EngineError, InputError
from saob_search.parallel import batches
from saob_search.spelling.fold import spelling_key

Json = dict[str, Any]
_BULK = 1000
_BULKS_IN_FLIGHT = 2
_BULK_BYTES = 10_000_000
# A build is long, so it waits out a node's restart where a lookup would give up.
_BUILD_PAUSES = (0.2, 0.5, 1, 2, 4, 8, 15, 30)
_ITEM_RETRIES = 7
_SWAP_TRIES = 5


class ElasticWriter:
    def __init__(
        self, connection: Connection, shards: int, replicas: int | None, warn: Callable[[str], None]
    ) -> None:
        self._connection = connection
        self._client = connection.client
        self._alias = connection.alias
        self._shards = shards
        self._replicas = replicas
        self._warn = warn
        self._index = f"{self._alias}-{datetime.now(UTC):%Y%m%d%H%M%S%f}-{secrets.token_hex(3)}"
        # Writing through an alias keeps Elasticsearch from making the index anew if it is deleted.
        self._inlet = f"{self._index}-building"
        self._patiently = partial(connection.patiently, pauses=_BUILD_PAUSES)

    def live_indexes(self) -> list[str]:
        """Those behind the alias. Refuses a name that is anybody else's."""
        try:
            indexes = self._connection.patiently(
                lambda: self._client.indices.get_mapping(index=self._alias).body
            )
        except NotFoundError:
            return []
        if not all(map(self._is_ours, indexes.items())):
            raise InputError(
                f"{self._connection.name} exists and is not a saob-search alias: use another name"
            )
        return list(indexes)

    def _is_ours(self, named: tuple[str, Json]) -> bool:
        # The name too, since a user's clone of our index carries our _meta.
        meta = named[1]["mappings"].get("_meta", {}).get(META, {})
        return bool(meta.get("alias") == self._alias and meta.get("index") == named[0])

    def write(self, documents: Iterable[Document], manifest: Callable[[], Manifest]) -> None:
        try:
            self._create()
            self._finish(self._send(documents), manifest())
            self._swap()
        except NotFoundError:
            raise self._overtaken() from None
        except BaseException:
            self._discard()
            raise
        self._clear_leftovers()

    def _overtaken(self) -> EngineError:
        return EngineError(
            f"a later build of {self._connection.name} finished first and replaced this one"
        )

    def _meta(self, **more: str) -> Json:
        return {META: {"alias": self._alias, "index": self._index, **more}}

    def _create(self) -> None:
        body = json.loads(files("saob_search.mappings").joinpath("index.json").read_bytes())
        body["settings"]["analysis"] = analysis_settings(spelling_key())
        body["settings"]["index"] |= {"number_of_shards": self._shards, "number_of_replicas": 0}
        body["mappings"]["_meta"] = self._meta()
        create = self._client.indices.create
        try:
            self._patiently(lambda: create(index=self._index, aliases={self._inlet: {}}, **body))
        except BadRequestError as error:
            # A first try that timed out may have got through.
            if error.message != "resource_already_exists_exception":
                raise

    def _send(self, documents: Iterable[Document]) -> int:
        sent = 0
        in_flight: list[Future[None]] = []
        with ThreadPoolExecutor(_BULKS_IN_FLIGHT) as pool:
            for batch in batches(map(_action, documents), _BULK):
                if len(in_flight) == _BULKS_IN_FLIGHT:
                    in_flight.pop(0).result()
                in_flight.append(pool.submit(self._patiently, partial(self._bulk, batch)))
                sent += len(batch)
            for future in in_flight:
                future.result()
        return sent

    def _bulk(self, actions: list[Json]) -> None:
        for _, item in streaming_bulk(
            self._client,
            actions,
            chunk_size=_BULK,
            max_chunk_bytes=_BULK_BYTES,
            index=self._inlet,
            require_alias=True,
            raise_on_error=False,
            yield_ok=False,
            max_retries=_ITEM_RETRIES,
            initial_backoff=0.2,
            retry_on_status=PASSING_STATUSES,
        ):
            failed = item["index"]
            if failed.get("status") == 404:
                raise self._overtaken()
            name = next(a["_source"]["id"] for a in actions if a["_id"] == failed["_id"])
            raise EngineError(f"Elasticsearch rejected the article {name}: {cause_of(failed)}")

    def _finish(self, sent: int, manifest: Manifest) -> None:
        indices, index = self._client.indices, self._index
        self._patiently(lambda: indices.refresh(index=index))
        stored = self._patiently(lambda: self._client.count(index=index))["count"]
        if stored != sent:
            raise EngineError(f"Elasticsearch holds {stored} of the {sent} articles it was sent")
        meta = self._meta(manifest=manifest.to_json())
        self._patiently(lambda: indices.put_mapping(index=index, meta=meta))
        self._patiently(lambda: indices.flush(index=index))
        settings: Json = {"refresh_interval": None, "translog.durability": None}
        if self._replicas is None:
            settings["auto_expand_replicas"] = "0-1"
        else:
            settings["number_of_replicas"] = self._replicas
        self._patiently(lambda: indices.put_settings(index=index, settings=settings))
        self._await_replicas()

    def _await_replicas(self) -> None:
        """So that the new index survives a node as the old one did. Needs the monitor privilege."""
        with suppress(ApiError, TransportError):
            self._client.cluster.health(
                index=self._index, wait_for_no_initializing_shards=True, timeout="50s"
            )

    def _swap(self) -> None:
        for tries_left in reversed(range(_SWAP_TRIES)):
            live = self.live_indexes()
            if self._index in live:
                return
            # An alias has one write index at most, so of two builds that swap at once one fails.
            added = {"index": self._index, "alias": self._alias, "is_write_index": True}
            actions: list[Json] = [
                {"add": added},
                {"remove": {"index": self._index, "alias": self._inlet}},
                *({"remove_index": {"index": old}} for old in live),
            ]
            try:
                self._patiently(partial(self._client.indices.update_aliases, actions=actions))
            except ApiError:
                if not tries_left:
                    raise
            else:
                return

    def _discard(self) -> None:
        """If this fails too, the next build clears the index."""
        with suppress(ApiError, TransportError):
            # The inlet goes with the swap, so an index that went live is never deleted here.
            if self._client.indices.exists_alias(name=self._inlet):
                self._client.indices.delete(index=self._index)

    def _clear_leftovers(self) -> None:
        """Deletes what earlier builds left unfinished. A later one may still be running."""
        try:
            for name, index in self._client.indices.get(index=f"{self._alias}-*").body.items():
                is_unfinished = list(index["aliases"]) == [f"{name}-building"]
                if name < self._index and is_unfinished and self._is_ours((name, index)):
                    self._client.indices.delete(index=name, ignore_unavailable=True)
        except (ApiError, TransportError) as error:
            self._warn(f"could not clear unfinished earlier builds ({type(error).__name__})")


def _action(document: Document) -> Json:
    entry = Entry.unpack(document.entry)
    lines: dict[bool, list[str]] = {False: [], True: []}
    for key, posting in document.postings:
        lines[key.startswith(TEXT_WORD_MARK)].append(f"{key}\t{posting}")
    source = {
        "number": document.number,
        "id": document.id,
        "headword": entry.headword,
        "classes": entry.classes.split(),
        "use": document.use,
        "synonyms": document.synonyms,
        "spellings": document.spellings,
        "keys": list({key: None for key, _ in document.postings}),
        "postings": lines[False],
        "text_postings": lines[True],
        "entry": document.entry,
        "words": document.words,
        "article": json.loads(document.article),
    }
    # A fixed id keeps a repeated request from doubling a document.
    return {"_id": str(document.number), "_source": source}


@contextmanager
def elastic_writer(
    target: str, shards: int, replicas: int | None, warn: Callable[[str], None]
) -> Iterator[ElasticWriter]:
    connection = Connection(target)
    with connection.client, connection.explained():
        writer = ElasticWriter(connection, shards, replicas, warn)
        writer.live_indexes()
        yield writer
