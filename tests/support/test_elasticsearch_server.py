import pytest
from elasticsearch import Elasticsearch

from tests.support.elasticsearch_distribution import unpack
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
        unpack(archive, tmp_path / "home")
    assert not (tmp_path / "home").exists()
