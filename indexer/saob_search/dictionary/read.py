"""Read any dictionary source as a stream of articles."""

import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

from saob_search.dictionary import rows
from saob_search.dictionary.article import Article
from saob_search.dictionary.formats import Format, detect_format, format_by_name
from saob_search.dictionary.packaged import READERS, packaged_name
from saob_search.dictionary.passages import read_passages
from saob_search.dictionary.profile import Profile, load_profile
from saob_search.dictionary.saob_page import read_saob_page
from saob_search.dictionary.tidying import usable
from saob_search.dictionary.xml_entries import read_xml
from saob_search.errors import InputError
from saob_search.files.text import file_name, read_blocks, split_lines

# Where a browser puts the scripts and frames of a page that is saved whole.
_ASSET_FOLDERS = ("_files", "-filer", "_filer")


def read_articles(
    path: str | os.PathLike[str],
    *,
    warn: Callable[[str], None],
    profile: str | os.PathLike[str] | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
) -> Iterator[Article]:
    """The articles of a file, a folder, standard input (`-`) or `soderwall` or `hellquist`.

    A bad article is reported to `warn` as `file:line: cause` and left out. A bad file raises
    InputError, possibly after some of its articles were yielded.
    """
    reader = _Reader(
        warn, load_profile(os.fspath(profile)) if profile else None, encoding, delimiter
    )
    path = os.fspath(path)
    if read_packaged := READERS.get(packaged_name(path)):
        return usable(read_packaged(), warn)
    if path != "-" and os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on long names)
        return reader.read_folder(Path(path))
    return reader.read_file(path)


@dataclass(frozen=True)
class _Reader:
    warn: Callable[[str], None]
    profile: Profile | None
    encoding: str | None
    delimiter: str | None

    def read_folder(self, folder: Path) -> Iterator[Article]:
        found = False
        for path in _files_under(folder):
            if format_by_name(path.name) is None:
                self.warn(f"{file_name(path)}: skipped, not named as a text or dictionary file")
                continue
            for article in self.read_file(path, folder):
                found = True
                yield article
        if not found:
            raise InputError(f"{file_name(folder)}: no texts or dictionary files in this folder")

    def read_file(self, path: str | Path, folder: Path | None = None) -> Iterator[Article]:
        name = file_name(path)
        blocks = read_blocks(path, self.encoding)
        start = ""
        for block in blocks:
            start += block
            if not block.isspace():
                break
        if not start.strip():
            if folder is None:
                raise InputError(f"{name}: the file is empty")
            self.warn(f"{name}: skipped, the file is empty")
            return
        kind = detect_format(start, name, self.delimiter, in_folder=folder is not None)
        title = Path(path).relative_to(folder).as_posix() if folder else Path(path).name
        articles = self._parse(kind, chain([start], blocks), name, file_name(title))
        found = False
        for article in usable(articles, self.warn):
            found = True
            yield article
        if not found:
            advice = "; if its elements have other names, give --profile" * (kind is Format.XML)
            raise InputError(f"{name}: no usable articles{advice}")

    def _parse(
        self, kind: Format, blocks: Iterator[str], name: str, title: str
    ) -> Iterator[Article]:
        match kind:
            case Format.XML:
                return read_xml(blocks, name, self.profile)
            case Format.PAGE:
                return read_saob_page("".join(blocks), name)
            case Format.JSON_LINES:
                return rows.read_json_lines(split_lines(blocks), name, self.warn)
            case Format.JSON_ARRAY:
                return rows.read_json_array("".join(blocks), name, self.warn)
            case Format.TEXT:
                return read_passages(split_lines(blocks), name, title)
            case Format.TABLE | Format.WORD_LIST:
                lines, word_list = split_lines(blocks), kind is Format.WORD_LIST
                return rows.read_table_articles(
                    lines, name, self.warn, self.delimiter, word_list=word_list
                )


def _files_under(folder: Path) -> Iterator[Path]:
    def refuse(error: OSError) -> None:
        raise InputError(f"{file_name(error.filename)}: cannot be read: {error.strerror}")

    for parent, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = sorted(
            name for name in folders if not name.startswith(".") and not _holds_assets(name, names)
        )
        yield from (Path(parent, name) for name in sorted(names) if not name.startswith("."))


def _holds_assets(folder: str, files_beside: list[str]) -> bool:
    page = folder[: -len("_files")]
    return folder.endswith(_ASSET_FOLDERS) and any(
        page + suffix in files_beside for suffix in (".html", ".htm")
    )
