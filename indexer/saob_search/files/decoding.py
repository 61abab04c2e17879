"""Bytes to text, a block at a time.

A byte-order mark decides first, then the encoding that the user names. Without either a file is
UTF-16 if its zero bytes say so, else UTF-8, and lines that are not UTF-8 are Windows-1252 or
Mac Roman. Deciding by line also reads files that were joined from several sources.
"""

import codecs
import re
from collections.abc import Iterable, Iterator
from itertools import chain

from saob_search.errors import InputError
from saob_search.files.codepage import MAC, WINDOWS, guess_code_page

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_NOT_TEXT = {
    b"PK\x03\x04": "a zip archive or an Office file; unpack it, or save it as CSV or plain text",
    b"\xd0\xcf\x11\xe0": "an old Office file (.doc, .xls); save it as DOCX, CSV or plain text",
    b"%PDF-": "a PDF file; save it as plain text",
    b"{\\rtf": "an RTF file; save it as plain text",
    b"\xffWPC": "a WordPerfect file; save it as plain text",
    b"AT&TFORM": "a DjVu file; save it as plain text",
    b"\xff\xd8\xff": "a JPEG image, not text",
    b"\x89PNG": "a PNG image, not text",
    b"II*\x00": "a TIFF image, not text",
    b"MM\x00*": "a TIFF image, not text",
}
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_DECLARATION = re.compile(
    rb"""\s*<(?:\?xml[^>]*encoding|.*?<meta[^>]*charset)\s*=\s*["']?([\w-]+)""", re.I | re.DOTALL
)
# Byte pairs that are common in UTF-8 and make no sense in either code page.
_SURELY_UTF8 = re.compile(
    rb"[\xc2\xc3\xcc][\x80-\xbf]|\xc5\xbf|[\xe0-\xef][\x80-\xbf]{2}|(?:[\xc4-\xdf][\x80-\xbf]){2}"
)
_UTF8_SWEDISH = re.compile(rb"\xc3[\xa4\xa5\xb6]")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_HIGH_BYTES = bytes(range(128, 256))


def decode(
    blocks: Iterator[bytes], name: str, encoding: str | None, lenient: bool
) -> Iterator[str]:
    codec = _codec(encoding) if encoding else None
    first = next(blocks, b"")
    marked = next((marked for mark, marked in _MARKS.items() if first.startswith(mark)), None)
    if codec in (None, "utf-16"):
        codec = _unmarked_utf16(first) or codec
    codec = marked or codec
    if not (codec or "").startswith(("utf-16", "utf-32")):
        _refuse_binary(first, name)
    blocks = chain([first], blocks)
    if codec:
        return _decode_as(blocks, name, codec, lenient)
    return _Detector(name, _declared(first), lenient).decode(blocks)


def _codec(encoding: str) -> str:
    try:
        "a".encode(encoding)  # Also refuses codecs that are not for text, such as hex.
    except (LookupError, ValueError):
        raise InputError(
            f"unknown encoding {encoding!r}; try --encoding utf-8, windows-1252 or mac-roman"
        ) from None
    name = codecs.lookup(encoding).name
    # What is called Latin-1 nearly always holds Windows' dashes and quotation marks.
    return WINDOWS if name == "iso8859-1" else name


def _declared(start: bytes) -> str | None:
    """The code page that an XML declaration or an HTML meta element names."""
    declaration = _DECLARATION.match(start[:2048])
    try:
        codec = _codec(declaration[1].decode()) if declaration else None
    except InputError:
        return None
    return None if codec is None or codec.startswith(("utf", "ascii")) else codec


def _unmarked_utf16(start: bytes) -> str | None:
    even, odd = start[:4096:2].count(0), start[1:4096:2].count(0)
    if max(even, odd) > len(start[:4096]) / 4 and min(even, odd) <= max(even, odd) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _refuse_binary(start: bytes, name: str) -> None:
    for signature, kind in _NOT_TEXT.items():
        if start.startswith(signature):
            raise InputError(f"{name}: this is {kind}")
    sample = start[:4096]
    if len(_CONTROL.findall(sample)) > max(2, len(sample) / 50):
        raise InputError(f"{name}: this is a binary file, not text")


def _count_lines(text: str) -> int:
    return text.count("\n") or text.count("\r")


def _decode_as(blocks: Iterable[bytes], name: str, codec: str, lenient: bool) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder(codec)("replace" if lenient else "strict")
    line = 1
    try:
        for block in blocks:
            text = decoder.decode(block)
            line += _count_lines(text)
            yield text
        yield decoder.decode(b"", final=True)
    except UnicodeError as error:
        if isinstance(error, UnicodeDecodeError):
            line += _count_lines(error.object[: error.start].decode(codec, "replace"))
        raise InputError(
            f"{name}:{line}: not valid {codec}; the file is damaged or needs another --encoding"
        ) from None


def _whole_lines(blocks: Iterable[bytes]) -> Iterator[bytes]:
    """Cut after a line or, where a line outgrows the block, at least between characters."""
    held = b""
    for block in blocks:
        end = held.rfind(b"\n") + 1 or held.rfind(b"\r") + 1 or len(held.rstrip(_HIGH_BYTES))
        if end:
            yield held[:end]
        held = held[end:] + block
    yield held


def _as_utf8(data: bytes) -> str | None:
    try:
        return data.decode()
    except UnicodeDecodeError:
        return None


def _as_letter(stray: re.Match[str]) -> str:
    """A Swedish letter of Windows-1252 amid UTF-8 can be nothing else."""
    letter = stray[0].encode(errors="surrogateescape").decode(WINDOWS, "replace")
    return letter if letter in "åäöÅÄÖéü" else "\ufffd"


class _Detector:
    def __init__(self, name: str, declared: str | None, lenient: bool) -> None:
        self.name = name
        self.declared = declared
        self.lenient = lenient
        self.line = 1
        # Editors convert between the usual code pages without touching the declaration.
        self.code_page = None if declared in (WINDOWS, "mac-roman", MAC) else declared

    def decode(self, blocks: Iterable[bytes]) -> Iterator[str]:
        for block in _whole_lines(blocks):
            text = _as_utf8(block)
            if text is None or (self.code_page and not block.isascii()):
                text = "".join(self._decode_lines(block.splitlines(keepends=True)))
            self.line += _count_lines(text)
            yield text

    def _decode_lines(self, lines: list[bytes]) -> Iterator[str]:
        texts = [
            _as_utf8(line) if line.isascii() or _SURELY_UTF8.search(line) else None
            for line in lines
        ]
        if self.code_page is None:
            others = (line for line, text in zip(lines, texts, strict=True) if text is None)
            evidence = b"".join(line for line in others if not _UTF8_SWEDISH.search(line))
            self.code_page = guess_code_page(evidence) or self.declared
        for number, (line, text) in enumerate(zip(lines, texts, strict=True), self.line):
            yield self._decode_other(line, number) if text is None else text

    def _decode_other(self, line: bytes, number: int) -> str:
        damaged = _UTF8_SWEDISH.search(line)
        try:
            return line.decode("utf-8" if damaged else self.code_page or "utf-8")
        except UnicodeDecodeError as error:
            if self.lenient:
                return _STRAY_BYTE.sub(_as_letter, line.decode(errors="surrogateescape"))
            around = line[max(0, error.start - 12) : error.start + 12].strip()
        if damaged or self.code_page:
            cause = f"{around.decode(errors='replace')!r} is damaged or in another encoding"
            raise InputError(f"{self.name}:{number}: {cause}; correct it, or give --encoding")
        windows, mac = around.decode(WINDOWS, "replace"), around.decode(MAC)
        raise InputError(
            f"{self.name}:{number}: not UTF-8, and the encoding is unclear: give --encoding "
            f"windows-1252 for {windows!r}, mac-roman for {mac!r}, or another"
        )
