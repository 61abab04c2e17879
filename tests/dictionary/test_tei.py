import pytest

from saob_search.dictionary.read import read_articles
from tests.support.sections import sections_of


@pytest.fixture
def tei(read):
    def tei(body):
        root = '<TEI xmlns="http://www.tei-c.org/ns/1.0">'
        return read("a.xml", f"{root}<text><body>{body}</body></text></TEI>")

    return tei


@pytest.mark.parametrize(
    ("form", "words"),
    [
        ("<orth><seg>sjö</seg>\n  <seg>man</seg></orth>", ["sjöman"]),
        ("<orth><seg>gå</seg> <seg>av</seg></orth>", ["gå av"]),
        ("<orth><seg>Nya</seg>\n<seg>Sverige</seg></orth>", ["Nya Sverige"]),
        ('<orth value="sjö"/>', ["sjö"]),
        ('<orth norm="kvarn">qvarn</orth>', ["qvarn", "kvarn"]),
        ('<orth norm="aker">åker</orth>', ["åker", "aker"]),
        ("<orth>ˈsjö|man,</orth><orth>siö·man</orth>", ["sjöman", "siöman"]),
        ("<orth><choice><sic>sjx</sic><corr>sjö</corr></choice><note>1</note></orth>", ["sjö"]),
        ('<orth>sjö<lb break="no"/>\n man</orth>', ["sjöman"]),
        ('<orth>sjö<hi rend="sup">2</hi></orth>', ["sjö"]),
        ("<hi>sjö</hi>man<pron>x</pron>", ["sjöman"]),
        ("<gramGrp><gen>m</gen></gramGrp> sjö", ["sjö"]),
    ],
)
def test_how_a_headword_may_be_written(tei, form, words):
    (article,) = tei(f"<entry><form>{form}</form></entry>")
    assert [article.headword, *article.spellings] == words


def test_forms_at_any_depth_and_only_the_words_own(tei):
    (article,) = tei("""<entry>
      <form><orth>häst</orth><form type="infl"><orth>hästen</orth><orth>~ar, ~arna</orth>
        <form type="determiner"><orth>den</orth></form></form>
        <form type="variant"><orth>hest</orth>
          <form type="inflected"><orth>hesten</orth></form></form>
      </form>
      <form><number>pl</number><orth>hästa</orth></form>
      <form type="inflected"><orth extent="suffix">ens</orth></form>
      <form type="compound"><orth><oRef/>sko</orth></form>
      <etym><cit><form type="variant"><orth>hestr</orth></form></cit></etym>
      <sense><form type="inflected"><orth>hästom</orth></form></sense></entry>""")
    assert article.spellings == ("hest",)
    forms = "hästen hästar hästarna hesten hästa hästom"
    assert (" ".join(article.inflected_forms), article.inflection) == (forms, "-ens")
    assert article.text == "den hästsko hestr hästom"


@pytest.mark.parametrize(
    ("grammar", "label"),
    [
        ('<gramGrp><gram type="pos" value="noun"/></gramGrp>', "noun"),
        ('<gramGrp><pos norm="NOUN">ſ.</pos></gramGrp>', "NOUN"),
        ("<pos>v.</pos>", "v."),
        ("<gramGrp>adj.</gramGrp>", "adj."),
        ("<sense><gramGrp><pos>adj.</pos></gramGrp></sense>", "adj."),
        ("<sense><pos>adj</pos></sense><sense><pos>n</pos></sense>", "adjective, noun"),
        ('<cit type="trans"><gramGrp><pos>v.</pos></gramGrp></cit>', ""),
    ],
)
def test_word_class(tei, grammar, label):
    assert tei(f"<entry><form><orth>a</orth></form>{grammar}</entry>")[0].word_class == label


def test_homographs_share_what_stands_outside_them(tei):
    articles = tei("""<entry xml:id="l"><form><orth>lås</orth><orth>låås</orth></form>
      <hom><pos>n</pos><def>stängsel</def><re><form><orth>-smed</orth></form></re></hom>
      <hom><form><orth>lås</orth></form><pos>v</pos><def>regla</def></hom>
      <etym>fsv. las</etym><re><def>utan form</def></re></entry>""")
    assert [(a.headword, a.word_class) for a in articles] == [
        ("lås", ""),
        ("lås", "n"),
        ("låssmed", ""),
        ("lås", "v"),
    ]
    assert articles[0].text == "fsv. las utan form"
    noun, verb = tei("""<entry xml:id="l"><form><orth>lås</orth><orth>låås</orth></form>
      <hom><def>stängsel</def></hom><hom><form><orth>lås</orth></form><def>regla</def></hom>
      <etym>fsv. las</etym></entry>""")
    assert (noun.id, verb.id, noun.spellings, verb.spellings) == ("l", "", ("låås",), ("låås",))
    assert sections_of(verb) == [("etymology", "fsv. las"), ("definition", "regla")]


def test_a_family_is_no_article_and_completes_its_members(tei, warnings):
    (article,) = tei("""<entry type="wordFamily"><form type="base"><orth>skogs-</orth></form>
      <entry type="wordFamily"><entry><form><orth>-bryn</orth><orth>-brun</orth></form></entry>
      </entry></entry>""")
    assert (article.headword, article.jointed) == ("skogsbryn", "skogs-bryn")
    assert (article.spellings, warnings) == (("skogsbrun",), [])


def test_sections_and_years(tei):
    (article,) = tei("""<entry><form><orth>tid</orth><pron>ti:d</pron></form>
      <etym>fsv. <cit type="etymon"><quote>tiþ</quote></cit>, <def>stund</def></etym>
      <sense><usg>åld.</usg><def>ske&#173;de</def>
        <cit><quote>År 1520, en ond ~</quote><bibl>Brahe <date when="1585-01">85</date></bibl></cit>
        <cit type="example"><quote><oRef type="cap"/>en går</quote>
          <bibl>Ymer s. 1204, 1922</bibl></cit>
        <eg><q>år 1700</q></eg><cit type="translation"><quote>time</quote></cit></sense>
      <okänt>kvar</okänt></entry>""")
    assert sections_of(article) == [
        ("etymology", "fsv. tiþ, stund"),
        ("definition", "skede"),
        ("quotation", "År 1520, en ond tid", 1585),
        ("quotation", "Tiden går", 1922),
        ("quotation", "år 1700"),
        ("definition", "time"),
    ]
    assert article.text.endswith("time kvar")
    assert article.unread == (("pron", 4),)


@pytest.mark.parametrize(
    ("name", "refused", "some"),
    [
        ("lex0-examples.xml", 1, {"Hausaltar", "Flussschifffahrt", "under arrest", "Aidless"}),
        ("guidelines.xml", 6, {"bevvied", "neural", "cattleya", "Evangelium", "MTBF"}),
        ("san-deu.tei", 0, {"अधर"}),
    ],
)
def test_real_files_lose_only_entries_that_print_no_headword(shared, warnings, name, refused, some):
    articles = list(read_articles(shared / "real/tei" / name, warn=warnings.append))
    assert some <= {article.headword for article in articles}
    assert [warning.rpartition(": ")[2] for warning in warnings] == [
        "the article has no headword"
    ] * refused
