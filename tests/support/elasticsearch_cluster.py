"""Elasticsearch nodes as Java processes on loopback, which a test can stop and start again."""

import base64
import hashlib
import json
import os
import secrets
import shutil
import socket
import stat
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from elasticsearch import ApiError, Elasticsearch, TransportError

from tests.support.elasticsearch_distribution import (
    ServerUnavailable,
    chosen_release,
    elasticsearch_home,
    java_for,
)

USERNAME = "tester"
START_SECONDS = 240
STOP_SECONDS = 60


@dataclass
class Node:
    folder: Path
    home: Path
    port: int
    java: Path
    java_options: str
    process: subprocess.Popen[bytes] | None = None

    @property
    def url(self) -> str:
        return f"http://127.0.0.1:{self.port}"

    @property
    def running(self) -> bool:
        return self.process is not None and self.process.poll() is None

    def launch(self) -> None:
        environment = {
            "PATH": os.environ["PATH"],
            "JAVA": str(self.java),
            "JAVA_TYPE": "ES_JAVA_HOME",
            "ES_JAVA_HOME": str(self.java.parents[1]),
            "ES_HOME": str(self.home),
            "ES_PATH_CONF": str(self.folder / "config"),
            "ES_DISTRIBUTION_TYPE": "tar",
            "ES_JAVA_OPTS": self.java_options,
            "ES_TMPDIR": str(self.folder / "tmp"),
        }
        with (self.folder / "console.log").open("ab") as console:
            self.process = subprocess.Popen(
                [self.java, "-Xmx64m", *self._launcher()],
                cwd=self.home,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=console,
                stderr=subprocess.STDOUT,
                **_unprivileged_account(),
            )

    def _launcher(self) -> list[str]:
        """The distribution has no start script; this is what bin/elasticsearch would run."""
        lib = self.home / "lib"
        if (since_version_9 := lib / "tools" / "server-launcher").is_dir():
            main_class = "org.elasticsearch.server.launcher.ServerLauncher"
            return ["-cp", f"{since_version_9}/*", main_class]
        return [
            *("-Dcli.name=server", "-Dcli.script=./bin/elasticsearch"),
            *("-Dcli.libs=lib/tools/server-cli", "-Des.distribution.type=tar"),
            *(f"-Des.path.home={self.home}", f"-Des.path.conf={self.folder / 'config'}"),
            *("-cp", f"{lib}/*{os.pathsep}{lib}/cli-launcher/*"),
            "org.elasticsearch.launcher.CliToolLauncher",
        ]

    def stop(self) -> None:
        if self.process is None:
            return
        self.process.terminate()
        try:
            self.process.wait(STOP_SECONDS)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()
        self.process = None

    def console_tail(self) -> str:
        return (self.folder / "console.log").read_text(errors="replace")[-3000:]


@dataclass
class Server:
    """A running Elasticsearch. `nodes` is empty unless we started it with Java."""

    urls: list[str]
    username: str | None = None
    password: str | None = field(default=None, repr=False)
    nodes: list[Node] = field(default_factory=list)

    @property
    def url(self) -> str:
        return self.urls[0]

    def client(self, url: str | None = None) -> Elasticsearch:
        credentials = (self.username, self.password) if self.password else None
        return Elasticsearch(url or self.urls, basic_auth=credentials, request_timeout=60)

    def create_api_key(self) -> str:
        """A key with all rights, in the encoded form that the Authorization header takes."""
        with self.client() as client:
            return client.security.create_api_key(name="tests")["encoded"]

    def stop_node(self, number: int = 0) -> None:
        self.nodes[number].stop()

    def start_node(self, number: int = 0) -> None:
        """Start a stopped node on its old port and data, and wait until it has joined."""
        self.nodes[number].launch()
        self.wait_until_ready()

    def restart_node(self, number: int = 0) -> None:
        self.stop_node(number)
        self.start_node(number)

    def wait_until_ready(self) -> None:
        started = [node for node in self.nodes if node.process]
        deadline = time.monotonic() + START_SECONDS
        for node in started:
            while not self.has_joined(node.url, len(started)):
                dead = [other for other in started if not other.running]
                if dead or time.monotonic() > deadline:
                    tail = (dead or [node])[0].console_tail()
                    raise RuntimeError(f"Elasticsearch did not start:\n{tail}")
                time.sleep(0.5)

    def has_joined(self, url: str, cluster_size: int) -> bool:
        try:
            with self.client(url) as client:
                health = client.options(max_retries=0).cluster.health(
                    wait_for_status="yellow", wait_for_nodes=str(cluster_size), timeout="2s"
                )
        except (ApiError, TransportError):
            return False
        return not health["timed_out"]


@contextmanager
def local_cluster(
    *,
    nodes: int = 1,
    security: bool = False,
    heap: str = "512m",
    port: int | None = None,
    short_lived: bool = False,
) -> Iterator[Server]:
    """A cluster of our own, removed with its data afterwards. `port` is the first node's."""
    release = chosen_release()
    java = java_for(release)
    distribution = elasticsearch_home(release)
    password = secrets.token_urlsafe() if security else None
    ports = _free_ports(2 * nodes)
    http_ports, transport_ports = [port or ports[0], *ports[1:nodes]], ports[nodes:]
    # Otherwise another server's answer would pass for ours.
    if port and not _is_free(port):
        raise ServerUnavailable(f"port {port} is taken")
    with ExitStack() as stack:
        root = Path(tempfile.mkdtemp(prefix="saob-search-es-", dir=_scratch_folder()))
        stack.callback(shutil.rmtree, root, ignore_errors=True)
        # A copy, because the server writes to its home and `nobody` cannot reach root's cache.
        home = shutil.copytree(distribution, root / "home")
        (home / "logs").mkdir(exist_ok=True)
        options = f"-Xms{heap} -Xmx{heap}"
        if short_lived:
            # The optimising compiler would take more of the cores than it saves.
            options += " -XX:TieredStopAtLevel=1"
        members = [
            Node(root / f"node-{n}", home, http_ports[n], java, options) for n in range(nodes)
        ]
        for node, transport_port in zip(members, transport_ports, strict=True):
            settings = _discovery(members, transport_ports) | {"transport.port": transport_port}
            _configure(node, settings, password)
        if account := _unprivileged_account():
            for path in (root, *root.rglob("*")):
                os.chown(path, account["user"], account["group"])
        for node in members:
            stack.callback(node.stop)
            node.launch()
        server = Server(
            [node.url for node in members], USERNAME if security else None, password, members
        )
        server.wait_until_ready()
        yield server


def _discovery(members: list[Node], transport_ports: list[int]) -> dict:
    if len(members) == 1:
        return {"discovery.type": "single-node"}
    return {
        "discovery.seed_hosts": [f"127.0.0.1:{port}" for port in transport_ports],
        "cluster.initial_master_nodes": [node.folder.name for node in members],
    }


def _configure(node: Node, cluster_settings: dict, password: str | None) -> None:
    for name in ("config", "data", "logs", "tmp"):
        (node.folder / name).mkdir(parents=True)
    config = node.folder / "config"
    for name in ("jvm.options", "log4j2.properties"):
        shutil.copy(node.home / "config" / name, config)
    settings = cluster_settings | {
        "cluster.name": node.folder.parent.name,
        "node.name": node.folder.name,
        "network.host": "127.0.0.1",
        "http.port": node.port,
        "path.data": str(node.folder / "data"),
        "path.logs": str(node.folder / "logs"),
        "cluster.routing.allocation.disk.threshold_enabled": False,
        "xpack.security.enabled": password is not None,
        "xpack.security.autoconfiguration.enabled": False,
    }
    lines = [f"{name}: {json.dumps(value)}\n" for name, value in settings.items()]
    (config / "elasticsearch.yml").write_text("".join(lines))
    if password:
        (config / "users").write_text(f"{USERNAME}:{_password_hash(password)}\n")
        (config / "users_roles").write_text(f"superuser:{USERNAME}\n")


def _password_hash(password: str) -> str:
    """PBKDF2 as the file realm stores it; unlike bcrypt it needs no further library."""
    rounds, salt = 10_000, secrets.token_bytes(32)
    key = hashlib.pbkdf2_hmac("sha512", password.encode(), salt, rounds, dklen=32)
    return f"{{PBKDF2}}{rounds}${base64.b64encode(salt).decode()}${base64.b64encode(key).decode()}"


def _unprivileged_account() -> dict:
    """Popen's arguments for running as `nobody`: Elasticsearch refuses to run as root."""
    if os.name != "posix" or os.geteuid() != 0:
        return {}
    import pwd

    nobody = pwd.getpwnam("nobody")
    return {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}


def _scratch_folder() -> Path:
    """A temporary folder that the server's account can reach."""
    for name in (tempfile.gettempdir(), "/tmp", "/var/tmp"):
        folder = Path(name).resolve()
        if not _unprivileged_account() or (
            folder.is_dir()
            and all(step.stat().st_mode & stat.S_IXOTH for step in (folder, *folder.parents))
        ):
            return folder
    raise ServerUnavailable("no temporary folder is open to the user nobody; set TMPDIR to one")


def _free_ports(count: int) -> list[int]:
    """A node binds its ports many seconds later, so nobody else may be given them meanwhile.

    These lie below those that the system hands out, and each process starts at its own.
    """
    first = 20_000 + os.getpid() % 500 * 20
    return list(islice(filter(_is_free, range(first, 32_000)), count))


def _is_free(port: int) -> bool:
    try:
        socket.create_server(("127.0.0.1", port)).close()
    except OSError:
        return False
    return True
