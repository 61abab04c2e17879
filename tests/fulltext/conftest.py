from contextlib import ExitStack

import pytest

from saob_search import Index
from saob_search.indexing import build
from tests.conftest import ENGINES, unused_target
from tests.support.texts import article, index_articles, passage

TEXTS = [
    article("SKATT", ("definition", "avgift, såsom tull"), ("quotation", "Gifwa skatt.", 1541)),
    article(
        "LASS",
        ("etymology", "av ladda"),
        ("quotation", "Tull, tull och tull.", 1734),
        ("quotation", "Ett lass uthan tull.", 1620),
    ),
    article("TULL", ("definition", "avgift på varor")),
    passage("qvarn", "Han betalte qwarntullen och drack watn.", 1650),
    passage("brev", "Oluff Ersson hade een häst och sökte Gudz", 1590, page="3r"),
    passage("brev", "rike.\nHans tienstefolck hade\nen koo.", 1590, line=9, page="3v"),
    passage("annat", "Rike män, =SUMMA(1) vad hästar de hade! Och Gudz"),
    passage("roman", "Rike blev de om hösten av svårt alkoholmissbruk och en häst.", 1896),
    passage("stall", "Häst, hästar och hesten.", 1700),
]


@pytest.fixture(scope="package", params=ENGINES)
def texts(request, tmp_path_factory, default_index):
    """Built as a large index is, with the readings of its words."""
    with ExitStack() as stack:
        if request.param == "sqlite":
            target = tmp_path_factory.mktemp("texts") / "texts.sqlite"
        else:
            url = request.getfixturevalue("elasticsearch_url")
            target = stack.enter_context(unused_target(url))
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(build, "FEW_WORDS", 0)
            index_articles(TEXTS, target)
        yield stack.enter_context(Index(target))
