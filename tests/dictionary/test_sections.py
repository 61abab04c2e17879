import pytest

from saob_search.dictionary.article import Article, Section
from saob_search.dictionary.read import read_articles
from saob_search.dictionary.tidying import usable
from saob_search.errors import InputError
from tests.support.sections import sections_of

ENTRY = """<bok><post><huvud><ord>tid</ord><uttal>ti:<i>d</i></uttal></huvud><ety>fsv. tiþ</ety>
  <moment>stund <prov><ord>I then   tijdh</ord><källa år="1541">Bib.</källa></prov> skede</moment>
  <anm text="sällan">se <b>tidig</b></anm></post></bok>"""


@pytest.fixture
def by_profile(read, tmp_path):
    def by_profile(**paths):
        settings = {"entry": "post", "headword": "huvud/ord", **paths}
        profile = tmp_path / "mine.toml"
        profile.write_text("\n".join(f'{k} = "{v}"' for k, v in settings.items()), "utf-8")
        return read("a.xml", ENTRY, profile=profile)[0]

    return by_profile


def test_a_profile_names_the_fields(by_profile):
    article = by_profile(
        text="moment",
        definition="moment/text()",
        etymology="ety",
        quotation=".//prov/ord",
        quotation_year="../källa/@år",
    )
    assert article.text == "fsv. tiþ stund I then tijdh Bib. skede"
    assert sections_of(article) == [
        ("etymology", "fsv. tiþ"),
        ("definition", "stund"),
        ("quotation", "I then tijdh", 1541),
        ("definition", "skede"),
    ]
    assert dict(article.unread) == {"uttal": 4, "anm": 7}


def test_attributes_and_functions_can_be_fields_and_count_as_taken(by_profile):
    article = by_profile(definition="anm/@text", etymology="normalize-space(ety)")
    assert sections_of(article) == [("definition", "sällan"), ("etymology", "fsv. tiþ")]
    assert set(dict(article.unread)) == {"uttal", "moment", "anm"}


def test_a_year_needs_a_quotation(by_profile):
    with pytest.raises(InputError, match="quotation_year needs the key quotation"):
        by_profile(quotation_year="@år")


def test_our_own_format(read):
    (article,) = read(
        "a.xml",
        '<article><headword>tid</headword><sense>stund <quotation year="1541">tijdh</quotation>'
        "</sense><quotation>tijd (1650)</quotation><text>mer</text></article>",
    )
    assert sections_of(article) == [
        ("definition", "stund"),
        ("quotation", "tijdh", 1541),
        ("quotation", "tijd (1650)", 1650),
    ]


def test_tidying_moves_the_sections_with_the_text():
    untidy = Article(
        "a", text="  a\u030a\u00ad \n stund ", sections=(Section("definition", 7, 14),)
    )
    (article,) = usable([untidy], pytest.fail)
    assert (article.text, article.sections) == ("å stund", (Section("definition", 2, 7),))


def test_a_real_page(shared):
    articles = list(read_articles(shared / "saob/ragn_article.html", warn=pytest.fail))
    etymology, definition, examples, oldest, *_ = sections_of(articles[0])
    assert (etymology[0], etymology[1][:11], etymology[1][-9:]) == (
        "etymology",
        "[fsv. räghn",
        "duggrägn]",
    )
    assert (definition[0], definition[1][-14:]) == ("definition", "rägnskur o. d.")
    assert (examples[0], examples[1][:15], len(examples)) == ("quotation", "Gå ut i rägnet.", 2)
    assert oldest == ("quotation", "Himmelen gaff regn.", 1526)

    everything = [section for article in articles for section in sections_of(article)]
    quotations = [section[1:] for section in everything if section[0] == "quotation"]
    assert sum(len(quotation) == 1 for quotation in quotations) == 3
    years = {quotation[0][:16]: quotation[-1] for quotation in quotations}
    expected = {
        "Sällan stillas s": 1665,  # Dens. 782, after Grubb (1665)
        "Under .. (sol-)f": 1870,  # Samtiden 1870, s. 14
        "til regns": 1741,  # Dens. (1741: til regns)
        "Vettern antyder ": 1844,  # (1844, 1852)
        "Man promenerar r": 1808,  # AvHauswolff (1808) hos Bååth-Holmberg
        "En flock regnspo": 1903,  # (Stuxberg o.) Floderus (1903)
    }
    assert {start: years[start] for start in expected} == expected
    assert not any("Rydberg" in section[1] or "AFTON-" in section[1] for section in everything)
