"""Tell a dictionary file's format from how it starts, and failing that from its name."""

import re
from enum import Enum, auto
from pathlib import PurePath

from saob_search.dictionary.rows import COLUMNS
from saob_search.files.layout import DELIMITERS, find_header, parse_delimiter


class Format(Enum):
    XML = auto()
    PAGE = auto()
    JSON_LINES = auto()
    JSON_ARRAY = auto()
    TABLE = auto()
    WORD_LIST = auto()
    TEXT = auto()


SUFFIXES = {
    **dict.fromkeys((".xml", ".tei", ".lmf"), Format.XML),
    **dict.fromkeys((".html", ".htm", ".xhtml"), Format.PAGE),
    **dict.fromkeys((".jsonl", ".ndjson", ".json"), Format.JSON_LINES),
    **dict.fromkeys((".tsv", ".csv", ".tab"), Format.TABLE),
    **dict.fromkeys((".txt", ".text"), Format.TEXT),
}

_PAGE = re.compile(r"""<!doctype html|<html[\s>]|class=["']?(?:rawcontent|StorRubrik)""", re.I)
# Editions open with marks such as `<s. 1>` and `[Titel]`, so a bracket alone proves nothing.
_XML = re.compile(r"<\?xml|<!DOCTYPE|<!--|<[\w:.-]+(?:\s+[\w:.-]+\s*=[^>]*)?>\s*<")


def format_by_name(name: str) -> Format | None:
    return SUFFIXES.get(PurePath(name.lower().removesuffix(".gz")).suffix)


def detect_format(start: str, name: str, delimiter: str | None, in_folder: bool) -> Format:
    """`start` is the file's first block of text."""
    start = start.lstrip()
    named = format_by_name(name)
    if start.startswith("<"):
        if named is Format.PAGE or _PAGE.search(start):
            return Format.PAGE
        if _XML.match(start) or named not in (Format.TEXT, Format.TABLE):
            return Format.XML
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
