"""Tell a text's markup from how it starts. Plain editions also open with `<s. 1>` or `<i>`."""

import re
from enum import Enum, auto
from pathlib import PurePath

from saob_search.errors import InputError
from saob_search.files.text import BLOCK_BYTES


class Markup(Enum):
    PAGE = auto()
    ALTO = auto()
    TEI = auto()
    HTML = auto()
    OTHER_XML = auto()


ZIP_SIGNATURE = b"PK\x03\x04"
HTML_SUFFIXES = (".html", ".htm", ".xhtml", ".hocr")
XML_SUFFIXES = (".xml", ".tei", ".lmf")
PLAIN_SUFFIXES = (".txt", ".text")

_ROOTS = {
    "PcGts": Markup.PAGE,
    "alto": Markup.ALTO,
    **dict.fromkeys(("TEI", "TEI.2", "teiCorpus", "teiCorpus.2"), Markup.TEI),
    **dict.fromkeys(("html", "HTML", "Html"), Markup.HTML),
}
_NAME = r"[^\W\d][\w:.-]*+"
_TAG = rf"""<(?P<name>{_NAME})(?:\s++{_NAME}\s*+=\s*+(?:"[^"]*+"|'[^']*+'|[^\s>]++))*+\s*+/?>"""
_PROLOG = r"(?:\s++|<\?.*?\?>|<!--.*?-->|(?i:<!DOCTYPE)[^\[>]*+(?:\[.*?\]\s*+)?>)*+"
_OPENING = re.compile(rf"(?P<prolog>{_PROLOG})(?:(?P<tag>{_TAG})|<(?P<loose>{_NAME})|)", re.DOTALL)
_INLINE = r"(?i:[abiksu]|em|strong|su[bp]|sp|sc|hi|span|font|small|del|add)"
_OPENS_HTML = r"(?i:head|body|meta|title|style|p|div|h[1-6]|table|[ou]l|pre|section|center)"
_OTHER_LANGUAGES = {
    r"\{\\rtf": "an RTF file",
    r"%PDF-": "a PDF file",
    r"%!PS": "a PostScript file",
    r"(?:%.*+\s++)*+\\documentclass": "a LaTeX file",
    r"(?:(?:From|Snapshot-[\w-]+|Subject|Date):.*+\n)*+MIME-Version:": "a web archive or an e-mail",
    r'(?:\[\s*)?\{\s*"[^"]*"\s*:': "a JSON file",
}


def suffix_of(name: str) -> str:
    return PurePath(name.lower().removesuffix(".gz")).suffix


def root_name(start: str) -> str:
    """Without its prefix. Empty if the text opens with no tag."""
    opening = _opening(start)
    return (opening["name"] or opening["loose"] or "").rpartition(":")[2]


def markup_of(start: str, name: str) -> Markup | None:
    """`start` is the file's first block. None is plain text."""
    opening, root, suffix = _opening(start), root_name(start), suffix_of(name)
    prolog = opening["prolog"].lower()
    is_declared = "<?xml" in prolog or "<!doctype" in prolog
    if root in _ROOTS and (root != "alto" or is_declared or "</" in start):
        return _ROOTS[root]
    if re.search(r"<!doctype\s+html", prolog) or (suffix in HTML_SUFFIXES and "<" in start):
        return Markup.HTML
    if is_declared or (suffix in XML_SUFFIXES and root) or "xmlns" in (opening["tag"] or ""):
        return Markup.OTHER_XML
    if not opening["tag"] or re.fullmatch(_INLINE, root):
        return None
    return _undeclared(start[opening.end() :], root, suffix in PLAIN_SUFFIXES)


def refuse_other_language(start: str, name: str) -> None:
    """Markup that is neither XML nor HTML would otherwise be read as Swedish."""
    for sign, kind in _OTHER_LANGUAGES.items():
        if re.match(rf"\s*+{sign}", start):
            raise InputError(f"{name}: this is {kind}; save it as plain text")


def _opening(start: str) -> re.Match[str]:
    opening = _OPENING.match(start)
    assert opening, "every part of the pattern is optional"
    return opening


def _undeclared(rest: str, root: str, is_named_plain: bool) -> Markup | None:
    """`rest` follows the first tag, which may be a root or only an editor's `<Titel>`."""
    closing = f"</{root}>"
    is_closed = rest.rstrip().endswith(closing)
    is_nested = re.match(rf"\s*{_TAG}", rest) and re.search(rf"</(?!{_INLINE}>)|/>", rest)
    if is_named_plain:
        goes_on = len(rest) > BLOCK_BYTES / 2 and closing not in rest
        if not (is_nested and (is_closed or goes_on)):
            return None
    if re.fullmatch(_OPENS_HTML, root):
        return Markup.HTML
    return Markup.OTHER_XML if is_nested or is_closed else None
