"""Windows's rule that an open file cannot be replaced, for the files of this process."""

import os
from contextlib import suppress
from pathlib import Path

import pytest

from saob_search.engines import replacing


def _is_open(path):
    for descriptor in Path("/proc/self/fd").iterdir():
        with suppress(OSError):
            if descriptor.samefile(path):
                return True
    return False


def lock_open_files(monkeypatch):
    if not Path("/proc/self/fd").is_dir():
        pytest.skip("no /proc to find the open files in")
    replace = os.replace

    def replace_unless_open(source, target):
        if _is_open(source) or _is_open(target):
            raise PermissionError(13, "Access is denied")
        replace(source, target)

    monkeypatch.setattr(os, "replace", replace_unless_open)
    monkeypatch.setattr(replacing, "OPEN_FILES_ARE_LOCKED", True)
    monkeypatch.setattr(replacing, "_PAUSES", (0, 0))
