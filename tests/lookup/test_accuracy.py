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
    assert right(result.all_words["distinct words"]) >= 0.865
    assert in_five(result.all_words["distinct words"]) >= 0.91


def test_on_all_words_of_a_running_text(default_index, shared):
    text, training = shared / "gold" / "gaw-dev-labelled.tsv", shared / "gold" / "gaw-train.tsv"
    [result] = evaluate(text, default_index, training=training, random=0).lists
    found, read = result.all_words, result.in_sentences["read"]
    distinct, running = found["distinct words"], found["running words"]
    # No change may gain by setting words aside.
    assert (distinct.words, running.words) == (1051, 1979)
    assert right(distinct) >= 0.89
    assert in_five(distinct) >= 0.935
    assert right(running) >= 0.91
    assert right(found["distinct words not in the training file"]) >= 0.85
    sure = found["distinct words, sure and all letters"]
    assert sure.right >= 0.92
    assert sure.first_five >= 0.965
    assert sure.glossed >= 0.95
    assert read.headword >= 0.95
    assert read.word_class >= 0.91
    assert min(read.name_recall, read.name_precision) >= 0.9
    assert read.modern >= 0.87


def test_confidence_is_a_probability(default_index, shared):
    text = shared / "gold" / "gaw-dev-labelled.tsv"
    for group in evaluate(text, default_index, random=0).lists[0].confidence.values():
        assert group.error <= 0.04
        assert group.sure >= 0.6
        assert group.sure_right >= 0.97


def test_with_a_year(default_index, shared):
    text = shared / "gold" / "gaw-dev-labelled.tsv"
    [result] = evaluate(text, default_index, year=1650, random=0).lists
    assert result.all_words["running words"].right >= 0.94


def test_on_court_records(default_index, shared):
    evaluation = evaluate(shared / "gold" / "gaw-dev.tsv", default_index)
    listed = evaluation.lists[0].ranking["listed words"]
    # The key of pairs has only simplemma's lemma, so it counts bror for broder as wrong.
    assert listed.first >= 0.91
    assert listed.first_five >= 0.96
    assert evaluation.random_hit_rate["saob-search"] < 0.05
