import json
import os
import shutil
import subprocess
import sys
import uuid
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path

import hypothesis
import pytest

from saob_search import Index, SaobSearchError, build_index
from tests.support import scheduling
from tests.support.missing import give_up
from tests.support.sharing import shared_url

ROOT = Path(__file__).resolve().parents[1]
SHARED = ROOT.parent / "shared"
EXAMPLE = ROOT / "examples" / "dictionary.xml"

# On a busy machine, how long an example takes says nothing of the code.
hypothesis.settings.register_profile(
    "untimed",
    hypothesis.settings.default,
    deadline=None,
    suppress_health_check=[hypothesis.HealthCheck.too_slow],
)
hypothesis.settings.load_profile("untimed")


def pytest_itemcollected(item):
    scheduling.mark(item)


@pytest.fixture(scope="session")
def run_folder(pytestconfig, tmp_path_factory):
    """The temporary folder that all processes of this run have in common."""
    own = tmp_path_factory.getbasetemp()
    return own.parent if hasattr(pytestconfig, "workerinput") else own


@pytest.fixture(scope="session")
def shared():
    if not SHARED.is_dir():
        give_up("the reference data in ../shared is absent")
    return SHARED


@pytest.fixture(scope="session")
def chromium():
    return shutil.which("chromium") or shutil.which("chromium-browser") or give_up("no Chromium")


@contextmanager
def server_or_skip(config, **options):
    """`elasticsearch_server`, except that a missing server skips the test, or fails it in CI."""
    from tests.support.elasticsearch_server import ServerUnavailable, elasticsearch_server

    with ExitStack() as stack:
        try:
            # The notice of a large download has to be seen before the download, not after.
            with config.pluginmanager.getplugin("capturemanager").global_and_fixture_disabled():
                server = stack.enter_context(elasticsearch_server(**options))
        except ServerUnavailable as error:
            give_up(f"no Elasticsearch: {error}")
        yield server


@pytest.fixture(scope="session")
def start_elasticsearch(pytestconfig):
    """Starts a server for a test that cannot use the one at `elasticsearch_url`."""
    return partial(server_or_skip, pytestconfig, short_lived=True)


@pytest.fixture(scope="session")
def elasticsearch_url(pytestconfig, run_folder):
    @contextmanager
    def start():
        with server_or_skip(pytestconfig, heap="1g") as server:
            yield server.url

    with shared_url(run_folder, start) as url:
        yield url


@contextmanager
def unused_target(elasticsearch_url):
    from elasticsearch import Elasticsearch

    name = f"test-{uuid.uuid4().hex[:16]}"
    yield f"{elasticsearch_url}/{name}"
    with Elasticsearch(elasticsearch_url, request_timeout=60) as client:
        # One by one, since a server refuses to delete by wildcard.
        for index in client.indices.get_alias(index=f"*{name}*", expand_wildcards="all"):
            client.indices.delete(index=index, ignore_unavailable=True)


@pytest.fixture
def elasticsearch_target(elasticsearch_url):
    """An unused `http://host:port/name`. Indexes whose names contain it are deleted afterwards."""
    with unused_target(elasticsearch_url) as target:
        yield target


ENGINES = ["sqlite", pytest.param("elasticsearch", marks=pytest.mark.elasticsearch)]


@pytest.fixture(params=ENGINES)
def target(request, tmp_path):
    """A place for a new index, once on each engine."""
    if request.param == "sqlite":
        return str(tmp_path / "index.sqlite")
    return request.getfixturevalue("elasticsearch_target")


@pytest.fixture
def index_of(tmp_path, target):
    """Indexes rows of headword, word class and parenthesis, once on each engine."""
    with Index(target) as index:

        def build(*rows, **options):
            path = tmp_path / "words.tsv"
            path.write_text("\n".join(["headword\tword_class\tforms", *rows]), encoding="utf-8")
            build_index(path, target, **options)
            return index

        yield build


@pytest.fixture(scope="session", autouse=True)
def private_cache(request, run_folder):
    """Keeps tests off the user's own index. SAOB_SEARCH_TEST_CACHE keeps theirs between runs."""
    folder = os.environ.get("SAOB_SEARCH_TEST_CACHE") or run_folder / "cache"
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SAOB_SEARCH_CACHE", str(folder))
        patch.delenv("SAOB_SEARCH_INDEX", raising=False)
        if any("default_index" in item.fixturenames for item in request.session.items):
            # First of all, so that no test depends on another to have built it. If the build
            # fails, the tests that need it will say so.
            with suppress(SaobSearchError):
                Index().close()
        yield


@pytest.fixture(scope="session")
def default_index(private_cache):
    with Index() as index:
        yield index


@pytest.fixture(scope="session")
def default_index_on_server(elasticsearch_url):
    with unused_target(elasticsearch_url) as target:
        build_index(index=target)
        with Index(target) as index:
            yield index


@pytest.fixture(scope="session", params=ENGINES)
def example_index(request, tmp_path_factory):
    """The example dictionary, once on each engine."""
    with ExitStack() as stack:
        if request.param == "sqlite":
            target = tmp_path_factory.mktemp("example") / "example.sqlite"
        else:
            url = request.getfixturevalue("elasticsearch_url")
            target = stack.enter_context(unused_target(url))
        build_index(EXAMPLE, target)
        yield stack.enter_context(Index(target))


@pytest.fixture(scope="session")
def cli():
    """Runs the real command. The result's `records` are its JSON lines."""

    def run(*arguments, stdin="", env=None):
        done = subprocess.run(
            [sys.executable, "-m", "saob_search", *map(str, arguments)],
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            env=os.environ | (env or {}),
        )
        assert "Traceback" not in done.stderr, done.stderr
        if "--json" in arguments:
            done.records = [json.loads(line) for line in done.stdout.splitlines()]
        return done

    return run
