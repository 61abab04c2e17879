"""Word-level precision and recall on old and modern word pairs.

Each distinct old spelling is a document and each distinct modern word a query. Recall is the share
of (modern, old) pairs found. A found word is right when one of its modern forms shares a lemma,
by the reference lemmatiser, with the query.
"""

from collections import defaultdict
from pathlib import Path

from elasticsearch import Elasticsearch
from elasticsearch.helpers import bulk

from saob_search.evaluation.reference import Reference
from saob_search.parallel import batches
from saob_search.text.letters import normalize

STOCK = {"mappings": {"properties": {"text": {"type": "text", "analyzer": "swedish"}}}}
Pairs = dict[str, set[str]]
"""The modern forms of each old spelling."""


def read_pairs(path: Path) -> Pairs:
    pairs = defaultdict(set)
    for line in path.read_text(encoding="utf-8").splitlines():
        old, _, modern = map(normalize, line.partition("\t"))
        if old.isalpha() and modern.isalpha():
            pairs[old].add(modern)
    return pairs


def score(name: str, found: dict[str, list[str]], pairs: Pairs) -> None:
    """`found` has the old spellings that each query retrieved."""
    lemmas = Reference().lemma_by_form

    def lemmas_of(*words: str) -> set[str]:
        return {*words, *(lemmas.get(word, word).lower() for word in words)}

    retrieved = [(query, old) for query, olds in found.items() for old in olds]
    right = sum(bool(lemmas_of(query) & lemmas_of(*pairs[old])) for query, old in retrieved)
    recalled = sum(query in pairs[old] for query, old in retrieved)
    expected = sum(map(len, pairs.values()))
    print(
        f"{name:14} precision {right / len(retrieved):.3f}, "
        f"recall {recalled / expected:.3f} of {expected} pairs"
    )


def score_analyzer(client: Elasticsearch, index: str, pairs: Pairs) -> None:
    """By plain `match` queries on the field `text` of an empty index."""
    bulk(client, ({"_index": index, "_id": old, "text": old} for old in pairs), refresh=True)
    found = {}
    for queries in batches(sorted(set().union(*pairs.values())), 200):
        bodies = [
            {"query": {"match": {"text": q}}, "size": 1000, "_source": False} for q in queries
        ]
        answers = client.msearch(index=index, searches=[x for body in bodies for x in ({}, body)])
        for query, answer in zip(queries, answers["responses"], strict=True):
            found[query] = [hit["_id"] for hit in answer["hits"]["hits"]]
    score(index, found, pairs)
