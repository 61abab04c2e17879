"""Build a new Elasticsearch index and move the alias to it in one call."""

import json
import secrets
import threading
from binascii import b2a_base64
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from functools import partial
from importlib.resources import files
from itertools import chain
from typing import Any

from elasticsearch import ApiError, BadRequestError, NotFoundError, TransportError

from saob_search.engines.analysis import analysis_settings
from saob_search.engines.base import Terms
from saob_search.engines.codec import pack_filed
from saob_search.engines.elastic_bulk import BulkSender
from saob_search.engines.elastic_client import META, Connection
from saob_search.engines.elastic_errors import (
    PartialAnswerError,
    cause_of,
    is_from_elasticsearch,
    is_passing,
    missing_shards,
)
from saob_search.engines.records import Document, Manifest
from saob_search.engines.text_codec import pack_terms
from saob_search.errors import EngineError, InputError
from saob_search.parallel import batches
from saob_search.spelling.key import spelling_key

Json = dict[str, Any]
_encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode
_BULK = 1000
_BULKS_IN_FLIGHT = 2
_BUNDLE_BYTES = 1000
_SWAP_TRIES = 5
_REPLICA_SECONDS = 300
# Until it goes live, an index has one of two aliases: its own name with one of these endings.
_BUILDING = "-building"
_ABANDONED = "-abandoned"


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
        self._inlet = self._index + _BUILDING
        self._sender = BulkSender(self._client, self._inlet)
        self._template_aliases: set[str] = set()
        self._given_up = threading.Event()
        # A build is long, so it waits out a node's restart where a lookup would give up.
        self._patiently = partial(
            connection.patiently, seconds=connection.timeout, unless=self._given_up
        )

    def _described(self, name: str) -> Json:
        """The aliases and mappings of each index that the name or pattern stands for."""
        try:
            return dict(self._client.indices.get(index=name, features=["aliases", "mappings"]))
        except NotFoundError as error:
            if not is_from_elasticsearch(error):
                raise
            return {}

    def live_indexes(self) -> Json:
        """Those behind the alias. Refuses a name that is anybody else's."""
        indexes = self._described(self._alias)
        if not all(map(self._is_ours, indexes.items())):
            raise InputError(
                f"{self._connection.name} exists and is not a saob-search alias: use another name"
            )
        return indexes

    def _users_aliases(self, name: str, index: Json) -> list[str]:
        """An index that has any is in somebody's use, and is never deleted."""
        ours = {self._alias, name + _BUILDING, name + _ABANDONED, *self._template_aliases}
        return sorted(index["aliases"].keys() - ours)

    def _is_ours(self, named: tuple[str, Json]) -> bool:
        # The name too, since a user's clone of our index carries our _meta.
        meta = named[1]["mappings"].get("_meta", {}).get(META, {})
        return bool(meta.get("alias") == self._alias and meta.get("index") == named[0])

    def write(
        self, documents: Iterable[Document], terms: Terms, manifest: Callable[[], Manifest]
    ) -> None:
        try:
            self._create()
            sent = self._send(chain(map(_action, documents), _term_actions(terms)))
            self._finish(sent, manifest())
            self._swap()
        except BaseException as error:
            # If this fails too, the next build clears the index.
            with suppress(ApiError, TransportError):
                self._discard(self._index)
            if isinstance(error, NotFoundError) and is_from_elasticsearch(error):
                raise self._overtaken() from None
            raise
        self._clear_leftovers()

    def _overtaken(self) -> EngineError:
        return EngineError(
            f"this build's index was deleted, as happens when a later build of "
            f"{self._connection.name} finishes first"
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
        made = self._patiently(lambda: self._client.indices.get_alias(index=self._index))
        self._template_aliases = set(made[self._index]["aliases"])

    def _send(self, actions: Iterable[Json]) -> int:
        sent = 0
        in_flight: list[Future[None]] = []
        with ThreadPoolExecutor(_BULKS_IN_FLIGHT) as pool:
            try:
                for batch in batches(actions, _BULK):
                    if len(in_flight) == _BULKS_IN_FLIGHT:
                        in_flight.pop(0).result()
                    sent += len(batch)
                    unsent = {action["_id"]: action for action in batch}
                    in_flight.append(pool.submit(self._patiently, partial(self._bulk, unsent)))
                for future in in_flight:
                    future.result()
            except BaseException:
                self._given_up.set()
                raise
        return sent

    def _bulk(self, unsent: dict[str, Json]) -> None:
        """Takes what was stored out of `unsent`, so that another try sends only the rest."""
        problem = "gave no answer for some articles"
        for item in self._sender.outcomes(list(unsent.values())):
            if item["status"] < 300:
                del unsent[item["_id"]]
                continue
            if item["status"] == 404:
                raise self._overtaken()
            name = json.loads(unsent[item["_id"]]["_source"]).get("id")
            rejected = f"the article {name}" if name else "some words of the texts"
            problem = f"rejected {rejected}: {cause_of(item)}"
            if not is_passing(item["status"], item):
                raise self._connection.failure(problem)
        if unsent:
            raise PartialAnswerError(problem)

    def _count_on_disk(self) -> int:
        """Flushes first: a node that crashes forgets what it has acknowledged but not flushed."""
        indices, index = self._client.indices, self._index
        for step in (indices.flush, indices.refresh, self._client.count):
            answer = step(index=index).body
            if problem := missing_shards(answer):
                raise PartialAnswerError(f"could not finish the index: {problem}")
        return int(answer["count"])

    def _finish(self, sent: int, manifest: Manifest) -> None:
        indices, index = self._client.indices, self._index
        if (stored := self._patiently(self._count_on_disk)) != sent:
            raise self._connection.failure(
                f"holds {stored:,} of the {sent:,} documents it was sent: build again"
            )
        meta = self._meta(manifest=manifest.to_json())
        self._patiently(lambda: indices.put_mapping(index=index, meta=meta))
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
            client = self._client.options(request_timeout=_REPLICA_SECONDS + 10, ignore_status=408)
            health = client.cluster.health(
                index=self._index,
                wait_for_events="languid",
                wait_for_no_initializing_shards=True,
                timeout=f"{_REPLICA_SECONDS}s",
            )
            if lacking := health["unassigned_shards"] + health["initializing_shards"]:
                self._warn(f"{self._connection.name} goes live without {lacking} replica shards")

    def _swap(self) -> None:
        kept: dict[str, list[str]] = {}
        for tries_left in reversed(range(_SWAP_TRIES)):
            live = self._patiently(self.live_indexes)
            # The answer to an earlier try may have been lost.
            if self._index in live:
                break
            kept = {old: used for old in live if (used := self._users_aliases(old, live[old]))}
            # An alias has one write index at most, so of two builds that swap at once one fails.
            actions: list[Json] = [
                {"add": {"index": self._index, "alias": self._alias, "is_write_index": True}},
                _removal(self._index, self._inlet),
                *(_removal(old, self._alias) for old in kept),
                *({"remove_index": {"index": old}} for old in live if old not in kept),
            ]
            try:
                self._patiently(partial(self._client.indices.update_aliases, actions=actions))
                break
            except ApiError as error:
                if not tries_left or is_passing(error.status_code, error.body):
                    raise
        for old, aliases in kept.items():
            self._warn(f"kept the old index {old}, which also has the alias {', '.join(aliases)}")

    def _discard(self, name: str) -> None:
        """Deletes an index unless it has gone live, even at this very moment."""
        # Its swap removes the same alias, so only one of the two can succeed.
        marked = {"add": {"index": name, "alias": name + _ABANDONED}}
        with suppress(NotFoundError):
            self._client.indices.update_aliases(actions=[_removal(name, name + _BUILDING), marked])
        if self._client.indices.exists_alias(index=name, name=name + _ABANDONED):
            self._client.indices.delete(index=name, ignore_unavailable=True)

    def _clear_leftovers(self) -> None:
        """Deletes what earlier builds left unfinished. A later one may still be running."""
        try:
            for name, index in self._described(f"{self._alias}-*").items():
                is_unused = self._is_ours((name, index)) and not self._users_aliases(name, index)
                if name < self._index and is_unused:
                    self._discard(name)
        except (ApiError, TransportError) as error:
            self._warn(f"could not clear unfinished earlier builds ({type(error).__name__})")


def _removal(index: str, alias: str) -> Json:
    return {"remove": {"index": index, "alias": alias, "must_exist": True}}


def _action(document: Document) -> Json:
    fields = {
        "number": document.number,
        "id": document.id,
        "headword": document.headword,
        "classes": document.classes,
        "use": document.use,
        "synonyms": document.synonyms,
        "spellings": document.spellings,
        "keys": " ".join(dict(document.postings + document.text_words)),
        "entry": document.lexeme,
        "words": document.text.words,
    }
    for name, pairs in (("postings", document.postings), ("text_postings", document.text_words)):
        if pairs:
            fields[name] = pack_filed(pairs)
    # The article is JSON already.
    source = f'{_encode(fields)[:-1]},"article":{document.article}}}'
    # A fixed id keeps a repeated request from doubling a document.
    return {"_id": str(document.number), "_source": source}


def _bundles(terms: Terms) -> Iterator[list[tuple[str, bytes]]]:
    """Small terms go together. A large one stays alone, so that it is fetched only when meant."""
    bundle, size = [], 0
    for key, value in terms:
        if len(value) > _BUNDLE_BYTES:
            yield [(key, value)]
            continue
        bundle.append((key, value))
        size += len(key) + len(value)
        if size > _BUNDLE_BYTES:
            yield bundle
            bundle, size = [], 0
    if bundle:
        yield bundle


def _term_actions(terms: Terms) -> Iterator[Json]:
    for place, bundle in enumerate(_bundles(terms)):
        packed = b2a_base64(pack_terms(bundle), newline=False).decode()
        fields = {"term_keys": [key for key, _ in bundle], "terms": packed}
        yield {"_id": f"terms-{place}", "_source": _encode(fields)}


@contextmanager
def elastic_writer(
    target: str, shards: int, replicas: int | None, warn: Callable[[str], None]
) -> Iterator[ElasticWriter]:
    connection = Connection(target)
    with connection.client, connection.explained():
        writer = ElasticWriter(connection, shards, replicas, warn)
        connection.patiently(writer.live_indexes)
        yield writer
