"""The body of a Word document, as it reads with every tracked change accepted."""

import re
import zlib
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from lxml.etree import _Element as Element

from saob_search.errors import InputError
from saob_search.files.transcripts.parsing import parse_xml
from saob_search.files.transcripts.writer import SOFT_HYPHEN, Writer

_MOST_SHRINKAGE = 300
"""Deflate can shrink a thousand times, but no real document does."""
_OTHER_ARCHIVES = {
    "content.xml": "an OpenDocument file (ODT, ODS); save it as DOCX, CSV or plain text",
    "META-INF/container.xml": "an EPUB book; unpack it, and name its HTML files",
    "xl/workbook.xml": "an Office file, an Excel workbook; save it as CSV or plain text",
    "ppt/presentation.xml": "a PowerPoint file; save it as plain text",
    "Index/Document.iwa": "an Apple Pages file; save it as DOCX or plain text",
}
# A Fallback repeats its Choice for older programs, and rt is a gloss above the line.
_LEFT_OUT = frozenset({"del", "moveFrom", "Fallback", "rt", "pPr", "rPr", "txbxContent"})
_SIGNS = {"tab": " ", "ptab": " ", "noBreakHyphen": "-", "softHyphen": SOFT_HYPHEN}
_OFF = ("0", "false", "off")


def write_docx(data: bytes, writer: Writer, name: str, most: int) -> None:
    try:
        with ZipFile(BytesIO(data)) as archive:
            document = _document(archive, name, most)
    except InputError:
        raise
    except (BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OverflowError):
        raise InputError(f"{name}: the DOCX or zip file is damaged or cut short") from None
    if document.find(".//altChunk") is not None:
        raise InputError(f"{name}: it holds an embedded document; open it in Word and save it anew")
    writer.new_page()
    _visit(document, writer)


def _document(archive: ZipFile, name: str, most: int) -> Element:
    members = archive.namelist()
    for member, kind in _OTHER_ARCHIVES.items():
        if member in members:
            raise InputError(f"{name}: this is {kind}")
    main = "word/document.xml"
    if main not in members and "_rels/.rels" in members:
        for relation in _part(archive, "_rels/.rels", name, most):
            if relation.get("Type", "").endswith("/officeDocument"):
                main = relation.get("Target", "").lstrip("/")
    if main not in members or (document := _part(archive, main, name, most)).tag != "document":
        raise InputError(f"{name}: this is a zip archive and no DOCX file; unpack it")
    return document


def _part(archive: ZipFile, member: str, name: str, most: int) -> Element:
    stored = archive.getinfo(member)
    if stored.flag_bits & 1 or stored.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
        raise InputError(f"{name}: it is encrypted, or packed in a way that Word does not use")
    if stored.file_size > min(most, 1_000_000 + _MOST_SHRINKAGE * stored.compress_size):
        raise InputError(f"{name}: too large when unpacked: {stored.file_size:,} bytes of text")
    with archive.open(stored) as file:
        # With no size given, all would be unpacked before the stated size is checked.
        return parse_xml(file.read(stored.file_size), name, most, encoding=None)


def _value(element: Element, attribute: str) -> str:
    """Whatever its namespace, which Strict documents have another of."""
    return next((value for key, value in element.items() if key.endswith("}" + attribute)), "")


def _is_on(element: Element, path: str) -> bool:
    setting = element.find(path)
    return setting is not None and _value(setting, "val") not in _OFF


def _visit(element: Element, writer: Writer) -> None:
    tag = element.tag
    if tag == "t":
        writer.write(element.text)
    elif tag in _SIGNS:
        writer.write(_SIGNS[str(tag)])
    elif tag == "sym":
        writer.write(_symbol(_value(element, "char")))
    elif tag in ("br", "cr"):
        writer.new_line()
        if _value(element, "type") == "page":
            writer.new_page()
    elif tag == "lastRenderedPageBreak":
        # Word repeats it in each cell of a row.
        cell = next(element.iterancestors("tc"), None)
        if cell is None or next(cell.itersiblings("tc", preceding=True), None) is None:
            _turn_page(writer)
    elif tag == "p":
        _paragraph(element, writer)
    elif not (
        tag in _LEFT_OUT
        or (tag == "r" and _is_on(element, "rPr/vanish"))
        or (tag == "tr" and _is_on(element, "trPr/del"))
    ):
        for child in element:
            _visit(child, writer)


def _symbol(code: str) -> str:
    """From U+F000 on, only the font knows which sign is meant."""
    sign = chr(int(code, 16)) if re.fullmatch(r"[0-9a-fA-F]{4}", code) else ""
    return sign if sign and sign.isprintable() else "[…]"


def _turn_page(writer: Writer) -> None:
    """Unless that was just done: Word also notes where a page began after a break of the user's."""
    if writer.line:
        writer.new_page()


def _paragraph(paragraph: Element, writer: Writer) -> None:
    if _is_on(paragraph, "pPr/pageBreakBefore"):
        _turn_page(writer)
    for child in paragraph:
        _visit(child, writer)
    if not _is_on(paragraph, "pPr/rPr/del"):
        writer.new_paragraph()
    # A text box is anchored anywhere in a sentence, even inside a word, so it is read afterwards.
    for box in paragraph.iter("txbxContent"):
        if next(box.iterancestors("p", *_LEFT_OUT)) is paragraph:
            writer.new_paragraph()
            for child in box:
                _visit(child, writer)
