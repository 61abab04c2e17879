"""A real Elasticsearch for tests and benchmarks, by the first route that is open.

1. The URL in SAOB_SEARCH_TEST_ES (`off`: no server at all; `java`: go straight to route 3).
2. The official image, when a Docker engine answers.
3. Java and Maven.

`python -m tests.support.elasticsearch_server` keeps one running until it is interrupted.
"""

import argparse
import os
import shutil
import signal
import sys
import threading
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from tests.support.elasticsearch_cluster import START_SECONDS, Server, local_cluster
from tests.support.elasticsearch_distribution import VERSION, ServerUnavailable

__all__ = ["Server", "ServerUnavailable", "elasticsearch_server", "install_analysis_files"]

VARIABLE = "SAOB_SEARCH_TEST_ES"
IMAGE = f"docker.elastic.co/elasticsearch/elasticsearch:{VERSION}"
IMAGE_CONFIG = "/usr/share/elasticsearch/config"


@contextmanager
def elasticsearch_server(
    *,
    nodes: int = 1,
    security: bool = False,
    private: bool = False,
    heap: str = "512m",
    port: int | None = None,
    analysis_files: Iterable[Path] = (),
) -> Iterator[Server]:
    """Yield a server, or raise ServerUnavailable with the reason.

    `private` asks for nodes of our own, which may be stopped and restarted. It takes route 3,
    as do `security` and several `nodes`. `analysis_files` are put in every node's
    config/analysis folder, which rules out route 1.
    """
    choice = os.environ.get(VARIABLE, "").strip()
    if choice.lower() == "off":
        raise ServerUnavailable(f"{VARIABLE} is off")
    java_only = private or security or nodes > 1 or choice.lower() == "java"
    files = list(analysis_files)
    with ExitStack() as stack:
        if choice and not java_only and not files:
            server = _given_server(choice)
        elif not java_only and _docker_answers():
            server = stack.enter_context(_container(heap, port, files))
        else:
            cluster = local_cluster(nodes=nodes, security=security, heap=heap, port=port)
            try:
                server = stack.enter_context(cluster)
            except ServerUnavailable as error:
                unset = "" if choice else f"{VARIABLE} is not set, "
                others = "" if java_only else f"{unset}Docker does not answer, and "
                raise ServerUnavailable(f"{others}{error}") from error
            install_analysis_files(server, files)
        yield server


def install_analysis_files(server: Server, files: Iterable[Path]) -> None:
    """Put files in, or replace them in, config/analysis of the nodes that we started with Java."""
    for file in files:
        for node in server.nodes:
            folder = node.folder / "config" / "analysis"
            folder.mkdir(exist_ok=True)
            # The node may run as another user.
            folder.chmod(0o755)
            Path(shutil.copy(file, folder)).chmod(0o644)


def _given_server(url: str) -> Server:
    server = Server([url.rstrip("/")])
    with server.client() as client:
        if not client.ping():
            # Not a reason to skip: this server was asked for by name.
            raise RuntimeError(f"the server in {VARIABLE} does not answer")
    return server


def _docker_answers() -> bool:
    import docker

    try:
        return bool(docker.from_env(timeout=5).ping())
    except (docker.errors.DockerException, OSError):
        return False


@contextmanager
def _container(heap: str, port: int | None, analysis_files: list[Path]) -> Iterator[Server]:
    from testcontainers.core.container import DockerContainer
    from testcontainers.core.wait_strategies import HttpWaitStrategy

    healthy = HttpWaitStrategy(9200, "/_cluster/health?wait_for_status=yellow")
    container = (
        DockerContainer(IMAGE)
        .with_bind_ports(9200, ("127.0.0.1", port))
        .with_env("discovery.type", "single-node")
        .with_env("xpack.security.enabled", "false")
        .with_env("cluster.routing.allocation.disk.threshold_enabled", "false")
        .with_env("ES_JAVA_OPTS", f"-Xms{heap} -Xmx{heap}")
        .waiting_for(healthy.with_startup_timeout(START_SECONDS))
    )
    for file in analysis_files:
        container.with_copy_into_container(
            file.read_bytes(), f"{IMAGE_CONFIG}/analysis/{file.name}"
        )
    with container:
        yield Server(
            [f"http://{container.get_container_host_ip()}:{container.get_exposed_port(9200)}"]
        )


def main() -> None:
    parser = argparse.ArgumentParser(description="Run a throwaway Elasticsearch on loopback.")
    parser.add_argument("--port", type=int, default=9200)
    parser.add_argument("--heap", default="1g")
    parser.add_argument("--nodes", type=int, default=1)
    parser.add_argument("--security", action="store_true", help="require a password")
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with (
            suppress(KeyboardInterrupt),
            elasticsearch_server(**vars(parser.parse_args())) as server,
        ):
            if server.password:
                print(f"User {server.username}, password {server.password}")
            print(
                f"Elasticsearch answers at {' '.join(server.urls)}. Stop with Ctrl-C.", flush=True
            )
            threading.Event().wait()
    except ServerUnavailable as error:
        sys.exit(f"No Elasticsearch: {error}")


if __name__ == "__main__":
    main()
