"""XInclude, of whole files in the including file's own folder tree and of nothing else."""

import os
import posixpath
import re
import unicodedata
from collections.abc import Collection, Iterator
from pathlib import Path
from urllib.parse import unquote

from lxml import etree
from lxml.etree import _Element as Element

from saob_search.dictionary.xml_parsing import (
    Place,
    Placed,
    local_name,
    outer_elements,
    whole_document,
)
from saob_search.errors import InputError
from saob_search.files.text import file_name, read_blocks, read_text

_TAGS = tuple(f"{{http://www.w3.org/{year}/XInclude}}include" for year in (2001, 2003))
_ADDRESS = re.compile(r"[A-Za-z][\w+.-]+:|[/\\]{2}")
_MOST_INSIDE_AN_ENTRY = 200
_DEEPEST = 20


class Includes:
    """Follows those of one file, and of the files that it includes."""

    def __init__(self, name: str, wanted: Collection[str]) -> None:
        """`wanted` has the names of entries."""
        self._wanted = wanted
        self._name = name
        # A file's name is composed for messages, which its name on the disk need not be.
        self._top = Path(name if os.path.lexists(name) else unicodedata.normalize("NFD", name))
        self._read: set[Path] = set()
        self._inside_entry = 0

    def entries(self, blocks: Iterator[str]) -> Iterator[Placed]:
        for element, place in outer_elements(blocks, self._name, self._wanted, _TAGS):
            yield from self._entries(element, place, (self._top,))

    def _entries(self, element: Element, place: Place, route: tuple[Path, ...]) -> Iterator[Placed]:
        """`route` leads from the first file to the one that the element stands in."""
        if element.tag in _TAGS:
            yield from self._included_entries(element, place, route)
        elif local_name(element) in self._wanted:
            self._inside_entry = 0
            self._fill_in(element, place, route)
            yield element, place
        else:
            for child in element:
                yield from self._entries(child, place, route)

    def _included_entries(
        self, include: Element, place: Place, route: tuple[Path, ...]
    ) -> Iterator[Placed]:
        if any(local_name(outer) == "teiHeader" for outer in include.iterancestors()):
            return
        path = self._path(include, place, route)
        if path is None:
            for fallback in include:
                yield from self._entries(fallback, place, route)
        elif include.get("parse") != "text" and path.resolve() not in self._read:
            self._read.add(path.resolve())
            found = outer_elements(read_blocks(path), file_name(path), self._wanted, _TAGS)
            for element, inner in found:
                yield from self._entries(element, inner, (*route, path))

    def _fill_in(self, element: Element, place: Place, route: tuple[Path, ...]) -> None:
        """Puts what the includes inside an entry stand for in their places."""
        while (include := next(element.iterdescendants(*_TAGS), None)) is not None:
            self._inside_entry += 1
            if self._inside_entry > _MOST_INSIDE_AN_ENTRY:
                raise _refusal(include, place, f"the entry has over {_MOST_INSIDE_AN_ENTRY}")
            if path := self._path(include, place, route):
                encoding, is_text = include.get("encoding"), include.get("parse") == "text"
                include.clear(keep_tail=True)
                if is_text:
                    include.text = re.sub(r"[\x00-\x1f]", " ", read_text(path, encoding))
                else:
                    include.append(whole_document(read_blocks(path), file_name(path)))
                    self._fill_in(include, Place(file_name(path)), (*route, path))
            for wrapper in (include, *include.iterchildren("{*}fallback")):
                wrapper.tag = "filled-in"
        if self._inside_entry:
            etree.strip_tags(element, "filled-in")

    def _path(self, include: Element, place: Place, route: tuple[Path, ...]) -> Path | None:
        """None if the file is missing and the include has a fallback."""
        href = include.get("href", "")
        address = unquote(posixpath.join(posixpath.dirname(include.base or ""), href))
        if _ADDRESS.match(href) or _ADDRESS.match(address):
            raise _refusal(include, place, "only local files are included, by a relative path")
        if include.get("xpointer") or not href or "#" in href or "\0" in address:
            raise _refusal(include, place, "only whole files are included, with no xpointer")
        if self._name == file_name("-"):
            raise _refusal(include, place, "standard input has no folder; name the file instead")
        path = Path(os.path.normpath(route[-1].parent / address))
        # First by name alone, so that nothing outside is touched, and then past any links.
        for absolute in (os.path.abspath, os.path.realpath):
            if not Path(absolute(path)).is_relative_to(absolute(self._top.parent)):
                raise _refusal(include, place, f"it is outside the folder of {self._top.name}")
        if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises on long names)
            if include.find("{*}fallback") is None:
                raise _refusal(include, place, "no such file")
            return None
        if any(path.samefile(outer) for outer in route):
            raise _refusal(include, place, "it includes itself")
        if len(route) > _DEEPEST:
            raise _refusal(include, place, f"includes are nested over {_DEEPEST} deep")
        return path


def _refusal(include: Element, place: Place, cause: str) -> InputError:
    href = include.get("href", "")
    return InputError(f"{place.file}:{place.line(include)}: cannot include {href!r}: {cause}")
