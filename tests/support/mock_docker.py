"""As much of Docker's HTTP API as one container's life takes. It runs nothing."""

import io
import json
import re
import struct
import tarfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from tests.support.proxy import Reply, Request, json_reply, mock_server


@dataclass
class MockDocker:
    published_port: int
    """Where the container is said to listen."""
    refuses: str = ""
    """A request with this in its method and path fails."""
    url: str = ""
    created: dict = field(default_factory=dict)
    files: dict[str, bytes] = field(default_factory=dict)
    status: str = "absent"
    log: str = ""

    def answer(self, request: Request) -> Reply:
        call = f"{request.method} {re.sub(r'^/v[0-9.]+', '', request.path).partition('?')[0]}"
        if self.refuses and self.refuses in call:
            return json_reply({"message": "not today"}, 500)
        match call:
            case "GET /_ping":
                return Reply(200, b"OK", {})
            case "GET /version":
                return json_reply({"ApiVersion": "1.47"})
            case "POST /containers/create":
                self.created, self.status = json.loads(request.body), "created"
                return json_reply({"Id": "one"}, 201)
            case "PUT /containers/one/archive":
                with tarfile.open(fileobj=io.BytesIO(request.body)) as archive:
                    self.files |= {f.name: archive.extractfile(f).read() for f in archive}
                return json_reply({})
            case "POST /containers/one/start":
                self.status = "running"
                return Reply(204, b"", {})
            case "GET /containers/one/json":
                return json_reply(self._description())
            case "GET /containers/one/logs":
                log = self.log.encode() if "stderr=1" in request.path else b""
                return Reply(200, struct.pack(">BxxxL", 2, len(log)) + log, {})
            case "DELETE /containers/one":
                self.status = "removed"
                return Reply(204, b"", {})
            case _ if call.startswith("GET /images/"):
                return json_reply({"Id": "sha256:0"})
        return json_reply({"message": f"the mock lacks {call}"}, 501)

    def _description(self) -> dict:
        binding = {"HostIp": "127.0.0.1", "HostPort": str(self.published_port)}
        return {
            "Id": "one",
            "Config": {"Tty": False},
            "State": {"Status": self.status},
            "NetworkSettings": {"Ports": {"9200/tcp": [binding]}},
        }


@contextmanager
def mock_docker(published_port: int) -> Iterator[MockDocker]:
    docker = MockDocker(published_port)
    with mock_server(docker.answer) as url:
        docker.url = url.replace("http:", "tcp:")
        yield docker
