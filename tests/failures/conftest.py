from contextlib import ExitStack, closing

import pytest
from elasticsearch import Elasticsearch

from saob_search import build_index
from tests.support.failures import OLD, Running, made_up_words, write_dictionary
from tests.support.proxy import loopback_proxy


@pytest.fixture(scope="session")
def dictionary(tmp_path_factory):
    """Writes a dictionary of the given words, or of so many made-up ones."""

    def write(words):
        words = made_up_words(words) if isinstance(words, int) else words
        return write_dictionary(tmp_path_factory.mktemp("dictionary") / "words.tsv", words)

    return write


@pytest.fixture
def old_file(tmp_path, dictionary):
    """An embedded index of OLD, alone in its folder."""
    build_index(dictionary(OLD), tmp_path / "index.sqlite")
    return tmp_path / "index.sqlite"


@pytest.fixture
def old_alias(elasticsearch_target, dictionary):
    build_index(dictionary(OLD), elasticsearch_target)
    return elasticsearch_target


@pytest.fixture
def client(elasticsearch_url):
    with Elasticsearch(elasticsearch_url, request_timeout=60) as client:
        yield client


@pytest.fixture
def alias(elasticsearch_target):
    return elasticsearch_target.rpartition("/")[2]


@pytest.fixture
def indexes(client, alias):
    """Lists this test's indexes on the server."""
    return lambda: sorted(client.indices.get_alias(index=f"{alias}*", expand_wildcards="all"))


@pytest.fixture
def proxy(elasticsearch_url):
    with loopback_proxy(elasticsearch_url) as proxy:
        yield proxy


@pytest.fixture
def start():
    """Starts the real command without waiting for it."""
    with ExitStack() as stack:
        yield lambda *arguments, **how: stack.enter_context(closing(Running(*arguments, **how)))
