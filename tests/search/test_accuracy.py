"""The headline figures hold. docs/evaluation.md has the method."""

from saob_search import evaluate


def test_on_text_words(default_index):
    evaluation = evaluate("t1444", default_index)
    [listed] = [result.ranking["listed words"] for result in evaluation.lists]
    assert listed.first >= 0.90
    assert listed.first_five >= 0.96
