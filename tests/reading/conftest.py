import pytest

from saob_search import Index, build_index

ARTICLES = {
    "sbst.": "konung krig fred tid folk tjänst tjänstefolk fader herre majestät stad e-post häst "
    "sko sed lära dam preceptor kyrka gård brev",
    "v.": "komma rida",
    "konj.": "och såsom",
    "prep.": "till med över",
    "adv.": "så tillstädes",
    "pron.": "han annan som",
}


@pytest.fixture(scope="session")
def small_index(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reading")
    rows = [f"{word}\t{label}" for label, words in ARTICLES.items() for word in words.split()]
    source = folder / "words.tsv"
    source.write_text("\n".join(["headword\tword_class", *rows]), encoding="utf-8")
    build_index(source, folder / "index.sqlite")
    with Index(folder / "index.sqlite") as index:
        yield index


@pytest.fixture
def read_command(cli, small_index):
    return lambda *arguments, stdin="": cli(
        "read", *arguments, "--index", small_index.name, stdin=stdin
    )
