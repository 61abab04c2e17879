import csv
import shutil
from pathlib import Path
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect, sync_playwright

from saob_search.language.tables import read_table
from tests.web.conftest import MARKUP, ODD_ID

pytestmark = pytest.mark.browser
expect.set_options(timeout=20_000)


@pytest.fixture(scope="module")
def browser(chromium):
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


def test_a_hit_says_why_and_back_retraces_the_way(visit):
    page = visit("/")
    page.get_by_role("link", name="tijdhenom").click()
    hit = page.locator(".best")
    expect(hit).to_contain_text("inflected form")
    expect(hit.get_by_role("definition")).to_contain_text(["-enom"])
    link = hit.get_by_role("link", name="Read TID on saob.se")
    expect(link).to_have_attribute("href", "https://www.saob.se/artikel/?seek=TID")
    hit.get_by_role("link", name="TID", exact=True).click()
    expect(page.get_by_role("row", name="nominative, definite")).to_contain_text("tiderna")
    page.reload()
    expect(page).to_have_title("TID – saob-search")
    page.go_back()
    expect(page.get_by_role("combobox")).to_have_value("tijdhenom")
    page.go_back()
    expect(page.get_by_role("heading", level=1)).to_have_text("Old spelling, right word")


def test_rules_tags_years_and_parts_are_told_in_words(visit):
    page = visit("/?q=tiderna")
    expect(page.locator(".best")).to_contain_text("plural, definite")
    page.goto("/?q=tienst")
    expect(page.locator(".best")).to_contain_text("ie for jä")
    page.goto("/?q=hest&lang=sv")
    expect(page.locator(".best")).to_contain_text("hest 1526–1700")
    page.goto("/?q=torsdagstimme")
    expect(page.locator(".best h2 a")).to_have_text(["TORSDAG", "TIMME"])


def test_a_suggestion_is_taken_by_keyboard(visit):
    page = visit("/")
    page.get_by_label("Year").fill("1650")
    page.get_by_role("combobox").press_sequentially("tor")
    expect(page.get_by_role("option")).to_have_text(["TORSDAG"])
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator(".best h2")).to_contain_text("TORSDAG")
    assert page.url.endswith("/?q=TORSDAG&year=1650")
    expect(page.locator(".results")).to_be_focused()


def test_the_language_follows_the_browser_until_it_is_chosen(visit):
    page = visit("/?q=xqzxqz", locale="sv-SE")
    expect(page.locator("main")).to_contain_text("Det här kan du pröva")
    page.get_by_role("link", name="English").click()
    expect(page.locator("main")).to_contain_text("What to try next")
    page.goto("/read")
    expect(page.locator("html")).to_have_attribute("lang", "en")


def test_both_languages_have_every_text_match_and_grammatical_term(visit, service):
    keys = """async (name) => {
        const {default: texts} = await import(`./static/text-${name}.js`);
        return [texts, texts.why, texts.kinds, texts.terms].map(Object.keys);
    }"""
    page = visit("/")
    english, swedish = page.evaluate(keys, "en"), page.evaluate(keys, "sv")
    assert english[:3] == swedish[:3]
    shapes = service.get("/openapi.json").json()["components"]["schemas"]
    assert set(swedish[1]) == set(shapes["Hit"]["properties"]["match"]["enum"])
    assert set(swedish[2]) == set(shapes["Variant"]["properties"]["kind"]["enum"])
    pairs = [pair for row in read_table("paradigm_tags.tsv") for pair in row["letters"].split(", ")]
    classes = {row["word_class"] for row in read_table("word_classes.tsv")}
    assert {pair.partition("=")[2] for pair in pairs} | classes <= set(swedish[3])


def test_markup_stays_text_and_only_web_links_are_followed(visit, service):
    assert service.get("/api/lookup?q=hest").json()["hits"][0]["url"].startswith("javascript:")
    page = visit("/")
    for path in (
        "/?" + urlencode({"q": MARKUP}),
        "/?q=hest",
        "/article?" + urlencode({"id": ODD_ID}),
        reading(f"hest {MARKUP}"),
        "/text?q=djur",
    ):
        page.goto(path)
        expect(page.locator(".results")).to_contain_text(MARKUP)
        assert page.locator("img, a[href^=javascript]").count() == 0
    expect(page.locator("mark")).to_have_text(["djur"])


def test_the_timeline_places_forms_by_year_and_tells_their_source(visit):
    page = visit("/?q=hest&year=1650")
    page.get_by_role("link", name="HÄST", exact=True).click()
    old = page.get_by_role("row", name="hest , printed 1526–1700").locator(".bar.printed")
    new = page.get_by_role("row", name="häst , printed from 1600").locator(".bar.printed")
    expect(page.get_by_role("row", name="heest , generated").locator(".bar.made")).to_be_visible()
    old, new, year = (one.bounding_box() for one in (old, new, page.locator(".year-line").first))
    assert old["x"] < new["x"] < year["x"] < old["x"] + old["width"] < new["x"] + new["width"]


def test_the_default_dictionary_owns_up_to_what_it_lacks(visit, default_service):
    page = visit("/article?id=tid", default_service)
    for confession in ("no text", "no years", "not attested", "inferred", "probably a noun"):
        expect(page.locator("article")).to_contain_text(confession)
    page.goto("/text?q=tid")
    expect(page.locator("main")).to_contain_text("no text to search")


def test_a_word_in_a_passage_opens_by_pointer_and_keyboard(visit):
    page = visit("/read")
    page.get_by_label("Passage").fill("😀 Tijdh, thåg\nxqzxqz.")
    page.get_by_role("button", name="Read").click()
    expect(page.locator(".word .written")).to_have_text(["Tijdh", "thåg", "xqzxqz"])
    expect(page.locator(".word.unknown")).to_contain_text("xqzxqz")
    panel = page.get_by_role("region", name="The chosen word")
    page.keyboard.press("Tab")
    expect(panel.locator("h4").first).to_contain_text("TID")
    page.keyboard.press("End")
    expect(panel).to_contain_text("No headword for xqzxqz")
    page.locator(".word").nth(1).hover()
    expect(panel.locator("h4 .headword")).to_contain_text(["TÅG", "TÅG"])
    panel.get_by_role("link", name="TÅG", exact=True).first.click()
    expect(page).to_have_title("TÅG – saob-search")
    page.go_back()
    expect(page.locator(".word")).to_have_count(3)


def test_the_glossary_is_copied_and_downloaded_without_formulas(visit):
    page = visit(reading("tijd koo tijd"), permissions=["clipboard-read", "clipboard-write"])
    with page.expect_download() as download:
        page.get_by_role("button", name="Download").click()
    with Path(download.value.path()).open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.reader(file))
    assert [row[:3] for row in rows[1:]] == [["koo", "1", "'=KO"], ["tijd", "2", "TID"]]
    page.get_by_role("button", name="Copy").click()
    expect(page.locator(".actions")).to_contain_text("is copied")
    copied = page.evaluate("navigator.clipboard.readText()")
    assert [line.split("\t") for line in copied.splitlines()] == rows


def test_an_editor_sees_rules_and_unplaced_keys(visit):
    page = visit("/expand")
    page.get_by_label("Headword").fill("TID")
    page.get_by_label("Form parenthesis").fill("(tid (th-, -zq-))")
    page.get_by_role("button", name="Expand").click()
    expect(page.get_by_role("row", name="thid")).to_contain_text("th for t")
    expect(page.locator(".notice")).to_contain_text("Could not be placed: -zq-")


def test_on_a_phone_a_tap_opens_a_word_and_nothing_runs_off_the_screen(visit):
    long = "a" * 150
    page = visit(reading(f"tijdh {long}"), viewport={"width": 320, "height": 640}, has_touch=True)
    page.locator(".word").first.tap()
    expect(page.locator(".panel h4").first).to_be_in_viewport()
    page.get_by_role("button", name="Close").tap()
    expect(page.locator(".panel h4")).to_have_count(0)
    article = "/article?" + urlencode({"id": ODD_ID})
    for path in (page.url, f"/?q={long}", article, "/article?id=tala", "/expand?headword=TID"):
        page.goto(path)
        expect(page.locator(".results :is(h1, h2)").first).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") <= 320, path


def test_the_page_tells_a_bad_query_from_an_index_that_is_down(
    visit, start_service, index_file, tmp_path
):
    page = visit("/?q=" + "a" * 201, start_service("--index", tmp_path / "late.sqlite"))
    expect(page.locator(".notice")).to_contain_text("at most 200 characters")
    page.goto("/?q=tijd")
    expect(page.locator(".notice")).to_contain_text("not answering")
    shutil.copy(index_file, tmp_path / "late.sqlite")
    page.get_by_role("button", name="Try again").click()
    expect(page.locator(".best")).to_contain_text("TID")


def test_every_example_in_the_api_description_works(visit, service):
    page = visit("/docs")
    routes = sum(map(len, service.get("/openapi.json").json()["paths"].values()))
    expect(page.get_by_role("button", name="Send")).to_have_count(routes)
    for button in page.get_by_role("button", name="Send").all():
        button.click()
    expect(page.locator("pre")).to_have_count(routes)
    assert {text[:3] for text in page.locator("pre").all_inner_texts()} == {"200"}
