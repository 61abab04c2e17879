"""Word-level recall and precision of any search body, by the method of benchmarks/retrieval.py."""

import time
from collections.abc import Callable, Iterable
from functools import partial

from elasticsearch import Elasticsearch
from elasticsearch.helpers import bulk

import saob_search
from benchmarks.retrieval import Pairs
from saob_search.evaluation.reference import Reference
from saob_search.parallel import batches, ordered_map, usable_cores

PLAIN = {"mappings": {"properties": {"text": {"type": "text"}}}}


def match(word: str, **options: str) -> dict:
    return {"query": {"match": {"text": {"query": word, **options}}}}


def _timed_bodies(words: list[str], target: str | None) -> list[tuple[dict, float]]:
    timed = []
    for word in words:
        start = time.process_time()
        body = saob_search.query(word, "text", target=target)
        timed.append((body, time.process_time() - start))
    return timed


def query_bodies(words: list[str], target: str | None) -> tuple[list[dict], list[float]]:
    """What `query` gives for each word, and the seconds of CPU that it took."""
    work = partial(_timed_bodies, target=target)
    done = ordered_map(work, batches(words, 25), usable_cores(), done_here=0)
    timed = [one for own in done for one in own]
    return [body for body, _ in timed], [seconds for _, seconds in timed]


class Scorer:
    def __init__(self, client: Elasticsearch, pairs: Pairs) -> None:
        self._client = client
        self._pairs = pairs
        self._lemma: Callable[[str, str], str] = Reference().lemma_by_form.get
        self.words = sorted(set().union(*pairs.values()))
        self.expected = sum(map(len, pairs.values()))

    def fill(self, index: str) -> None:
        documents = ({"_index": index, "_id": old, "text": old} for old in self._pairs)
        bulk(self._client, documents, refresh=True)

    def _lemmas(self, *words: str) -> set[str]:
        return {*words, *(self._lemma(word, word).lower() for word in words)}

    def recall_and_precision(self, index: str, bodies: Iterable[dict]) -> tuple[float, float]:
        """`bodies` has one search for each of `words`."""
        found = []
        for batch in batches(zip(self.words, bodies, strict=True), 50):
            every = {"size": 1000, "_source": False}
            searches = [line for _, body in batch for line in ({}, body | every)]
            answers = self._client.msearch(index=index, searches=searches)["responses"]
            for (word, _), answer in zip(batch, answers, strict=True):
                found += [(word, self._pairs[hit["_id"]]) for hit in answer["hits"]["hits"]]
        recalled = sum(word in moderns for word, moderns in found)
        right = sum(bool(self._lemmas(word) & self._lemmas(*moderns)) for word, moderns in found)
        return recalled / self.expected, right / len(found)
