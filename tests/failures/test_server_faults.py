"""Elasticsearch is busy, loses things, fails in part, or is not there."""

import json
import socket
import time
from dataclasses import replace

import pytest

from saob_search import EngineError, Index, build_index
from tests.support.failures import (
    BRIEF,
    assert_old_index_answers,
    assert_one_line,
    headwords,
    made_up_words,
)
from tests.support.proxy import Reply, error_reply

WORDS = made_up_words(30)


def busy(_):
    return error_reply(429, "es_rejected_execution_exception", "the queue is full")


def node_stopping(_):
    return error_reply(500, "node_closed_exception", "node closed")


def answer_lost(request):
    request.forward()


def answer_cut(request):
    reply = request.forward()
    return replace(reply, headers=reply.headers | {"Content-Length": len(reply.body) + 1})


def withholding(word, status):
    """The word's article never reaches the node, and gets this status in the bulk answer."""

    def fault(request):
        lines = request.body.splitlines(keepends=True)
        pairs = list(zip(lines[::2], lines[1::2], strict=True))
        place = [json.loads(source).get("headword") for _, source in pairs].index(word)
        item = json.loads(pairs.pop(place)[0])["index"] | {"status": status}
        if status >= 400:
            item["error"] = {"type": "some_exception", "reason": "not this\none"}
        reply = request.forward(b"".join(map(b"".join, pairs))) if pairs else busy(request)
        items = reply.json().get("items", [])
        items.insert(place, {"index": item})
        return replace(reply, status=200).with_json({"errors": status >= 400, "items": items})

    return fault


def shard_not_back(request):
    reply = request.forward()
    return reply.with_json({"count": 0, "_shards": {"total": 2, "successful": 1, "failed": 0}})


PASSING = {
    "429": ("_bulk", busy, 3),
    "429 for one item": ("_bulk", withholding(WORDS[7], 429), 3),
    "node stopping": ("_bulk", node_stopping, 1),
    "bulk answer lost": ("_bulk", answer_lost, 1),
    "bulk answer cut": ("_bulk", answer_cut, 1),
    "creation answer lost": ("PUT /test-", answer_lost, 1),
    "swap answer lost": ("POST /_aliases", answer_lost, 1),
    "shard missing from the count": ("_count", shard_not_back, 2),
}


@pytest.mark.parametrize("kind", PASSING)
def test_a_build_outlasts_a_passing_fault(proxy, old_alias, dictionary, indexes, kind):
    part, fault, times = PASSING[kind]
    proxy.on(part, fault, times=times)
    warnings = []
    build_index(dictionary(WORDS), proxy.before(old_alias), warn=warnings.append)
    assert (warnings, proxy.faults) == ([], times)
    assert (headwords(old_alias), len(indexes())) == (WORDS, 1)


LASTING = {
    "429": ("_bulk", busy, "429: the queue is full"),
    "429 for one item": ("_bulk", withholding(WORDS[7], 429), f"rejected the article {WORDS[7]}"),
    "400 for one item": ("_bulk", withholding(WORDS[7], 400), f"article {WORDS[7]}: not this one"),
    "item acknowledged but lost": ("_bulk", withholding(WORDS[7], 201), "holds 30 of the 31"),
    "gateway's limit": (
        "_bulk",
        lambda _: Reply(413, b"<html>\n<h1>413</h1>", {"Content-Type": "text/html"}),
        f"article {WORDS[0]}: even alone it is too large",
    ),
}


@pytest.mark.parametrize("kind", LASTING)
def test_a_lasting_fault_leaves_the_old_index(proxy, old_alias, dictionary, indexes, cli, kind):
    part, fault, cause = LASTING[kind]
    before = indexes()
    proxy.on(part, fault)
    done = cli("index", dictionary(WORDS), "--index", proxy.before(old_alias), env=BRIEF)
    assert_one_line(done, 1, cause)
    assert_old_index_answers(old_alias)
    assert indexes() == before


def test_a_build_keeps_within_a_gateways_limit(proxy, old_alias, dictionary):
    sizes = []

    def limited(request):
        sizes.append(len(request.body))
        return request.forward() if sizes[-1] <= sizes[0] / 5 else Reply(413, b"", {})

    proxy.on("_bulk", limited)
    build_index(dictionary(WORDS), proxy.before(old_alias))
    assert headwords(old_alias) == WORDS


def test_what_a_cut_off_build_left_is_cleared_by_the_next(
    proxy, old_alias, dictionary, indexes, cli
):
    proxy.on("_bulk", lambda _: proxy.on("", lambda _: None), times=1)
    done = cli("index", dictionary(WORDS), "--index", proxy.before(old_alias), env=BRIEF)
    assert_one_line(done, 1, "cannot be reached")
    assert_old_index_answers(old_alias)
    assert len(indexes()) == 2
    build_index(dictionary(WORDS), old_alias)
    assert len(indexes()) == 1


def last_search(answer):
    def fault(request):
        reply = request.forward()
        return reply.with_json({"responses": [*reply.json()["responses"][:-1], answer]})

    return fault


PARTIAL = {
    "429": busy,
    "error": last_search({"error": {"type": "some_exception", "reason": "no room"}}),
    "timeout": last_search({"timed_out": True}),
    "shard": last_search({"_shards": {"total": 2, "successful": 1, "failed": 1}}),
}


def test_failed_parts_of_a_multi_search_are_asked_again(proxy, old_alias, monkeypatch):
    monkeypatch.setattr("saob_search.engines.elastic._KEYS_PER_SEARCH", 1)
    words = ["dagh", "tijdhen"]
    with Index(old_alias) as index:
        expected = list(index.lookup_many(words))
    assert expected[-1][0].headword == "TID"
    sizes = []

    def noted(fault):
        return lambda request: sizes.append(request.body.count(b"\n") // 2) or fault(request)

    for turn, fault in enumerate(PARTIAL.values()):
        proxy.on("_msearch", noted(fault), after=turn, times=1)
    with Index(proxy.before(old_alias)) as index:
        assert list(index.lookup_many(words)) == expected
    assert sizes[0] == sizes[1] > sizes[2] == sizes[3] == 1


@pytest.mark.parametrize(
    ("kind", "cause"), [("error", "no room"), ("timeout", "timed out"), ("shard", "1 of 2 shards")]
)
def test_a_failed_search_is_never_taken_for_no_hits(proxy, old_alias, cli, kind, cause):
    proxy.on("_msearch", PARTIAL[kind])
    assert_one_line(cli("lookup", "tid", "--index", proxy.before(old_alias), env=BRIEF), 1, cause)


def test_a_search_that_the_node_refuses_is_asked_once(proxy, old_alias):
    proxy.on("_msearch", lambda sent: sent.forward(sent.body.replace(b":10000,", b":10001,")))
    with Index(proxy.before(old_alias)) as index, pytest.raises(EngineError, match="window"):
        index.lookup("tid")
    assert proxy.faults == 1


@pytest.fixture
def dead_node():
    """A port that is ours and where nothing listens."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield f"127.0.0.1:{held.getsockname()[1]}"


def test_an_unreachable_server_is_one_line(dead_node, dictionary, start):
    address = f"http://{dead_node}/saob"
    commands = (("lookup", "tid"), ("index", dictionary(WORDS)), ("replay", dictionary(WORDS)))
    for run in [start(*command, "--index", address, env=BRIEF) for command in commands]:
        assert_one_line(run.finish(), 1, address, "cannot be reached")


def test_a_dead_node_in_the_list_is_passed_over(dead_node, elasticsearch_target, dictionary, cli):
    address = elasticsearch_target.replace("//", f"//{dead_node},")
    assert cli("index", dictionary(WORDS), "--index", address).stderr == ""
    assert headwords(address) == WORDS


def test_a_server_that_hangs_is_asked_once(proxy, alias, cli):
    proxy.on("", lambda _: time.sleep(5))
    done = cli("lookup", "tid", "--index", proxy.before(alias), env=BRIEF)
    assert_one_line(done, 1, "did not answer in time")
    assert proxy.faults == 1


@pytest.mark.parametrize("status", [200, 404])
def test_another_kind_of_server_is_told_apart(proxy, alias, dictionary, cli, status):
    proxy.on("", lambda _: Reply(status, b"<html>\nHej", {"Content-Type": "text/html"}))
    for command in (("lookup", "tid"), ("index", dictionary(WORDS))):
        done = cli(*command, "--index", proxy.before(alias))
        assert_one_line(done, 1, "does not answer as Elasticsearch does")
