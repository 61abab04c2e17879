import shutil
from dataclasses import asdict
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from saob_search import Variant
from saob_search.language.tables import read_table
from saob_search.licences import data_credits
from saob_search.lookup.verdict import verdict_on
from tests.support.hits import hit
from tests.web.conftest import MARKUP, ODD_ID, reading

pytestmark = pytest.mark.browser


def test_a_hit_says_why_and_back_retraces_the_way(visit):
    page = visit("/")
    page.get_by_role("link", name="tijdhenom").click()
    best = page.locator(".best")
    expect(best).to_contain_text("inflected form")
    expect(best.get_by_role("definition")).to_contain_text(["-enom"])
    link = best.get_by_role("link", name="Read TID on saob.se")
    expect(link).to_have_attribute("href", "https://www.saob.se/artikel/?seek=TID")
    best.get_by_role("link", name="TID", exact=True).click()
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
    whole = page.locator(".best h2 a")
    expect(whole).to_have_text("torsdagstimme")
    expect(whole).to_have_attribute("href", "https://www.saob.se/artikel/?seek=torsdagstimme")
    expect(page.locator(".best .parts a")).to_have_text(["TORSDAG", "TIMME"])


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
        const {why, kinds, terms, columns, states} = texts;
        return [texts, why, kinds, terms, columns, states].map(Object.keys);
    }"""
    page = visit("/")
    english, swedish = page.evaluate(keys, "en"), page.evaluate(keys, "sv")
    assert english[:3] + english[4:] == swedish[:3] + swedish[4:]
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


def test_meanings_follow_the_language_and_name_their_source(visit, glossed_service):
    page = visit("/?q=fadder", glossed_service)
    meaning = page.locator(".meaning").first
    expect(meaning).to_have_text("baptismal sponsor (model-written); godfather (Folkets lexikon)")
    page.get_by_role("link", name="Svenska").click()
    expect(meaning).to_have_text("dopvittne (AI-skrivet)")
    page.goto("/?q=kyrkotak")
    expect(meaning).to_have_text("kyrka: gudstjänsthus (AI-skrivet); tak: roof (Folkets lexikon)")
    page.goto("/text?q=godfather&lang=en")
    expect(page.locator(".hit")).to_contain_text("Meanings: model-written, Folkets lexikon")
    page.get_by_role("link", name="fadder", exact=True).click()
    expect(meaning).to_contain_text("baptismal sponsor")
    expect(page.locator(".prose")).to_have_count(0)
    page.goto("/?q=ko")
    expect(meaning).to_contain_text("<b>x</b>")


def test_doubts_are_told_and_far_fetched_hits_wait_to_be_asked_for(visit):
    def show(*hits):
        answer = {"hits": list(map(asdict, hits)), "verdict": asdict(verdict_on(hits))}
        page.route("**/api/lookup?*", lambda route: route.fulfill(json=answer))
        page.goto("/?q=tå")

    page = visit("/")
    show(hit("tå", 0.1, "headword"), hit("då", 0.8), hit("tåa", 0.01))
    expect(page.locator(".notice")).to_contain_text("A likelier word is då.")
    expect(page.locator(".hit h2:visible")).to_have_text(["tå a guess", "då likely"])
    page.get_by_text("1 far-fetched").click()
    expect(page.locator(".hit h2:visible")).to_have_count(3)
    show(hit("då", 0.2))
    expect(page.locator(".notice")).to_contain_text("Nothing fits well")


def test_attested_spellings_are_counted_by_century_and_loans_are_marked(visit, service):
    own = Variant("thid", "attested", "attestation", 1526, 1640, counts=(12, 3, 0, 0))
    lent = Variant("tijd", "attested", "attestation", counts=(4, 9, 7, 0), is_borrowed=True)
    article = service.get("/api/article?id=tid").json()
    article |= {"variants": [asdict(lent), asdict(own)], "borrowed_forms": ["tidom"]}
    page = visit("/")
    page.route("**/api/article?*", lambda route: route.fulfill(json=article))
    page.goto("/article?id=tid")
    expect(page.locator(".centuries tbody th")).to_have_text(["thid", "tijd (borrowed)"])
    cells = page.get_by_role("row", name="thid").get_by_role("cell")
    expect(cells).to_have_text(["12", "3", "–", "–", "1526–1640"])
    expect(page.locator("dt:has-text('Forms borrowed') + dd")).to_have_text("tidom")


def test_the_page_states_every_licence(visit):
    page = visit("/")
    page.get_by_text("Data and licences").click()
    expect(page.locator("footer dd")).to_contain_text([one.licence for one in data_credits()])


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
    expect(page.locator(".panel h3").first).to_be_in_viewport()
    page.get_by_role("button", name="Close").tap()
    expect(page.locator(".panel h3")).to_have_count(0)
    article = "/article?" + urlencode({"id": ODD_ID})
    for path in (
        page.url,
        f"/?q={long}",
        article,
        "/article?id=tala",
        "/text?q=djur&view=concordance",
        "/expand?headword=TID",
    ):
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
