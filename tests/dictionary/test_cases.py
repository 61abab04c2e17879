"""Small files of each kind, through a build and a lookup or a search."""

from pathlib import Path

import pytest

from saob_search import Index, build_index
from saob_search.dictionary.read import read_articles

DATA = Path(__file__).parent / "data"


@pytest.fixture
def built(tmp_path):
    with Index(tmp_path / "x.sqlite") as index:

        def build(name):
            report = build_index(DATA / name, tmp_path / "x.sqlite", borrow=False)
            assert (report.warnings, report.unread) == ((), {})
            return index

        yield build


def found(index, query):
    return [(hit.headword, index.article(hit.id).word_class) for hit in index.search(query).hits]


def looked_up(index, word):
    return [(hit.headword, hit.match) for hit in index.lookup(word)]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("tei-hom.xml", {"järn": ("lås", "sbst."), "regla": ("lås", "v.")}),
        ("tei-homonymic-entry.xml", {"salu": ("vara", "noun"), "finnas": ("vara", "verb")}),
    ],
)
def test_each_homograph_has_its_own_text_and_class(built, name, expected):
    index = built(name)
    assert {word: found(index, word) for word in expected} == {w: [a] for w, a in expected.items()}


def test_related_entry_is_an_article(built):
    index = built("tei-re.xml")
    assert looked_up(index, "hästsko")[0] == ("hästsko", "headword")
    assert [headword for headword, _ in found(index, "beslag")] == ["hästsko"]


def test_attributes_and_marks_give_whole_words(built):
    index = built("tei-orth-attributes.xml")
    for word in ("skogsbryn", "sjöman", "riksdag", "hjälplös"):
        assert looked_up(index, word)[0] == (word, "headword")
    assert looked_up(index, "or") == []
    assert index.article("a").inflected_forms == ("kyrkor",)


def test_every_type_of_form_and_entry(built):
    articles = list(built("tei-form-types.xml").articles())
    assert (
        " ".join(a.headword for a in articles) == "bonde torp äng åker hage kvarn säd loge bår bår"
    )
    assert articles[0].inflected_forms == ("bönder",)
    texts = ["inrättning för malning", "grain", "rum för tröskning", "bärredskap", "kant"]
    assert [article.text for article in articles[5:]] == texts


def test_included_file(built):
    assert [a.headword for a in built("tei-xinclude.xml").articles()] == ["dörr", "häst", "hästsko"]


def test_endings_sources_and_members_are_no_forms(built):
    index = built("lmf-wordforms.xml")
    assert [a.inflected_forms for a in index.articles()] == [("körkia",), ()]
    assert looked_up(index, "körkia") == [("kirkia", "inflection")]
    assert looked_up(index, "or") == looked_up(index, "allt") == []


def test_one_lemgram_is_one_hit(built):
    assert looked_up(built("lmf-senses.xml"), "bank") == [("bank", "headword")]


def test_full_form_lexicon(built):
    assert looked_up(built("fullform-lexicon.jsonl"), "hästar") == [("häst", "inflection")]


@pytest.mark.parametrize(
    ("profile", "name", "first"),
    [
        ("released-tei-lex0.toml", "tei-re.xml", ("häst", "dragdjur", "")),
        ("released-lmf.toml", "lmf-wordforms.xml", ("kirkia", "gudshus", "fsvm--kirkia..nn.1")),
    ],
)
def test_a_users_copy_of_a_released_profile_still_reads(profile, name, first):
    article = next(read_articles(DATA / name, warn=pytest.fail, profile=DATA / profile))
    assert (article.headword, article.text, article.id) == first
