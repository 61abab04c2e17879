"""The accuracy targets hold. docs/evaluation.md has the method."""

from saob_search import evaluate


def right(outcome):
    """Without what only a hit's lemma earns, so that lemmas cannot hide a worse ranking."""
    return outcome.right - outcome.right_only_by_lemma


def in_five(outcome):
    return outcome.first_five - outcome.first_five_only_by_lemma


def test_on_text_words(default_index):
    [result] = evaluate("t1444", default_index, random=0).lists
    assert result.ranking["listed words"].first >= 0.90
    assert result.ranking["listed words"].first_five >= 0.96
    assert result.ranking["unlisted compounds, right parts"].first_five >= 0.75
    assert right(result.all_words["distinct words"]) >= 0.83
    assert in_five(result.all_words["distinct words"]) >= 0.905


def test_on_all_words_of_a_running_text(default_index, shared):
    text, training = shared / "gold" / "gaw-dev-labelled.tsv", shared / "gold" / "gaw-train.tsv"
    found = evaluate(text, default_index, training=training, random=0).lists[0].all_words
    distinct, running = found["distinct words"], found["running words"]
    # No change may gain by setting words aside.
    assert (distinct.words, running.words) == (1051, 1979)
    assert right(distinct) >= 0.842
    assert in_five(distinct) >= 0.918
    assert right(running) >= 0.871
    assert right(found["distinct words not in the training file"]) >= 0.81
    assert right(found["distinct words, sure and all letters"]) >= 0.861


def test_on_court_records(default_index, shared):
    evaluation = evaluate(shared / "gold" / "gaw-dev.tsv", default_index)
    listed = evaluation.lists[0].ranking["listed words"]
    assert listed.first >= 0.92
    assert listed.first_five >= 0.97
    assert evaluation.random_hit_rate["saob-search"] < 0.05
