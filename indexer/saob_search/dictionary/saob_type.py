"""A paragraph of a saob.se page as text with a typeface for each character.

The pages mark how the printed dictionary looks, not what its parts are, so typefaces are all
there is to tell a headword from a mention of one.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from lxml.etree import _Element as Element

from saob_search.files.text import clean

HEAD, SUBHEAD, FORM, BODY, ITALIC, RAISED, LINK, SMALL = "HhFBIRLs"
SOURCE, AUTHOR = "SA"
"""A link to a quotation's source, and an author's name outside one."""

_FACES = {
    "StorRubrik": HEAD,
    "LitenRubrik": SUBHEAD,
    "Formstil": FORM,
    "StorAntikva": BODY,
    "StorKursiv": ITALIC,
    "upphojd": RAISED,
    "Forfattarstil": AUTHOR,
}


@dataclass
class Paragraph:
    text: str = ""
    faces: str = ""
    anchors: dict[int, str] = field(default_factory=dict)
    """The ids that the site gives to entries, by position in the text."""

    def closing(self, start: int) -> int:
        """The position after the parenthesis that opens at `start`."""
        depth = 0
        for bracket in re.finditer(r"[()\[]", self.text[start:]):
            if bracket[0] == "[" and self.faces[start + bracket.start()] == BODY:
                return start + bracket.start()  # Never closed, and the etymology begins.
            depth += {"(": 1, ")": -1}.get(bracket[0], 0)
            if depth == 0:
                return start + bracket.end()
        return len(self.text)

    def split_at_entries(self) -> Iterator["Paragraph"]:
        """Entries mostly have a paragraph each, but one may also follow another after a dash."""
        starts = [
            position
            for position in self.anchors
            if self.text[:position].rstrip().endswith("—") and self.text[position:].strip("— ")
        ]
        for start, end in pairwise([0, *starts, len(self.text) + 1]):
            anchors = {n - start: id_ for n, id_ in self.anchors.items() if start <= n < end}
            yield Paragraph(self.text[start:end], self.faces[start:end], anchors)


def read_paragraph(element: Element) -> Paragraph:
    paragraph = Paragraph()
    _append(paragraph, element, SMALL)
    return paragraph


def _append(paragraph: Paragraph, element: Element, face: str) -> None:
    classes = element.get("class", "").split()
    if element.tag == "a" and element.get("href"):
        face = SOURCE if "slink" in classes else LINK
    elif face not in (LINK, SOURCE):
        face = next((_FACES[name] for name in classes if name in _FACES), face)
    if (anchor := element.get("id", "")).startswith("U_"):
        paragraph.anchors[len(paragraph.text)] = anchor
    _write(paragraph, " " if element.tag in ("br", "div", "p") else "", face)
    _write(paragraph, element.text, face)
    for child in element:
        _append(paragraph, child, face)
        _write(paragraph, child.tail, face)


def _write(paragraph: Paragraph, text: str | None, face: str) -> None:
    text = re.sub(r"\s+", " ", clean(text or "")).replace("‑", "-").replace("‐", "-")
    if paragraph.text[-1:] in ("", " "):
        text = text.lstrip()
    paragraph.text += text
    paragraph.faces += face * len(text)
