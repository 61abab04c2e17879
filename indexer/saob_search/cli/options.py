"""Options that several commands share."""

from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

import saob_search
from saob_search.cli.output import progress_bar, warn
from saob_search.errors import InputError

if TYPE_CHECKING:
    from saob_search import Index

IndexOption = Annotated[
    str | None,
    Option(
        "--index",
        metavar="INDEX",
        help="A file, or http(s)://host:port/name. By default SAOB_SEARCH_INDEX, "
        "else the index in your cache folder.",
    ),
]
JsonOption = Annotated[bool, Option("--json", help="Print JSON Lines.")]
LimitOption = Annotated[int, Option(min=1, help="The most hits to show.")]
YearOption = Annotated[int | None, Option(help="Prefer the forms and spellings of this year.")]
WordClassOption = Annotated[str, Option(help="Only this word class: noun, verb, adj., ...")]
CostsOption = Annotated[Path | None, Option(help="A cost table made by `train`.")]
PredictOption = Annotated[
    int, Option(min=0, help="Spellings to predict for a headword that has no parenthesis.")
]
EncodingOption = Annotated[
    str | None, Option(help="The encoding of the files, where it cannot be told: cp1252, ...")
]
DelimiterOption = Annotated[
    str | None, Option(help="The column separator, where it cannot be told: tab, ',' or ';'.")
]
WordsArgument = Annotated[list[str] | None, Argument(metavar="WORD...", show_default=False)]
WordFileOption = Annotated[
    str | None, Option("--file", metavar="FILE", help="A list of words; - is standard input.")
]


def open_index(target: str | None, costs: Path | None = None) -> "Index":
    return saob_search.Index(target, costs=costs, warn=warn, progress=progress_bar)


def given_words(
    words: list[str] | None, file: str | None, encoding: str | None, delimiter: str | None
) -> Iterator[str]:
    """Checks at once that there are any, and reads the file as the words are needed."""
    if not words and file is None:
        raise InputError("give at least one word, or a list with --file")
    if file is None:
        return iter(words or ())
    from saob_search.files.word_list import read_words

    return chain(words or (), read_words(file, encoding, delimiter, warn))
