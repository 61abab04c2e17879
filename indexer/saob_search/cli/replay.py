"""`replay`."""

from contextlib import nullcontext
from typing import Annotated

import typer

import saob_search
from saob_search.cli.evaluate import CsvDelimiterOption, ReportOption, check_reports, deliver
from saob_search.cli.options import (
    CostsOption,
    DelimiterOption,
    EncodingOption,
    IndexOption,
    JsonOption,
    YearOption,
    open_index,
)
from saob_search.cli.output import progress_bar, warn
from saob_search.errors import EngineError

LIMIT_EXCEEDED = 3


def replay(
    logs: Annotated[list[str], typer.Argument(metavar="LOG...")],
    index: IndexOption = None,
    against: Annotated[
        str | None, typer.Option(metavar="INDEX", help="An older index to compare with.")
    ] = None,
    parameter: Annotated[
        str, typer.Option(help="The URL parameter, column or JSON field that holds the query.")
    ] = "seek",
    count_column: Annotated[
        str | None,
        typer.Option(
            metavar="COLUMN",
            help="The name or number of the column that counts the searches, or none.",
        ),
    ] = None,
    format: Annotated[
        str | None,
        typer.Option(help="lines, table, jsonl, access or w3c, where it cannot be told."),
    ] = None,
    too_many: Annotated[int, typer.Option(min=0, help="More hits than this are too many.")] = 20,
    top: Annotated[int, typer.Option(min=0, help="The length of each list of queries.")] = 20,
    max_lost: Annotated[
        str | None, typer.Option(metavar="LIMIT", help="On queries that lose all their hits.")
    ] = None,
    max_changed: Annotated[
        str | None, typer.Option(metavar="LIMIT", help="On queries that get another top hit.")
    ] = None,
    max_zero_hits: Annotated[
        str | None, typer.Option(metavar="LIMIT", help="On queries with no hits.")
    ] = None,
    max_guesses: Annotated[
        str | None,
        typer.Option(
            metavar="LIMIT", help="On queries with only guesses, not counting those with no hits."
        ),
    ] = None,
    full_text: Annotated[
        bool, typer.Option("--full-text", help="Run them as `search` does, not as `lookup`.")
    ] = False,
    year: YearOption = None,
    costs: CostsOption = None,
    workers: Annotated[int, typer.Option(min=0, help="Processes; 0 is one for each core.")] = 0,
    report: ReportOption = None,
    csv_delimiter: CsvDelimiterOption = ",",
    encoding: EncodingOption = None,
    delimiter: DelimiterOption = None,
    json: JsonOption = False,
) -> None:
    """Run the queries of search logs, and report how many hits they get.

    A LOG has one query a line, or is CSV/TSV (as from Google Analytics, Search Console or Matomo),
    JSON Lines or an access log, gzipped or not; - is standard input. A LIMIT is a number of
    distinct queries (5) or a share of all searches (0.5%). The exit status is 3 when one is
    exceeded.

    Example: saob-search replay access.log.gz --against old.sqlite --max-lost 0
    """
    from saob_search.replaying.report import replay_report

    check_reports(report or (), [*logs, costs], csv_delimiter)
    with (
        open_index(index, costs) as opened,
        open_index(against) if against else nullcontext(against) as other,
        progress_bar("Replaying") as progress,
    ):
        result = saob_search.replay(
            logs,
            opened,
            against=other,
            parameter=parameter,
            count_column=count_column,
            format=format,
            too_many=too_many,
            top=top,
            max_lost=max_lost,
            max_changed=max_changed,
            max_zero_hits=max_zero_hits,
            max_guesses=max_guesses,
            full_text=full_text,
            year=year,
            workers=workers,
            encoding=encoding,
            delimiter=delimiter,
            warn=warn,
            progress=progress,
        )
    deliver(replay_report(result, top), report or (), csv_delimiter, json)
    for breach in result.breaches:
        warn(f"saob-search: {breach}")
    if result.engine_failures:
        raise EngineError(f"the engine failed on {result.engine_failures:,} distinct queries")
    if result.breaches:
        raise typer.Exit(LIMIT_EXCEEDED)
