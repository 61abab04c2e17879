"""`query` and the exported analyzer beside two peers: recall, precision, load time and heap.

python -m benchmarks.synonyms [--export FOLDER] [--tune] [--write]

It starts a private node. benchmarks/retrieval.py has the method.
"""

import argparse
import copy
import json
import re
import statistics
import subprocess
import tempfile
import time
from functools import partial
from pathlib import Path

from elasticsearch import Elasticsearch
from elasticsearch.helpers import bulk

import saob_search
from benchmarks.retrieval import Pairs, Scorer, read_pairs
from benchmarks.search_peers import PlainIndex, match_bodies
from benchmarks.tables import Row, add_write_option, report
from benchmarks.texts import SHARED
from saob_search.evaluation.reference import Reference
from saob_search.parallel import batches, ordered_map, usable_cores
from tests.support.elasticsearch_server import Server, elasticsearch_server

PAGE = "own-index.md"
PLAIN = {"mappings": {"properties": {"text": {"type": "text"}}}}
STOCK = {"mappings": {"properties": {"text": {"type": "text", "analyzer": "swedish"}}}}
HIGHLIGHT = {"fields": {"text": {}}}
PHRASES = ("tjänst", "guds rike", "syndernas förlåtelse", "människans son", "helig ande")
NAMES = {
    "saob": "The exported analyzer",
    "synonyms-alone": "`saob-synonyms.txt` alone",
    "without-rules": "The analyzer without its rule files",
    "swedish": "The stock `swedish` analyzer",
}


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


def create(client: Elasticsearch, name: str, body: dict) -> Row:
    """The cost, as a row of the table."""
    heap, cpu = live_heap_mb(client), cpu_seconds(client)
    client.indices.create(index=name, body=body, timeout="10m", master_timeout="10m")
    cpu = cpu_seconds(client) - cpu
    return NAMES[name], f"{cpu:.1f} s", f"{max(live_heap_mb(client) - heap, 0):.0f} MB"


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


def _timed_bodies(words: list[str], target: str | None) -> list[tuple[str, dict, float]]:
    timed = []
    for word in words:
        start = time.process_time()
        body = saob_search.query(word, "text", target=target)
        timed.append((word, body, time.process_time() - start))
    return timed


def query_bodies(words: list[str], target: str | None) -> dict[str, dict]:
    work = partial(_timed_bodies, target=target)
    done = ordered_map(work, batches(words, 25), usable_cores(), done_here=0)
    timed = [one for own in done for one in own]
    median = 1000 * statistics.median(seconds for *_, seconds in timed)
    print(f"query{' --target' * bool(target)}: a median of {median:.0f} ms of CPU a word")
    return {word: body for word, body, _ in timed}


def accuracy_rows(server: Server, client: Elasticsearch, scorer: Scorer) -> list[Row]:
    client.indices.create(index="plain", body=PLAIN)
    for index in ("plain", *NAMES):
        PlainIndex(client, index).fill({old: old for old in scorer.pairs})
    words = scorer.queries
    searches = [
        *((name, index, match_bodies(words)) for index, name in NAMES.items()),
        ("`fuzziness: AUTO`", "plain", match_bodies(words, ("text", {"fuzziness": "AUTO"}))),
        ("`query`", "plain", query_bodies(words, None)),
        ("`query --target`", "plain", query_bodies(words, f"{server.url}/plain")),
    ]
    return [
        (name, *scorer.recall_and_precision(PlainIndex(client, index).found(bodies)))
        for name, index, bodies in searches
    ]


def measure(server: Server, folder: Path, scorer: Scorer, write: bool) -> None:
    body = json.loads((folder / "saob-settings.json").read_text(encoding="utf-8"))
    bodies = {
        "saob": body,
        "synonyms-alone": synonyms_alone(body),
        "without-rules": without_rules(body),
        "swedish": STOCK,
    }
    with server.client() as connection:
        client = connection.options(request_timeout=900)
        # The first index with a script pays for starting the script engine.
        client.indices.create(index="warm-up", body=bodies["without-rules"])
        cost = [create(client, name, settings) for name, settings in bodies.items()]
        report(PAGE, "cost", ("", "CPU time to create the index", "heap kept"), cost, write)
        header = (f"on {scorer.expected:,} pairs", "recall", "precision")
        report(PAGE, "accuracy", header, accuracy_rows(server, client, scorer), write)
        for name in ("swedish", "synonyms-alone", "saob"):
            search_1541(client, name)


def tuning_pairs(scratch: Path) -> Pairs:
    """Every eleventh stretch of gaw-train. Precision falls with size, and this has gaw-dev's."""
    lines = (SHARED / "gold" / "gaw-train.tsv").read_text(encoding="utf-8").splitlines()
    sample = scratch / "sample.tsv"
    kept = (line for number, line in enumerate(lines) if number // 240 % 11 == 0)
    sample.write_text("\n".join(kept), encoding="utf-8")
    return read_pairs(sample)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--export", type=Path, help="an export that is already written")
    parser.add_argument("--gold", type=Path, default=SHARED / "gold" / "gaw-dev.tsv")
    use = parser.add_mutually_exclusive_group()
    use.add_argument("--tune", action="store_true", help="on words that are not reported on")
    add_write_option(use)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        pairs = tuning_pairs(Path(scratch)) if options.tune else read_pairs(options.gold)
        folder = options.export or Path(scratch)
        if not options.export:
            start = time.perf_counter()
            articles = saob_search.export(folder).articles
            print(f"exported {articles} articles in {time.perf_counter() - start:.0f} s")
        with elasticsearch_server(
            private=True, heap="2g", analysis_files=folder.glob("saob-*.txt")
        ) as server:
            measure(server, folder, Scorer(pairs, Reference()), options.write)


if __name__ == "__main__":
    main()
