"""`modernize`."""

import sys
from typing import Annotated

from typer import Option

from saob_search.cli.options import CostsOption, EncodingOption, IndexOption, YearOption, open_index
from saob_search.cli.texts import (
    TextsArgument,
    WorkersOption,
    exact_line_ends,
    opened_texts,
    write_pieces,
)
from saob_search.parallel import ALLOCATIONS_IN_READING, collect_seldom


def modernize(
    files: TextsArgument,
    index: IndexOption = None,
    keep_inflection: Annotated[
        bool, Option("--keep-inflection", help="Change only the spelling: äro and haver stay.")
    ] = False,
    year: YearOption = None,
    workers: WorkersOption = 0,
    costs: CostsOption = None,
    encoding: EncodingOption = None,
) -> None:
    """Print a text in today's spelling and inflection.

    Example: saob-search modernize letter.txt > modern.txt
    """
    from saob_search.reading.modern.text import modern_text
    from saob_search.reading.reader import Reader

    collect_seldom(ALLOCATIONS_IN_READING)
    texts = opened_texts(files, encoding)
    exact_line_ends()
    with open_index(index, costs) as opened:
        reader = Reader(
            opened, year=year, limit=1, workers=workers, keeps_inflection=keep_inflection
        )
        is_open = False
        for document in reader.read(texts):
            # One file's last word must not run into the next one's first.
            sys.stdout.write("\n" * (is_open and not document.offset))
            write_pieces(modern_text(document))
            is_open = bool(document.text) and not document.text.endswith(("\n", "\r"))
