"""The formats that are read whole, since their order is known only at their end."""

from collections.abc import Iterable, Iterator

from saob_search.errors import InputError
from saob_search.files.transcripts.alto import write_alto
from saob_search.files.transcripts.docx import write_docx
from saob_search.files.transcripts.html import write_html
from saob_search.files.transcripts.markup import Markup
from saob_search.files.transcripts.page_xml import write_page_xml
from saob_search.files.transcripts.parsing import parse_html, parse_xml
from saob_search.files.transcripts.tei import write_tei
from saob_search.files.transcripts.tei_header import source_year
from saob_search.files.transcripts.transcript import Transcript
from saob_search.files.transcripts.writer import Writer
from saob_search.files.transcripts.years import year_in_name

MOST_BYTES = 64_000_000
"""Of markup. A Word file may be larger by its pictures."""
_MOST_ARCHIVE_BYTES = 500_000_000


def read_markup(
    markup: Markup, blocks: Iterable[str], name: str, most: int = MOST_BYTES
) -> Transcript:
    data = whole(blocks, name, most)
    root = (parse_html if markup is Markup.HTML else parse_xml)(data, name, most)
    writer, year = Writer(), year_in_name(name)
    if markup is Markup.HTML:
        write_html(root, writer)
    elif markup is Markup.TEI:
        write_tei(root, writer, name)
        year = year or source_year(root)
    else:
        (write_alto if markup is Markup.ALTO else write_page_xml)(root, writer)
        # Transkribus starts a file's name with the number of the page.
        year = None if writer.page == str(year) else year
    return _transcript(writer, name, year)


def read_docx(blocks: Iterable[bytes], name: str, most: int = MOST_BYTES) -> Transcript:
    writer = Writer()
    write_docx(b"".join(bounded(blocks, name, _MOST_ARCHIVE_BYTES)), writer, name, most)
    return _transcript(writer, name, year_in_name(name))


def whole(blocks: Iterable[str], name: str, most: int = MOST_BYTES) -> bytes:
    """In UTF-8, without the padding and end-of-file marks of old programs."""
    data = b"".join(bounded((block.encode(errors="replace") for block in blocks), name, most))
    return data.translate(None, b"\x00\x1a")


def bounded(blocks: Iterable[bytes], name: str, most: int) -> Iterator[bytes]:
    size = 0
    for block in blocks:
        size += len(block)
        if size > most:
            raise InputError(f"{name}: larger than {most // 1_000_000} MB; divide the file")
        yield block


def _transcript(writer: Writer, name: str, year: int | None) -> Transcript:
    text, places = writer.finished()
    return Transcript(name, [text], year, places)
