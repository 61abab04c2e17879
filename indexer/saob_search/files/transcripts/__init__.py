"""A running text, whatever kind of file it came in."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from io import BytesIO
from itertools import chain
from pathlib import Path

from saob_search.files.decoding import decode
from saob_search.files.text import file_name, read_bytes, unzipped
from saob_search.files.transcripts.places import Place, Places
from saob_search.files.transcripts.years import year_in_name

__all__ = ["Place", "Places", "Transcript", "open_transcript", "transcript_of"]


@dataclass(frozen=True)
class Transcript:
    name: str
    blocks: Iterable[str]
    """The text, once. Plain text is as it is stored, less a byte-order mark, so offsets hold."""
    year: int | None
    """From the file's name or header."""
    places: Places | None
    """None for plain text."""


def open_transcript(path: str | Path, encoding: str | None = None) -> Transcript:
    """`-` is standard input."""
    return _transcript(read_bytes(path), file_name(path), encoding)


def transcript_of(data: bytes, name: str) -> Transcript:
    """For an upload."""
    return _transcript(unzipped(BytesIO(data), name), name, None)


def _transcript(data: Iterator[bytes], name: str, encoding: str | None) -> Transcript:
    blocks = filter(None, decode(data, name, encoding, False))
    start = next(blocks, "").removeprefix("\ufeff")
    return Transcript(name, chain([start], blocks), year_in_name(name), None)
