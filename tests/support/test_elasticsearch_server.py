import pytest
from elasticsearch import Elasticsearch

from tests.support.elasticsearch_distribution import RELEASES, java_for, unpack
from tests.support.elasticsearch_server import ServerUnavailable, elasticsearch_server


def test_target_is_an_unused_name_on_a_working_server(elasticsearch_target):
    url, _, name = elasticsearch_target.rpartition("/")
    with Elasticsearch(url, request_timeout=60) as client:
        assert not client.indices.exists(index=name)
        client.index(index=name, document={"headword": "tid"}, refresh=True)
        assert client.count(index=name)["count"] == 1


def test_server_can_be_switched_off(monkeypatch):
    monkeypatch.setenv("SAOB_SEARCH_TEST_ES", "off")
    with pytest.raises(ServerUnavailable, match="is off"), elasticsearch_server():
        pass


def test_archive_with_another_checksum_is_not_unpacked(tmp_path):
    archive = tmp_path / "server.zip"
    archive.write_bytes(b"something else")
    with pytest.raises(RuntimeError, match="SHA-256"):
        unpack(archive, RELEASES["8"].sha256, tmp_path / "home")
    assert not (tmp_path / "home").exists()


def java_home(folder, version):
    program = folder / "bin" / "java"
    program.parent.mkdir(parents=True)
    program.write_text(f"#!/bin/sh\necho 'openjdk version \"{version}.0.1\"' >&2\n")
    program.chmod(0o755)
    return folder.resolve()


def test_a_java_that_is_new_enough_is_found_or_asked_for(tmp_path, monkeypatch):
    old, new = java_home(tmp_path / "old", 17), java_home(tmp_path / "new", 21)
    for home, on_path in ((old, new), (new, old)):
        monkeypatch.setenv("JAVA_HOME", str(home))
        monkeypatch.setenv("PATH", str(on_path / "bin"))
        assert java_for(RELEASES["9"]) == new / "bin" / "java"
    monkeypatch.delenv("JAVA_HOME")
    assert java_for(RELEASES["8"]) == old / "bin" / "java"
    with pytest.raises(ServerUnavailable, match="needs Java 21"):
        java_for(RELEASES["9"])
