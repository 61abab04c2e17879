"""Tell a dictionary file's format from how it starts, and failing that from its name."""

import re
from enum import Enum, auto
from pathlib import PurePath

from saob_search.dictionary.rows import COLUMNS
from saob_search.files.layout import DELIMITERS, find_header, parse_delimiter
from saob_search.files.transcripts.markup import (
    HTML_SUFFIXES,
    PLAIN_SUFFIXES,
    XML_SUFFIXES,
    Markup,
    markup_of,
    root_name,
    suffix_of,
)


class Format(Enum):
    XML = auto()
    HTML = auto()
    JSON_LINES = auto()
    JSON_ARRAY = auto()
    TABLE = auto()
    WORD_LIST = auto()
    TEXT = auto()


SUFFIXES = {
    **dict.fromkeys(XML_SUFFIXES, Format.XML),
    **dict.fromkeys(HTML_SUFFIXES, Format.HTML),
    **dict.fromkeys((".jsonl", ".ndjson", ".json"), Format.JSON_LINES),
    **dict.fromkeys((".tsv", ".csv", ".tab"), Format.TABLE),
    **dict.fromkeys((*PLAIN_SUFFIXES, ".docx"), Format.TEXT),
}

_SAOB_ARTICLE = re.compile(r"""class=(?:["'][^"'<>]*)?(?:rawcontent|StorRubrik)""", re.I)
# A page that only links to saob.se is somebody else's.
_SAVED_FROM_SAOB = re.compile(
    r"""(?:saved from url=\(\d+\)|<(?:link|meta)(?=[^<>]*(?:canonical|og:url))[^<>]*["'])"""
    r"https?://(?:www\.)?saob\.se\b"
)
# One object for the whole file: it is indented, or has its articles under one of the usual keys.
_JSON_DOCUMENT = re.compile(
    r'\{\s*\n\s*"|\{(?:\s*"\w+":\s*\d+,)*\s*"(?:hits|entries|articles)":\s*\[\s*\{'
)
_METADATA_FILES = ("mets.xml", "metadata.xml")
_METADATA_ROOTS = ("mets", "mods", "ead", "dc", "metadata", "trpDoc", "trpDocMetadata")


def is_saob_page(html: str) -> bool:
    return bool(_SAOB_ARTICLE.search(html) or _SAVED_FROM_SAOB.search(html))


def is_metadata(start: str, name: str) -> bool:
    """Whether XML is what an export holds beside its pages."""
    return PurePath(name).name.lower() in _METADATA_FILES or root_name(start) in _METADATA_ROOTS


def format_by_name(name: str) -> Format | None:
    return SUFFIXES.get(suffix_of(name))


def detect_format(
    start: str, name: str, delimiter: str | None, in_folder: bool, has_profile: bool
) -> Format:
    """`start` is the file's first block of text."""
    start = start.lstrip()
    named = format_by_name(name)
    markup, opens_with_tag = markup_of(start, name), start.startswith("<")
    if opens_with_tag and _SAOB_ARTICLE.search(start):
        return Format.HTML
    if opens_with_tag and has_profile and named is None:
        return Format.XML
    if markup:
        return Format.HTML if markup is Markup.HTML else Format.XML
    if _JSON_DOCUMENT.match(start):
        return Format.JSON_ARRAY
    if re.match(r'\{\s*"', start):
        return Format.JSON_LINES
    if re.match(r"\[\s*\{", start):
        return Format.JSON_ARRAY
    if named is not None and named is not Format.TEXT:
        return named
    lines = start.split("\n", 200)[:200]
    delimiters = parse_delimiter(delimiter) if delimiter else DELIMITERS
    header = find_header(lines, COLUMNS, (), delimiters, optional=True)
    if header and (len(header.positions) > 1 or not in_folder):
        return Format.TABLE
    if in_folder:
        return Format.TEXT
    filled = [line.strip() for line in lines if line.strip()]
    if all(re.search(r"^\S+\t", line) for line in filled) and not re.match(r"[\d:.]+\t", start):
        return Format.TABLE  # Without a header, which the table reader then asks for.
    single_words = sum(not re.search(r"[\s,;]", line) for line in filled)
    return Format.WORD_LIST if single_words >= 0.8 * len(filled) else Format.TEXT
