import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.segmentation import attested_boundaries, read_derivations, score
from saob_search.errors import InputError
from saob_search.morphology.segmentation import SOURCES, Morph, segment


def unmarked(marked):
    return marked.translate(str.maketrans("", "", "-/^="))


MARKED = """
be-arbet/ning^s-be-hov ben=et ordent/lig spade vante köp=te hopp=ade flick=orna sko=rna berså
berggrund=en be-slut/sam be-ro/ende be-tal/ning^s-balans för-ut-sätt/ning=ar
kommunika/tion^s-modell=er arbet^s/lös lär/inn=orna men/ing före-tag ut-hus tijdh=enom vth-gångh
vp-täckt wen/ligh/heet kall=adhe aff-sked been BE-ARBET/NING^S-BE-HOV
"""


@pytest.mark.parametrize("marked", MARKED.split())
def test_marks_affixes(marked):
    assert segment(unmarked(marked)).marked == marked


@pytest.mark.parametrize(
    ("source", "with_it", "without_it"),
    [
        ("prefixes", "be-slut/sam", "beslut/sam"),
        ("suffixes", "be-slut/sam", "be-slutsam"),
        ("endings", "ben=et", "be-net"),
        ("links", "arbet^s/lös", "arbets/lös"),
        ("phonotactics", "ordent/lig", "o-rdent/lig"),
        ("phonotactics", "spade", "sp=ade"),
        ("phonology", "vante", "van=te"),
        ("morphotactics", "honingkak=a", "hon/ing-kak=a"),
        ("old-spelling", "vp-täckt", "vptäckt"),
    ],
)
def test_each_source_of_knowledge_can_be_switched_off(source, with_it, without_it):
    word = unmarked(with_it)
    assert segment(word).marked == with_it
    assert segment(word, without=[source]).marked == without_it


def test_an_unknown_source_is_refused_with_the_valid_ones():
    with pytest.raises(InputError, match=r"'syntax'.*prefixes.*phonotactics"):
        segment("benet", without=["syntax"])


def test_morphs_keep_case_accents_and_non_letters():
    prefix = unicodedata.normalize("NFD", "FÖR")
    assert segment(f"1800-{prefix}ſlaget!").morphs == (
        Morph("1800-", "other"),
        Morph(prefix, "prefix"),
        Morph("ſlag", "root"),
        Morph("et", "ending"),
        Morph("!", "other"),
    )


def test_an_overlong_word_is_one_root():
    assert [morph.kind for morph in segment("be" * 5000).morphs] == ["root"]


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.text() | st.text("beförningshtaoßﬁ\u0308-"), st.sets(st.sampled_from(SOURCES)))
def test_morphs_join_to_the_word(word, without):
    texts = [morph.text for morph in segment(word, without=without).morphs]
    assert "".join(texts) == word
    assert all(texts)


def test_finds_most_boundaries_in_morphynet(shared):
    rows = read_derivations(shared / "gold" / "morphynet-derivations.tsv")
    attested = attested_boundaries([row for row in rows if row])
    found, spurious = score([row for row in rows[1::2] if row], attested)
    assert found > 0.84
    assert spurious < 0.22
