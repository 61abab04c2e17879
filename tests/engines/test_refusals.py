"""A server or a certificate that will never do is explained, and is asked only once."""

import ssl

import pytest

from saob_search import EngineError, Index, build_index
from tests.conftest import EXAMPLE
from tests.support.proxy import Reply, error_reply, json_reply, make_certificate, mock_server

CA = "SAOB_SEARCH_ES_CA_CERT"
NOT_FOUND = error_reply(404, "index_not_found_exception", "no such index")


def refusal(url):
    with pytest.raises(EngineError) as raised:
        build_index(EXAMPLE, f"{url}/saob")
    return str(raised.value)


@pytest.fixture
def strict(monkeypatch):
    """Checks certificates as Python 3.13 does."""
    create = ssl.create_default_context

    def create_strict(*arguments, **options):
        context = create(*arguments, **options)
        context.verify_flags |= ssl.VERIFY_X509_STRICT
        return context

    monkeypatch.setattr(ssl, "create_default_context", create_strict)


@pytest.fixture
def certified(tmp_path, monkeypatch):
    """Trusts a new authority, and returns a node's certificate from it."""

    def issue(*authoritys_options, address="127.0.0.1"):
        authority = make_certificate(tmp_path / "ca.pem", *authoritys_options)
        monkeypatch.setenv(CA, str(authority))
        signed = ("-CA", authority, "-CAkey", authority.with_suffix(".key"))
        leaf = ("-addext", "basicConstraints=CA:FALSE")
        return make_certificate(tmp_path / "node.pem", *signed, *leaf, address=address)

    return issue


WITH_KEY_USAGE = ("-addext", "keyUsage=keyCertSign")


def test_an_old_authority_is_blamed_and_not_the_variable(certified, strict):
    with mock_server(lambda _: NOT_FOUND, certified()) as url:
        line = refusal(url)
    assert "does not include key usage extension" in line
    assert "Python 3.13" in line
    assert CA not in line


def test_the_advice_for_an_old_authority_works(certified, strict):
    with (
        mock_server(lambda _: NOT_FOUND, certified(*WITH_KEY_USAGE)) as url,
        pytest.raises(ValueError, match="no index at"),
        Index(f"{url}/saob") as index,
    ):
        index.lookup("tid")


def test_a_certificate_for_another_host_says_so(certified):
    with mock_server(lambda _: NOT_FOUND, certified(*WITH_KEY_USAGE, address="127.0.0.2")) as url:
        line = refusal(url)
    assert "a name that the certificate has" in line
    assert CA not in line


def test_an_unknown_authority_names_the_variable(certified, monkeypatch):
    with mock_server(lambda _: NOT_FOUND, certified(*WITH_KEY_USAGE)) as url:
        monkeypatch.delenv(CA)
        assert f"(unable to get local issuer certificate): set {CA}" in refusal(url)


MEDIA_TYPE = "Content-Type header [application/vnd.elasticsearch+json; compatible-with=8] is not "


@pytest.mark.parametrize(
    ("status", "body"), [(200, {}), (404, {}), (406, {"error": MEDIA_TYPE + "supported"})]
)
def test_opensearch_is_named(status, body):
    reply = Reply(status, b"", {"Content-Type": "application/json"}).with_json(body)
    with mock_server(lambda _: reply) as url:
        assert "OpenSearch does not work" in refusal(url)


@pytest.mark.parametrize(
    ("reason", "said"),
    [
        ("Settings [x] are not available when running in serverless mode", "Serverless project"),
        ("unknown setting [x]", "answered 400: unknown setting [x]"),
    ],
)
def test_a_refused_index_is_asked_for_once(reason, said):
    creations = []

    def answer(request):
        if request.method == "PUT":
            creations.append(request)
            return error_reply(400, "illegal_argument_exception", reason)
        return json_reply({}) if request.method == "GET" else NOT_FOUND

    with mock_server(answer) as url:
        assert said in refusal(url)
    assert len(creations) == 1
