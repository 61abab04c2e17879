"""A long text as stretches that are read one at a time, so that it need not fit in memory."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from saob_search.files.transcripts import Transcript

STRETCH_CHARACTERS = 2_000_000
_LOOK_BACK = 20_000
# From the best place to cut to the worst. None follows the hyphen of a broken word.
_ENDS = [
    re.compile(pattern)
    for pattern in (
        r"(?s).*[.!?][^\S\n]*\n\s*(?=\S)",
        r"(?s).*[.!?,;/]\s+(?=\S)",
        r"(?s).*\w\s+(?=\w)",
    )
]


class Stretch(NamedTuple):
    transcript: Transcript
    offset: int
    text: str


def grouped_stretches(transcripts: Iterable[Transcript]) -> Iterator[tuple[list[Stretch], bool]]:
    """Short texts come together, so that there is enough to look up for all workers.

    With each group, whether it is the last.
    """
    group, size = [], 0
    for transcript in transcripts:
        offset = 0
        for text in stretches(transcript.blocks, STRETCH_CHARACTERS):
            group.append(Stretch(transcript, offset, text))
            offset, size = offset + len(text), size + len(text)
            if size >= STRETCH_CHARACTERS * 0.9:
                yield group, False
                group, size = [], 0
    yield group, True


def stretches(blocks: Iterable[str], size: int) -> Iterator[str]:
    """At least one. Where they are cut does not depend on the size of the blocks."""
    held: list[str] = []
    length = 0
    for block in blocks:
        held.append(block)
        length += len(block)
        if length <= size:
            continue
        text, done = "".join(held), 0
        while len(text) - done > size:
            end = _cut(text, done, done + size)
            yield text[done:end]
            done = end
        held, length = [text[done:]], len(text) - done
    yield "".join(held)


def _cut(text: str, start: int, end: int) -> int:
    found = (pattern.match(text, max(start, end - _LOOK_BACK), end) for pattern in _ENDS)
    return next((match.end() for match in found if match), end)
