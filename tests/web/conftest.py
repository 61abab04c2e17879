import csv
import json
import signal
import subprocess
import sys
import tempfile
from contextlib import ExitStack, contextmanager
from pathlib import Path
from urllib.parse import urlencode

import httpx
import pytest

from saob_search import build_index
from tests.conftest import EXAMPLE
from tests.support.glossed_dictionary import build_glossed

MARKUP = "<img src=x onerror=alert(1)>"
ODD_ID = "a/b ?#%&+å/../<i>"
# The years are made up.
ODD_ARTICLES = """<dictionary>
<article id="a/b ?#%&amp;+å/../&lt;i&gt;" url="javascript:alert(1)"><headword>HÄST</headword>
  <word_class>&lt;img src=x onerror=alert(1)&gt;</word_class>
  <forms>(hest (-dh-, -ee-) 1526—1700. häst 1600 osv.)</forms>
  <sense>𝔄 &lt;img src=x onerror=alert(1)&gt; djur som drar vagn.</sense></article>
<article id="ko"><headword>=KO</headword><forms>(koo)</forms></article>
</dictionary>"""


@contextmanager
def running(*options):
    """The real command. Yields a client, whose `log()` is what the service has written."""
    command = [sys.executable, "-m", "saob_search", "serve", "--port", "0", "--json"]
    with (
        tempfile.NamedTemporaryFile() as errors,
        subprocess.Popen(
            [*command, *map(str, options)], stdout=subprocess.PIPE, stderr=errors
        ) as process,
    ):

        def log():
            return Path(errors.name).read_text(encoding="utf-8")

        try:
            url = json.loads(process.stdout.readline())["url"]
            with httpx.Client(base_url=url, timeout=60, trust_env=False) as client:
                client.log = log
                yield client
        finally:
            process.send_signal(signal.SIGINT)
            rest = process.communicate(timeout=30)[0]
        assert (process.returncode, rest) == (0, b"")
        assert "Traceback" not in log(), log()


@pytest.fixture
def start_service():
    with ExitStack() as stack:
        yield lambda *options: stack.enter_context(running(*options))


@pytest.fixture(scope="package")
def index_file(tmp_path_factory):
    folder = tmp_path_factory.mktemp("web")
    (folder / "odd.xml").write_text(ODD_ARTICLES, encoding="utf-8")
    build_index([EXAMPLE, folder / "odd.xml"], folder / "index.sqlite")
    return folder / "index.sqlite"


@pytest.fixture(scope="package")
def service(index_file, default_index):
    """Full-text search needs the default index, which is built here and not in a request."""
    with running("--index", index_file, "--allow-host", "Ordbok.example") as client:
        yield client


@pytest.fixture(scope="package")
def glossed_service(tmp_path_factory, default_index):
    path = build_glossed(tmp_path_factory.mktemp("glossed") / "index.sqlite")
    with running("--index", path) as client:
        yield client


@pytest.fixture(scope="package")
def default_service(default_index):
    with running() as client:
        yield client


# Playwright keeps an event loop running, which must not outlast the tests that need it.
@pytest.fixture(scope="module")
def browser(chromium):
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=20_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def visit(browser, service):
    """Opens a page. A script error, a breach of the policy or a foreign request fails the test."""
    faults, contexts = [], []

    def open_page(path, client=service, **options):
        home = str(client.base_url)
        contexts.append(browser.new_context(base_url=home, **{"locale": "en"} | options))
        page = contexts[-1].new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda said: "Policy" in said.text and faults.append(said.text))
        page.on("request", lambda sent: home in sent.url or faults.append(sent.url))
        page.goto(path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults


def reading(text):
    return "/read#" + urlencode({"text": text})


def downloaded(page, button, name):
    with page.expect_download(lambda file: file.suggested_filename == name) as download:
        page.get_by_role("button", name=button, exact=True).click()
    text = Path(download.value.path()).read_text(encoding="utf-8-sig")
    return list(csv.reader(text.splitlines())) if name.endswith(".csv") else text
