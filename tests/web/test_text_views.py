"""The reading view and the search view, in a browser."""

import pytest
from playwright.sync_api import expect

from saob_search import build_index
from saob_search.licences import notice_text
from tests.web.conftest import downloaded, reading

pytestmark = pytest.mark.browser
GLOSSARY = "Glossary, for a spreadsheet"
WORDS = "Word by word, for a spreadsheet"


def word(page, text):
    return page.locator(".original .word").get_by_text(text, exact=True).first


def test_a_pick_changes_the_text_the_glossary_and_the_downloads(visit, default_service):
    text = "😀 Oluff Ersson hafwer bref och bref,\noch konun-\ngen dömde för lägersmål på ängen."
    page = visit(reading(text), default_service)
    modern = default_service.post("/api/modernize", json={"text": text}).json()["modern"]
    assert downloaded(page, "Modern text", "modern-text.txt") == modern
    expect(page.locator(".original .name")).to_have_text(["Oluff", "Ersson"])
    expect(page.locator(".hard table")).to_contain_text("lägersmål")
    expect(page.locator(".hard table")).not_to_contain_text("hafwer")
    word(page, "lägersmål").hover()
    expect(page.get_by_role("tooltip")).to_contain_text("fornication")

    word(page, "ängen").click()
    page.get_by_role("radio", name="widow").check()
    word(page, "bref").click()
    page.get_by_label("It is a name").check()
    page.get_by_role("button", name="Also in 1 other place").click()
    word(page, "hafwer").click()
    page.get_by_label("Leave as written").check()
    word(page, "dömde").click()
    page.get_by_label("Your own word").fill("=1+1")
    page.keyboard.press("Enter")
    expect(page.locator(".names")).to_contain_text("bref")
    page.reload()
    modern = downloaded(page, "Modern text", "modern-text.txt")
    assert "hafwer bref och bref,\n" in modern and "=1+1 för lägersmål på änk" in modern
    rows = {row[2]: row for row in downloaded(page, WORDS, "word-by-word.csv")}
    assert rows["dömde"][1:4] == ["3", "dömde", "'=1+1"]
    assert (rows["ängen"][4], rows["ängen"][7]) == ("änka", "your choice")


def test_the_keyboard_reaches_every_word(visit):
    page = visit("/read")
    page.get_by_label("Passage").fill("tijdh, thåg\nxqzxqz.")
    page.get_by_role("button", name="Read", exact=True).click()
    expect(page.locator(".results")).to_be_focused()
    panel = page.get_by_role("region", name="The chosen word")
    for key, told in (("Tab", "TID"), ("ArrowRight", "TÅG"), ("ArrowDown", "xqzxqz · line 2")):
        page.keyboard.press(key)
        expect(panel).to_contain_text(told)
    page.keyboard.press("Escape")
    expect(panel).to_contain_text("Point at a word")


def test_the_glossary_has_sources_a_notice_and_no_formulas(visit, glossed_service):
    may = ["clipboard-read", "clipboard-write"]
    page = visit(reading("fadder ko fadder"), glossed_service, permissions=may)
    assert downloaded(page, GLOSSARY, "glossary-NOTICE.txt") == notice_text()
    names, fadder, ko = rows = downloaded(page, GLOSSARY, "glossary.csv")
    assert ",".join(names[:7]) == "Word,Count,Headword,Word class,Alternatives,Link,Meaning"
    assert fadder[:3] == ["fadder", "2", "fadder"]
    assert fadder[6] == "baptismal sponsor (model-written); godfather (Folkets lexikon)"
    assert ko[6].startswith("'=1+1;' -<b>")
    page.get_by_role("button", name="Copy the glossary").click()
    expect(page.locator("main")).to_contain_text("is copied")
    copied = page.evaluate("navigator.clipboard.readText()")
    assert [line.split("\t") for line in copied.splitlines()] == rows


def test_a_long_file_is_read_in_parts_with_its_pages_and_lines(visit):
    def choose(name, text):
        file = {"name": name, "mimeType": "text/xml", "buffer": text.encode()}
        page.locator("#file").set_input_files(file)

    page = visit("/read")
    choose("a.pdf", "%PDF-1.4")
    expect(page.get_by_role("alert")).to_contain_text("a.pdf: this is a PDF file")
    first = f"<p>tijdh {'1234567890123456789 ' * 999}</p>"
    body = f'{first}<pb n="7b"/><p>{"1" * 30} tijd<lb/>hest</p>'
    choose("1672-ting.xml", f"<TEI><text><body>{body}</body></text></TEI>")
    expect(page.locator(".about")).to_contain_text("read as from 1672")
    page.get_by_role("button", name="Next").first.click()
    expect(word(page, "hest")).to_be_visible()
    page.reload()
    word(page, "hest").click()
    expect(page.locator(".panel")).to_contain_text("page 7b, line 2")


def test_a_search_is_counted_charted_narrowed_and_downloaded(visit, start_service, tmp_path):
    (folder := tmp_path / "texts").mkdir()
    texts = {"1650-a": "=een hest och hest", "1700-b": "en häst och en gammal ko", "c": "min häst"}
    for name, text in texts.items():
        (folder / f"{name}.txt").write_text(text, encoding="utf-8")
    build_index([folder], tmp_path / "texts.sqlite")
    page = visit("/text", start_service("--index", tmp_path / "texts.sqlite"))
    page.get_by_label("Words to search for").fill("häst")
    page.get_by_label("Order").select_option("year")
    page.get_by_role("button", name="Search").click()
    expect(page.locator(".undated")).to_contain_text("1 text has no year")
    expect(page.locator(".counts li")).to_have_text(["hest 2", "häst 2"])
    expect(page.locator(".chart [href] .rate")).to_have_text(["500,000", "166,667"])
    page.get_by_role("link", name="Concordance").click()
    expect(page.locator(".concordance .year")).to_have_text(["1650", "1650", "1700", "–"])
    rows = downloaded(page, "Download the concordance", "concordance.csv")
    assert len(rows) == 5 and rows[1][:4] == ["1650", "'=een", "hest", "och hest"]
    page.locator(".chart [href]").last.click()
    expect(page.locator(".concordance .year")).to_have_text(["1700"])
    expect(page.get_by_label("From year")).to_have_value("1700")
    page.get_by_label("Search in").select_option("quotation")
    page.get_by_role("button", name="Search").click()
    expect(page.locator(".notice")).to_contain_text("marks any text as quotation")
