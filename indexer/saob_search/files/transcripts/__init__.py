"""A running text, whatever kind of file it came in. docs/text-formats.md says what is read.

    <p><pb n="3"/>Konun<lb break="no"/>gen hafwer<note>sic</note> sändt</p>

becomes the lines `Konungen` and `hafwer sändt`, and `places.at(9)` is page 3, line 2.
Each format's module walks its tree and tells a `Writer` what it finds.
"""

from collections.abc import Iterator
from io import BytesIO
from itertools import chain
from pathlib import Path

from saob_search.errors import InputError
from saob_search.files.decoding import decode
from saob_search.files.text import file_name, first_text, read_bytes, unzipped
from saob_search.files.transcripts.marked_up import MOST_BYTES, bounded, read_docx, read_markup
from saob_search.files.transcripts.markup import (
    ZIP_SIGNATURE,
    Markup,
    markup_of,
    refuse_other_language,
    root_name,
)
from saob_search.files.transcripts.places import Place, Places
from saob_search.files.transcripts.transcript import Transcript
from saob_search.files.transcripts.years import year_in_name

__all__ = ["Place", "Places", "Transcript", "open_transcript", "transcript_of"]

MOST_UPLOAD_BYTES = 16_000_000
"""When unpacked. A small upload must not be able to fill a server's memory."""


def open_transcript(path: str | Path, encoding: str | None = None) -> Transcript:
    """`-` is standard input."""
    return _transcript(read_bytes(path), file_name(path), encoding, MOST_BYTES)


def transcript_of(data: bytes, name: str) -> Transcript:
    """For an upload."""
    blocks = bounded(unzipped(BytesIO(data), name), name, MOST_UPLOAD_BYTES)
    return _transcript(blocks, name, None, MOST_UPLOAD_BYTES)


def _transcript(data: Iterator[bytes], name: str, encoding: str | None, most: int) -> Transcript:
    first = next(data, b"")
    data = chain([first], data)
    if first.startswith(ZIP_SIGNATURE):
        return read_docx(data, name, most)
    rest = decode(data, name, encoding, False)
    start = first_text(rest).removeprefix("\ufeff")
    blocks = chain([start], rest)
    markup = markup_of(start, name)
    if markup is Markup.OTHER_XML:
        raise InputError(
            f"{name}: this is XML with the root <{root_name(start)}>, "
            "which is not PAGE, ALTO, TEI or HTML; save it as one of them or as plain text"
        )
    if markup:
        return read_markup(markup, blocks, name, most)
    refuse_other_language(start, name)
    return Transcript(name, blocks, year_in_name(name), None)
