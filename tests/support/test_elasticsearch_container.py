"""The real testcontainers and Docker client, against mocks of the engine and the node."""

from contextlib import contextmanager, nullcontext

import pytest
from testcontainers.core.config import ConnectionMode, testcontainers_config

from tests.support import elasticsearch_server as routes
from tests.support.elasticsearch_server import Server, ServerUnavailable, elasticsearch_server
from tests.support.mock_docker import mock_docker
from tests.support.proxy import json_reply, mock_server

JAVA = Server(["started with Java"])


@pytest.fixture
def docker(monkeypatch):
    def node(_):
        if docker.log:
            docker.status = "exited"
            return None
        return json_reply({"timed_out": False})

    with mock_server(node) as url, mock_docker(int(url.rpartition(":")[2])) as docker:
        monkeypatch.setenv("DOCKER_HOST", docker.url)
        for name in ("DOCKER_TLS_VERIFY", "DOCKER_CERT_PATH"):
            monkeypatch.delenv(name, raising=False)
        for name in ("SAOB_SEARCH_TEST_ES", "SAOB_SEARCH_TEST_ES_VERSION"):
            monkeypatch.delenv(name, raising=False)
        # So that none of this machine's own settings leads past the mock.
        for name, value in {
            "tc_properties": {},
            "tc_host_override": None,
            "hub_image_name_prefix": "",
            "connection_mode_override": ConnectionMode.docker_host,
            "ryuk_disabled": True,
        }.items():
            monkeypatch.setattr(testcontainers_config, name, value)
        monkeypatch.setattr(routes, "local_cluster", lambda **_: nullcontext(JAVA))
        yield docker


@pytest.mark.parametrize(("port", "bound"), [(None, ""), (9200, "9200")])
def test_the_container_is_open_to_loopback_only_and_is_removed(docker, port, bound):
    with elasticsearch_server(port=port) as server:
        assert server.url == f"http://127.0.0.1:{docker.published_port}"
        assert docker.status == "running"
    assert docker.status == "removed"
    bindings = docker.created["HostConfig"]["PortBindings"]
    assert bindings == {"9200/tcp": [{"HostIp": "127.0.0.1", "HostPort": bound}]}


def test_it_gets_the_version_heap_and_files(docker, tmp_path, monkeypatch):
    monkeypatch.setenv("SAOB_SEARCH_TEST_ES_VERSION", "9")
    (tmp_path / "rules.txt").write_bytes(b"tijd => tid")
    with elasticsearch_server(heap="1g", analysis_files=[tmp_path / "rules.txt"]):
        assert docker.created["Image"].endswith("/elasticsearch:9.4.3")
        assert "ES_JAVA_OPTS=-Xms1g -Xmx1g" in docker.created["Env"]
        ((path, content),) = docker.files.items()
        assert path.endswith("usr/share/elasticsearch/config/analysis/rules.txt")
        assert content == b"tijd => tid"


@pytest.mark.parametrize(("step", "left"), [("/images/", "absent"), ("/start", "removed")])
def test_java_takes_over_when_the_engine_refuses(docker, capsys, step, left):
    docker.refuses = step
    with elasticsearch_server() as server:
        assert (server, docker.status) == (JAVA, left)
    assert "not today" in capsys.readouterr().err


def test_java_takes_over_when_the_container_dies(docker, capsys):
    docker.log = "out of memory"
    with elasticsearch_server() as server:
        assert (server, docker.status) == (JAVA, "removed")
    assert "out of memory" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("step", "reason"), [("/start", "not today"), ("/_ping", "Docker does not answer")]
)
def test_without_java_either_both_reasons_are_given(docker, monkeypatch, step, reason):
    @contextmanager
    def no_java(**_):
        raise ServerUnavailable("no Java")
        yield

    monkeypatch.setattr(routes, "local_cluster", no_java)
    docker.refuses = step
    with pytest.raises(ServerUnavailable, match=f"{reason}.*no Java"), elasticsearch_server():
        pass


def test_a_tests_own_error_is_not_taken_for_the_containers(docker):
    with pytest.raises(OSError, match=r"^mine$"), elasticsearch_server():
        raise OSError("mine")
    assert docker.status == "removed"
