"""The text of XML elements: what a field takes of it, and what is left over."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping

from lxml.etree import _Element as Element

from saob_search.dictionary.sections import Mark, Piece, says_something

Marks = Mapping[Element, Mark | None]

INLINE = frozenset(
    {"b", "c", "em", "g", "hi", "i", "sc", "seg", "span", "strong", "sub", "sup", "u"}
    | {"add", "corr", "emph", "ex", "ref", "supplied", "unclear"}
)
"""These may stand inside a word; any other element's edge separates words."""
_LINE_END_HYPHENS = "-¬⸗"
_CLOSING = tuple(".,;:)")


def all_text(element: Element) -> str:
    return "".join(element.itertext()) if len(element) else element.text or ""


def prose(element: Element, marks: Marks, outer: Mark | None = None) -> list[Piece]:
    """Each piece has the mark of the nearest element around it that is in `marks`."""
    mark = marks.get(element, outer)
    pieces = [(element.text or "", mark)]
    for child in element:
        gap = "" if child.tag in INLINE or child.get("break") == "no" else " "
        tail = child.tail or ""
        if child.get("break") == "no":
            pieces[-1] = pieces[-1][0].rstrip().rstrip(_LINE_END_HYPHENS), pieces[-1][1]
            tail = tail.lstrip()
        elif child.tag == "ref" and not tail and getattr(child.getnext(), "tag", "") == "ref":
            tail = " "
        pieces.append((gap, mark))
        pieces += prose(child, marks, mark)
        is_last = not tail and child.getnext() is None and element.tag not in INLINE
        pieces.append((tail if is_last or tail.startswith(_CLOSING) else gap + tail, mark))
    return pieces


def size(text: str | None) -> int:
    """In characters, without indentation. Bare punctuation counts for nothing."""
    return len(" ".join(text.split())) if text and says_something(text) else 0


def unread_in(entry: Element, taken: Collection[Element], strings: str = "") -> Counter[str]:
    """The characters outside the `taken` elements, by the outermost element with nothing taken.

    `strings` is what fields got with no element to show for it, as from an XPath function.
    """
    left = _saying_something(entry, taken)
    if left and strings:
        words = _spaced(strings)
        whole = {one for one in entry.iterdescendants() if _spaced(all_text(one)) in words}
        left = _saying_something(entry, {*taken, *whole})
        left = [(name, text) for name, text in left if _spaced(text) not in words]
    unread: Counter[str] = Counter()
    for name, text in left:
        unread[name] += size(text)
    return unread


def _spaced(text: str) -> str:
    """So that only whole words are found in it."""
    return f" {' '.join(text.split())} "


def _saying_something(entry: Element, taken: Collection[Element]) -> list[tuple[str, str]]:
    return [(name, text) for name, text in _left_over(entry, taken, "") if says_something(text)]


def _left_over(
    element: Element, taken: Collection[Element], inside: str
) -> Iterator[tuple[str, str]]:
    if element in taken:
        return
    name = inside or str(element.tag)
    # LMF has all its text in attributes.
    if value := element.get("val"):
        yield f"{element.tag!s}[@att='{att}']" if (att := element.get("att")) else name, value
    if element.text:
        yield name, element.text
    for child in element:
        if child not in taken:
            is_untouched = not (inside or any(one in taken for one in child.iterdescendants()))
            yield from _left_over(child, taken, str(child.tag) if is_untouched else inside)
        if child.tail:
            yield name, child.tail
