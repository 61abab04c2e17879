import asyncio
import json
import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from urllib.parse import urlsplit

import pytest

from saob_search import Index, build_index, replay
from saob_search.web.lanes import Lane, Lanes
from tests.conftest import EXAMPLE


def headwords(client, word):
    reply = client.get("/api/lookup", params={"q": word})
    assert reply.status_code == 200, reply.text
    return [hit["headword"] for hit in reply.json()["hits"]]


def test_it_answers_throughout_a_rebuild_and_takes_up_the_new_index(
    start_service, target, tmp_path
):
    build_index(EXAMPLE, target)
    client = start_service("--index", target)
    source = tmp_path / "new.tsv"
    source.write_text("headword\nTID\nHÄST\n", encoding="utf-8")
    assert headwords(client, "hest") == []
    with ThreadPoolExecutor(1) as pool:
        rebuild = pool.submit(build_index, source, target)
        while not rebuild.done():
            assert headwords(client, "tijd")[0] == "TID"
        rebuild.result()
    assert headwords(client, "hest") == ["HÄST"]
    assert client.get("/api/health").json()["articles"] == 2


def test_a_missing_or_damaged_index_is_503_and_only_the_log_names_it(
    start_service, index_file, tmp_path
):
    path = tmp_path / "private.sqlite"
    client = start_service("--index", path)
    whole = index_file.read_bytes()
    for content in (None, whole[:5000], b"something else"):
        if content:
            path.write_bytes(content)
        replies = [
            *map(client.get, ["/api/health", "/api/lookup?q=tid", "/api/article?id=tid"]),
            client.post("/api/read", json={"text": "tid"}),
        ]
        assert [reply.status_code for reply in replies] == [503] * 4
        assert not any("private" in reply.text for reply in replies)
    assert client.log().count(str(path)) == 3
    assert client.get("/api/lookup?q=tid&word_class=fisk").status_code == 400
    path.write_bytes(whole)
    assert headwords(client, "tijd")[0] == "TID"


@contextmanager
def switched_line(server):
    """A port that leads to the real server while the event is set, and otherwise hangs up."""
    is_on = threading.Event()

    def copy(source, sink):
        with suppress(OSError):
            while (data := source.recv(65536)) and is_on.is_set():
                sink.sendall(data)
        with suppress(OSError):
            sink.shutdown(socket.SHUT_RDWR)

    def connect(near):
        with near, socket.create_connection((server.hostname, server.port)) as far:
            threading.Thread(target=copy, args=(far, near), daemon=True).start()
            copy(near, far)

    def accept(listener):
        with suppress(OSError):
            while True:
                threading.Thread(target=connect, args=listener.accept()[:1], daemon=True).start()

    with socket.create_server(("127.0.0.1", 0)) as listener:
        threading.Thread(target=accept, args=(listener,), daemon=True).start()
        yield listener.getsockname()[1], is_on


def test_it_starts_while_elasticsearch_is_down_and_recovers(start_service, elasticsearch_target):
    build_index(EXAMPLE, elasticsearch_target)
    server = urlsplit(elasticsearch_target)
    with switched_line(server) as (port, is_on):
        client = start_service("--index", f"http://127.0.0.1:{port}{server.path}")
        for path in ("/api/health", "/api/lookup?q=tid"):
            reply = client.get(path)
            assert (reply.status_code, reply.headers["retry-after"]) == (503, "5")
            assert str(port) not in reply.text
            is_on.set()
            assert headwords(client, "tijd")[0] == "TID"
            is_on.clear()


def test_slow_work_holds_up_neither_lookups_nor_health():
    release = threading.Event()

    async def scenario(lanes):
        slow = [asyncio.create_task(lanes.slow.answer(release.wait)) for _ in range(20)]
        await asyncio.sleep(0)
        try:
            assert (await lanes.quick.answer(list)).status_code == 200
            slow.append(asyncio.create_task(lanes.quick.answer(release.wait)))
            await asyncio.sleep(0)
            assert (await lanes.health.answer(list)).status_code == 200
            assert not any(task.done() for task in slow)
        finally:
            release.set()
        await asyncio.gather(*slow)

    with closing(Lanes(False, print)) as lanes:
        asyncio.run(scenario(lanes))


def test_work_that_never_ends_is_503():
    release = threading.Event()
    with closing(Lane(1, 0.05, print)) as lane:
        reply = asyncio.run(lane.answer(release.wait))
        release.set()
    assert reply.status_code == 503


def test_the_query_log_is_read_by_replay_and_names_nobody(start_service, index_file, tmp_path):
    log = tmp_path / "queries.jsonl"
    client = start_service("--index", index_file, "--query-log", log)
    for word in ("tijd", "tijd", 'x"\n\u2028qz', " "):
        headwords(client, word)
    client.post("/api/lookup", json={"words": ["thåg"]})
    client.post("/api/read", json={"text": "hemligt brev"})
    client.get("/api/suggest?q=ti")
    records = [json.loads(line) for line in log.read_text(encoding="utf-8").splitlines()]
    assert [record["query"] for record in records] == ["tijd", "tijd", 'x" qz', "thåg"]
    assert set(records[0]) == {"date", "query", "hits"}
    assert client.log() == ""
    with Index(index_file) as index:
        replayed = replay([log], index)
    assert (replayed.queries, replayed.distinct, replayed.zero_hits) == (4, 3, 1)

    log.rename(tmp_path / "rotated.jsonl")
    headwords(client, "tijd")
    assert len(log.read_bytes().splitlines()) == 1
    log.unlink()
    log.mkdir()
    assert headwords(client, "tijd")[0] == "TID"
    assert "cannot write the query log" in client.log()


@pytest.mark.parametrize("name", ["notes.txt", "index.sqlite", "no/folder.jsonl"])
def test_the_query_log_never_goes_into_another_file(cli, tmp_path, name):
    (tmp_path / "notes.txt").write_text("mine")
    index = tmp_path / "index.sqlite"
    done = cli("serve", "--port", 0, "--index", index, "--query-log", tmp_path / name)
    assert (done.returncode, len(done.stderr.splitlines())) == (2, 1)
    assert "query log" in done.stderr
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"notes.txt": "mine"}


def test_a_busy_port_is_one_line(cli, service, index_file):
    done = cli("serve", "--port", service.base_url.port, "--index", index_file)
    assert (done.returncode, len(done.stderr.splitlines())) == (2, 1)
    assert "already in use" in done.stderr


def test_a_missing_extra_is_one_line():
    code = (
        "import sys; sys.modules['fastapi'] = None; from saob_search.cli.main import main; main()"
    )
    done = subprocess.run([sys.executable, "-c", code, "serve"], capture_output=True, text=True)
    assert (done.returncode, len(done.stderr.splitlines())) == (2, 1)
    assert "saob-search[web]" in done.stderr
