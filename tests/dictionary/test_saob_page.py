import json
import re

import pytest

from saob_search.dictionary.read import read_articles
from saob_search.errors import InputError

FACES = {
    "H": "StorRubrik",
    "h": "LitenRubrik",
    "F": "Formstil",
    "B": "StorAntikva",
    "I": "StorKursiv",
    "R": "upphojd",
    "s": "LitenAntikva",
}


def page(*paragraphs):
    """A whole page in the site's markup. `{H}` switches typeface; a leading `>` is secondary."""
    divs = ""
    for paragraph in paragraphs:
        runs = re.findall(r"\{(\w)(#\w+)?\}([^{]*)", paragraph)
        spans = "".join(f'<span class="{FACES[f]}" id="{id_[1:]}">{t}</span>' for f, id_, t in runs)
        divs += f'<div class="{"secd " * paragraph.startswith(">")}jamn">{spans}</div>\n'
    return (
        '<!DOCTYPE html><html><head><link rel="canonical" href="/artikel/?unik=T_1-2.ab"></head>'
        f'<body><a href="/artikel/?unik=X_9-9.zz">Nästa</a><div class="rawcontent">{divs}</div>'
        "<footer>Kontakt</footer></body></html>"
    )


@pytest.fixture(scope="module")
def rain(shared):
    return list(read_articles(shared / "saob/ragn_article.html", warn=pytest.fail))


def find(articles, headword):
    (article,) = (article for article in articles if article.headword == headword)
    return article


def test_head_of_a_real_article(rain):
    main = rain[0]
    assert (main.headword, main.word_class, main.inflection) == ("RÄGN", "n.", "best. -et; pl. =")
    assert main.url == "https://www.saob.se/artikel/?unik=R_3543-0295.04DG"
    assert main.text.startswith("[fsv. räghn;")
    assert "Himmelen gaff regn." in main.text
    assert "som alstrar rägn" not in main.text


def test_real_parentheses_reach_their_entries(rain, shared):
    rows = map(json.loads, (shared / "saob/parentheses.jsonl").read_text("utf-8").splitlines())
    expected = {
        row["headword"]: (row["word_class"], row["parenthesis"])
        for row in rows
        if row["headword"].startswith("RÄGN")
    }
    found = {a.headword: (a.word_class, a.forms) for a in rain if a.forms}
    assert found.pop("RÄGNKLÄDSFABRIK")[1].startswith("(-kläde- 1899")
    assert found == expected


def test_every_entry_that_the_site_marks_is_read(rain, shared):
    marked = set(
        re.findall(r'id="(U_\w+)"', (shared / "saob/ragn_article.html").read_text("utf-8"))
    )
    read_ids = [article.id for article in rain[1:]]
    assert len(set(read_ids)) == len(read_ids)
    assert set(read_ids) <= marked
    # Series B and C refer six times to entries of series A.
    assert len(marked) - len(read_ids) == 6


def test_compounds_are_completed_by_series_and_depth(rain):
    assert find(rain, "RÄGNDROPPE").jointed == "RÄGN-DROPPE"
    assert find(rain, "RÄGNDROPPE").url.endswith("04DG#U_R3543_237033")
    assert find(rain, "RÄGNELÖSA").jointed == "RÄGNE-LÖSA"
    assert find(rain, "RÄGNVÄDERSDAG").jointed == "RÄGNVÄDERS-DAG"
    assert find(rain, "RÄGNVÄGG").jointed == "RÄGN-VÄGG"
    assert find(rain, "RÄGNMOLNTÄCKE").spellings == ("RÄGNMOLNSTÄCKE",)
    assert find(rain, "RÄGNROCKFICKA").spellings == ("RÄGNROCKSFICKA",)
    assert find(rain, "RÄGNBROMSSLÄKTE").spellings == ("RÄGNBROMSSLÄKTET",)
    assert [a.word_class for a in rain if a.headword == "RÄGNDAMM"] == ["sbst.1", "sbst.2"]


def test_senses_stay_with_their_own_entry(rain):
    assert "2) (numera knappast br.)" in find(rain, "RÄGNAKTIGHET").text
    assert "1) (†) om moln" in find(rain, "RÄGNIG").text


def test_word_with_a_page_of_its_own_is_not_linked_to_this_one(rain):
    assert (find(rain, "RÄGNBÅGE").text, find(rain, "RÄGNBÅGE").url) == ("se d. o.", "")


def test_verb_with_second_headword_particles_and_inline_parenthesis(read):
    main, particle = read(
        "tala.html",
        page(
            "{H}TALA {I}ta{R}3{I}la{R}2{s}, v.{R}1 {s}l. {H}TÅLA, {s}v. {F}-ade{s}; vbalsbst. "
            "{h}-ANDE. {h}({s}förr äv. {F}th-{h}) {B}[{s}fsv. tala{B}] yttra ord.",
            "{s}Särsk. förb.: {h#U_1}TALA OM{R}10 4{s}. {B}berätta.",
        ),
        "cp1252",
    )
    assert (main.headword, main.spellings, main.word_class) == ("TALA", ("TÅLA",), "v.1")
    assert (main.inflection, main.forms, main.id) == ("-ade", "(förr äv. th-)", "T_1-2.ab")
    assert main.text == "[fsv. tala] yttra ord."
    assert (particle.headword, particle.text) == ("TALA OM", "berätta.")


def test_series_references_become_spellings_and_entries_may_share_a_paragraph(read):
    articles = read(
        "tid.html",
        page(
            "{H}TID, {s}r. l. f.; best. {F}-en {s}(äv. {F}-an{s}).",
            "{s}Ssgr: {F}A. {h#U_1}TID-BOK. {B}bok. — {h#U_2}-RYMD. {B}rymd.",
            "{F}B {B}(†): {h#U_3}TIDE-BOK, {h#U_4}-GÄRD, {s}se {F}A.",
        ),
    )
    assert [(a.headword, a.spellings, a.forms, a.id) for a in articles] == [
        ("TID", (), "", "T_1-2.ab"),
        ("TIDBOK", ("TIDEBOK",), "", "U_1"),
        ("TIDRYMD", (), "", "U_2"),
        ("TIDEGÄRD", (), "", "U_4"),
    ]


@pytest.mark.parametrize(
    ("head", "headword", "word_class"),
    [
        ("{H}A {I}a{R}4{s}, sbst.{R}1{s}, n.", "A", "sbst.1"),
        ("{H}-VARO, {s}r. l. f.", "-VARO", "r. l. f."),
        ("{H}FAGE-BLOMMA{s}, se {h}FAGER.", "FAGE-BLOMMA", ""),
        ("{H}SMED, {s}m.||(ig.); best. {F}-en", "SMED", "m.||(ig.)"),
        ("{H}VAR, {s}adv.{R}2 {s}o. konj.", "VAR", "adv.2 o. konj."),
    ],
)
def test_shapes_of_heads(read, head, headword, word_class):
    (article,) = read("page.html", page(head))
    assert (article.headword, article.word_class) == (headword, word_class)


def test_page_without_an_article_is_refused(read):
    with pytest.raises(InputError, match="no SAOB article"):
        head = '<head><link rel="canonical" href="https://www.saob.se/artikel/"></head>'
        read("search.html", f"<html>{head}<body><p>Inga träffar</p></body></html>")
