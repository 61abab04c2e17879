"""The words that were looked up, as JSON Lines that `replay` reads. Nothing about who asked."""

import json
import os
import threading
from collections.abc import Callable, Iterable
from datetime import date
from pathlib import Path

from saob_search.errors import InputError

_LINE_START = b'{"date": '


def _owner_only(path: str, flags: int) -> int:
    return os.open(path, flags, 0o600)


class QueryLog:
    def __init__(self, path: Path, report: Callable[[str], None]) -> None:
        self._path = path.expanduser().absolute()
        self._report = report
        self._lock = threading.Lock()
        try:
            self._append(self._missing_line_end())
        except OSError as error:
            raise InputError(f"cannot write the query log {path}: {error.strerror}") from error

    def _missing_line_end(self) -> bytes:
        if not self._path.is_file() or not self._path.stat().st_size:
            return b""
        with self._path.open("rb") as file:
            if file.read(len(_LINE_START)) != _LINE_START:
                raise InputError(f"{self._path} is no query log, so it is left alone")
            file.seek(-1, os.SEEK_END)
            return b"" if file.read() == b"\n" else b"\n"

    def _append(self, lines: bytes) -> None:
        # Opened each time, so that the log can be rotated by moving it.
        with self._lock, open(self._path, "ab", opener=_owner_only) as file:
            file.write(lines)

    def record(self, hit_counts: Iterable[tuple[str, int]]) -> None:
        # The day alone, since an exact time would tie a word to a line in a proxy's log.
        today = date.today().isoformat()
        records = (
            {"date": today, "query": " ".join(query.split()), "hits": hits}
            for query, hits in hit_counts
        )
        lines = "".join(json.dumps(record, ensure_ascii=False) + "\n" for record in records)
        try:
            self._append(lines.encode(errors="replace"))
        except OSError as error:
            self._report(f"cannot write the query log {self._path}: {error.strerror}")
