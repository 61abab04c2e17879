from saob_search import Hit


def hit(headword, confidence, match="spelling", **fields):
    fields = {"lemma": headword, "confidence": confidence} | fields
    return Hit(headword, headword, "noun", match, headword, 0.5, "", headword, **fields)
