import csv
import json
import shutil

import pytest
from lxml import etree, html

QUERIES = ["tid", "=1+1", "@sum(a1)", "-tid", "x;=1", "<script>alert(1)</script>", "a%1B[2Jb"]


@pytest.fixture
def reports(cli, small_file, write, tmp_path):
    lines = [
        f'203.0.113.7 - anna [20/Dec/2025:10:00:00 +0100] "GET /?seek={query.replace("+", "%2B")} '
        'HTTP/1.1" 200 5 "https://referer.example/?seek=secret" "Mozilla/5.0"\n'
        for query in QUERIES
    ]
    log = write("".join(lines) + "203.0.113.7 - anna [20/De\n")
    paths = {kind: tmp_path / f"report.{kind}" for kind in ("html", "json", "csv", "svg")}
    options = [part for path in paths.values() for part in ("--report", path)]
    return cli("replay", log, "--index", small_file, *options), paths


def test_no_log_field_or_control_character_reaches_a_report(reports):
    done, paths = reports
    texts = [done.stdout, done.stderr, *(path.read_text("utf-8") for path in paths.values())]
    for field in ("203.0.113", "anna", "referer.example", "secret", "Mozilla", "\x1b"):
        assert not any(field in text for text in texts), field
    assert json.loads(paths["json"].read_text("utf-8"))["queries"] == len(QUERIES)


def test_no_csv_cell_is_a_formula(reports):
    text = reports[1]["csv"].read_text("utf-8")
    assert text.startswith("\ufeffquery,count,hits")
    queries = [row[0] for row in csv.reader(text.splitlines())]
    assert queries[1:6] == ["tid", "'=1+1", "'@sum(a1)", "'-tid", "x;'=1"]


def test_the_page_keeps_queries_as_text_and_the_chart_is_xml(reports):
    page = html.parse(reports[1]["html"])
    assert not page.xpath("//script | //*[@src or @href]")
    assert QUERIES[5] in page.xpath("//td/text()")
    bars = etree.parse(reports[1]["svg"]).xpath("//*[starts-with(@class, 'bar')]/*/text()")
    assert bars[0].startswith("distinct queries, hits 0:")


@pytest.mark.browser
def test_the_page_fits_a_phone_in_both_themes_and_fetches_nothing(reports, chromium):
    from playwright.sync_api import sync_playwright

    address, requests, grounds = reports[1]["html"].as_uri(), [], set()
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page()
        page.set_viewport_size({"width": 375, "height": 700})
        page.on("request", lambda request: requests.append(request.url))
        page.goto(address)
        for theme in ("light", "dark"):
            page.emulate_media(color_scheme=theme)
            grounds.add(page.evaluate("getComputedStyle(document.body).backgroundColor"))
        assert page.evaluate("document.documentElement.scrollWidth") <= 375
        assert page.locator(".chart .bar").first.is_visible()
    assert (requests, len(grounds)) == ([address], 2)


def test_a_report_overwrites_no_input_and_no_index(cli, small_file, write, tmp_path):
    log = write("tid,2\n", "log.csv")
    index = shutil.copy(small_file, tmp_path / "index.json")
    for path in (log, index, tmp_path / "report.pdf", tmp_path / "absent" / "report.csv"):
        done = cli("replay", log, "--index", index, "--report", path)
        assert (done.returncode, done.stdout, len(done.stderr.splitlines())) == (2, "", 1)
    assert log.read_text() == "tid,2\n" and index.read_bytes() == small_file.read_bytes()


def test_an_evaluation_has_a_csv_row_for_each_word(cli, small_file, write, tmp_path):
    gold, table = write("word\theadwords\ntijdh\ttid\n"), tmp_path / "words.csv"
    cli("evaluate", gold, "--index", small_file, "--report", table, "--csv-delimiter", ";")
    [row] = csv.DictReader(table.read_text("utf-8-sig").splitlines(), delimiter=";")
    assert (row["word"], row["rank"], row["match"]) == ("tijdh", "1", "generated")
