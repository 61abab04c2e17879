import socket
import sqlite3
from contextlib import closing
from itertools import product

import pytest

from saob_search import EngineError, Index, InputError, build_index, replay
from saob_search.replaying.comparison import Change
from saob_search.replaying.runner import Runner

LOG = f"tid\t5\nTijdh\t2\ntijdh\t1\nqzxqzx\t4\nt*\t2\n{'t' * 201}\t6\n"


def damage(path, headword):
    """Makes SQLite fail whenever it reads one entry."""
    with closing(sqlite3.connect(path)) as database:
        columns = [
            f"CASE WHEN entry LIKE '%{headword}%' THEN json(entry) ELSE entry END AS entry"
            if name == "entry"
            else name
            for _, name, *_ in database.execute("PRAGMA table_info(entries)")
        ]
        database.execute("ALTER TABLE entries RENAME TO whole")
        database.execute(f"CREATE VIEW entries AS SELECT {', '.join(columns)} FROM whole")


def test_the_json_counts_every_occurrence(cli, small, write):
    done = cli("replay", write(LOG), "--index", small, "--too-many", 2, "--json")
    [record] = done.records
    counts = [record[key] for key in ("queries", "distinct", "failed", "zero_hits")]
    assert (done.returncode, counts) == (0, [20, 5, 6, 4])
    assert record["histogram"] == {"0": 4, "1": 8, "3": 2}
    assert record["by_distinct"]["histogram"] == {"0": 1, "1": 2, "3": 1}
    assert record["matches"]["generated"] == {"queries": 3, "distinct": 1}
    assert [one["query"] for one in record["top_zero_hits"]] == ["qzxqzx"]
    assert [one["query"] for one in record["top_too_many"]] == ["t*"]
    assert record["latency_ms"]["sampled"] == 4


def test_workers_give_the_same_answers(small_file, write):
    words = ["tid", *map("".join, product("tkse", "aeiy", "dkrn", "aeost", "nrstdkah"))]
    log = write("\n".join(words))
    alone, shared = (replay(log, small_file, workers=workers) for workers in (1, 2))
    assert alone.outcomes == shared.outcomes and alone.distinct == len(words)


def test_a_failed_batch_is_narrowed_to_the_query_that_fails(small_file):
    damage(small_file, "tjänst")
    queries = [*(f"q{number}" for number in range(450)), "tid"]
    queries.insert(250, "tjänst")
    with Index(small_file) as index:
        runner = Runner(index, None, 1, lambda: None)
        runner.run(queries, timed=0)
    assert [query for query in queries if runner.outcomes[query].hits is None] == ["tjänst"]
    assert runner.outcomes["tid"].top == "tid"


def test_an_engine_failure_is_no_zero_hit_and_sets_the_status(cli, small_file, write):
    damage(small_file, "tjänst")
    done = cli("replay", write("tjänst\t3\nsten\t1\n"), "--index", small_file, "--json")
    assert (done.returncode, done.records[0]["failed"], done.records[0]["zero_hits"]) == (1, 3, 0)


def test_an_index_that_answers_nothing_ends_the_replay(small_file, write):
    with closing(sqlite3.connect(small_file)) as database:
        database.execute("DROP TABLE postings")
    with pytest.raises(EngineError, match="damaged"):
        replay(write(LOG), small_file)


def test_a_server_that_is_down_is_one_line(cli, write):
    with socket.socket() as unanswered:
        unanswered.bind(("127.0.0.1", 0))
        address = f"http://127.0.0.1:{unanswered.getsockname()[1]}/saob"
        done = cli("replay", write(LOG), "--index", address)
    assert (done.returncode, done.stdout, len(done.stderr.splitlines())) == (1, "", 1)


@pytest.fixture
def release(write, tmp_path, small_file):
    """A log, and a new index that drops one word, adds one and takes over a variant."""
    build_index(write("headword\nTID\ntijdh\nlampa\n", "new.tsv"), tmp_path / "new.sqlite")
    log = write("tid\t90\nkyrka\t2\nlampa\t3\ntijdh\t5\n")
    return log, tmp_path / "new.sqlite", small_file


def test_a_comparison_lists_gained_lost_and_changed(release):
    log, new, old = release
    against = replay(log, new, against=old).against
    assert against.gained == [Change("lampa", 3, "", "lampa")]
    assert [(one.query, one.after) for one in against.lost] == [("kyrka", "")]
    assert [(one.query, one.after) for one in against.changed] == [("tijdh", "tijdh")]


@pytest.mark.parametrize(
    ("option", "holds", "breaks"),
    [("--max-lost", "1", "0"), ("--max-changed", "5%", "4,9%"), ("--max-zero-hits", "2%", "0")],
)
def test_a_limit_sets_the_exit_status(cli, release, option, holds, breaks):
    log, new, old = release
    command = ("replay", log, "--index", new, "--against", old, option)
    assert cli(*command, holds).returncode == 0
    done = cli(*command, breaks)
    assert done.returncode == 3 and "over the limit" in done.stderr and "kyrka" in done.stdout


def test_a_limit_that_cannot_be_checked_is_refused(small_file, write):
    with pytest.raises(InputError, match="--against"):
        replay(write(LOG), small_file, max_lost=0)
    with pytest.raises(InputError, match="no query"):
        replay(write(""), small_file, max_zero_hits=0)
    with pytest.raises(InputError, match="such as"):
        replay(write(LOG), small_file, max_zero_hits="0.5")


def test_an_empty_log_is_reported(cli, small_file, tmp_path):
    done = cli("replay", "-", "--index", small_file, "--report", tmp_path / "empty.html")
    assert done.returncode == 0 and "found no query" in done.stderr
