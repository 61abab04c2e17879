"""The reading order that PAGE and ALTO state apart from the text, as a list of ids."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from lxml.etree import _Element as Element


def in_reading_order(
    lines: Iterable[Element], ids: Iterable[str], id_attribute: str
) -> Iterator[list[Element]]:
    """The lines, a region at a time. An id may be a line's or that of anything around it.

    What the order does not mention comes last, and is never lost.
    """
    ranks = {listed: rank for rank, listed in enumerate(dict.fromkeys(ids))}

    def rank(line: Element) -> int:
        around = (element.get(id_attribute) for element in (line, *line.iterancestors()))
        return next((ranks[own] for own in around if own in ranks), len(ranks))

    for _, region in groupby(sorted(lines, key=rank), lambda line: line.getparent()):
        yield list(region)
