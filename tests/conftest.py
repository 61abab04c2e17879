import os
import uuid
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"


def pytest_itemcollected(item):
    if {"elasticsearch_url", "start_elasticsearch"} & set(getattr(item, "fixturenames", ())):
        item.add_marker(pytest.mark.elasticsearch)


@pytest.fixture(scope="session")
def shared():
    if not SHARED.is_dir():
        pytest.skip("the reference data in ../shared is absent")
    return SHARED


@pytest.fixture(scope="session")
def start_elasticsearch(pytestconfig):
    """`elasticsearch_server`, except that a missing server skips the test, or fails it in CI."""
    from tests.support.elasticsearch_server import ServerUnavailable, elasticsearch_server

    capture = pytestconfig.pluginmanager.getplugin("capturemanager")

    @contextmanager
    def start(**options):
        with ExitStack() as stack:
            try:
                # The notice of a large download has to be seen before the download, not after.
                with capture.global_and_fixture_disabled():
                    server = stack.enter_context(elasticsearch_server(**options))
            except ServerUnavailable as error:
                give_up = pytest.fail if os.environ.get("CI") else pytest.skip
                give_up(f"no Elasticsearch: {error}")
            yield server

    return start


@pytest.fixture(scope="session")
def elasticsearch_url(start_elasticsearch):
    with start_elasticsearch(heap="1g") as server:
        yield server.url


@pytest.fixture
def elasticsearch_target(elasticsearch_url):
    """An unused `http://host:port/name`. Indexes whose names contain it are deleted afterwards."""
    from elasticsearch import Elasticsearch

    name = f"test-{uuid.uuid4().hex[:16]}"
    yield f"{elasticsearch_url}/{name}"
    with Elasticsearch(elasticsearch_url, request_timeout=60) as client:
        # One by one, since a server refuses to delete by wildcard.
        for index in client.indices.get_alias(index=f"*{name}*", expand_wildcards="all"):
            client.indices.delete(index=index, ignore_unavailable=True)
