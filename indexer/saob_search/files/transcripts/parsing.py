"""Markup as a tree, within bounds. Nothing outside the file is ever loaded."""

import re
from typing import Any

from lxml import etree
from lxml.etree import _Element as Element

from saob_search.errors import InputError

_BYTES_FOR_EACH_NODE = 20
"""A tag or an attribute takes far more room in a tree than in a file, so they have a limit too."""
PARSER_OPTIONS: dict[str, Any] = {
    "resolve_entities": "internal",
    "load_dtd": False,
    "no_network": True,
    "collect_ids": False,
    "remove_comments": True,
    "remove_pis": True,
}


class NothingOutside(etree.Resolver):
    """Without it libxml2 reads a DTD whenever ids are not collected."""

    def resolve(self, url: str | None, public_id: str | None, context: Any) -> Any:
        return self.resolve_string("", context)


def parse_xml(data: bytes, name: str, most: int, encoding: str | None = "utf-8") -> Element:
    """The root, with no namespace on any tag: they differ between versions of the same schema."""
    _check_nodes(data, name, most)
    parser = etree.XMLParser(encoding=encoding, **PARSER_OPTIONS)
    parser.resolvers.add(NothingOutside())
    document = data.lstrip()
    try:
        root: Element = etree.fromstring(document, parser)
    except etree.XMLSyntaxError as error:
        skipped_lines = data.count(b"\n", 0, len(data) - len(document))
        raise malformed(error, name, skipped_lines) from None
    for element in root.iter("{*}*"):
        element.tag = str(element.tag).rpartition("}")[2]
    return root


def malformed(error: etree.XMLSyntaxError, name: str, skipped_lines: int) -> InputError:
    cause = " ".join(re.split(r", (?:line \d|see xml|use XML_)", str(error.msg))[0].split())
    if re.match("Entity .* not defined", cause):
        cause += " (external entities and DTDs are never loaded)"
    return InputError(f"{name}:{max(error.lineno or 1, 1) + skipped_lines}: malformed XML: {cause}")


def parse_html(data: bytes, name: str, most: int) -> Element:
    _check_nodes(data, name, most)
    # Old pages never close their <font>, and so nest deeper than libxml2 otherwise allows.
    parser = etree.HTMLParser(
        encoding="utf-8", no_network=True, remove_comments=True, remove_pis=True, huge_tree=True
    )
    # A browser shows what follows these, but libxml2 drops it.
    root = etree.fromstring(re.sub(rb"(?i)</(?:body|html)\s*>", b"", data), parser)
    if fatal := parser.error_log.filter_from_fatals():
        raise InputError(f"{name}: malformed HTML: {fatal[0].message}")
    return etree.Element("html") if root is None else root


def _check_nodes(data: bytes, name: str, most: int) -> None:
    if data.count(b"<") + data.count(b"=") > (nodes := most // _BYTES_FOR_EACH_NODE):
        raise InputError(f"{name}: more than {nodes:,} tags and attributes; divide the file")


def number(text: str | None) -> int | None:
    return int(text) if text and re.fullmatch(r"\d{1,9}", text) else None


def is_inside(element: Element, *tags: str) -> bool:
    return next(element.iterancestors(*tags), None) is not None


def all_text(element: Element) -> str:
    return " ".join("".join(element.itertext()).split())


def image_name(path: str | None) -> str:
    """`scans/0012.jpg` names the page 0012."""
    return re.sub(r"(?i)\.(?:jpe?g|jp2|png|tiff?|gif)$", "", re.split(r"[/\\#]", path or "")[-1])
