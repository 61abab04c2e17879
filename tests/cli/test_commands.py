import pytest

from saob_search import __version__, build_index
from tests.conftest import EXAMPLE


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    path = tmp_path_factory.mktemp("cli") / "example.sqlite"
    build_index(EXAMPLE, path)
    return {"SAOB_SEARCH_INDEX": str(path)}


def test_index_then_lookup_keep_the_contract(cli, target):
    [report] = cli("index", EXAMPLE, "--index", target, "--json").records
    assert report["articles"] > 10 and report["variants"] > 50 and report["warnings"] == []
    done = cli("lookup", "tijdhenom", "xqzzy", "--index", target, "--limit", "1", "--json")
    assert (done.returncode, done.stderr) == (0, "")
    [hit], none = (record["hits"] for record in done.records)
    assert {"id", "headword", "word_class", "match", "form", "score", "url"} <= hit.keys()
    assert (hit["headword"], none) == ("TID", [])


def test_lookup_answers_every_line_even_past_a_bad_one(cli, example):
    done = cli(
        "lookup", "--file", "-", "--json", stdin=f"ord\n{'a' * 300}\ntåg\ntåg\n", env=example
    )
    assert [record["query"][:3] for record in done.records] == ["ord", "aaa", "tåg", "tåg"]
    assert "longer than 200" in done.records[1]["error"]
    assert done.returncode == 2


def test_lookup_shows_class_reason_and_link_in_any_locale(cli, example):
    done = cli("lookup", "thorsdagenom", env=example | {"LC_ALL": "C", "PYTHONIOENCODING": "ascii"})
    assert done.stdout.startswith("thorsdagenom: TORSDAG, ")
    assert all(
        part in done.stdout for part in ("r. l. m.", "ending -enom", "saob.se/artikel/?seek=")
    )


def test_expand_keeps_the_contract(cli):
    done = cli("expand", "-VARO", "(-varo (-w-, -xq-) 1525—1723)", "--json")
    [record] = done.records
    years = {v["form"]: (v["first_year"], v["last_year"]) for v in record["variants"]}
    assert (record["headword"], years["waro"], record["unplaced"]) == (
        "-VARO",
        (1525, 1723),
        ["-xq-"],
    )
    assert "-xq-" in done.stderr


def test_expand_alone_predicts(cli):
    assert "tienst " in cli("expand", "tjänst").stdout
    assert cli("expand", "tjänst", "--predict", "0").stdout.split() == ["tjänst", "headword"]


def test_search_keeps_the_contract(cli, example):
    [record] = cli("search", "tid", "-xyz", "--exact", "--json", env=example).records
    assert record["total"] >= 1
    assert {"id", "headword", "snippets"} <= record["hits"][0].keys()


def test_the_morphology_commands(cli, default_index):
    assert "NCUSND   drömm+en" in cli("inflect", "dröm").stdout
    assert cli("segment", "bearbetningsbehov").stdout == "be-arbet/ning^s-be-hov\n"
    assert cli("hyphenate", "--file", "-", "--json", stdin="glasögon\n").records == [
        {"word": "glasögon", "syllables": ["glas", "ö", "gon"]}
    ]


def test_suggest_and_info(cli, example):
    [record] = cli("suggest", "tors", "--json", env=example).records
    assert [hit["headword"] for hit in record["hits"]] == ["TORSDAG"]
    assert cli("info", "--json", env=example).records[0]["sources"] == ["dictionary.xml"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["lookup"], "at least one word"),
        (["lookup", "tid", "--index", "nowhere.sqlite"], "no index at nowhere.sqlite"),
        (["lookup", "--file", "nowhere.txt"], "nowhere.txt"),
        (["lookup", "tid", "--index", "http://127.0.0.1:1"], "host:port/name"),
        (["search", "tid", "--limt"], "no option --limt"),
        (["index", "nowhere.xml"], "nowhere.xml"),
    ],
)
def test_bad_input_is_one_line_and_status_2(cli, example, arguments, cause):
    done = cli(*arguments, env=example)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert cause in done.stderr


def test_version_and_completion(cli):
    assert cli("--version").stdout == f"saob-search {__version__}\n"
    asking = {"_SAOB_SEARCH_COMPLETE": "complete_bash", "COMP_WORDS": "saob-search look"}
    assert cli(env=asking | {"COMP_CWORD": "1"}).stdout.split() == ["lookup"]
