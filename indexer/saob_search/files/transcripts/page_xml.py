"""PAGE, as PRImA defines it and Transkribus, eScriptorium and HTRflow write it."""

import re
from collections.abc import Iterator

from lxml.etree import _Element as Element

from saob_search.files.transcripts.parsing import image_name, number
from saob_search.files.transcripts.reading_order import in_reading_order
from saob_search.files.transcripts.transkribus import Tags
from saob_search.files.transcripts.writer import Writer

_TRANSKRIBUS_ORDER = re.compile(r"readingOrder\s*\{\s*index:\s*(\d{1,9})")


def write_page_xml(root: Element, writer: Writer) -> None:
    metadata = root.find(".//TranskribusMetadata")
    page_number = "" if metadata is None else metadata.get("pageNr")
    tags = Tags()
    for page in root.iter("Page"):
        writer.new_page(page_number or image_name(page.get("imageFilename")))
        ids = (own for order in page.iter("ReadingOrder") for own in _listed(order))
        for region in in_reading_order(_lines(page), ids, "id"):
            writer.new_paragraph()
            for line in region:
                text = _meant(line, tags)
                writer.new_line()
                writer.write_lines(text)
                writer.line += not text


def _meant(line: Element, tags: Tags) -> str:
    own = _equivalent(line)
    # The tags count the spaces at the start of the line too.
    written = "" if own is None else own.findtext("Unicode", "")
    return tags.applied(written if written.strip() else _text(line), line.get("custom", "")).strip()


def _listed(group: Element) -> Iterator[str]:
    if own := group.get("regionRef"):
        yield own
    for member in _children(group):
        yield from _listed(member)


def _lines(parent: Element) -> list[Element]:
    """Each TextLine, or a region's own TextEquiv where its lines have no text."""
    lines = []
    for child in _children(parent):
        if child.tag == "TextLine":
            lines.append(child)
        elif str(child.tag).endswith(("Region", "Cell")):
            lines += _lines(child)
    whole = None if any(map(_text, lines)) else _equivalent(parent)
    return lines if whole is None else [whole]


def _children(parent: Element) -> list[Element]:
    """Those that state their position take each other's places; the others keep theirs."""
    positions = {child: _position(child) for child in parent}
    placed = iter(sorted(filter(positions.get, parent), key=positions.__getitem__))
    return [next(placed) if position else child for child, position in positions.items()]


def _position(element: Element) -> tuple[int, ...]:
    stated: tuple[str | None, ...]
    if (role := element.find("Roles/TableCellRole")) is not None:
        stated = role.get("rowIndex"), role.get("columnIndex")
    elif element.tag == "TableCell":
        stated = element.get("row"), element.get("col")
    elif custom := _TRANSKRIBUS_ORDER.search(element.get("custom", "")):
        stated = (custom[1],)
    else:
        stated = (element.get("index"),)
    return tuple(found for text in stated if (found := number(text)) is not None)


def _equivalent(element: Element) -> Element | None:
    """Of several readings, the one with the lowest index is the main one."""
    readings = filter(_text, element.iterchildren("TextEquiv"))
    return min(readings, key=lambda reading: number(reading.get("index")) or 0, default=None)


def _text(element: Element) -> str:
    if element.tag == "TextEquiv":
        return (element.findtext("Unicode") or element.findtext("PlainText") or "").strip()
    if (own := _equivalent(element)) is not None:
        return _text(own)
    parts = (_text(part) for part in _children(element) if part.tag in ("Word", "Glyph"))
    return ("" if element.tag == "Word" else " ").join(parts).strip()
