"""Put a finished index file in the old one's place, also where an open file cannot be replaced.

That is so on Windows. There the new file waits beside the old, and a reader moves it in: the
next time that it is asked something, or when it starts.
"""

import errno
import os
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

OPEN_FILES_ARE_LOCKED = os.name == "nt"
# A virus scanner or a single lookup soon lets go.
_PAUSES = (0.1, 0.2, 0.4, 0.8, 1.5)


def _waiting_place(path: Path) -> Path:
    return path.with_name(f".{path.name}.saob-search-ready")


def put_in_place(finished: Path, path: Path, warn: Callable[[str], None]) -> None:
    if not OPEN_FILES_ARE_LOCKED:
        finished.replace(path)
        return
    # Always by way of the waiting place, so that no earlier build is left there to follow this.
    waiting = _waiting_place(path)
    if not _moved_patiently(finished, waiting):
        raise PermissionError(errno.EACCES, f"another program holds {finished.name} open")
    if not _moved_patiently(waiting, path):
        warn(
            f"{path} is open in another program, so the new index waits as {waiting.name}: "
            "a running `serve` takes it up at its next request, or else close that program"
        )


def _moved_patiently(source: Path, target: Path) -> bool:
    for pause in _PAUSES:
        try:
            # A reader may have been quicker.
            with suppress(FileNotFoundError):
                source.replace(target)
            return True
        except PermissionError:
            time.sleep(pause)
    return False


class Successor:
    """A reader's watch for a finished build that waits to replace its file."""

    def __init__(self, path: Path) -> None:
        self._path = Path(os.path.realpath(path))
        self._tried: tuple[int, int] | None = None

    def _identity(self) -> tuple[int, int] | None:
        if not OPEN_FILES_ARE_LOCKED:
            return None
        try:
            status = _waiting_place(self._path).stat()
        except OSError:
            return None
        return status.st_ino, status.st_mtime_ns

    def is_waiting(self) -> bool:
        return self._identity() is not None

    def is_untried(self) -> bool:
        """Each is tried once, or two readers would close and open their files at every request."""
        return self._identity() not in (None, self._tried)

    def move_in(self) -> None:
        """The reader must have closed the file. If another has not, the old index stays."""
        self._tried = self._identity()
        with suppress(OSError):
            _waiting_place(self._path).replace(self._path)
