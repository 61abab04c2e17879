from saob_search.morphology.endings import links, prefixes
from saob_search.morphology.prefixes import word_prefixes
from saob_search.notation import align


def test_word_prefixes_are_prefixes_and_particles_but_no_mere_syllables():
    assert {"be", "för", "an", "av", "fram", "o", "mellan"} <= word_prefixes()
    assert word_prefixes().isdisjoint({"siff", "mänsk", "til", "kilo"})


def test_a_row_counts_only_for_its_uses():
    assert prefixes() == {"o": 6}
    in_lookup, in_notation = {link.text for link in links()}, set(align.links())
    assert {"s", "o", "es"} <= in_lookup & in_notation
    assert "ar" in in_lookup - in_notation and "en" in in_notation - in_lookup
