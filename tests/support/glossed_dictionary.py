"""A few articles with glosses in both languages, in one, or in none."""

from saob_search.dictionary.article import Article
from saob_search.indexing.build import Source, build
from saob_search.indexing.sources import Part
from saob_search.model import MODEL_WRITTEN, Gloss

FOLKETS = "Folkets lexikon"
UNRULY = "=1+1; -<b>x</b>\x1b"


def _article(headword, word_class, swedish="", english="", folkets=""):
    given = (
        ("sv", swedish, MODEL_WRITTEN),
        ("en", english, MODEL_WRITTEN),
        ("en", folkets, FOLKETS),
    )
    glosses = tuple(Gloss(*one) for one in given if one[1])
    text = "\n".join(gloss.text for gloss in glosses)
    return Article(headword, word_class, text=text, id=headword, glosses=glosses)


def build_glossed(path):
    articles = [
        _article("fadder", "noun", "dopvittne", "baptismal sponsor", "godfather"),
        _article("kyrka", "noun", "gudstjänsthus", "church"),
        _article("tak", "noun", folkets="roof"),
        _article("ko", "noun", english=UNRULY),
        _article("sten", "noun"),
    ]
    build(
        lambda warn: Source(["glossed"], [Part(articles)]),
        path,
        predict=8,
        warn=lambda warning: None,
        progress=lambda done, total: None,
    )
    return path
