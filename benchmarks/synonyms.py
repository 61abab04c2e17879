"""The exported analyzer on a private node: load time, heap, and word-level precision and recall.

python -m benchmarks.synonyms [--export FOLDER] [--gold ../shared/gold/gaw-dev.tsv]

benchmarks/retrieval.py has the method.
"""

import argparse
import copy
import json
import re
import subprocess
import tempfile
import time
from pathlib import Path

from elasticsearch import Elasticsearch
from elasticsearch.helpers import bulk

import saob_search
from benchmarks.retrieval import STOCK, read_pairs, score_analyzer
from tests.support.elasticsearch_server import Server, elasticsearch_server

SHARED = Path(__file__).resolve().parents[2] / "shared"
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
    print(f"{name:14} created in {seconds:.1f} s ({cpu:.1f} s of CPU), heap {heap:+.0f} MB")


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
            score_analyzer(client, name, read_pairs(gold))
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
