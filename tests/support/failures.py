"""What the failure tests set up and demand, over and over."""

import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from itertools import islice, product
from pathlib import Path

import pytest

from saob_search import Index

OLD = ["TID", "DAG"]
BRIEF = {"SAOB_SEARCH_ES_TIMEOUT": "2"}
"""For a fault that never passes, so that the build soon gives up."""


def made_up_words(count):
    syllables = ["".join(letters) for letters in product("bdklmnrst", "aiouö")]
    return ["".join(parts) for parts in islice(product(syllables, repeat=3), count)]


def write_dictionary(path, words):
    path.write_text("\n".join(["headword", *words]) + "\n", encoding="utf-8")
    return path


def headwords(target):
    with Index(target) as index:
        return [article.headword for article in index.articles()]


def assert_old_index_answers(target):
    assert headwords(target) == OLD
    with Index(target) as index:
        assert index.lookup("tijdh")[0].headword == "TID"


def assert_one_line(done, status, *parts):
    assert (done.returncode, done.stdout) == (status, ""), done.stderr
    (line,) = done.stderr.splitlines()
    assert line.startswith("saob-search: ")
    for part in parts:
        assert part in line


def wait_until(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.01)
    return result


class Running:
    """The real command, in a process group of its own as under a shell."""

    def __init__(self, *arguments, env=None, program=("-m", "saob_search")):
        self.process = subprocess.Popen(
            [sys.executable, *program, *map(str, arguments)],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            env=os.environ | (env or {}),
            start_new_session=True,
            # A test run in the background would pass on its deafness to Ctrl-C.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )

    def signal_group(self, number):
        os.killpg(self.process.pid, number)

    def members(self):
        """The command line of each living process in the group, by id."""
        if not Path("/proc/self/stat").exists():
            pytest.skip("no /proc to find the worker processes in")
        found = {}
        for folder in Path("/proc").glob("[0-9]*"):
            with suppress(OSError):
                state, _, group = (folder / "stat").read_text().rpartition(")")[2].split()[:3]
                if int(group) == self.process.pid and state != "Z":
                    found[int(folder.name)] = (folder / "cmdline").read_text()
        return found

    def workers(self):
        return [pid for pid, command in self.members().items() if "LokyProcess" in command]

    def finish(self, seconds=120):
        """Also waits for every process that shares the command's output."""
        out, err = self.process.communicate(timeout=seconds)
        assert "Traceback" not in err, err
        return subprocess.CompletedProcess(self.process.args, self.process.returncode, out, err)

    def close(self):
        if not self.process.stderr.closed:
            with suppress(ProcessLookupError):
                self.signal_group(signal.SIGKILL)
            self.process.communicate()
