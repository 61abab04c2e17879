"""Read any dictionary source as a stream of articles."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, tee
from pathlib import Path
from typing import NamedTuple

from saob_search.dictionary import rows
from saob_search.dictionary.article import Article
from saob_search.dictionary.folders import by_page, files_under
from saob_search.dictionary.formats import (
    Format,
    detect_format,
    format_by_name,
    is_metadata,
    is_saob_page,
)
from saob_search.dictionary.packaged import READERS, packaged_name
from saob_search.dictionary.passages import read_passages
from saob_search.dictionary.profile import Profile, load_profile
from saob_search.dictionary.saob_page import read_saob_page
from saob_search.dictionary.tei_kinds import tei_content
from saob_search.dictionary.tidying import usable
from saob_search.dictionary.xml_entries import NoEntriesError, read_xml
from saob_search.errors import InputError
from saob_search.files.decoding import decode
from saob_search.files.text import clean, cleaned, file_name, first_text, read_bytes, split_lines
from saob_search.files.transcripts import Transcript
from saob_search.files.transcripts.marked_up import read_docx, read_markup, whole
from saob_search.files.transcripts.markup import (
    ZIP_SIGNATURE,
    Markup,
    markup_of,
    refuse_other_language,
)
from saob_search.files.transcripts.years import year_in_name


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


class _File(NamedTuple):
    name: str
    title: str
    """What the headword of a passage calls it."""
    is_in_folder: bool


@dataclass(frozen=True)
class _Reader:
    warn: Callable[[str], None]
    profile: Profile | None
    encoding: str | None
    delimiter: str | None

    def read_folder(self, folder: Path) -> Iterator[Article]:
        found = False
        repeats: list[tuple[Path, Path]] = []
        for formats in by_page(list(files_under(folder)), folder):
            taken = None
            for path in formats:
                if taken:
                    repeats.append((path, taken))
                    continue
                for article in self._read_member(path, folder):
                    found, taken = True, path
                    yield article
        if repeats:
            repeat, original = map(file_name, repeats[0])
            more = f"; so do {len(repeats) - 1:,} more files" * (len(repeats) > 1)
            self.warn(f"{repeat}: skipped, it repeats {original} in another format{more}")
        if not found:
            raise InputError(f"{file_name(folder)}: no texts or dictionary files in this folder")

    def _read_member(self, path: Path, folder: Path) -> Iterator[Article]:
        name = file_name(path)
        if format_by_name(path.name) is None:
            self.warn(f"{name}: skipped, not named as a text or dictionary file")
            return
        try:
            yield from self.read_file(path, folder)
        except NoEntriesError as error:
            self.warn(str(error).replace(f"{name}: ", f"{name}: skipped, ", 1))

    def read_file(self, path: str | Path, folder: Path | None = None) -> Iterator[Article]:
        title = Path(path).relative_to(folder).as_posix() if folder else Path(path).name
        file = _File(file_name(path), file_name(title), folder is not None)
        data = read_bytes(path)
        first = next(data, b"")
        data = chain([first], data)
        if first.startswith(ZIP_SIGNATURE):
            yield from self._passages(read_docx(data, file.name), file)
            return
        # Not yet cleaned: a transcription marks broken words with soft hyphens.
        rest = decode(data, file.name, self.encoding, False)
        start = first_text(rest).lstrip("\ufeff")
        while not clean(start).strip() and (more := first_text(rest)):
            start += more
        if (opening := "".join(cleaned([start]))).strip():
            yield from self._read_text(opening, chain([start], rest), file)
        elif folder:
            self.warn(f"{file.name}: skipped, the file is empty")
        else:
            raise InputError(f"{file.name}: the file is empty")

    def _read_text(self, start: str, blocks: Iterator[str], file: _File) -> Iterable[Article]:
        markup = markup_of(start, file.name)
        if markup in (Markup.PAGE, Markup.ALTO):
            return self._passages(read_markup(markup, blocks, file.name), file)
        if markup is Markup.TEI and not self.profile:
            return self._read_tei(blocks, file)
        kind = detect_format(
            start, file.name, self.delimiter, file.is_in_folder, bool(self.profile)
        )
        if kind is Format.HTML:
            html = whole(blocks, file.name).decode()
            if not is_saob_page(html):
                return self._passages(read_markup(Markup.HTML, [html], file.name), file)
            blocks = iter([html])
        if kind is Format.XML and file.is_in_folder and is_metadata(start, file.name):
            self.warn(f"{file.name}: skipped, it only describes other files")
            return ()
        if kind in (Format.TEXT, Format.WORD_LIST):
            refuse_other_language(start, file.name)
        return self._articles(kind, blocks, file)

    def _read_tei(self, blocks: Iterator[str], file: _File) -> Iterator[Article]:
        blocks, has_entries, has_text, prose = tei_content(blocks)
        if prose and not has_text:
            self.warn(
                f"{file.name}: only the entries are indexed, not the {prose:,} characters of text "
                "before them; to have both, put the entries in <back>"
            )
        if has_text and has_entries:
            blocks, again = tee(blocks)
            yield from read_passages(read_markup(Markup.TEI, again, file.name), file.title)
        if has_entries:
            yield from self._articles(Format.XML, blocks, file)
        else:
            yield from self._passages(read_markup(Markup.TEI, blocks, file.name), file)

    def _passages(self, transcript: Transcript, file: _File) -> list[Article]:
        passages = list(read_passages(transcript, file.title))
        if not passages:
            # Not even where the files are named one by one may a blank page stop the build.
            self.warn(f"{file.name}: skipped, there is no text in it")
        return passages

    def _articles(self, kind: Format, blocks: Iterator[str], file: _File) -> Iterator[Article]:
        found = False
        for article in usable(self._parse(kind, cleaned(blocks), file.name, file.title), self.warn):
            found = True
            yield article
        if not found:
            advice = "; if its elements have other names, give --profile" * (kind is Format.XML)
            raise InputError(f"{file.name}: no usable articles{advice}")

    def _parse(
        self, kind: Format, blocks: Iterator[str], name: str, title: str
    ) -> Iterator[Article]:
        match kind:
            case Format.XML:
                return read_xml(blocks, name, self.profile)
            case Format.HTML:
                return read_saob_page("".join(blocks), name)
            case Format.JSON_LINES:
                return rows.read_json_lines(split_lines(blocks), name, self.warn)
            case Format.JSON_ARRAY:
                return rows.read_json_array("".join(blocks), name, self.warn)
            case Format.TEXT:
                return read_passages(Transcript(name, blocks, year_in_name(name), None), title)
            case Format.TABLE | Format.WORD_LIST:
                lines, word_list = split_lines(blocks), kind is Format.WORD_LIST
                return rows.read_table_articles(
                    lines, name, self.warn, self.delimiter, word_list=word_list
                )
