from saob_search.reading.alternatives import read_openly
from saob_search.reading.reader import Reader, as_transcript


def test_an_unlikely_hit_loses_what_its_ending_cuts(default_index):
    [(opened, _)] = read_openly(Reader(default_index, limit=10), as_transcript("kärade"))
    moderns = {one.modern for one in opened.alternatives if one.hit.headword == "kärra"}
    assert moderns == {"kärrade"}
