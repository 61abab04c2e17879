"""An XML dictionary: its first entry chooses the reader, unless a profile is given."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from lxml import etree
from lxml.etree import _Element as Element

from saob_search.dictionary.article import HOMOGRAPH_DIGITS, Article
from saob_search.dictionary.lmf import read_lmf
from saob_search.dictionary.profile import BUILT_IN, LMF, TEI, Profile, load_profile
from saob_search.dictionary.profile_entries import read_by_profile
from saob_search.dictionary.tei.entries import read_tei
from saob_search.dictionary.xinclude import Includes
from saob_search.dictionary.xml_parsing import Placed, local_name
from saob_search.errors import InputError

_RAISED = str.maketrans("0123456789", HOMOGRAPH_DIGITS)


class NoEntriesError(InputError):
    """The XML is well formed, but no dictionary that we know."""


def read_xml(blocks: Iterator[str], name: str, profile: Profile | None) -> Iterator[Article]:
    candidates = [profile] if profile else [load_profile(built_in) for built_in in BUILT_IN]
    wanted = {entry for candidate in candidates for entry in candidate.entries}
    found = Includes(name, wanted).entries(blocks)
    first = next(found, None)
    if first is None:
        entries = ", ".join(f"<{candidate.entry}>" for candidate in candidates)
        if profile:
            raise NoEntriesError(f"{name}: no {entries} element, which {profile.name} asks for")
        raise NoEntriesError(f"{name}: found none of {entries}; describe this XML with --profile")
    chosen = next(one for one in candidates if local_name(first[0]) in one.entries)
    wanted.intersection_update(chosen.entries)
    placed = ((_plain(entry), place) for entry, place in chain([first], found))
    try:
        for article in _articles(placed, chosen):
            yield article if article.file == name else replace(article, included_by=name)
    except etree.XPathError as error:
        raise InputError(f"{name}: an XPath of the profile failed: {error}") from None


def _articles(entries: Iterator[Placed], profile: Profile) -> Iterator[Article]:
    if profile is TEI:
        return read_tei(entries)
    return read_lmf(entries) if profile is LMF else read_by_profile(entries, profile)


def _plain(entry: Element) -> Element:
    """Without namespaces, and with raised digits as characters of their own."""
    for element in entry.iter("{*}*"):
        tag = str(element.tag)
        if "}" in tag:
            element.tag = tag = tag.rpartition("}")[2]
        is_raised = tag == "sup" or (tag == "hi" and "sup" in element.get("rend", ""))
        if is_raised and (element.text or "").isdigit():
            element.text = (element.text or "").translate(_RAISED)
    return entry
