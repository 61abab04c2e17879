import pytest
from tools.count_clusters import count_clusters

from benchmarks.segmentation import true_parts
from saob_search.morphology.phonotactics import can_begin, can_end

STEMS = """
tijdh hafw thordönsz kyrck vth gambl sampt tafl tienst wthj liwff öpn vittn haffu hwss åhr nampn
nw sko idé TIJDH
"""


@pytest.mark.parametrize("stem", STEMS.split())
def test_old_and_bound_stems_can_end(stem):
    assert can_end(stem)


@pytest.mark.parametrize("stem", ["", "sp", "sk", "sw", "tj", "str", "undanb", "bokf", "husbr"])
def test_absurd_stems_cannot_end(stem):
    assert not can_end(stem)


STARTS = """
vth jnne wthj thordön hwit huad quinna christen schrifft ffrå wrång hws Swerige ö
"""


@pytest.mark.parametrize("part", STARTS.split())
def test_old_words_can_begin(part):
    assert can_begin(part)


@pytest.mark.parametrize("part", ["", "sp", "rdentlig", "tning", "ngen", "hgång", "lsa"])
def test_absurd_parts_cannot_begin(part):
    assert not can_begin(part)


def test_true_old_words_and_stems_are_almost_never_refused(shared):
    words, stems = true_parts(shared / "gold" / "gaw-train.tsv")
    assert sum(map(can_begin, words)) > 0.998 * len(words)
    assert sum(map(can_end, words)) > 0.998 * len(words)
    assert sum(map(can_end, stems)) > 0.995 * len(stems)


def test_only_an_inflected_form_proves_a_medial_cluster():
    lexicon = {"tavlor": "tavla", "tävlade": "tävla", "fåglar": "fågel", "seglet": "segel"}
    lexicon |= {"undanber": "undanbe", "inbar": "inbära", "vittnade": "vittna"}
    assert count_clusters(lexicon)["medial"] == ["gl", "vl"]
