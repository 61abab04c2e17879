"""Time and peak memory of `replay` on a long access log, beside only counting its lines.

python -m benchmarks.replay [--lines 1000000] [--distinct 100000] [--index INDEX]

The queries are the words of the old texts (docs/reference-data.md). Each stands once, and the
other lines are drawn by the words' frequency. Memory is the sum over all processes.
"""

import argparse
import gzip
import json
import random
import sys
import tempfile
from collections import Counter
from pathlib import Path
from urllib.parse import quote

from benchmarks.processes import measure
from benchmarks.texts import SHARED
from saob_search import Index
from saob_search.files.text import read_text
from saob_search.text.searchable import words_of

TEXTS = SHARED / "texts"
LINE = (
    '192.0.2.{host} - - [20/Dec/2025:10:00:00 +0100] "GET /artikel/?seek={query}&pz=1 HTTP/1.1" '
    '200 5120 "https://www.example.org/" "Mozilla/5.0 (X11; Linux x86_64) Firefox/140.0"\n'
)
COUNT_LINES = "import gzip, sys; print(sum(1 for _ in gzip.open(sys.argv[1], 'rt')))"
COUNT_QUERIES = (
    "import sys; from saob_search.replaying.logs import read_logs; "
    "print(read_logs(sys.argv[1:]).counts.total())"
)


def write_log(path: Path, lines: int, distinct: int) -> None:
    counts = Counter(
        word for text in sorted(TEXTS.glob("*.txt")) for word in words_of(read_text(text))
    )
    if not counts:
        sys.exit(f"there are no texts in {TEXTS}: see docs/reference-data.md")
    chance = random.Random(1)
    words = chance.sample(sorted(counts), min(distinct, lines, len(counts)))
    queries = words + chance.choices(words, [counts[word] for word in words], k=lines - len(words))
    chance.shuffle(queries)
    with gzip.open(path, "wt", compresslevel=1) as log:
        for number, query in enumerate(queries):
            log.write(LINE.format(host=number % 250, query=quote(query)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lines", type=int, default=1_000_000)
    parser.add_argument("--distinct", type=int, default=100_000)
    parser.add_argument("--index")
    options = parser.parse_args()
    # Builds the default index if need be, outside the timing.
    with Index(options.index) as index, tempfile.TemporaryDirectory() as folder:
        log = Path(folder, "access.log.gz")
        write_log(log, options.lines, options.distinct)
        measure("counting the lines", "-c", COUNT_LINES, log)
        measure("counting the queries", "-c", COUNT_QUERIES, log)
        command = ("-m", "saob_search", "replay", log, "--index", index.name, "--json")
        with Path(folder, "result.json").open("w+", encoding="utf-8") as output:
            measure("replay", *command, output=output)
            output.seek(0)
            result = json.load(output)
    print(
        {key: result[key] for key in ("queries", "distinct", "failed", "zero_hits", "latency_ms")}
    )


if __name__ == "__main__":
    main()
