"""The text that a web page shows, with the lines and pages of hOCR and of e-books."""

import re

from lxml import etree
from lxml.etree import _Element as Element

from saob_search.files.transcripts.parsing import all_text, is_inside
from saob_search.files.transcripts.writer import Writer

_LEFT_OUT = frozenset(
    {"title", "script", "style", "template", "noscript", "noframes", "iframe", "svg"}
    | {"nav", "button", "select", "rt", "rp", "del"}
)
_LEFT_OUT_ROLES = frozenset({"navigation", "doc-noteref"})
_PARAGRAPHS = frozenset(
    {"p", "h1", "h2", "h3", "h4", "h5", "h6", "blockquote", "pre", "hr", "table", "ul", "ol", "dl"}
    | {"article", "section", "main", "header", "footer", "aside", "address", "figure", "center"}
    | {"form", "fieldset", "details"}
)
_LINES = frozenset({"br", "div", "li", "dt", "dd", "tr", "caption", "figcaption", "summary"})
_SPACED = frozenset({"td", "th", "label", "legend", "textarea"})
_OCR_LINES = frozenset({"ocr_line", "ocr_header", "ocr_caption", "ocr_textfloat"})
_NOTE_MARK = re.compile(r"[\[(]?[\d*†]{1,4}[\])]?")
_BRACKETED_MARK = re.compile(r"\[\d{1,4}\]")
_HIDDEN = re.compile(r"display\s*:\s*none", re.I)


def write_html(root: Element, writer: Writer) -> None:
    open_pre = 0
    walk = etree.iterwalk(root, events=("start", "end"))
    for event, element in walk:
        starts = event == "start"
        if element.tag == "pre":
            open_pre += 1 if starts else -1
        write = writer.write_lines if open_pre else writer.write
        if (is_page_mark := _is_page_mark(element)) or _is_left_out(element):
            if starts:
                walk.skip_subtree()
                if is_page_mark:
                    writer.new_page(_page_name(element))
            else:
                write(element.tail)
            continue
        if starts and "ocr_page" in _classes(element):
            writer.new_page()
        _edge(element, writer)
        write(element.text if starts else element.tail)


def _classes(element: Element) -> list[str]:
    return element.get("class", "").split()


def _is_left_out(element: Element) -> bool:
    return (
        element.tag in _LEFT_OUT
        or element.get("role") in _LEFT_OUT_ROLES
        or _is_note_mark(element)
        or element.get("hidden") not in (None, "until-found")
        # A page may hide all of itself until its script has run.
        or (element.tag not in ("html", "body") and bool(_HIDDEN.search(element.get("style", ""))))
    )


def _is_note_mark(element: Element) -> bool:
    """A raised number that links within the page would otherwise end the word before it."""
    if element.tag != "a" or "#" not in element.get("href", ""):
        return False
    is_raised = is_inside(element, "sup") or element.find("sup") is not None
    return bool((_NOTE_MARK if is_raised else _BRACKETED_MARK).fullmatch(all_text(element)))


def _is_page_mark(element: Element) -> bool:
    is_marked = (
        "pagenum" in _classes(element)
        or element.get("role") == "doc-pagebreak"
        or element.get("epub:type") == "pagebreak"
    )
    # One that was never closed holds the page's text, which must not be lost.
    return is_marked and len(all_text(element)) < 20


def _page_name(mark: Element) -> str:
    name = mark.get("data-page-number") or all_text(mark) or mark.get("aria-label")
    return (name or mark.get("title", "")).strip("[]{}() ").rpartition(" ")[2]


def _edge(element: Element, writer: Writer) -> None:
    if element.tag in _PARAGRAPHS:
        writer.new_paragraph()
    elif element.tag in _LINES or _OCR_LINES.intersection(_classes(element)):
        writer.new_line()
    elif element.tag in _SPACED or "ocrx_word" in _classes(element):
        writer.space()
