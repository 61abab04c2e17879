"""Three real nodes, one of which is stopped."""

import json
from contextlib import ExitStack

import pytest

from tests.support.failures import headwords, made_up_words
from tests.support.proxy import loopback_proxy

COUNTS = ("queries", "distinct", "failed", "zero_hits", "histogram")


def address(urls):
    return f"http://{','.join(url.removeprefix('http://') for url in urls)}/saob"


@pytest.mark.cluster
def test_no_query_is_lost_when_the_master_stops_during_a_replay(
    start_elasticsearch, dictionary, tmp_path, cli, start
):
    words = made_up_words(2600)
    log = tmp_path / "queries.txt"
    log.write_text("\n".join(words), encoding="utf-8")
    with start_elasticsearch(nodes=3) as server, ExitStack() as stack:
        client, target = stack.enter_context(server.client()), address(server.urls)
        built = cli("index", dictionary(words), "--index", target, "--shards", 3, "--replicas", 1)
        assert (built.returncode, built.stderr) == (0, "")
        copies = client.cat.shards(index="saob", format="json")
        assert [copy["state"] for copy in copies] == ["STARTED"] * 6
        master = client.cat.master(format="json")[0]["node"]
        assert master in {copy["node"] for copy in copies}
        (expected,) = cli("replay", log, "--index", target, "--json").records
        assert (expected["queries"], expected["failed"], expected["zero_hits"]) == (2600, 0, 0)

        # The proxies only keep time: the replay runs on while the node stops, but cannot end.
        doomed = int(master.removeprefix("node-"))
        proxies = [stack.enter_context(loopback_proxy(url)) for url in server.urls]
        reached, go_on = proxies[doomed].hold("_msearch", after=10)
        late, finish = proxies[doomed - 1].hold("_msearch", after=90)
        replay = start("replay", log, "--index", address(p.url for p in proxies), "--json")
        assert reached.wait(120)
        go_on.set()
        server.stop_node(doomed)
        assert late.wait(120)
        finish.set()

        done = replay.finish()
        assert (done.returncode, done.stderr) == (0, "")
        result = json.loads(done.stdout)
        assert [result[count] for count in COUNTS] == [expected[count] for count in COUNTS]
        assert headwords(target) == words
        assert cli("index", dictionary(["NY"]), "--index", target).returncode == 0
        assert headwords(target) == ["NY"]
