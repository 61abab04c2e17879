"""The text of an entry, with its definitions, etymology and quotations told apart."""

from collections.abc import Mapping

from lxml.etree import _Element as Element

from saob_search.dictionary.sections import (
    Mark,
    Piece,
    first_year,
    says_something,
    year_of_source,
)
from saob_search.dictionary.tei.orth import best_reading, is_reference, referred_to, without_tildes
from saob_search.dictionary.xml_text import all_text, prose

_MEANINGS = ("def", "gloss", "tr", "trans")
_TRANSLATIONS = ("trans", "translation", "translationEquivalent")
_QUOTATIONS = ("cit", "eg", "q", "quote")
_DATES = ("when", "when-iso", "from", "notBefore", "notAfter", "to")


def text_of(entry: Element, headword: str, forms_by_id: Mapping[str, str]) -> list[Piece]:
    for choice in list(entry.iter("choice")):
        _join_choice(choice)
    for element in list(entry.iterdescendants()):
        if element.tag in ("quote", "q", "orth"):
            _fill_in_tildes(element, headword)
        if is_reference(element):
            word = referred_to(element, forms_by_id.get(element.get("target", ""), headword))
            element.clear(keep_tail=True)
            element.tag, element.text = "ref", word
        elif not (element.text or len(element)):
            element.text = element.get("value")
    marks: dict[Element, Mark | None] = {}
    _mark_children(entry, None, marks)
    if entry.tag == "entryFree":
        _mark_loose_meaning(entry, marks)
    pieces = prose(entry, marks)
    # The punctuation between the forms is left where they stood.
    start = next((n for n, (text, _) in enumerate(pieces) if _opens_text(text)), len(pieces))
    if not any(says_something(text) for text, _ in pieces[start:]):
        return []
    (first, mark), *rest = pieces[start:]
    return [(first if mark else first.lstrip(".,;: \n\t"), mark), *rest]


def _join_choice(choice: Element) -> None:
    """Inside a word, `k<choice><sic>i</sic><corr>y</corr></choice>rka`, only one reading fits."""
    previous, parent = choice.getprevious(), next(choice.iterancestors(), choice)
    before = (parent.text if previous is None else previous.tail) or ""
    if len(choice) and (before[-1:].isalpha() or (choice.tail or "")[:1].isalpha()):
        best = best_reading(choice)
        choice[:] = [best]
        choice.tag = best.tag = "seg"
        choice.text = best.tail = None


def _opens_text(text: str) -> bool:
    return says_something(text) or text.strip() in ("(", "[", "†", "*")


def _fill_in_tildes(element: Element, headword: str) -> None:
    element.text = element.text and without_tildes(element.text, headword)
    for inner in element.iterdescendants():
        inner.text = inner.text and without_tildes(inner.text, headword)
        inner.tail = inner.tail and without_tildes(inner.tail, headword)


def _mark_children(parent: Element, outer: Mark | None, marks: dict[Element, Mark | None]) -> None:
    """All of an etymology is etymology, and a quotation's translation belongs to it."""
    inside = outer.field if outer else None
    for child in parent:
        tag, mark = child.tag, outer
        if tag == "etym":
            marks[child] = Mark("etymology")
            continue
        if tag == "bibl":
            marks[child] = None
            continue
        is_translation = tag == "cit" and child.get("type") in _TRANSLATIONS
        if inside is None and (tag in _MEANINGS or is_translation):
            mark = marks[child] = Mark("definition")
        elif tag in (("cit", "eg") if inside else _QUOTATIONS) and not is_translation:
            mark = marks[child] = Mark("quotation", _year(child) or (outer.year if outer else None))
        elif tag in ("sense", "dictScrap") and inside is None:
            _mark_loose_meaning(child, marks)
        if len(child):
            _mark_children(child, mark, marks)


def _mark_loose_meaning(element: Element, marks: dict[Element, Mark | None]) -> None:
    """With no `<def>`, the words that stand directly in a sense are its definition."""
    loose = (element.text, *(child.tail for child in element))
    if element.find("def") is None and any(map(says_something, loose)):
        marks[element] = Mark("definition")


def _year(quotation: Element) -> int | None:
    """From its date or source. A year in the quoted words does not date them."""
    holders = [child for child in quotation if child.tag not in _QUOTATIONS]
    following = quotation.getnext()
    if quotation.tag != "cit" and following is not None and following.tag in ("bibl", "date"):
        holders = [following]
    elif quotation.tag in ("q", "quote"):
        holders = list(quotation.iterchildren("bibl"))
    dates = [date for holder in holders for date in holder.iter("date")]
    stated = [one.get(name, "") for one in (*dates, quotation, *holders) for name in _DATES]
    sources = (all_text(one) for holder in holders for one in holder.iter("bibl"))
    return first_year(" ".join([*stated, *map(all_text, dates)])) or next(
        filter(None, map(year_of_source, sources)), None
    )
