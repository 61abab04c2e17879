"""Time and peak memory of `replay` on a long access log, beside only counting its lines.

python benchmarks/replay.py [--lines 1000000] [--distinct 100000] [--index INDEX]

The queries are the words of ../shared/texts. Each stands once, and the other lines are drawn by
the words' frequency in the texts. Memory is the sum over all processes, read from Linux's /proc.
"""

import argparse
import gzip
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path
from urllib.parse import quote

from saob_search import Index
from saob_search.files.text import read_text
from saob_search.letters import words_of

TEXTS = Path(__file__).resolve().parents[2] / "shared" / "texts"
LINE = (
    '192.0.2.{host} - - [20/Dec/2025:10:00:00 +0100] "GET /artikel/?seek={query}&pz=1 HTTP/1.1" '
    '200 5120 "https://www.example.org/" "Mozilla/5.0 (X11; Linux x86_64) Firefox/140.0"\n'
)
COUNT_LINES = "import gzip, sys; print(sum(1 for _ in gzip.open(sys.argv[1], 'rt')))"
COUNT_QUERIES = (
    "import sys; from saob_search.evaluation.logs import read_logs; "
    "print(read_logs(sys.argv[1:]).counts.total())"
)


def write_log(path: Path, lines: int, distinct: int) -> None:
    counts = Counter(
        word for text in sorted(TEXTS.glob("*.txt")) for word in words_of(read_text(text))
    )
    if not counts:
        sys.exit("this benchmark needs the texts in ../shared/texts")
    chance = random.Random(1)
    words = chance.sample(sorted(counts), min(distinct, lines, len(counts)))
    queries = words + chance.choices(words, [counts[word] for word in words], k=lines - len(words))
    chance.shuffle(queries)
    with gzip.open(path, "wt", compresslevel=1) as log:
        for number, query in enumerate(queries):
            log.write(LINE.format(host=number % 250, query=quote(query)))


def resident_bytes(process: int | str) -> int:
    """Of a process and its descendants. Pages that they share are counted in each."""
    try:
        status = Path(f"/proc/{process}/status").read_text()
        lists = [path.read_text() for path in Path(f"/proc/{process}/task").glob("*/children")]
    except OSError:
        return 0
    own = int(status.partition("VmRSS:")[2].split()[0]) * 1024 if "VmRSS:" in status else 0
    return own + sum(map(resident_bytes, " ".join(lists).split()))


def measure(name: str, *arguments: str | Path) -> str:
    peak, start, cpu = 0, time.perf_counter(), sum(os.times()[2:4])
    with tempfile.TemporaryFile("w+", encoding="utf-8") as output:
        process = subprocess.Popen([sys.executable, *arguments], stdout=output)
        while process.poll() is None:
            peak = max(peak, resident_bytes(process.pid))
            time.sleep(0.05)
        if process.returncode:
            sys.exit(f"{name} failed")
        seconds, cpu = time.perf_counter() - start, sum(os.times()[2:4]) - cpu
        print(f"{name:<26}{seconds:8.1f} s {cpu:8.1f} s CPU {peak / 1e6:6.0f} MB", flush=True)
        output.seek(0)
        return output.read()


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
        result = json.loads(measure("replay", *command))
    print(
        {key: result[key] for key in ("queries", "distinct", "failed", "zero_hits", "latency_ms")}
    )


if __name__ == "__main__":
    main()
