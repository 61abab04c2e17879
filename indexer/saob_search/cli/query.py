"""`query`."""

from typing import Annotated

import typer

import saob_search
from saob_search.cli.options import IndexOption
from saob_search.cli.output import print_json, progress_bar, warn
from saob_search.errors import InputError


def query(
    text: Annotated[list[str], typer.Argument(metavar="TEXT", show_default=False)],
    field: Annotated[
        str,
        typer.Option("--field", metavar="FIELD", help="A text field with the standard analyzer."),
    ],
    target: Annotated[
        str | None,
        typer.Option(
            metavar="ADDRESS",
            help="Keep to the spellings that this index has: http(s)://host:port/name.",
        ),
    ] = None,
    index: IndexOption = None,
    json: Annotated[bool, typer.Option("--json", help="The output is JSON either way.")] = False,
) -> None:
    """Print the body of a search that finds old spellings in any Elasticsearch index.

    Example: saob-search query '"guds rike" -himmel' --field text
    """
    if unknown := [word for word in text if word.startswith("--") and word[2:3].isalpha()]:
        raise InputError(f"query has no option {unknown[0]}")
    print_json(
        saob_search.query(
            " ".join(text), field, index, target=target, warn=warn, progress=progress_bar
        )
    )
