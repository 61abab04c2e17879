"""The accuracy targets hold. docs/evaluation.md has the method."""

from saob_search import evaluate


def test_on_text_words(default_index):
    [result] = evaluate("t1444", default_index, random=0).lists
    assert result.ranking["listed words"].first >= 0.90
    assert result.ranking["listed words"].first_five >= 0.96
    assert result.ranking["unlisted compounds, right parts"].first_five >= 0.75


def test_on_court_records(default_index, shared):
    evaluation = evaluate(shared / "gold" / "gaw-dev.tsv", default_index)
    listed = evaluation.lists[0].ranking["listed words"]
    assert listed.first >= 0.92
    assert listed.first_five >= 0.97
    assert evaluation.random_hit_rate["saob-search"] < 0.05
