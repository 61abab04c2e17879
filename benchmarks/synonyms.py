"""The exported analyzer on a private node: load time, heap, and word-level precision and recall.

python -m benchmarks.synonyms [--export FOLDER] [--gold ../shared/gold/gaw-dev.tsv]

Each distinct old spelling is a document and each distinct modern word a `match` query. Recall is
the share of (modern, old) pairs found. A found word is right when one of its modern forms shares
a lemma, by simplemma, with the query.
"""

import argparse
import copy
import json
import os
import re
import subprocess
import tempfile
import time
from collections import defaultdict
from pathlib import Path

from elasticsearch import Elasticsearch
from elasticsearch.helpers import bulk

import saob_search
from saob_search.dictionary.default import lemma_by_form
from saob_search.letters import normalize
from saob_search.parallel import batches
from tests.support.elasticsearch_server import Server, elasticsearch_server

SHARED = Path(__file__).resolve().parents[2] / "shared"
STOCK = {"mappings": {"properties": {"text": {"type": "text", "analyzer": "swedish"}}}}
HIGHLIGHT = {"fields": {"text": {}}}
PHRASES = ("tjänst", "guds rike", "syndernas förlåtelse", "människans son", "helig ande")


def without_rules(body: dict) -> dict:
    """The same chain, with one inline rule in place of each file."""
    body = copy.deepcopy(body)
    filters = body["settings"]["analysis"]["filter"]
    for name, option in (("saob_synonyms", "synonyms"), ("saob_keys", "rules")):
        del filters[name][f"{option}_path"]
        filters[name][option] = ["tid => tid"]
    return body


def synonyms_alone(body: dict) -> dict:
    """The Solr file in an ordinary analyzer, with no keys."""
    synonyms = body["settings"]["analysis"]["filter"]["saob_synonyms"]
    analyzer = {"tokenizer": "standard", "filter": ["lowercase", "synonyms"]}
    analysis = {"analyzer": {"saob": analyzer}, "filter": {"synonyms": synonyms}}
    return {"settings": {"analysis": analysis}, "mappings": body["mappings"]}


def live_heap_mb(client: Elasticsearch) -> float:
    """What survives a full collection, which the JDK's jcmd forces."""
    [node] = client.nodes.info(metric="process")["nodes"].values()
    command = ["jcmd", str(node["process"]["id"]), "GC.class_histogram"]
    histogram = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    return int(histogram.split()[-1]) / 1e6


def cpu_seconds(client: Elasticsearch) -> float:
    [node] = client.nodes.stats(metric="process")["nodes"].values()
    return node["process"]["cpu"]["total_in_millis"] / 1000


def create(client: Elasticsearch, name: str, body: dict) -> None:
    heap, cpu, start = live_heap_mb(client), cpu_seconds(client), time.perf_counter()
    client.indices.create(index=name, body=body, timeout="10m", master_timeout="10m")
    seconds, cpu = time.perf_counter() - start, cpu_seconds(client) - cpu
    heap = live_heap_mb(client) - heap
    print(
        f"{name:14} created in {seconds:.1f} s ({cpu:.1f} s of CPU), heap {heap:+.0f} MB, "
        f"load average {os.getloadavg()[0]:.1f}"
    )


def read_pairs(path: Path) -> dict[str, set[str]]:
    """The modern forms of each old spelling."""
    pairs = defaultdict(set)
    for line in path.read_text(encoding="utf-8").splitlines():
        old, _, modern = map(normalize, line.partition("\t"))
        if old.isalpha() and modern.isalpha():
            pairs[old].add(modern)
    return pairs


def score(client: Elasticsearch, name: str, pairs: dict[str, set[str]]) -> None:
    bulk(client, ({"_index": name, "_id": old, "text": old} for old in pairs), refresh=True)
    lemmas = lemma_by_form()

    def lemmas_of(*words: str) -> set[str]:
        return {*words, *(lemmas.get(word, word).lower() for word in words)}

    retrieved = right = recalled = 0
    for queries in batches(sorted(set().union(*pairs.values())), 200):
        bodies = [
            {"query": {"match": {"text": q}}, "size": 1000, "_source": False} for q in queries
        ]
        answers = client.msearch(index=name, searches=[x for body in bodies for x in ({}, body)])
        for query, answer in zip(queries, answers["responses"], strict=True):
            for hit in answer["hits"]["hits"]:
                retrieved += 1
                right += bool(lemmas_of(query) & lemmas_of(*pairs[hit["_id"]]))
                recalled += query in pairs[hit["_id"]]
    expected = sum(map(len, pairs.values()))
    print(
        f"{name:14} precision {right / retrieved:.3f}, "
        f"recall {recalled / expected:.3f} of {expected} pairs"
    )


def search_1541(client: Elasticsearch, name: str) -> None:
    texts = (path.read_text(encoding="utf-8") for path in sorted(SHARED.glob("texts/1541-*")))
    sentences = (" ".join(one.split()) for text in texts for one in re.split(r"[.?!]", text))
    client.delete_by_query(index=name, query={"match_all": {}}, refresh=True)
    bulk(client, ({"_index": name, "text": one} for one in sentences), refresh=True)
    for phrase in PHRASES:
        query = {"match_phrase": {"text": phrase}}
        answer = client.search(index=name, query=query, size=500, highlight=HIGHLIGHT)
        hits = answer["hits"]["hits"]
        marked = " … ".join(part for hit in hits for part in hit["highlight"]["text"])
        spellings = sorted(set(re.findall("<em>(.*?)</em>", marked.replace("</em> <em>", " "))))
        print(f"{name:14} {phrase}: {len(hits)} sentences  {', '.join(spellings)}")


def measure(server: Server, folder: Path, gold: Path) -> None:
    body = json.loads((folder / "saob-settings.json").read_text(encoding="utf-8"))
    bodies = {"swedish": STOCK, "without-rules": without_rules(body), "saob": body}
    bodies["synonyms-alone"] = synonyms_alone(body)
    with server.client() as connection:
        client = connection.options(request_timeout=900)
        # The first index with a script pays for starting the script engine.
        client.indices.create(index="warm-up", body=bodies["without-rules"])
        for name, settings in bodies.items():
            create(client, name, settings)
        for name in bodies:
            score(client, name, read_pairs(gold))
        for name in ("swedish", "synonyms-alone", "saob"):
            search_1541(client, name)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--export", type=Path, help="an export that is already written")
    parser.add_argument("--gold", type=Path, default=SHARED / "gold" / "gaw-dev.tsv")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.export or Path(scratch)
        if not options.export:
            start = time.perf_counter()
            report = saob_search.export(folder)
            print(f"exported {report.articles} articles in {time.perf_counter() - start:.0f} s")
        with elasticsearch_server(
            private=True, heap="2g", analysis_files=folder.glob("saob-*.txt")
        ) as server:
            measure(server, folder, options.gold)


if __name__ == "__main__":
    main()
