"""Read any file of a user's as clean text: gzipped or not, in any usual encoding, `-` for stdin.

The text is composed (NFC), ends its lines with \\n, and has ordinary spaces and no soft hyphens.
A file that cannot be read raises InputError. With `lenient`, bytes that are not text become
U+FFFD instead, which suits a log that anyone on the internet has written to.
"""

import gzip
import io
import re
import sys
import unicodedata
import zlib
from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from pathlib import Path
from typing import IO, Any

from saob_search.errors import InputError
from saob_search.files.decoding import decode

BLOCK_BYTES = 1 << 18

_GZIP = b"\x1f\x8b"
_FIXED_SPACE = re.compile("[\u00a0\u2000-\u200a\u202f]")
# Soft hyphen, zero-width and direction marks, byte-order mark, NUL and DOS's end-of-file mark.
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\x00\x1a]")


def file_name(path: str | Path) -> str:
    """What messages call the file."""
    if str(path) == "-":
        return "standard input"
    # A name that is not valid Unicode could be neither printed nor stored.
    return unicodedata.normalize("NFC", str(path).encode(errors="replace").decode())


def clean(text: str) -> str:
    """For text that comes out of escapes or character references after the file was read."""
    if text.isascii() and "\x00" not in text and "\x1a" not in text:
        return text
    return unicodedata.normalize("NFC", _FIXED_SPACE.sub(" ", _INVISIBLE.sub("", text)))


def read_text(path: str | Path, encoding: str | None = None, *, lenient: bool = False) -> str:
    return "".join(read_blocks(path, encoding, lenient=lenient))


def read_lines(
    path: str | Path, encoding: str | None = None, *, lenient: bool = False
) -> Iterator[str]:
    """Every line without its line end, blank ones too, so that counting gives line numbers."""
    return split_lines(read_blocks(path, encoding, lenient=lenient))


def read_blocks(
    path: str | Path, encoding: str | None = None, *, lenient: bool = False
) -> Iterator[str]:
    """The text in pieces of bounded size, however long its lines are."""
    yield from cleaned(decode(read_bytes(path), file_name(path), encoding, lenient))


def cleaned(blocks: Iterable[str]) -> Iterator[str]:
    held = ""
    for decoded in blocks:
        text = held + decoded
        # The next block may hold the \n of a \r\n, or the accent of the last letter.
        end = len(text) - (not text.endswith("\n"))
        while 0 < end < len(text) and (unicodedata.combining(text[end]) or text[end - 1] == "\r"):
            end -= 1
        held = text[max(end, 0) :]
        if end > 0:
            yield _tidy(text[:end])
    if held:
        yield _tidy(held)


def first_text(blocks: Iterator[str]) -> str:
    """Takes blocks until there is enough to tell the format by."""
    taken, size = [], 0
    for block in blocks:
        taken.append(block)
        size += len(block)
        if size >= BLOCK_BYTES // 4:
            break
    return "".join(taken)


def split_lines(blocks: Iterable[str]) -> Iterator[str]:
    unfinished: list[str] = []
    for block in blocks:
        *lines, rest = block.split("\n")
        if lines:
            lines[0] = "".join(unfinished) + lines[0]
            unfinished.clear()
            yield from lines
        unfinished.append(rest)
    if last := "".join(unfinished):
        yield last


def _tidy(text: str) -> str:
    # \r\r\n is what a Windows program leaves when it converts line ends twice.
    return clean(text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n"))


class _Rewound(io.RawIOBase):
    """A stream with its first bytes put back, since a pipe cannot seek."""

    def __init__(self, start: bytes, rest: IO[bytes]) -> None:
        self._start, self._rest = io.BytesIO(start), rest

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self._start.read(len(buffer)) or self._rest.read(len(buffer))
        buffer[: len(data)] = data
        return len(data)


def read_bytes(path: str | Path) -> Iterator[bytes]:
    """The file in blocks, unzipped but not decoded."""
    name = file_name(path)
    try:
        with nullcontext(sys.stdin.buffer) if str(path) == "-" else Path(path).open("rb") as file:
            yield from unzipped(file, name)
    except FileNotFoundError:
        raise InputError(f"{name}: no such file") from None
    except IsADirectoryError:
        raise InputError(f"{name}: this is a folder, not a file") from None
    except OSError as error:
        raise InputError(f"{name}: cannot be read: {error.strerror or error}") from None


def unzipped(file: IO[bytes], name: str) -> Iterator[bytes]:
    try:
        block = file.read(BLOCK_BYTES)
        stream: IO[bytes] | gzip.GzipFile = file
        if block.startswith(_GZIP):
            stream = gzip.GzipFile(fileobj=io.BufferedReader(_Rewound(block, file)))
            block = stream.read(BLOCK_BYTES)
        while block:
            yield block
            # A short block was the last; a terminal would wait for a second Ctrl-D.
            block = stream.read(BLOCK_BYTES) if len(block) == BLOCK_BYTES else b""
    except (gzip.BadGzipFile, EOFError, zlib.error):
        raise InputError(f"{name}: the gzip file is damaged or cut short") from None
