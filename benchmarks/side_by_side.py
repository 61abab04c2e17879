"""Time whole processes in turns, so that a busy spell of the host falls on all alike."""

import argparse
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from benchmarks.tables import Row

COLUMNS = ("system", "time", "CPU time", "ours takes, times as long")
OURS = "saob-search"
RELEASED = "released"


@dataclass(frozen=True)
class Command:
    arguments: tuple[str | Path, ...]
    environment: Mapping[str, str] = field(default_factory=lambda: dict(os.environ))

    def given(self, *arguments: str | Path) -> "Command":
        return Command((*self.arguments, *arguments), self.environment)

    def run(self) -> tuple[float, float]:
        """Seconds on the clock, and of CPU time with its workers."""
        start, cpu = time.perf_counter(), sum(os.times()[2:4])
        done = subprocess.run(
            self.arguments, env=self.environment, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE
        )
        if done.returncode:
            sys.exit(f"{self.arguments[0]} failed: {done.stderr.decode(errors='replace')}")
        return time.perf_counter() - start, sum(os.times()[2:4]) - cpu


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("must be at least 1")
    return int(text)


def _program(path: str) -> str:
    if not shutil.which(path):
        raise argparse.ArgumentTypeError(f"{path} is not a command")
    return path


def add_released_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--released", type=_program, metavar="PATH", help="another installation's saob-search"
    )
    parser.add_argument(
        "--released-cache", metavar="FOLDER", help="its cache; by default a temporary one is filled"
    )


@contextmanager
def installations(options: argparse.Namespace) -> Iterator[dict[str, Command]]:
    """Ours and perhaps the released one, each with its own default index built."""
    environment = {k: v for k, v in os.environ.items() if k != "SAOB_SEARCH_INDEX"}
    found = {OURS: Command((Path(sys.executable).with_name("saob-search"),), environment)}
    with tempfile.TemporaryDirectory() as folder:
        if options.released:
            cache = {"SAOB_SEARCH_CACHE": options.released_cache or folder}
            found[RELEASED] = Command((options.released,), environment | cache)
        for command in found.values():
            command.given("lookup", "tid").run()
        yield found


def compare(commands: Mapping[str, Command], runs: int) -> list[Row]:
    """Rows of `COLUMNS`: the medians, and ours as a multiple of each other's in the same turn."""
    times = defaultdict(list)
    for turn in range(runs):
        for name in list(commands)[:: -1 if turn % 2 else 1]:
            times[name].append(commands[name].run())
    rows = []
    for name in commands:
        clock, cpu = map(statistics.median, zip(*times[name], strict=True))
        ratios = [ours[0] / own[0] for ours, own in zip(times[OURS], times[name], strict=True)]
        ratio = f"{statistics.median(ratios):.2f} ({min(ratios):.2f} to {max(ratios):.2f})"
        rows.append((name, f"{clock:.2f} s", f"{cpu:.2f} s", "" if name == OURS else ratio))
    return rows
