"""The folder of an export, whose files are replaced only when all of them are complete."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from saob_search.errors import InputError

_OPENING_BYTES = 200


def _check_replaceable(path: Path, opening: str) -> None:
    if not path.exists():
        return
    if path.is_file():
        with path.open("rb") as file:
            if file.read(_OPENING_BYTES).decode("utf-8-sig", "replace").startswith(opening):
                return
    raise InputError(f"{path}: this is not from an earlier export: move it or name another folder")


@contextmanager
def staged(folder: Path, openings: Collection[tuple[str, str]]) -> Iterator[Path]:
    """A scratch folder to write the files in. Each is given as its name and how it begins,
    by which an earlier export is told from an index, a dictionary or the user's own synonyms."""
    try:
        if folder.exists() and not folder.is_dir():
            raise InputError(f"{folder}: this is a file, not a folder")
        for name, opening in openings:
            _check_replaceable(folder / name, opening)
        folder.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(prefix=".saob-search-", dir=folder) as scratch:
            yield Path(scratch)
            for name, _ in openings:
                Path(scratch, name).replace(folder / name)
    except OSError as error:
        raise InputError(f"{folder}: cannot be written: {error.strerror}") from None
