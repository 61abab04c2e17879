"""What `read` and `modernize` share."""

import io
import sys
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain
from typing import TYPE_CHECKING, Annotated, TypeVar

from typer import Argument, Option

from saob_search.cli.output import warn
from saob_search.parallel import batches

if TYPE_CHECKING:
    from saob_search.files.transcripts import Transcript

T = TypeVar("T")
_PIECES_AT_A_TIME = 100
TextsArgument = Annotated[
    list[str],
    Argument(metavar="FILE...", help="Plain text, PAGE, ALTO, TEI, HTML or DOCX; - is stdin."),
]
WorkersOption = Annotated[int, Option(min=0, help="Processes; 0 is one for each core.")]


def opened_texts(files: list[str], encoding: str | None) -> "Iterator[Transcript]":
    """The first is opened now, so that a mistyped name is told before an index is built for it."""
    from saob_search.files.transcripts import open_transcript

    opened = (open_transcript(file, encoding) for file in files)
    return started(replace(one, blocks=_watched(one.blocks, one.name)) for one in opened)


def _watched(blocks: Iterable[str], name: str) -> Iterator[str]:
    is_blank = True
    for block in blocks:
        is_blank = is_blank and not block.strip()
        yield block
    if is_blank:
        warn(f"{name}: there is no text in it")


def started(things: Iterator[T]) -> Iterator[T]:
    """Makes the first one now, so that its failure comes before any output."""
    return chain([next(things)], things)


def exact_line_ends() -> None:
    """Windows would write each \\n as \\r\\n, also one that has its \\r already."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(newline="\n")


def write_pieces(pieces: Iterable[str]) -> None:
    """Many at a time, since output may be unbuffered and a text has millions."""
    for batch in batches(pieces, _PIECES_AT_A_TIME):
        sys.stdout.write("".join(batch))
