import sys

from saob_search import Index, build_index, evaluate
from saob_search.evaluation.peers import SYMSPELL, read_lexicon, symspell

LEXICON = {"taga": ("taga", "tag", "tog"), "tag": ("tag",), "tak": ("tak", "taket")}


def test_symspell_ranks_the_nearest_first_then_headwords():
    words = ["tag", "takett", "tok", "qzxqzx"]
    tag, takett, tok, nothing = symspell(LEXICON)(words)
    assert (tag, takett, tok[:2], nothing) == (["tag", "taga", "tak"], ["tak"], ["tak", "taga"], [])
    assert symspell(LEXICON, closest_only=True)(["tag"]) == [["tag", "taga"]]


def test_without_its_package_symspell_is_left_out_with_a_warning(small_file, write, monkeypatch):
    monkeypatch.setitem(sys.modules, "symspellpy", None)
    gold = write("word\theadwords\ntijdh\ttid\n")
    evaluation = evaluate(gold, small_file, baselines=True, random=0)
    assert "Snowball" in evaluation.lists[0].baselines
    assert SYMSPELL not in evaluation.lists[0].baselines
    assert "pip install symspellpy" in evaluation.warnings[0]


def test_peers_get_the_forms_of_a_stated_paradigm(write, tmp_path):
    words = write("headword\tword_class\tinflection\ntavla\tnoun\tnn_1u_flicka\n", "words.tsv")
    build_index(words, tmp_path / "index.sqlite")
    with Index(tmp_path / "index.sqlite") as index:
        forms = read_lexicon(index)["tavla"]
    assert "tavlorna" in forms and "tafla" not in forms
