"""A file's text exactly as it is stored, so that offsets hold for any program that opens it."""

from pathlib import Path

from saob_search.files.decoding import decode
from saob_search.files.text import file_name, read_bytes


def named_text(path: str | Path, encoding: str | None = None) -> tuple[str, str]:
    """Only a byte-order mark is dropped: line ends, loose accents and soft hyphens all count."""
    name = file_name(path)
    return name, "".join(decode(read_bytes(path), name, encoding, False)).removeprefix("\ufeff")
