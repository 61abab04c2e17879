from saob_search import evaluate
from saob_search.evaluation.in_sentences import MEMORISING, UNCHANGED, InSentences
from saob_search.evaluation.report import evaluation_report
from saob_search.reading.reader import READING_STEPS

TEXT = """\
word\tmodern\tclass\theadwords
Oluff\tOluff\tname\t-
Ersson\tErsson\tnoun\tperson
,\t,\t\t
tijdh\ttid\tnoun\ttid
,\t,\t\t
taak\ttaket\tverb\ttak
xq\txq\tjunk\t-
.\t.\t\t
"""


def test_each_measure_counts_the_words_that_have_its_label(small_file, write):
    training = write("taak\ttaket\ntaak\ttaket\ntaak\ttak\n", "training.tsv")
    evaluation = evaluate(write(TEXT), small_file, training=training, random=0)
    found = evaluation.lists[0].in_sentences
    assert found["read"] == InSentences(3 / 4, 2 / 4, 1 / 1, 1 / 2, 4 / 5)
    assert (found[UNCHANGED].modern, found[MEMORISING].modern) == (3 / 5, 4 / 5)
    assert {f"without {step}" for step in READING_STEPS} <= found.keys()
    titles = [block.title for block in evaluation_report(evaluation).sections[0].blocks]
    assert "Each word in its sentence" in titles


def test_a_list_of_words_has_no_sentences(small_file):
    assert evaluate("appendix4", small_file, random=0).lists[0].in_sentences == {}
