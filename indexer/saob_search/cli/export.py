"""`export`."""

from functools import partial
from typing import Annotated

import typer

import saob_search
from saob_search.cli.options import IndexOption, JsonOption
from saob_search.cli.output import print_json, printable, progress_bar, warn


def export(
    folder: Annotated[str, typer.Argument(metavar="FOLDER", show_default=False)],
    index: IndexOption = None,
    only: Annotated[
        list[str] | None,
        typer.Option(
            metavar="PART",
            help="Only these parts: synonyms, settings, variants, lexicon. Repeat, or use commas.",
        ),
    ] = None,
    lexicon: Annotated[bool, typer.Option("--lexicon", help="Add the full-form lexicon.")] = False,
    json: JsonOption = False,
) -> None:
    """Write synonyms and settings for your own Elasticsearch index, and the variant list.

    Example: saob-search export saob-files --lexicon
    """
    from saob_search.exporting.api import DEFAULT_PARTS

    parts = [part.strip() for given in only or DEFAULT_PARTS for part in given.split(",")]
    if lexicon:
        parts.append("lexicon")
    progress = partial(progress_bar, "Exporting")
    report = saob_search.export(folder, index, parts=parts, warn=warn, progress=progress)
    if json:
        print_json(report)
        return
    for path, lines in report.files.items():
        unit = "rows" if path.endswith(".tsv") else "rules"
        typer.echo(printable(path) + ("" if lines is None else f"  {lines:,} {unit}"))
    typer.echo(printable(report.notice))
    if report.left_out:
        warn(f"spellings with no synonym rule (affixes, or not one token): {report.left_out:,}")
