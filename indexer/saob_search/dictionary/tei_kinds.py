"""TEI is the markup of both dictionaries and texts. Only a file's elements tell which it is."""

from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from lxml import etree

from saob_search.files.text import clean
from saob_search.files.transcripts.parsing import PARSER_OPTIONS, NothingOutside

# What a file includes is unknown, and only the reader of dictionaries follows XInclude.
_OF_DICTIONARIES = ("entry", "entryFree", "superEntry", "include")
_BLOCKS_BEFORE_FIRST_ENTRY = 32
_GLOSSARIES = ("glossary", "ordlista", "appendix")
_PROSE_BEFORE = etree.XPath(
    "preceding::text()[ancestor::*[local-name() = 'body']]"
    "[ancestor::*[local-name() = 'p' or local-name() = 'ab' or local-name() = 'l']]"
)


class TeiContent(NamedTuple):
    blocks: Iterator[str]
    """The whole file again."""
    has_entries: bool
    has_text: bool
    prose: int = 0
    """The characters of the paragraphs and verses in the body before the first entry."""


def tei_content(blocks: Iterator[str]) -> TeiContent:
    """Reads as far as the first entry. A text may have a glossary at its back, and so be both."""
    tags = [f"{{*}}{name}" for name in _OF_DICTIONARIES]
    parser = etree.XMLPullParser(("start",), tag=tags, encoding="utf-8", **PARSER_OPTIONS)
    parser.resolvers.add(NothingOutside())
    seen: list[str] = []
    for block in blocks:
        is_malformed = False
        try:
            parser.feed(clean(block if seen else block.lstrip()).encode())
        except etree.XMLSyntaxError:
            is_malformed = True  # Either reader will say where.
        seen.append(block)
        for _, entry in parser.read_events():
            around = {etree.QName(ancestor).localname for ancestor in entry.iterancestors()}
            if "teiHeader" not in around:
                kinds = {ancestor.get("type", "").lower() for ancestor in entry.iterancestors()}
                prose = sum(len(" ".join(one.split())) for one in _PROSE_BEFORE(entry))
                has_text = "back" in around or (prose > 0 and not kinds.isdisjoint(_GLOSSARIES))
                return TeiContent(chain(seen, blocks), True, has_text, prose)
        if is_malformed or len(seen) > _BLOCKS_BEFORE_FIRST_ENTRY:
            break
    return TeiContent(chain(seen, blocks), False, True)
