"""Both engines give the same hits in the same order, on the whole default dictionary."""

from tests.support.gold import gold_words


def assert_same_hits(one, other, words, **options):
    for word, own, others in zip(
        words, one.lookup_many(words, **options), other.lookup_many(words, **options), strict=True
    ):
        assert own == others, word


def test_on_every_shipped_gold_word(default_index, default_index_on_server):
    words = gold_words()
    assert len(words) > 1444
    assert_same_hits(default_index, default_index_on_server, words, limit=None)


def test_on_court_records(default_index, default_index_on_server, shared):
    lines = (shared / "gold" / "gaw-dev.tsv").read_text(encoding="utf-8").splitlines()
    words = sorted({line.split("\t")[0] for line in lines})
    assert_same_hits(default_index, default_index_on_server, words, year=1650)


def test_on_wildcards_and_word_classes(default_index, default_index_on_server):
    words = ["kyrk*", "*tjänst", "t?d", "*[a*", "*\\*", "s*ö?a", "tancka"]
    assert_same_hits(default_index, default_index_on_server, words, limit=50)
    assert_same_hits(default_index, default_index_on_server, words, word_class="verb")
