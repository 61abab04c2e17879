import pytest

XML = """<d><article id="t"><headword>tid</headword><uttal>ti:d</uttal><sense>stund</sense>
<quotation year="1541">tijdh</quotation></article><article><sense>x</sense></article></d>"""


@pytest.fixture
def source(tmp_path):
    (tmp_path / "a.xml").write_text(XML, encoding="utf-8")
    return tmp_path / "a.xml"


def lines(done):
    return [" ".join(line.split()) for line in done.stdout.splitlines()]


def test_a_dry_run_shows_the_articles_and_writes_nothing(cli, source, tmp_path):
    done = cli("index", "default", source, "--dry-run", "--index", tmp_path / "x.sqlite")
    shown = {"headword tid", "definition stund", "quotation 1541 tijdh", "1 warnings", "4 in uttal"}
    assert shown <= set(lines(done))
    assert "a.xml:2: the article has no headword" in done.stderr
    assert list(tmp_path.iterdir()) == [source]


def test_a_dry_run_as_json(cli, source):
    (run,) = cli("index", source, "--dry-run", "--json").records
    assert (run["articles"], run["unread"]) == (1, {"uttal": 4})
    assert run["first"][0]["sections"][1] == {"field": "quotation", "text": "tijdh", "year": 1541}


def test_a_dry_run_needs_a_file(cli):
    done = cli("index", "--dry-run")
    assert (done.returncode, "name one" in done.stderr) == (2, True)


def test_a_build_says_what_no_field_took(cli, source, tmp_path):
    done = cli("index", source, "--no-borrow", "--index", tmp_path / "x.sqlite")
    assert lines(done)[-2:] == ["4 characters of the entries that no field took", "4 in uttal"]
