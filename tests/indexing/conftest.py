import pytest

from saob_search.dictionary import default
from saob_search.dictionary.article import Article
from saob_search.model import MODEL_WRITTEN, Gloss

WORDS = "avgift golf golv kvarn mjölk regn sten tid värld vara"
GIVE = (Gloss("sv", "räcka över", MODEL_WRITTEN), Gloss("en", "give", "Folkets lexikon"))
STAND_IN = [
    Article("AT"),
    Article("Sten"),
    Article("avta", "verb", inflected_forms=("avtog",)),
    Article("ge", "verb", text="räcka över", inflected_forms=("gav",), glosses=GIVE),
    Article("tull"),
    *(Article(word, "noun") for word in WORDS.split()),
    Article("vara", "verb"),
]


@pytest.fixture
def small_default(monkeypatch, tmp_path):
    """A default dictionary of a few words, in an empty cache. Has an item for each reading."""
    readings = []

    def default_articles(leave_out=()):
        readings.append(True)
        return list(STAND_IN)

    monkeypatch.setattr(default, "default_articles", default_articles)
    monkeypatch.setenv("SAOB_SEARCH_CACHE", str(tmp_path))
    monkeypatch.chdir(tmp_path)
    return readings
