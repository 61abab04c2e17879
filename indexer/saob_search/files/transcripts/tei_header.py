"""The year of a TEI text's source, which is not that of its digital edition."""

from lxml import etree
from lxml.etree import _Element as Element

from saob_search.files.transcripts.parsing import all_text
from saob_search.files.transcripts.years import YEAR

_OF_THE_SOURCE = etree.XPath(
    "(teiHeader//*[self::sourceDesc or self::creation or self::correspAction]"
    "//*[self::date or self::origDate or self::origin]"
    " | teiHeader//creation[not(*)]"
    # As DraCor dates its plays.
    " | standOff//event[@type='written' or @type='print' or @type='premiere'])"
    "[not(ancestor::*[@type='digitalSource'] or ancestor::title or ancestor::note"
    " or ancestor::author or ancestor::editor or ancestor::person or ancestor::persName"
    " or ancestor::provenance or ancestor::acquisition or ancestor::additional"
    " or ancestor::bindingDesc or ancestor::event or self::origin[.//origDate or .//date])]"
)
_OF_THE_TITLE_PAGE = etree.XPath("text/front//docDate")
_ATTRIBUTES = ("when", "when-iso", "when-custom", "value", "from", "notBefore", "to", "notAfter")


def source_year(root: Element) -> int | None:
    """A header may date the writing, the first print and a reprint. The earliest is the text's."""
    dates = _OF_THE_SOURCE(root) or _OF_THE_TITLE_PAGE(root)
    return min(filter(None, map(_year, dates)), default=None)


def _year(date: Element) -> int | None:
    found = YEAR.search(" ".join([*(date.get(name, "") for name in _ATTRIBUTES), all_text(date)]))
    return int(found[0]) if found else None
