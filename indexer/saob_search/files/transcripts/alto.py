"""ALTO, versions 1 to 4."""

import re
from collections.abc import Iterator

from lxml.etree import _Element as Element

from saob_search.files.transcripts.parsing import image_name, is_inside
from saob_search.files.transcripts.reading_order import in_reading_order
from saob_search.files.transcripts.writer import BREAK_SIGN, HYPHENS, SOFT_HYPHEN, Writer

_BREAKS = HYPHENS + SOFT_HYPHEN


def write_alto(root: Element, writer: Writer) -> None:
    pages = list(root.iter("Page"))
    image = image_name(root.findtext(".//sourceImageInformation/fileName", "").strip())
    stated = [own for ref in root.iter("ElementRef") for own in ref.get("REF", "").split()]
    listed = {own: rank for rank, own in enumerate(stated)}
    lines = _LineWriter(writer)
    for page in pages:
        printed, physical = page.get("PRINTED_IMG_NR"), page.get("PHYSICAL_IMG_NR", "")
        writer.new_page(printed or (image if len(pages) == 1 else "") or physical)
        here = (own for element in page.iter() if (own := element.get("ID", "")) in listed)
        ids = sorted(here, key=listed.__getitem__) or _chained(page)
        for block in in_reading_order(page.iter("TextLine"), ids, "ID"):
            writer.new_paragraph()
            for line in block:
                lines.write(line)


def _chained(page: Element) -> Iterator[str]:
    """Before version 4.3, the order was told by each block's IDNEXT."""
    blocks = list(page.iter("TextBlock", "ComposedBlock", "Illustration", "GraphicalElement"))
    led_to = {block.get("IDNEXT") for block in blocks} - {None, ""}
    following = {
        own: block.get("IDNEXT", "")
        for block in (blocks if led_to else ())
        if (own := block.get("ID"))
        # A part of a composed block goes with it, unless it has links of its own.
        and (own in led_to or block.get("IDNEXT") or not is_inside(block, "ComposedBlock"))
    }
    for own in [first for first in following if first not in led_to]:
        while own in following:
            yield own
            own = following.pop(own)


class _LineWriter:
    """Both halves of a broken word may give the whole as SUBS_CONTENT. The first one writes it."""

    def __init__(self, writer: Writer) -> None:
        self._writer = writer
        self._written_whole = ""
        self._follows_first_half = False

    def write(self, line: Element) -> None:
        self._writer.new_line()
        text, is_whole = "", False
        for part in line.iterchildren("String", "HYP"):
            if part.tag == "String":
                text += " " + self._word(part)
                is_whole = self._follows_first_half and bool(self._written_whole)
            elif text.strip() and not is_whole:
                text = text.rstrip(_BREAKS) + BREAK_SIGN
        self._writer.write(text)
        self._writer.line += not text.strip()

    def _word(self, string: Element) -> str:
        kind, content = string.get("SUBS_TYPE"), string.get("CONTENT", "")
        whole = string.get("SUBS_CONTENT", "") if kind else ""
        is_next, self._follows_first_half = self._follows_first_half, kind == "HypPart1"
        if kind == "HypPart1":
            self._written_whole = whole
            opening = _punctuation(content)[0]
            if whole:
                return opening + whole.removeprefix(opening)
            return content.rstrip(_BREAKS) + BREAK_SIGN
        closing = _punctuation(content)[1]
        if kind != "HypPart2":
            return whole or content
        if written := self._written_whole:
            # A page's number or heading may have come between the halves.
            self._written_whole = ""
            closing = "" if written.endswith(closing) else closing
            if closing and is_next:
                self._writer.join()
            return closing
        return whole.removesuffix(closing) + closing if whole and not is_next else content


def _punctuation(content: str) -> tuple[str, str]:
    """What stands before and after the word. SUBS_CONTENT often lacks it."""
    around = re.split(r"\w(?:.*\w)?", content, maxsplit=1)
    return (around[0], around[1]) if len(around) == 2 else ("", "")
