import pytest

from benchmarks.segmentation import true_words
from saob_search.morphology.phonotactics import can_begin
from tools.fit.clusters import count_clusters

STARTS = """
vth jnne wthj thordön hwit huad quinna christen schrifft ffrå wrång hws Swerige ö
"""


@pytest.mark.parametrize("part", STARTS.split())
def test_old_words_can_begin(part):
    assert can_begin(part)


@pytest.mark.parametrize("part", ["", "sp", "rdentlig", "tning", "ngen", "hgång", "lsa"])
def test_absurd_parts_cannot_begin(part):
    assert not can_begin(part)


def test_true_old_words_are_almost_never_refused(shared):
    words = true_words(shared / "gold" / "gaw-train.tsv")
    assert sum(map(can_begin, words)) > 0.998 * len(words)


def test_only_an_inflected_form_proves_a_medial_cluster():
    lexicon = {"tavlor": "tavla", "tävlade": "tävla", "fåglar": "fågel", "seglet": "segel"}
    lexicon |= {"undanber": "undanbe", "inbar": "inbära", "vittnade": "vittna"}
    assert count_clusters(lexicon)["medial"] == ["gl", "vl"]
