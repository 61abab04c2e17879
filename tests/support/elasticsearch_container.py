"""Elasticsearch in the official image, wherever a Docker engine answers."""

import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from docker.errors import DockerException
from testcontainers.core.container import DockerContainer
from testcontainers.core.docker_client import DockerClient

from tests.support.elasticsearch_cluster import START_SECONDS, Server
from tests.support.elasticsearch_distribution import ServerUnavailable, chosen_release

IMAGE = "docker.elastic.co/elasticsearch/elasticsearch"
IMAGE_CONFIG = "/usr/share/elasticsearch/config"


def docker_answers() -> bool:
    try:
        with closing(DockerClient(timeout=5).client) as client:
            return bool(client.ping())
    except (DockerException, OSError):
        return False


@contextmanager
def container_server(heap: str, port: int | None, analysis_files: list[Path]) -> Iterator[Server]:
    """Raises ServerUnavailable, and leaves no container, if the server does not come up."""
    image = f"{IMAGE}:{chosen_release().version}"
    with ExitStack() as stack:
        try:
            container = stack.enter_context(_container(image, heap, port, analysis_files))
            server = _when_ready(container)
        # testcontainers' own errors are RuntimeErrors.
        except (DockerException, OSError, RuntimeError) as error:
            raise ServerUnavailable(f"the container did not start ({error})") from error
        yield server


def _container(image: str, heap: str, port: int | None, files: list[Path]) -> DockerContainer:
    settings = {
        "discovery.type": "single-node",
        "xpack.security.enabled": "false",
        "cluster.routing.allocation.disk.threshold_enabled": "false",
        "ES_JAVA_OPTS": f"-Xms{heap} -Xmx{heap}",
    }
    container = DockerContainer(image, env=settings)
    # with_bind_ports takes no address, and would open a server with no password to the network.
    container.ports["9200/tcp"] = ("127.0.0.1", port)
    for file in files:
        container.with_copy_into_container(
            file.read_bytes(), f"{IMAGE_CONFIG}/analysis/{file.name}"
        )
    return container


def _when_ready(container: DockerContainer) -> Server:
    """testcontainers' own wait would go on for minutes after the container has died."""
    host, port = container.get_container_host_ip(), container.get_exposed_port(9200)
    server = Server([f"http://{host}:{port}"])
    deadline = time.monotonic() + START_SECONDS
    while not server.has_joined(server.url, 1):
        container.reload()
        if container.status != "running" or time.monotonic() > deadline:
            log = b"".join(container.get_logs()).decode(errors="replace")
            raise RuntimeError(f"it is {container.status}, and its log ends: {log[-300:].strip()}")
        time.sleep(0.5)
    return server
