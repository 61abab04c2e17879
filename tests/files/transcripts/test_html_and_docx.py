import gzip
import io
import zipfile

import pytest

from saob_search.errors import InputError


def archive(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as packed:
        for name, content in members.items():
            packed.writestr(name, content)
    return data.getvalue()


def document(body):
    namespace = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
    return f'<document xmlns="{namespace}" xmlns:w="{namespace}"><body>{body}</body></document>'


def docx(body):
    return archive(
        {"word/document.xml": document(body), "word/footnotes.xml": document(run("not"))}
    )


def run(text, before=""):
    return f"<r>{before}<t>{text}</t></r>"


@pytest.mark.parametrize(
    ("html", "text"),
    [
        ("<title>T</title><style>p{width:1}</style><script>a<b</script><p>ord", "ord"),
        ("<nav>Hem</nav><h1>Ett</h1><p>h<i>ä</i>st\n och<br>ko<p>so", "Ett\n\nhäst och\nko\n\nso"),
        ('<p hidden>a</p><p style="display: none">b</p><del>c</del><ins>d</ins> e', "d e"),
        ("<table><tr><td>a<td>b<tr><td>c</table><pre>d\n<b>e</b>\nf</pre>", "a b\nc\n\nd\ne\nf"),
        ("<p>ko&shy;nung&nbsp;&aring;r</p></body></html>efter", "konung år\n\nefter"),
        ("<font>ord " * 400, " ".join(["ord"] * 400)),
        ('<head><title/><script src="a.js"/></head><p>ord</p>', "ord"),
    ],
)
def test_html_gives_what_a_browser_shows(text_of, html, text):
    assert text_of(f"<html>{html}", "standard input") == text


def test_html_in_the_code_page_that_it_declares(text_of):
    html = '<html><meta charset="iso-8859-1"><p>häst på år'
    assert text_of(html.encode("latin-1"), "a.htm") == "häst på år"


def test_html_pages(places_of):
    book = '<p>en <span class="pagenum">[Sid. 12]</span>två<br>tre'
    assert places_of(book, "a.html") == {"en": ("", 1), "två": ("12", 1), "tre": ("12", 2)}
    lines = '<span class="ocr_line">en</span><span class="ocr_line">två</span>'
    assert places_of(f'<div class="ocr_page">{lines}', "a.hocr") == {
        "en": ("1", 1),
        "två": ("1", 2),
    }


@pytest.mark.parametrize(
    ("body", "text"),
    [
        (f"<p>{run('hä')}{run('st')}{run('ko', '<tab/>')}{run('so', '<br/>')}</p>", "häst ko\nso"),
        (f"<p><del><r><delText>ko</delText></r></del><ins>{run('häst')}</ins></p>", "häst"),
        (f"<p><moveFrom>{run('a ')}</moveFrom>{run('b ')}<moveTo>{run('a')}</moveTo></p>", "b a"),
        (f"<p><pPr><rPr><del/></rPr></pPr>{run('hä')}</p><p>{run('st')}</p>", "häst"),
        (
            f"<p>{run('a', '<rPr><vanish/></rPr>')}<r><instrText>A</instrText></r>{run('b')}</p>",
            "b",
        ),
        ('<p><r><rPr><vanish w:val="0"/></rPr><t>a</t></r></p>', "a"),
        (
            f"<p>{run('ko')}{run('nung', '<softHyphen/>')}{run('s', '<noBreakHyphen/>')}</p>",
            "konung-s",
        ),
        (f"<tbl><tr><tc><p>{run('a')}</p></tc><tc><p>{run('b')}</p></tc></tr></tbl>", "a\n\nb"),
    ],
)
def test_docx_with_its_changes_accepted(text_of, body, text):
    assert text_of(docx(body), "a.docx") == text


def test_a_text_box_is_read_once_after_its_paragraph(text_of):
    box = f"<txbxContent><p>{run('ruta')}</p></txbxContent>"
    both = f"<AlternateContent><Choice>{box}</Choice><Fallback>{box}</Fallback></AlternateContent>"
    assert text_of(docx(f"<p>{run('hä')}<r>{both}</r>{run('st')}</p>")) == "häst\n\nruta"


def test_docx_pages_are_counted_once(places_of):
    turned = "<lastRenderedPageBreak/>"
    body = (
        f'<p>{run("en")}<r><br w:type="page"/></r></p><p>{run("två", turned)}</p>'
        f"<p>{run('tre ')}{run('fyra', turned)}</p>"
    )
    assert list(places_of(docx(body)).values()) == [("1", 1), ("2", 1), ("2", 2), ("3", 1)]


def test_gzipped_docx_whose_main_part_has_another_name(text_of):
    relation = '<Relationship Type="x/officeDocument" Target="/word/document2.xml"/>'
    members = {"_rels/.rels": f"<R>{relation}</R>", "word/document2.xml": document(run("häst"))}
    assert text_of(gzip.compress(archive(members)), "standard input") == "häst"


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: archive({"content.xml": ""}), "OpenDocument"),
        (lambda: archive({"META-INF/container.xml": ""}), "EPUB"),
        (lambda: archive({"xl/workbook.xml": ""}), "Excel"),
        (lambda: archive({"page/1.xml": ""}), "zip archive.*unpack it"),
        (lambda: docx("")[:-30], "damaged or cut short"),
        (lambda: docx("<altChunk/>"), "embedded document"),
        (lambda: docx(" " * 8_000_000), "too large when unpacked"),
    ],
)
def test_other_archives_are_refused_by_name(text_of, make, cause):
    with pytest.raises(InputError, match=cause):
        text_of(make(), "a.docx")


def test_the_mark_of_a_footnote_is_no_part_of_its_word(text_of):
    notes = 'Hästen<sup><a href="#n1">1</a></sup> gick<a href="#n2">[2]</a>'
    html = f'<p>{notes} d<sup>r</sup> <a href="#y">1712</a></p>'
    assert text_of(html, "a.html") == "Hästen gick dr 1712"


def test_an_inserted_symbol_is_read_or_shown_as_a_gap(text_of):
    run = '<t>p</t><sym w:char="00E5"/><tab/><sym w:char="F0B7"/>'
    data = archive({"word/document.xml": f'<document xmlns:w="w"><p>{run}</p></document>'})
    assert text_of(data, "a.docx") == "på […]"
