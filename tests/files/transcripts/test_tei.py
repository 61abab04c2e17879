import pytest

from saob_search.errors import InputError
from saob_search.files.transcripts import open_transcript, transcript_of


def tei(body, header=""):
    return (
        f'<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><title>Titel</title>{header}'
        f"</teiHeader><text><body>{body}</body></text></TEI>"
    )


@pytest.mark.parametrize(
    ("body", "text"),
    [
        ("<choice>\n <abbr>d:r</abbr>\n <expan>d<ex>ale</ex>r</expan>\n</choice>,", "daler,"),
        ("<choice><abbr>d:r</abbr><expan/></choice>", "d:r"),
        ("<choice><sic>konom</sic><corr>honom</corr></choice>", "honom"),
        ("<choice><reg>har</reg><orig>hafwer</orig></choice>", "hafwer"),
        ("<expan>m<am>:</am><ex>ar</ex>k</expan> <abbr>m<am>:</am>r</abbr>", "mark m:r"),
        ('<abbr expan="daler">d:r</abbr>', "daler"),
        (
            "<app><rdg>häst</rdg><lem>oxe</lem></app> <app><rdg>ko</rdg><rdg>so</rdg></app>",
            "oxe ko",
        ),
        ('en<note>not <hi>1</hi></note> häst<ref type="noteAnchor">1</ref>', "en häst"),
        ("h<subst>\n<del>e</del>\n<add>ä</add>\n</subst>st <surplus>häst</surplus>", "häst"),
        ("<restore><del>häst</del></restore>", "häst"),
        ('en <delSpan spanTo="#e"/>stor <hi>ko</hi><anchor xml:id="e"/> häst', "en häst"),
        ('<anchor xml:id="e"/>en <delSpan spanTo="#e"/>häst', "en häst"),
        ("en <gap><desc>hål</desc></gap> h<supplied>ä</supplied>st", "en […] häst"),
        ('Konun-\n  <lb break="no"/>\n gen har', "Konungen\nhar"),
        ('Konun<pc>=</pc><pb break="no"/><fw>Rubrik</fw>\n<lb/>gen', "Konungen"),
        ('Nya-<lb break="no"/>Karleby 1600-<lb break="no"/>talet', "Nya-Karleby\n1600-talet"),
        ("Konun<pb/>gen<lb/>har<pb/> sändt", "Konungen\nhar\nsändt"),
        ("<w>en</w><name><w>hä<lb/>st</w></name><pc>.</pc>", "en häst."),
        ("<lg><l>en</l><l>två</l></lg><p>tre</p>", "en\ntvå\n\ntre"),
        (
            "<table><row><cell>a</cell><cell>b</cell></row><row><cell>c</cell></row></table>",
            "a b\nc",
        ),
        ("<sp><speaker>OLOF</speaker><stage>(ler)</stage><p>Ja</p></sp>", "OLOF (ler)\nJa"),
        ("ga&#x30a;rd&#xa0;ko&#xad;nung<!-- nej -->en", "gård konungen"),
    ],
)
def test_what_the_writer_meant(text_of, body, text):
    assert text_of(tei(body)) == text


def test_places(places_of):
    body = (
        '<p>först <pb n="3r"/><lb/>andra <del>x<lb/>y</del> tredje <lb n="10"/>fjärde'
        '<pb facs="#b.jpg"/> femte<note><lb/>z</note> sjätte</p>'
        '<pb facs="c.jpg"/><fw type="pageNum">9</fw><p>sjunde</p><p>åttonde</p>'
    )
    assert list(places_of(tei(body)).values()) == [
        *[("", 1), ("3r", 1), ("3r", 2), ("3r", 10)],
        *[("b", 1), ("b", 1), ("9", 1), ("9", 2)],
    ]


def test_p4_a_corpus_and_a_diplomatic_transcription(text_of):
    assert text_of("<TEI.2><text><div1>ord</div1></text></TEI.2>") == "ord"
    assert text_of(f"<teiCorpus>{tei('en')}{tei('två')}</teiCorpus>") == "en\n\ntvå"
    lines = "<sourceDoc><surface><line>en</line><line>två</line></surface></sourceDoc>"
    assert text_of(f"<TEI>{lines}<text><body/></text></TEI>") == "en\ntvå"


def test_a_declared_letter_is_written(text_of):
    header = '<charDecl><char xml:id="ae"><mapping>æ</mapping></char></charDecl>'
    assert text_of(tei('h<g ref="#ae"/>st', header)) == "hæst"


def test_an_included_file_is_not_passed_over(text_of):
    with pytest.raises(InputError, match=r"XInclude.*kap1\.xml"):
        text_of(tei('<include xmlns="http://www.w3.org/2001/XInclude" href="kap1.xml"/>'))


@pytest.mark.parametrize(
    ("source", "year"),
    [
        ("<p>Född digital</p>", None),
        ('<bibl type="digitalSource"><date>2015</date></bibl>', None),
        ("<bibl><date>1998</date></bibl><bibl><date>tryckt 1842-43</date></bibl>", 1842),
        ('<bibl><author><date>1793</date></author><date when="1842-05-01"/></bibl>', 1842),
        ('<msDesc><origin><origDate notBefore="1640" notAfter="1650"/></origin></msDesc>', 1640),
        ('<msDesc><acquisition><date when="1920"/></acquisition></msDesc>', None),
    ],
)
def test_the_year_is_the_sources(source, year):
    header = (
        f'<publicationStmt><date when="2021"/></publicationStmt><sourceDesc>{source}</sourceDesc>'
    )
    data = tei('<date when="1523">då</date>', header).encode()
    assert transcript_of(data, "a.xml").year == year
    assert transcript_of(data, "1700-a.xml").year == 1700


def test_the_real_play_and_novel(shared):
    play = open_transcript(shared / "real/tei-texts/strindberg-master-olof.xml")
    text = "".join(play.blocks)
    assert "blommande fruktträd.\nOlof sitter på en stenbänk; framför honom stå" in text
    assert "Dramawebben" not in text
    assert (play.year, play.places.at(text.index("mig icke, Lars"))) == (1881, ("9", 1))
    novel = open_transcript(shared / "real/tei-texts/SWE1722444_Almqvist.xml")
    text = "".join(novel.blocks)
    assert (novel.year, novel.places.at(text.index("emedan han blifvit")).page) == (1842, "6")


def test_names_in_a_row_are_words_apart_but_keep_their_ending(text_of):
    name = "<persName><forename>Per</forename><surname>Olsson</surname></persName>"
    assert text_of(f"<TEI><text><p>{name}s häst</p></text></TEI>") == "Per Olssons häst"
