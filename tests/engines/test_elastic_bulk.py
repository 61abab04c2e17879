"""A gateway's limit on the size of a request, such as nginx's 1 MB, stops no build."""

import json

import pytest
from elasticsearch import Elasticsearch

from saob_search.engines.elastic_bulk import BulkSender
from tests.support.proxy import Reply, json_reply, mock_server

LIMIT = 1000


@pytest.fixture
def gateway():
    """A sender, the ids that got through, and the sizes of the requests that did not."""
    stored, refused = [], []

    def answer(request):
        if len(request.body) > LIMIT:
            refused.append(len(request.body))
            return Reply(413, b"<html>413</html>", {"Content-Type": "text/html"})
        ids = [json.loads(line)["index"]["_id"] for line in request.body.splitlines()[::2]]
        stored.extend(ids)
        return json_reply({"items": [{"index": {"_id": one, "status": 201}} for one in ids]})

    with mock_server(answer) as url, Elasticsearch(url) as client:
        yield BulkSender(client, "saob"), stored, refused


def actions(*sizes):
    return [{"_id": str(n), "_source": f'{{"a":"{"å" * size}"}}'} for n, size in enumerate(sizes)]


def test_a_request_is_halved_until_it_fits_and_the_size_is_remembered(gateway):
    sender, stored, refused = gateway
    sent = actions(*[30] * 70)
    for _ in range(2):
        assert [outcome["status"] for outcome in sender.outcomes(sent)] == [201] * 70
    assert stored == [action["_id"] for action in sent] * 2
    assert len(refused) == 3


def test_a_document_that_is_too_large_alone_is_singled_out(gateway):
    sender, stored, _ = gateway
    outcomes = list(sender.outcomes(actions(10, LIMIT, 10)))
    assert [outcome["status"] for outcome in outcomes] == [201, 413, 201]
    assert "client_max_body_size" in outcomes[1]["error"]
    assert stored == ["0", "2"]
