"""Two builds run at once, or a build and a reader."""

import signal
from concurrent.futures import ThreadPoolExecutor

import pytest

from saob_search import EngineError, Index, build_index
from tests.support.failures import (
    OLD,
    assert_old_index_answers,
    assert_one_line,
    headwords,
    made_up_words,
    wait_until,
)

# The real command, with a default dictionary of one word that notes each reading and then waits.
FIRST_RUN = """
import os, pathlib, time
from saob_search.cli.main import main
from saob_search.dictionary import article, default

def default_articles(leave_out=()):
    cache = pathlib.Path(os.environ["SAOB_SEARCH_CACHE"])
    (cache / f"read-by-{os.getpid()}").touch()
    while not (cache / "go").exists():
        time.sleep(0.01)
    return [article.Article("tid")]

default.default_articles = default_articles
main()
"""


def test_two_builds_of_one_file_take_turns(start, old_file, dictionary):
    first = start("index", dictionary(2500), "--index", old_file)
    wait_until(lambda: list(old_file.parent.glob("*building")))
    first.signal_group(signal.SIGSTOP)
    second = start("index", dictionary(["NY"]), "--index", old_file)
    assert "waiting for another build" in second.process.stderr.readline()
    assert_old_index_answers(old_file)
    first.signal_group(signal.SIGCONT)
    assert (first.finish().returncode, second.finish().returncode) == (0, 0)
    assert headwords(old_file) == ["NY"]


@pytest.mark.parametrize("first_is_killed", [False, True])
def test_two_first_runs_finish_one_default_index(start, tmp_path, first_is_killed):
    how = {"program": ("-c", FIRST_RUN), "env": {"SAOB_SEARCH_CACHE": str(tmp_path)}}
    first = start("lookup", "tijdh", "--json", **how)
    wait_until(lambda: list(tmp_path.glob("read-by-*")))
    second = start("lookup", "tijdh", "--json", **how)
    assert any("waiting for another build" in line for line in second.process.stderr)
    if first_is_killed:
        first.process.kill()
    (tmp_path / "go").touch()
    for run in [second] if first_is_killed else [first, second]:
        done = run.finish()
        assert done.returncode == 0
        assert '"headword": "tid"' in done.stdout
    assert len(list(tmp_path.glob("read-by-*"))) == 1 + first_is_killed
    assert not list(tmp_path.glob("*building*"))


@pytest.mark.parametrize("step", ["_bulk", "_flush", "POST /_aliases"])
def test_an_overtaken_build_says_so(start, proxy, old_alias, dictionary, indexes, step):
    reached, release = proxy.hold(step)
    earlier = start("index", dictionary(["FÖRST"]), "--index", proxy.before(old_alias))
    assert reached.wait(60)
    assert_old_index_answers(old_alias)
    build_index(dictionary(["SIST"]), old_alias)
    release.set()
    assert_one_line(earlier.finish(), 1, "a later build")
    assert (headwords(old_alias), len(indexes())) == (["SIST"], 1)


def test_a_later_build_outlives_an_earlier_one(start, proxy, old_alias, dictionary, indexes):
    reached, release = proxy.hold("POST /_aliases")
    later = []

    def start_the_later_one(*_):
        later.append(start("index", dictionary(["SIST"]), "--index", proxy.before(old_alias)))
        assert reached.wait(60)

    build_index(dictionary(["FÖRST"]), old_alias, progress=start_the_later_one)
    assert headwords(old_alias) == ["FÖRST"]
    release.set()
    assert later[0].finish().returncode == 0
    assert (headwords(old_alias), len(indexes())) == (["SIST"], 1)


def test_a_leftover_that_goes_live_as_it_is_cleared_stays(
    start, proxy, old_alias, alias, dictionary, indexes
):
    reached, release = proxy.hold("_bulk")
    earlier = start("index", dictionary(["FÖRST"]), "--index", proxy.before(old_alias))
    assert reached.wait(60)

    def list_leftovers(request):
        listed = request.forward()
        release.set()
        earlier.process.wait(60)
        return listed

    def watch(request):
        return list_leftovers(request) if "*" in request.path else request.forward()

    proxy.on(f"GET /{alias}-", watch, times=2)
    proxy.on("_bulk", lambda request: request.forward())
    build_index(dictionary(["SIST"]), proxy.before(old_alias))
    assert earlier.finish().returncode == 0
    assert (headwords(old_alias), len(indexes())) == (["FÖRST"], 1)


def test_a_listing_is_never_cut_short_by_a_rebuild(target, dictionary):
    build_index(dictionary(made_up_words(1001)), target, predict=0)
    with Index(target) as index:
        articles = index.articles()
        next(articles)
        build_index(dictionary(["NY"]), target)
        assert index.lookup("ny")
        with pytest.raises(EngineError, match="rebuilt while it was read"):
            list(articles)


def test_every_lookup_is_answered_while_the_index_is_rebuilt(target, dictionary):
    source = dictionary(OLD)
    build_index(source, target)
    with Index(target) as index, ThreadPoolExecutor(1) as pool:
        builds = pool.submit(lambda: [build_index(source, target) for _ in range(4)])
        answers = [index.lookup("tijdh")]
        while not builds.done():
            answers.append(index.lookup("tijdh"))
        builds.result()
    assert {hits[0].headword if hits else None for hits in answers} == {"TID"}
