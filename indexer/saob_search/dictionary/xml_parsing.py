"""XML of any size, an element at a time. The parser loads nothing outside the file."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from itertools import chain
from typing import Any, NamedTuple

from lxml import etree
from lxml.etree import _Element as Element

from saob_search.files.transcripts.parsing import PARSER_OPTIONS, NothingOutside, malformed


class Place(NamedTuple):
    """The file that an element stands in."""

    file: str
    skipped_lines: int = 0

    def line(self, element: Element) -> int:
        return (element.sourceline or 0) + self.skipped_lines


Placed = tuple[Element, Place]


def local_name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def outer_elements(
    blocks: Iterator[str], name: str, wanted: Collection[str], full_tags: Collection[str]
) -> Iterator[Placed]:
    """Each whole element with a `wanted` name or one of `full_tags`, but none inside another.

    The caller may take names out of `wanted` between two elements.
    """
    data, place = _as_bytes(blocks, name)
    with _naming_faults(place):
        data, root_tag = _with_root_tag(data)
        root: Element | None = None
        outer: Element | None = None
        tags = (root_tag, *full_tags, *(f"{{*}}{one}" for one in wanted))
        for events in _events(data, events=("start", "end"), tag=tags):
            for event, element in events:
                root = element if root is None else root
                if outer is not None and element is outer:
                    outer = None
                    yield element, place
                elif outer is None and event == "start":
                    is_wanted = local_name(element) in wanted or element.tag in full_tags
                    outer = element if is_wanted else None
            _forget_finished(root, outer)


def whole_document(blocks: Iterator[str], name: str) -> Element:
    data, place = _as_bytes(blocks, name)
    with _naming_faults(place):
        root: Element = list(chain.from_iterable(_events(data, events=("end",))))[-1][1]
        return root


@contextmanager
def _naming_faults(place: Place) -> Iterator[None]:
    try:
        yield
    except etree.XMLSyntaxError as error:
        raise malformed(error, place.file, place.skipped_lines) from None


def _as_bytes(blocks: Iterator[str], name: str) -> tuple[Iterator[bytes], Place]:
    """Blank lines before the declaration are an error to XML, but not to people."""
    first = next(blocks, "")
    start = first.lstrip()
    skipped_lines = first.count("\n", 0, len(first) - len(start))
    return (block.encode() for block in chain([start], blocks)), Place(name, skipped_lines)


def _events(data: Iterable[bytes], **options: Any) -> Iterator[list[tuple[str, Any]]]:
    """The parser's events after each block."""
    parser = etree.XMLPullParser(encoding="utf-8", **PARSER_OPTIONS, **options)
    parser.resolvers.add(NothingOutside())
    for block in data:
        parser.feed(block)
        yield list(parser.read_events())
    parser.close()
    yield list(parser.read_events())


def _with_root_tag(data: Iterator[bytes]) -> tuple[Iterator[bytes], str]:
    seen: list[bytes] = []

    def remembered() -> Iterator[bytes]:
        for block in data:
            seen.append(block)
            yield block

    _, root = next(chain.from_iterable(_events(remembered(), events=("start",))))
    return chain(seen, data), root.tag


def _forget_finished(element: Element | None, unfinished: Element | None) -> None:
    """Keep only the path to where the parser stands, so that memory does not grow."""
    while element is not None and len(element) and element is not unfinished:
        del element[:-1]
        element = element[-1]
