import pytest

from saob_search import Index, build_index

WORDS = {
    "sbst.": "kyrka tak präst möte tjänst piga blomma kruka skräddare mästare resa apparat rike "
    "dag lilja krans hus öga vink",
    "adj.": "rask hård",
    "v.": "taga skriva smida bespotta",
    "adv.": "fram till",
    "": "Stockholm TV -varo",
}


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lemmas")
    rows = [f"{word}\t{label}\n" for label, words in WORDS.items() for word in words.split()]
    (folder / "words.tsv").write_text("headword\tword_class\n" + "".join(rows), "utf-8")
    build_index(folder / "words.tsv", folder / "index.sqlite")
    with Index(folder / "index.sqlite") as opened:
        yield opened


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("raskheet", "raskhet"),
        ("smiderij", "smideri"),
        ("hårdelig", "hårdlig"),
        ("hårdeligen", "hårdligen"),
        ("bespottarinnor", "bespottarinna"),
        ("oskrivet", "oskriven"),
        ("framtaga", "framta"),
        ("prästemötet", "prästmöte"),
        ("kyrkotaket", "kyrkotak"),
        ("kyrketaket", "kyrktak"),
        ("tiänstepigan", "tjänstepiga"),
        ("blommekruka", "blomkruka"),
        ("liljekrans", "liljekrans"),
        ("skräddaremästare", "skräddarmästare"),
        ("rikesdagen", "riksdag"),
        ("Stockholmsresan", "Stockholmsresa"),
        ("TV-apparaten", "TV-apparat"),
        ("präst-huset", "prästhus"),
    ],
)
def test_a_word_with_no_article_gets_its_modern_dictionary_form(index, word, lemma):
    assert index.lookup(word)[0].lemma == lemma


def test_a_first_part_loses_its_definite_ending_in_the_lemma(index):
    assert next(hit.lemma for hit in index.lookup("prästenhus") if hit.parts) == "prästhus"
