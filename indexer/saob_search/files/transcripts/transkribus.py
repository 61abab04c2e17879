"""The tags that Transkribus keeps in a line's `custom` attribute, apart from its text.

`abbrev {offset:0; length:3; expansion:Konungen;}` spells out the line's first three characters.
"""

import re
from typing import NamedTuple

from saob_search.files.transcripts.parsing import number

_TAG = re.compile(r"\b(abbrev|sic)\s*\{([^{}]*)\}")
_MEANT = {"abbrev": "expansion", "sic": "correction"}
# No surrogate, which could not be stored.
_ESCAPE = re.compile(r"\\u(?![dD][89a-fA-F])([0-9a-fA-F]{4})")


class _Tag(NamedTuple):
    start: int
    end: int
    meant: str
    is_continued: bool


class Tags:
    """Give it the lines in order: a tag that runs over a line's end is repeated on the next."""

    def __init__(self) -> None:
        self._unfinished = ""

    def applied(self, text: str, custom: str) -> str:
        """With expansions and corrections in place of what was written."""
        begun, self._unfinished = self._unfinished, ""
        pieces, done = [], 0
        for tag in _tags(custom):
            # One that overlaps another, or that the text has shrunk away from, is passed over.
            if done <= tag.start and tag.end <= len(text):
                is_rest = tag.is_continued and tag.start == 0 and tag.meant == begun
                pieces += [text[done : tag.start], "" if is_rest else tag.meant]
                done = tag.end
                if tag.is_continued and not is_rest and not text[done:].strip(" ¬-="):
                    self._unfinished, done = tag.meant, len(text)
        return "".join(pieces) + text[done:]


def _tags(custom: str) -> list[_Tag]:
    tags = []
    for kind, content in _TAG.findall(custom):
        pairs = (pair.partition(":") for pair in content.split(";"))
        stated = {name.strip(): value.strip() for name, _, value in pairs}
        start, length = number(stated.get("offset")), number(stated.get("length"))
        meant = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), stated.get(_MEANT[kind], ""))
        if start is not None and length and meant.strip():
            tags.append(_Tag(start, start + length, meant, stated.get("continued") == "true"))
    return sorted(tags)
