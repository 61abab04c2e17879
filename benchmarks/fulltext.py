"""Word-level precision and recall of `search`, beside Elasticsearch's stock `swedish` analyzer.

python -m benchmarks.fulltext [--gold ../shared/gold/gaw-dev.tsv] [--no-server]

benchmarks/retrieval.py has the method.
"""

import argparse
import tempfile
import time
from pathlib import Path

from benchmarks.retrieval import STOCK, read_pairs, score, score_analyzer
from saob_search import Index, build_index
from tests.support.elasticsearch_server import elasticsearch_server

SHARED = Path(__file__).resolve().parents[2] / "shared"


def score_search(name: str, source: Path, target: str, pairs: dict[str, set[str]]) -> None:
    build_index(source, target, predict=0)
    with Index(target) as index:
        start = time.perf_counter()
        found = {
            query: [hit.snippets[0].text for hit in index.search(query, limit=1000).hits]
            for query in set().union(*pairs.values())
        }
        milliseconds = 1000 * (time.perf_counter() - start) / len(found)
    score(f"{name} ({milliseconds:.0f} ms a query)", found, pairs)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--gold", type=Path, default=SHARED / "gold" / "gaw-dev.tsv")
    parser.add_argument("--no-server", action="store_true")
    options = parser.parse_args()
    pairs = read_pairs(options.gold)
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "words.tsv")
        rows = "".join(f"{number}\t{old}\n" for number, old in enumerate(pairs))
        source.write_text("headword\ttext\n" + rows, encoding="utf-8")
        score_search("embedded", source, str(Path(folder, "words.sqlite")), pairs)
        if options.no_server:
            return
        with elasticsearch_server(private=True) as server, server.client() as client:
            score_search("Elasticsearch", source, f"{server.url}/words", pairs)
            client.indices.create(index="swedish", body=STOCK)
            score_analyzer(client, "swedish", pairs)


if __name__ == "__main__":
    main()
