"""A build is killed or interrupted, or loses a worker."""

import os
import signal
from pathlib import Path

import pytest

from saob_search import InputError, build_index
from saob_search.parallel import ordered_map, usable_cores
from tests.support.failures import assert_old_index_answers, assert_one_line, headwords, wait_until
from tests.support.proxy import error_reply

with_workers = pytest.mark.skipif(usable_cores() < 2, reason="one core starts no workers")


@pytest.fixture(scope="module")
def large(dictionary):
    return dictionary(60_000)


def scratch_files(index):
    return list(index.parent.glob("*building*"))


@pytest.fixture
def midway(start, large, old_file):
    """A build over the old file, whose workers have delivered."""
    build = start("index", large, "--index", old_file)
    (scratch,) = wait_until(lambda: scratch_files(old_file))
    wait_until(lambda: usable_cores() < 2 or any(map(has_written_much, build.workers())))
    assert scratch.exists()
    return build


def has_written_much(pid):
    counters = dict(line.split(": ") for line in Path(f"/proc/{pid}/io").read_text().splitlines())
    return int(counters["wchar"]) > 100_000


def test_a_killed_build_leaves_the_old_file_and_no_process(midway, old_file, dictionary, cli):
    assert_old_index_answers(old_file)
    midway.process.kill()
    assert midway.finish(15).stderr == ""
    wait_until(lambda: not midway.members(), 15)
    assert_old_index_answers(old_file)
    assert scratch_files(old_file)

    assert cli("index", dictionary(["NY"]), "--index", old_file).stderr == ""
    assert (headwords(old_file), scratch_files(old_file)) == (["NY"], [])


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM], ids=["ctrl-c", "term"])
def test_an_interrupted_build_clears_up_at_once(midway, old_file, number):
    midway.signal_group(number)
    assert_one_line(midway.finish(15), 128 + number, "interrupted")
    wait_until(lambda: not midway.members(), 15)
    assert_old_index_answers(old_file)
    assert not scratch_files(old_file)


@with_workers
def test_ctrl_c_while_the_workers_start_shows_no_traceback(start, large, old_file):
    build = start("index", large, "--index", old_file)
    wait_until(build.workers)
    build.signal_group(signal.SIGINT)
    assert_one_line(build.finish(15), 130, "interrupted")


@with_workers
def test_a_killed_worker_fails_the_build(midway, old_file):
    os.kill(midway.workers()[0], signal.SIGKILL)
    assert_one_line(midway.finish(15), 1, "a worker process died")
    assert_old_index_answers(old_file)
    assert not scratch_files(old_file)


def test_an_error_in_a_worker_arrives_in_its_turn():
    def work(number):
        if number == 3:
            raise InputError("no three")
        return os.getpid()

    results = ordered_map(work, range(9), 2, done_here=0)
    assert os.getpid() not in [next(results) for _ in range(3)]
    with pytest.raises(InputError, match="no three"):
        next(results)


def test_a_program_ends_though_it_never_finished_reading_the_results(start):
    program = """
from saob_search.parallel import ordered_map
results = ordered_map(bytes, [1_000_000] * 50, 2, done_here=0)
print(len(next(results)))
"""
    done = start(program=("-c", program)).finish(30)
    assert (done.returncode, done.stdout, done.stderr) == (0, "1000000\n", "")


def test_a_killed_build_leaves_the_old_alias(start, proxy, old_alias, dictionary, indexes):
    reached, release = proxy.hold("_bulk", after=1)
    build = start("index", dictionary(1100), "--index", proxy.before(old_alias))
    assert reached.wait(60)
    build.process.kill()
    build.finish()
    release.set()
    assert_old_index_answers(old_alias)
    assert len(indexes()) == 2

    build_index(dictionary(["NY"]), old_alias)
    assert (headwords(old_alias), len(indexes())) == (["NY"], 1)


def test_ctrl_c_ends_the_wait_for_a_busy_server(start, proxy, old_alias, dictionary, indexes):
    before = indexes()
    proxy.on("_bulk", lambda _: error_reply(429, "rejected_execution_exception", "queue full"))
    build = start("index", dictionary(5), "--index", proxy.before(old_alias))
    wait_until(lambda: proxy.faults > 1)
    build.signal_group(signal.SIGINT)
    assert_one_line(build.finish(15), 130, "interrupted")
    assert_old_index_answers(old_alias)
    assert indexes() == before


def test_ctrl_c_during_the_swap_never_deletes_the_live_index(start, proxy, old_alias, dictionary):
    def swap_unanswered(request):
        request.forward()
        build.signal_group(signal.SIGINT)
        build.process.wait(60)

    proxy.on("POST /_aliases", swap_unanswered, times=1)
    build = start("index", dictionary(["NY"]), "--index", proxy.before(old_alias))
    assert_one_line(build.finish(), 130, "interrupted")
    assert headwords(old_alias) == ["NY"]
