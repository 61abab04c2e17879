"""XML of any size, read through a profile. Nothing outside the file is ever loaded."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain
from typing import Any

from lxml import etree
from lxml.etree import _Element as Element

from saob_search.dictionary.article import HOMOGRAPH_DIGITS, Article
from saob_search.dictionary.profile import BUILT_IN, Profile, load_profile
from saob_search.errors import InputError

_BLOCKS_BEFORE_FIRST_ENTRY = 20
_RAISED = str.maketrans("0123456789", HOMOGRAPH_DIGITS)

# These may stand inside a word; any other element's edge separates words.
_INLINE = frozenset(
    {"b", "c", "em", "g", "hi", "i", "sc", "seg", "span", "strong", "sub", "sup", "u"}
    | {"add", "corr", "emph", "ex", "ref", "supplied", "unclear"}
)


def read_xml(blocks: Iterator[str], name: str, profile: Profile | None) -> Iterator[Article]:
    data, skipped_lines = _as_bytes(blocks)
    try:
        seen, root_tag, profile = _look_ahead(data, name, profile)
        found = False
        for entry in _outer_entries(chain(seen, data), root_tag, profile.entry):
            found = True
            yield from _articles(entry, profile, name, skipped_lines)
    except etree.XMLSyntaxError as error:
        cause = re.sub(r", line \d+, column \d+$", "", " ".join(str(error.msg).split()))
        if re.match("Entity .* not defined", cause):
            cause += " (external entities and DTDs are never loaded)"
        line = max(error.lineno or 1, 1) + skipped_lines
        raise InputError(f"{name}:{line}: malformed XML: {cause}") from None
    except etree.XPathError as error:
        raise InputError(f"{name}: an XPath of the profile failed: {error}") from None
    if not found:
        raise InputError(f"{name}: no <{profile.entry}> element, which {profile.name} asks for")


def _as_bytes(blocks: Iterator[str]) -> tuple[Iterator[bytes], int]:
    """Blank lines before the declaration are an error to XML, but not to people."""
    first = next(blocks)
    start = first.lstrip()
    skipped_lines = first.count("\n", 0, len(first) - len(start))
    return (block.encode() for block in chain([start], blocks)), skipped_lines


class _NothingOutside(etree.Resolver):
    """`load_dtd=False` is not enough: with `collect_ids=False`, libxml2 reads the DTD anyway."""

    def resolve(self, url: str | None, public_id: str | None, context: Any) -> Any:
        return self.resolve_string("", context)


def _events(data: Iterable[bytes], **options: Any) -> Iterator[list[tuple[str, Any]]]:
    """The parser's events after each block."""
    parser = etree.XMLPullParser(
        encoding="utf-8",
        resolve_entities="internal",
        load_dtd=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
        collect_ids=False,
        **options,
    )
    parser.resolvers.add(_NothingOutside())
    for block in data:
        parser.feed(block)
        yield list(parser.read_events())
    parser.close()
    yield list(parser.read_events())


def _look_ahead(
    data: Iterator[bytes], name: str, profile: Profile | None
) -> tuple[list[bytes], str, Profile]:
    """The blocks used up, the root's tag, and the profile whose entries the file starts with."""
    candidates = [profile] if profile else [load_profile(built_in) for built_in in BUILT_IN]
    seen: list[bytes] = []

    def remembered() -> Iterator[bytes]:
        for block in data:
            seen.append(block)
            yield block

    root = None
    for events in _events(remembered(), events=("start",)):
        for _, element in events:
            root = element if root is None else root
            for candidate in candidates:
                if profile or _local_name(element) == candidate.entry:
                    return seen, root.tag, candidate
        if len(seen) > _BLOCKS_BEFORE_FIRST_ENTRY:
            break
    entries = ", ".join(f"<{candidate.entry}>" for candidate in candidates)
    raise InputError(f"{name}: found none of {entries}; describe this XML with --profile")


def _outer_entries(data: Iterable[bytes], root_tag: str, entry: str) -> Iterator[Element]:
    root = None
    depth = 0
    for events in _events(data, events=("start", "end"), tag=(root_tag, f"{{*}}{entry}")):
        for event, element in events:
            root = element if root is None else root
            if _local_name(element) == entry:
                depth += 1 if event == "start" else -1
                if depth == 0:
                    yield element
        _forget_finished(root, entry)


def _forget_finished(element: Element | None, entry: str) -> None:
    """Keep only the path to where the parser stands, so that memory does not grow."""
    while element is not None and len(element) and _local_name(element) != entry:
        del element[:-1]
        element = element[-1]


def _local_name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def _articles(outer: Element, profile: Profile, name: str, skipped_lines: int) -> Iterator[Article]:
    """The entry and those nested in it, each without the text of the others."""
    for element in outer.iter("{*}*"):
        if "}" in str(element.tag):
            element.tag = _local_name(element)
        if element.tag == "sup" and (element.text or "").isdigit():
            element.text = (element.text or "").translate(_RAISED)
    parents: dict[Element, Element | None] = {outer: None}
    for entry in outer.iterdescendants(profile.entry):
        parents[entry] = next(entry.iterancestors(profile.entry))
    articles = {}
    for entry in reversed(parents):
        articles[entry] = _article(entry, profile, name, (entry.sourceline or 0) + skipped_lines)
        if entry is not outer:
            entry.clear(keep_tail=True)
    for entry, parent in parents.items():
        if parent is not None:
            articles[entry] = _completed(articles[entry], articles[parent])
        yield articles[entry]


def _completed(article: Article, parent: Article) -> Article:
    """A nested `-DROPPE` under RÄGN is the compound RÄGNDROPPE."""
    if not (parent.headword and article.headword.startswith(("-", "‐", "‑", "–"))):
        return article
    stem, member = parent.headword.rstrip("-"), article.headword[1:]
    return replace(
        article,
        headword=stem + member.replace("-", ""),
        jointed=f"{parent.jointed or stem}-{member}",
    )


def _article(entry: Element, profile: Profile, name: str, line: int) -> Article:
    values = {
        field: _values(result, field == "text")
        for field, path in profile.paths.items()
        if (result := path(entry)) not in ([], "")
    }

    def first(field: str) -> str:
        found = values.get(field)
        return found[0] if found else ""

    return Article(
        headword=first("headword"),
        word_class=first("word_class"),
        forms=" ".join(values.get("forms", ())),
        text=" ".join(values.get("text", ())),
        id=first("id"),
        url=first("url"),
        inflection=first("inflection"),
        spellings=(*values.get("headword", [])[1:], *values.get("spellings", ())),
        inflected_forms=tuple(values.get("inflected_forms", ())),
        jointed=first("jointed"),
        file=name,
        line=line,
    )


def _values(result: Any, prose: bool) -> list[str]:
    values = []
    for item in result if isinstance(result, list) else [result]:
        if isinstance(item, Element) and not len(item):
            item = item.text or ""
        elif isinstance(item, Element):
            item = _prose(item) if prose else "".join(item.itertext())
        if value := (f"{item:.15g}" if isinstance(item, float) else str(item)).strip():
            values.append(value)
    return values


def _prose(element: Element) -> str:
    pieces = [element.text or ""]
    for child in element:
        gap = "" if child.tag in _INLINE or child.get("break") == "no" else " "
        tail = child.tail or ""
        pieces += [gap, _prose(child), "" if tail.startswith(tuple(".,;:)")) else gap, tail]
    return "".join(pieces)
