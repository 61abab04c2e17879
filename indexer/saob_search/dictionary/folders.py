"""The files of a folder, and which of them only repeat another."""

import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from saob_search.errors import InputError
from saob_search.files.text import file_name

# Where a browser puts the scripts and frames of a page that is saved whole.
_ASSET_FOLDERS = ("_files", "-filer", "_filer")
# ~$ starts the file that Word keeps beside an open document.
_HIDDEN = (".", "~$")
# What exports call their formats. PAGE tells most about a page, and plain text least.
_EXPORTED = ("page", "alto", "txt")
_FORMAT_IN_STEM = re.compile(r"(.+)[._-](page|alto)", re.IGNORECASE)


def files_under(folder: Path) -> Iterator[Path]:
    def refuse(error: OSError) -> None:
        raise InputError(f"{file_name(error.filename)}: cannot be read: {error.strerror}")

    for parent, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = sorted(
            name for name in folders if not name.startswith(".") and not _holds_assets(name, names)
        )
        yield from (Path(parent, name) for name in sorted(names) if not name.startswith(_HIDDEN))


def _holds_assets(folder: str, files_beside: list[str]) -> bool:
    page = folder[: -len("_files")]
    return folder.endswith(_ASSET_FOLDERS) and any(
        page + suffix in files_beside for suffix in (".html", ".htm")
    )


def by_page(paths: Sequence[Path], folder: Path) -> list[list[Path]]:
    """Each file alone, but `page/7.xml` with `alto/7.xml` and `txt/7.txt`, the best first."""
    pages: dict[object, dict[int, Path]] = {}
    for path in paths:
        page, rank = _exported_page(path.relative_to(folder)) or (path, 0)
        pages.setdefault(path if rank in pages.get(page, ()) else page, {})[rank] = path
    return [[formats[rank] for rank in sorted(formats)] for formats in pages.values()]


def _exported_page(path: Path) -> tuple[tuple[str, ...], int] | None:
    """The path less its format, and the rank of that."""
    folders, stem = list(path.parent.parts), path.stem
    if named := _FORMAT_IN_STEM.fullmatch(stem):
        return (*folders, named[1]), _EXPORTED.index(named[2].lower())
    for depth in reversed(range(len(folders))):
        if (format := folders[depth].lower()) in _EXPORTED:
            return (*folders[:depth], *folders[depth + 1 :], stem), _EXPORTED.index(format)
    return None
