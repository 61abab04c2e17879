"""A real Elasticsearch for tests and benchmarks, by the first route that is open.

1. The URL in SAOB_SEARCH_TEST_ES (`off`: no server at all; `java`: go straight to route 3).
2. The official image, when a Docker engine answers and the container starts.
3. Java and Maven.

Routes 2 and 3 give version 8, or 9 if SAOB_SEARCH_TEST_ES_VERSION says so.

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

from tests.support.elasticsearch_cluster import Server, local_cluster
from tests.support.elasticsearch_container import container_server, docker_answers
from tests.support.elasticsearch_distribution import ServerUnavailable

__all__ = ["Server", "ServerUnavailable", "elasticsearch_server", "install_analysis_files"]

VARIABLE = "SAOB_SEARCH_TEST_ES"


@contextmanager
def elasticsearch_server(
    *,
    nodes: int = 1,
    security: bool = False,
    private: bool = False,
    heap: str = "512m",
    port: int | None = None,
    analysis_files: Iterable[Path] = (),
    short_lived: bool = False,
) -> Iterator[Server]:
    """Yield a server, or raise ServerUnavailable with the reason.

    `private` asks for nodes of our own, which may be stopped and restarted. It takes route 3,
    as do `security` and several `nodes`. `analysis_files` are put in every node's
    config/analysis folder, which rules out route 1. `short_lived` nodes start sooner and run
    slower, so they are no use to a benchmark.
    """
    choice = os.environ.get(VARIABLE, "").strip()
    if choice.lower() == "off":
        raise ServerUnavailable(f"{VARIABLE} is off")
    java_only = private or security or nodes > 1 or choice.lower() == "java"
    files = list(analysis_files)
    with ExitStack() as stack:
        server, no_container = None, ""
        if choice and not java_only and not files:
            server = _given_server(choice)
        elif not java_only and docker_answers():
            try:
                server = stack.enter_context(container_server(heap, port, files))
            except ServerUnavailable as error:
                print(f"Trying Java, since {error}", file=sys.stderr, flush=True)
                no_container = f"{error}, and "
        elif not java_only:
            unset = "" if choice else f"{VARIABLE} is not set, "
            no_container = f"{unset}Docker does not answer, and "
        if server is None:
            cluster = local_cluster(
                nodes=nodes, security=security, heap=heap, port=port, short_lived=short_lived
            )
            try:
                server = stack.enter_context(cluster)
            except ServerUnavailable as error:
                raise ServerUnavailable(f"{no_container}{error}") from error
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
