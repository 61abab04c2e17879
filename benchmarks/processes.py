"""Time and peak memory of a Python process and its workers, read from Linux's /proc."""

import os
import subprocess
import sys
import time
from pathlib import Path
from typing import IO, NamedTuple


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float


def resident_bytes(process: int | str) -> int:
    """Of a process and its descendants. Pages that they share are counted in each."""
    try:
        status = Path(f"/proc/{process}/status").read_text()
        lists = [path.read_text() for path in Path(f"/proc/{process}/task").glob("*/children")]
    except OSError:
        return 0
    own = int(status.partition("VmRSS:")[2].split()[0]) * 1024 if "VmRSS:" in status else 0
    return own + sum(map(resident_bytes, " ".join(lists).split()))


def measure(name: str, *arguments: str | Path, output: IO[str] | int = subprocess.DEVNULL) -> Cost:
    peak, start, cpu = 0, time.perf_counter(), sum(os.times()[2:4])
    process = subprocess.Popen([sys.executable, *arguments], stdout=output)
    while process.poll() is None:
        peak = max(peak, resident_bytes(process.pid))
        time.sleep(0.05)
    if process.returncode:
        sys.exit(f"{name} failed")
    seconds, cpu = time.perf_counter() - start, sum(os.times()[2:4]) - cpu
    print(f"{name:<34}{seconds:8.1f} s {cpu:8.1f} s CPU {peak / 1e6:6.0f} MB", flush=True)
    return Cost(seconds, cpu, peak / 1e6)
