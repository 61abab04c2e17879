import pytest

from saob_search import Index, InputError, build_index, train
from saob_search.spelling.costs import shipped_costs
from saob_search.spelling.distance import Distance

# An invented scribe, who writes b for p.
WORDS = "piga plog präst post pung spik kappa skepp lampa hopp pärla plats spel prov"
SCRIBE = [(word.replace("p", "b"), word) for word in WORDS.split()]


@pytest.fixture
def dictionary(tmp_path):
    path = tmp_path / "words.tsv"
    path.write_text("headword\npark\nmark\nbarsk\n", encoding="utf-8")
    return path


def test_a_habit_that_no_rule_has_is_proposed():
    pairs = [(word.replace("l", "ł"), word) for _, word in SCRIBE]
    proposed = train(pairs).proposed
    assert {(change.modern, change.old) for change in proposed} == {("l", "ł")}


def test_a_short_list_changes_its_own_habit_and_keeps_the_rest():
    before, after = Distance(shipped_costs()), Distance(train(SCRIBE).costs)
    assert after.between("park", "bark")[0] < before.between("park", "bark")[0] - 3
    assert after.between("vara", "wara")[0] == pytest.approx(
        before.between("vara", "wara")[0], abs=0.5
    )


def test_pairs_of_different_words_teach_nothing():
    training = train([("wordo", "blev"), ("tijd", "tid")])
    assert (training.pairs, training.pairs_used) == (2, 1)


def test_lookup_and_index_accept_the_table(dictionary, target, tmp_path):
    table = tmp_path / "costs.tsv"
    train(SCRIBE).save(table)

    def best(**options):
        with Index(target, **options) as index:
            return [(hit.headword, hit.match) for hit in index.lookup("bark", limit=1)]

    build_index(dictionary, target)
    assert best() != [("park", "spelling")]
    assert best(costs=table) == [("park", "spelling")]
    build_index(dictionary, target, costs=table)
    assert best() == [("park", "spelling")]


def test_the_command_prints_a_table_that_lookup_reads(cli, dictionary, tmp_path):
    pairs, table, index = (tmp_path / name for name in ("pairs.csv", "costs.tsv", "i.sqlite"))
    pairs.write_text("".join(f"{old};{modern}\r\n" for old, modern in SCRIBE), encoding="cp1252")
    table.write_text(cli("train", pairs).stdout, encoding="utf-8")
    build_index(dictionary, index)
    [answer] = cli("lookup", "bark", "--index", index, "--costs", table, "--json").records
    assert answer["hits"][0]["rules"] == ["p→b"]


def test_a_bad_cost_is_named_with_its_line(tmp_path):
    table = tmp_path / "costs.tsv"
    table.write_text("modern\told\tcost\nv\tw\t1\nv\tf\tcheap\n", encoding="utf-8")
    with pytest.raises(InputError, match=r"costs\.tsv:3.*cheap"):
        Index(tmp_path / "i.sqlite", costs=table)


def test_no_pairs_is_an_error():
    with pytest.raises(InputError, match="no pair"):
        train([(".", ".")])
