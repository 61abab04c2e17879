import re
import sys
from importlib.util import find_spec

import pytest

from saob_search import InputError
from saob_search.dictionary.article import Article
from saob_search.dictionary.read import read_articles
from saob_search.indexing.enriching import enriched
from tests.support.missing import give_up


@pytest.fixture(scope="module")
def articles():
    if not find_spec("svety"):
        give_up("the extra `hellquist` is not installed")
    return list(read_articles("hellquist", warn=pytest.fail))


def test_it_is_read_whole_as_plain_text(articles):
    by_headword = {article.headword: article for article in articles}
    assert len(articles) == 12_367
    assert by_headword["besvära"].text.startswith("besvära, fsv. besvǣra, = da. besvære, från")
    assert not [a.id for a in articles if re.search(r"\\x[0-9a-f]{2}|</?(i|b|sp)>", a.text)]
    spellings = {(a.headword, spelling) for a in articles for spelling in a.spellings}
    assert {("sarv", "sarve"), ("regn", "rägn")} <= spellings
    assert ("jubel", "jubla") not in spellings
    assert (by_headword["komfort"].spellings, by_headword["komfort"].word_class) == ((), "")
    assert "svety" not in sys.modules


def test_an_etymology_is_no_gloss(articles):
    result = enriched([Article("beck", "noun")], articles[:2], pytest.fail)
    assert "lån från lat. pix" in result.default[0].text
    assert [article.glosses for article in result.default + result.unmatched] == [(), ()]


def test_a_missing_package_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "svety", None)
    with pytest.raises(InputError, match=r"saob-search\[hellquist\]"):
        list(read_articles("hellquist", warn=pytest.fail))


def test_another_data_file_is_refused(monkeypatch, tmp_path):
    (tmp_path / "svety").mkdir()
    (tmp_path / "svety" / "__init__.py").touch()
    (tmp_path / "svety" / "hellqvist.xml").write_text("<LexicalResource/>")
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(InputError, match="is not the file of svety"):
        list(read_articles("hellquist", warn=pytest.fail))
