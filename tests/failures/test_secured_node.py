"""A node of our own with security on: credentials, TLS and a restart."""

import base64
import uuid

import pytest

from saob_search import EngineError, Index, build_index
from tests.support.failures import OLD, assert_one_line, headwords, made_up_words, wait_until
from tests.support.proxy import error_reply, loopback_proxy, make_certificate

KEY, USER, PASSWORD, CA = (
    f"SAOB_SEARCH_ES_{name}" for name in ("API_KEY", "USER", "PASSWORD", "CA_CERT")
)
BUILDING = ["manage", "write", "read"]
READING = ["read", "view_index_metadata"]


@pytest.fixture(scope="module")
def server(start_elasticsearch):
    with start_elasticsearch(security=True) as server:
        yield server


@pytest.fixture(scope="module")
def login(server):
    return {USER: server.username, PASSWORD: server.password}


@pytest.fixture
def name():
    return f"saob{uuid.uuid4().hex[:8]}"


@pytest.fixture
def run(cli):
    """The command, which must show none of the secrets that it was given."""

    def run(*arguments, env):
        done = cli(*arguments, env=env)
        secrets = [env[variable].strip() for variable in (KEY, PASSWORD) if variable in env]
        if PASSWORD in env:
            secrets.append(base64.b64encode(f"{env.get(USER)}:{env[PASSWORD]}".encode()).decode())
        assert not [secret for secret in secrets if secret in done.stdout + done.stderr]
        return done

    return run


def api_key(server, names, privileges):
    role = {"role": {"indices": [{"names": names, "privileges": privileges}]}}
    with server.client() as client:
        return client.security.create_api_key(name="test", role_descriptors=role)


def test_the_documented_privileges_suffice_and_are_needed(server, name, dictionary, run):
    at = ("--index", f"{server.url}/{name}")
    builder = api_key(server, [name, f"{name}-*"], BUILDING)
    reader = api_key(server, [name], READING)
    for words in (["NY"], OLD):
        done = run("index", dictionary(words), *at, env={KEY: builder["encoded"]})
        assert (done.returncode, done.stderr) == (0, "")

    done = run("index", dictionary(["NY"]), *at, env={KEY: reader["encoded"]})
    assert_one_line(done, 1, "does not allow", "create_index")
    assert reader["id"] not in done.stderr
    for key in (reader["encoded"] + "\n", f"{reader['id']}:{reader['api_key']}"):
        assert "TID" in run("lookup", "tijdh", *at, env={KEY: key}).stdout


def test_a_password_may_have_any_letters(server, name, dictionary, run):
    login = {USER: "redaktor", PASSWORD: "blåbär: smörgås"}
    with server.client() as client:
        client.security.put_user(username=login[USER], password=login[PASSWORD], roles="superuser")
    at = ("--index", f"{server.url}/{name}")
    assert run("index", dictionary(OLD), *at, env=login).returncode == 0
    assert "TID" in run("lookup", "tijdh", *at, env=login).stdout
    assert "articles" in run("info", *at, env=login).stdout


@pytest.mark.parametrize(
    ("environment", "status", "cause"),
    [
        ({}, 1, "needs credentials"),
        ({USER: "tester", PASSWORD: "fel-lösenord"}, 1, "refused the credentials"),
        ({KEY: "ZmVsOm55Y2tlbA=="}, 1, "refused the credentials"),
        ({KEY: "hemlig\nnyckel"}, 2, KEY),
        ({USER: "tester"}, 2, PASSWORD),
    ],
)
def test_bad_credentials_are_one_line(server, name, dictionary, run, environment, status, cause):
    done = run("index", dictionary(OLD), "--index", f"{server.url}/{name}", env=environment)
    assert_one_line(done, status, cause)
    assert "hemlig" not in done.stderr


@pytest.mark.parametrize("address", ["http://me:hemlig@{}/saob", "http://{}/?key=hemlig/saob"])
def test_credentials_in_the_address_are_refused_unseen(server, cli, address):
    done = cli("lookup", "tid", "--index", address.format(server.url.removeprefix("http://")))
    assert_one_line(done, 2)
    assert "hemlig" not in done.stderr


def test_a_gateway_that_quotes_the_request_shows_no_secret(server, login, name, run):
    with loopback_proxy(server.url) as proxy:
        proxy.on("", lambda sent: error_reply(400, "bad", f"bad {sent.headers['authorization']}"))
        done = run("lookup", "tid", "--index", proxy.before(name), env=login)
    assert_one_line(done, 1, "bad Basic ***")


def test_tls_trusts_only_the_given_certificate(server, login, name, tmp_path, dictionary, run):
    ours, other = (make_certificate(tmp_path / f"{owner}.pem") for owner in ("ours", "other"))
    with loopback_proxy(server.url, ours) as proxy:
        at, trusting = ("--index", proxy.before(name)), login | {CA: str(ours)}
        assert run("index", dictionary(OLD), *at, env=trusting).stderr == ""
        assert "TID" in run("lookup", "tijdh", *at, env=trusting).stdout
        for environment in (login, login | {CA: str(other)}):
            assert_one_line(run("lookup", "tid", *at, env=environment), 1, "no trusted TLS", CA)
        done = run("lookup", "tid", *at, env=login | {CA: ours.read_text()})
        assert_one_line(done, 2, CA)
        assert "BEGIN" not in done.stderr
    plain = f"{server.url}/{name}".replace("http:", "https:")
    assert_one_line(run("lookup", "tid", "--index", plain, env=trusting), 1, "check the scheme")


def stored_documents(client, name):
    client.indices.refresh(index=f"{name}-*")
    return client.count(index=f"{name}-*")["count"]


def test_a_build_and_an_open_index_outlast_a_restart(
    server, login, name, dictionary, start, monkeypatch
):
    for variable, value in (login | {"SAOB_SEARCH_ES_TIMEOUT": "300"}).items():
        monkeypatch.setenv(variable, value)
    target, words = f"{server.url}/{name}", made_up_words(2500)
    build_index(dictionary(OLD), target)
    with loopback_proxy(server.url) as proxy, Index(target) as index, server.client() as client:
        assert index.lookup("tijdh")
        reached, release = proxy.hold("_bulk", after=1)
        build = start("index", dictionary(words), "--index", proxy.before(target))
        assert reached.wait(60)
        wait_until(lambda: stored_documents(client, name) > len(OLD))
        server.stop_node()
        release.set()
        with pytest.raises(EngineError, match="cannot be reached"):
            index.lookup("tijdh")
        server.start_node()
        done = build.finish(300)
        assert (done.returncode, done.stderr) == (0, "")
        assert index.lookup(words[-1])[0].headword == words[-1]
    assert headwords(target) == words
