from pathlib import Path

import pytest

from saob_search.dictionary.read import read_articles
from saob_search.errors import InputError

EXAMPLE = Path(__file__).parents[2] / "examples/dictionary.xml"

TEI = """<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader/><text><body>
<entry xml:id="tid">
  <form type="lemma"><orth>tid</orth><form type="variant"><orth>tijdh</orth></form></form>
  <form type="inflected"><orth>tiden</orth></form>
  <gramGrp><gram type="pos">noun</gram></gramGrp>
  <sense><def>stund</def><cit><quote>i ti<hi>j</hi>dh</quote></cit>
    <entry xml:id="tidig"><form type="lemma"><orth>tidig</orth></form><sense>arla</sense></entry>
  </sense>
</entry></body></text></TEI>"""

LMF = """<LexicalResource><Lexicon><LexicalEntry><Lemma/><Sense id="PRIM..1"/></LexicalEntry>
<LexicalEntry><Lemma><FormRepresentation>
  <feat att="writtenForm" val="tand"/><feat att="lemgram" val="tand..nn.1"/>
  <feat att="partOfSpeech" val="nn"/><feat att="paradigm" val="nn_3u_tand"/>
</FormRepresentation></Lemma>
<WordForm><feat att="writtenForm" val="tänder"/><feat att="msd" val="pl indef nom"/></WordForm>
<WordForm><feat att="writtenForm" val="tand-"/><feat att="msd" val="ci"/></WordForm>
</LexicalEntry></Lexicon></LexicalResource>"""


def test_example_dictionary_keeps_homographs_apart_and_completes_compounds():
    articles = {article.id: article for article in read_articles(EXAMPLE, warn=pytest.fail)}
    assert [a.word_class for a in articles.values() if a.headword == "TÅG"] == ["sbst.1", "sbst.2"]
    assert articles["tid"].forms == "(tid (th-, -ii-, -ij-, -dh))"
    assert (articles["tidlos"].headword, articles["tidlos"].jointed) == ("TIDLÖS", "TID-LÖS")


@pytest.mark.parametrize("encoding", ["utf-16", "cp1252", "mac_roman"])
def test_file_saved_again_with_its_old_declaration_reads_the_same(read, encoding):
    content = EXAMPLE.read_text("utf-8")
    assert read("a.xml", content, encoding) == read("a.xml", content)


def test_tei_lex0_with_a_nested_entry(read):
    outer, inner = read("tei.xml", TEI)
    assert (outer.headword, outer.word_class, outer.id, outer.line) == ("tid", "noun", "tid", 2)
    assert (outer.spellings, outer.inflected_forms) == (("tijdh",), ("tiden",))
    assert outer.text == "stund i tijdh"
    assert (inner.headword, inner.text) == ("tidig", "arla")


def test_lmf_gives_paradigm_and_word_forms(read, warnings, tmp_path):
    (article,) = read("saldo.xml", LMF)
    assert (article.headword, article.word_class, article.id) == ("tand", "nn", "tand..nn.1")
    assert (article.inflection, article.inflected_forms) == ("nn_3u_tand", ("tänder",))
    assert warnings == [f"{tmp_path / 'saldo.xml'}:1: the article has no headword"]


def test_own_profile(read, tmp_path):
    profile = tmp_path / "mine.toml"
    profile.write_text('entry = "post"\nheadword = "@ord"\nid = "concat(../@band, \'-\', @nr)"')
    content = '<bok band="7"><post ord="t&#229;&#173;g" nr="1"/></bok>'
    assert [(a.headword, a.id) for a in read("a.xml", content, profile=profile)] == [("tåg", "7-1")]
    with pytest.raises(InputError, match="--profile"):
        read("a.xml", content)


@pytest.mark.parametrize(
    ("profile", "cause"),
    [
        ('entry = "a"', "needs the key headword"),
        ('entry = "a"\nheadword = "b["', "not a usable XPath"),
        ('entry = "a"\nheadword = "//b"', "relative to the entry"),
        ('entry = "a/b"\nheadword = "b"', "element name"),
        ('entry = "a"\nheadword = "b"\nlemma = "c"', "unknown key 'lemma'"),
        ('entry = "c"\nheadword = "b"', "no <c> element"),
        ("entry = ", "not valid TOML"),
    ],
)
def test_faulty_profile_names_the_cause(read, tmp_path, profile, cause):
    (tmp_path / "mine.toml").write_text(profile)
    with pytest.raises(InputError, match=cause):
        read("a.xml", "<a><b>tid</b></a>", profile=tmp_path / "mine.toml")


def test_file_of_many_blocks_loses_nothing(read):
    entries = "".join(
        f"<part><article><headword>å{n}</headword><sense>{'ä' * 50}</sense></article></part>\n"
        for n in range(8_000)
    )
    articles = read("long.xml", f"<dictionary>{entries}</dictionary>")
    assert [(a.headword, a.line, len(a.text)) for a in articles] == [
        (f"å{n}", n + 1, 50) for n in range(8_000)
    ]


def test_malformed_xml_names_the_line(read):
    with pytest.raises(InputError, match=r"a\.xml:3: malformed XML"):
        read("a.xml", '\n<?xml version="1.0"?><d>\n<article><headword>tid</article></d>')
    with pytest.raises(InputError, match="malformed XML"):
        read("a.xml", "<d><article><headword>tid</headword></article>")


def test_internal_entities_are_expanded(read):
    content = '<!DOCTYPE d [<!ENTITY a "å">]><d><article><headword>t&a;g</headword></article></d>'
    assert read("a.xml", content)[0].headword == "tåg"


@pytest.mark.parametrize(
    "doctype",
    [
        '<!DOCTYPE d [<!ENTITY outside SYSTEM "{folder}/outside.txt">]>',
        '<!DOCTYPE d SYSTEM "{folder}/outside.dtd">',
    ],
)
def test_nothing_outside_the_file_is_loaded(read, tmp_path, doctype):
    (tmp_path / "outside.txt").write_text("private")
    (tmp_path / "outside.dtd").write_text('<!ENTITY outside "private">')
    body = "<d><article><headword>tid&outside;</headword></article></d>"
    with pytest.raises(InputError, match="never loaded"):
        read("a.xml", doctype.format(folder=tmp_path.as_uri()) + body)


def test_file_that_only_names_a_dtd_is_read(read):
    content = '<!DOCTYPE d SYSTEM "absent.dtd"><d><article><headword>tid</headword></article></d>'
    assert read("a.xml", content)[0].headword == "tid"
