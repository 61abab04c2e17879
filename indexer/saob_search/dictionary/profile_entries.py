"""XML entries, read through the XPath expressions of a profile."""

from collections.abc import Iterable, Iterator
from typing import Any

from lxml import etree
from lxml.etree import _Element as Element

from saob_search.dictionary.article import SECTION_FIELDS, Article
from saob_search.dictionary.nesting import completed
from saob_search.dictionary.profile import PROSE_FIELDS, Profile
from saob_search.dictionary.sections import GAP, Mark, Piece, bracketed_year, first_year, joined
from saob_search.dictionary.xml_parsing import Place, Placed
from saob_search.dictionary.xml_text import all_text, prose, unread_in

_Match = Element | str
_TAKING_THE_FIRST = ("word_class", "id", "url", "inflection", "jointed")


def read_by_profile(entries: Iterable[Placed], profile: Profile) -> Iterator[Article]:
    """Each entry and those nested in it, each without the text of the others."""
    for outer, place in entries:
        parents: dict[Element, Element | None] = {outer: None}
        for entry in outer.iterdescendants(*profile.entries):
            parents[entry] = next(entry.iterancestors(*profile.entries))
        articles = {}
        for entry in reversed(parents):
            articles[entry] = _article(entry, profile, place)
            if entry is not outer:
                entry.clear(keep_tail=True)
        for entry, parent in parents.items():
            if parent is not None:
                articles[entry] = completed(articles[entry], articles[parent])
            yield articles[entry]


def _article(entry: Element, profile: Profile, place: Place) -> Article:
    matches = {
        field: found for field, path in profile.paths.items() if (found := _matches(path(entry)))
    }
    for field in _TAKING_THE_FIRST:
        if len(matches.get(field, ())) > 1:
            matches[field] = [one for one in matches[field] if _value(one)][:1]
    values = {
        field: [value for value in map(_value, found) if value]
        for field, found in matches.items()
        if field not in PROSE_FIELDS
    }
    everything = [one for found in matches.values() for one in found]
    strings = " ".join(one for one in everything if isinstance(one, str))
    unread = unread_in(entry, {one for one in everything if not isinstance(one, str)}, strings)
    text, sections = joined(_text(entry, matches, profile))

    def first(field: str) -> str:
        found = values.get(field)
        return found[0] if found else ""

    return Article(
        headword=first("headword"),
        word_class=first("word_class"),
        forms=" ".join(values.get("forms", ())),
        text=text,
        sections=sections,
        id=first("id"),
        url=first("url"),
        inflection=first("inflection"),
        spellings=(*values.get("headword", [])[1:], *values.get("spellings", ())),
        inflected_forms=tuple(values.get("inflected_forms", ())),
        jointed=first("jointed"),
        file=place.file,
        line=place.line(entry),
        unread=tuple(unread.items()),
    )


def _matches(result: Any) -> list[_Match]:
    if isinstance(result, list):
        return [one if isinstance(one, Element | str) else str(one) for one in result]
    if isinstance(result, str):
        return [result] if result else []
    return [f"{result:.15g}" if isinstance(result, float) else str(result)]


def _value(match: _Match) -> str:
    return (match if isinstance(match, str) else all_text(match)).strip()


def _text(entry: Element, matches: dict[str, list[_Match]], profile: Profile) -> Iterator[Piece]:
    """What the fields of prose match, each stretch once, with the innermost field's mark."""
    marked: list[tuple[_Match, Mark | None]] = [(one, None) for one in matches.get("text", ())]
    for field in SECTION_FIELDS:
        for one in matches.get(field, ()):
            marked.append((one, Mark(field, _year(one, profile) if field == "quotation" else None)))
    spans: dict[tuple[Element, bool], Element] = {}
    nodes = [(_as_node(one, spans), mark) for one, mark in marked]
    marks = {node: mark for node, mark in nodes if mark and not isinstance(node, str)}
    distinct = {_identity(node): (node, mark) for node, mark in nodes}
    outermost = list(distinct.values())
    if len(outermost) > 1:
        order = {element: position for position, element in enumerate(entry.iter())}
        outermost = [
            (node, mark)
            for node, mark in outermost
            if isinstance(node, str) or not any(one in distinct for one in node.iterancestors())
        ]
        outermost.sort(key=lambda pair: order.get(_element_of(pair[0]), len(order)))
    for node, mark in outermost:
        yield from [(node, mark)] if isinstance(node, str) else prose(node, marks)
        yield GAP


def _element_of(match: _Match) -> Any:
    """Itself, or the element whose text or attribute it is. A function's result has none."""
    return getattr(match, "getparent", lambda: None)() if isinstance(match, str) else match


def _identity(node: _Match) -> object:
    return (_element_of(node), str(node)) if isinstance(node, str) else node


def _as_node(match: _Match, spans: dict[tuple[Element, bool], Element]) -> _Match:
    """A match of `text()` gets an element around it, so that it can be marked where it stands."""
    is_tail = getattr(match, "is_tail", False)
    if not (isinstance(match, str) and (is_tail or getattr(match, "is_text", False))):
        return match
    owner = _element_of(match)
    if (owner, is_tail) not in spans:
        span = spans[owner, is_tail] = etree.Element("span")
        span.text = match
        if is_tail:
            owner.tail = None
            owner.addnext(span)
        else:
            owner.text = None
            owner.insert(0, span)
    return spans[owner, is_tail]


def _year(quotation: _Match, profile: Profile) -> int | None:
    element = _element_of(quotation)
    if getattr(quotation, "is_tail", False):
        element = element.getparent()
    stated = ""
    if profile.quotation_year and element is not None:
        stated = " ".join(map(_value, _matches(profile.quotation_year(element))))
    return first_year(stated) or bracketed_year(_value(quotation))
