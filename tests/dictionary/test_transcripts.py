"""How `index` takes texts that have markup."""

import zipfile

import pytest

from saob_search.dictionary.read import read_articles
from saob_search.errors import InputError

ENTRY = "<entry><form><orth>tid</orth></form></entry>"


def tei(text):
    return f'<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader/><text>{text}</text></TEI>'


def page(text):
    line = f"<TextLine><TextEquiv><Unicode>{text}</Unicode></TextEquiv></TextLine>"
    return f'<PcGts><Page imageFilename="7.jpg"><TextRegion>{line}</TextRegion></Page></PcGts>'


@pytest.mark.parametrize(
    ("text", "headwords"),
    [
        (f"<body><p>Thet war</p><!-- {ENTRY} --></body>", ["a.xml:1"]),
        (f"<front><p>{'Förord. ' * 70_000}</p></front><body>{ENTRY}</body>", ["tid"]),
        (f"<body><p>Thet war</p></body><back>{ENTRY}</back>", ["a.xml:1", "tid"]),
    ],
    ids=["text", "dictionary", "text with a glossary"],
)
def test_tei_is_told_by_its_entries(read, text, headwords):
    assert [article.headword for article in read("a.xml", tei(text))] == headwords


def test_a_web_page_is_a_text_even_if_it_links_to_saob(read):
    (passage,) = read("a.html", '<p>Se <a href="https://www.saob.se/artikel/">tid</a>')
    assert (passage.is_passage, passage.text) == (True, "Se tid")


def test_an_article_far_down_a_saved_page_is_found(read):
    article = '<div><div><span class="StorRubrik">TAL</span></div></div>'
    html = f"<html><script>{'var a; ' * 90_000}</script>{article}"
    assert [article.headword for article in read("a.html", html)] == ["TAL"]


def test_passages_have_year_page_and_line_and_ids_of_their_own(read):
    lines = f"<lb/>{'ord ' * 60}" * 3
    volume = "".join(f'<pb n="{n}"/><p>{lines}</p>' for n in (5, 6))
    passages = read("1712-brev.xml", tei(volume * 3))
    assert [(p.year, p.page, p.line) for p in passages[:3]] == [
        (1712, "5", 1),
        (1712, "5", 3),
        (1712, "6", 2),
    ]
    assert passages[1].headword == "1712-brev.xml:5:3"
    assert len({p.id for p in passages}) == len(passages) > len({p.headword for p in passages})
    (plain,) = read("1650 dombok.txt", "Thet war så")
    assert (plain.year, plain.page, plain.headword) == (1650, "", "1650 dombok.txt:1")


def test_an_export_folder_gives_its_pages(tmp_path, warnings):
    files = {
        "1.jpg": "",
        "doc.xml": "<trpDoc><md/></trpDoc>",
        "metadata.xml": "<about><title>Brev</title></about>",
        "mets.xml": '<ns3:mets xmlns:ns3="http://www.loc.gov/METS/"/>',
        "page/1.xml": page(""),
        "page/2.xml": page("Thet war"),
        "~$brev.docx": "Anna",
    }
    (tmp_path / "page").mkdir()
    for name, content in files.items():
        (tmp_path / name).write_text(content)
    with zipfile.ZipFile(tmp_path / "brev.docx", "w") as docx:
        docx.writestr("word/document.xml", "<document><p><r><t>Kära syster</t></r></p></document>")
    passages = read_articles(tmp_path, warn=warnings.append)
    assert [(p.headword, p.text) for p in passages] == [
        ("brev.docx:1:1", "Kära syster"),
        ("page/2.xml:7:1", "Thet war"),
    ]
    skipped = [warning.partition(": skipped")[0] for warning in warnings]
    assert skipped == [str(tmp_path / name) for name in list(files)[:5]]


def test_unknown_xml_in_a_folder_is_skipped_with_advice(tmp_path, warnings):
    (tmp_path / "a.xml").write_text("<ordbok><post>tid</post></ordbok>")
    with pytest.raises(InputError, match="no texts or dictionary files"):
        list(read_articles(tmp_path, warn=warnings.append))
    (tmp_path / "b.txt").write_text("Thet war")
    assert [p.text for p in read_articles(tmp_path, warn=warnings.append)] == ["Thet war"]
    assert len(warnings) == 2 and "a.xml: skipped, " in warnings[1] and "--profile" in warnings[1]


def test_a_page_in_several_formats_is_indexed_once(tmp_path, warnings):
    def alto(text):
        return f'<alto><Page><TextLine><String CONTENT="{text}"/></TextLine></Page></alto>'

    files = {
        "a/alto/1.xml": alto("ett"),
        "a/page/1.xml": page("ett"),
        "a/txt/1.txt": "ett",
        "a/alto/2.xml": alto("tu"),
        "a/page/2.xml": page(""),
        "b/alto/1.xml": alto("tre"),
        "c_alto.xml": alto("fyra"),
        "c_page.xml": page("fyra"),
    }
    for name, content in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(content)
    passages = read_articles(tmp_path, warn=warnings.append)
    assert [(p.headword.partition(":")[0], p.text) for p in passages] == [
        ("c_page.xml", "fyra"),
        ("a/page/1.xml", "ett"),
        ("a/alto/2.xml", "tu"),
        ("b/alto/1.xml", "tre"),
    ]
    assert warnings[-1].endswith("c_page.xml in another format; so do 2 more files")


def test_a_soft_hyphen_joins_a_word_as_it_does_for_read(read):
    (passage,) = read("a.xml", "\ufeff" + tei("<p>Konun\u00ad\r\n<lb/>gen</p>") + "\x1a")
    assert passage.text == "Konungen"


def test_text_before_the_entries_is_indexed_or_pointed_out(read, warnings):
    glossary = tei(f'<body><p>Thet war</p><div type="glossary">{ENTRY}</div></body>')
    assert [one.headword for one in read("a.xml", glossary)] == ["a.xml:1", "tid"]
    assert not warnings
    assert len(read("a.xml", glossary.replace("glossary", "letter"))) == 1
    assert "not the 8 characters of text before them" in warnings[0]


def test_a_blank_page_that_is_named_is_only_a_warning(read, warnings):
    assert read("1.xml", page("")) == []
    assert warnings[0].endswith("1.xml: skipped, there is no text in it")
