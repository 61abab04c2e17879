"""`evaluate`, and the report options that `replay` shares with it."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import saob_search
from saob_search.cli.options import (
    CostsOption,
    DelimiterOption,
    EncodingOption,
    IndexOption,
    JsonOption,
    YearOption,
    open_index,
)
from saob_search.cli.output import print_json, printable, progress_bar, styled, warn
from saob_search.errors import InputError

if TYPE_CHECKING:
    from saob_search.reporting.report import Report

ReportOption = Annotated[
    list[Path] | None,
    typer.Option(
        metavar="FILE",
        help="Also write FILE: .html, .json, .csv, or .svg for the histogram. May be repeated.",
    ),
]
CsvDelimiterOption = Annotated[
    str, typer.Option(help="The separator in a CSV report. A Swedish Excel wants ';'.")
]


def check_reports(
    paths: Iterable[Path], inputs: list[str | Path | None], csv_delimiter: str
) -> None:
    from saob_search.files.layout import parse_delimiter
    from saob_search.reporting.saving import check_destination

    parse_delimiter(csv_delimiter)
    for path in paths:
        check_destination(path, inputs)


def deliver(report: "Report", paths: Iterable[Path], csv_delimiter: str, as_json: bool) -> None:
    from saob_search.reporting.saving import save_report
    from saob_search.reporting.terminal import terminal_lines

    # The files first: a pager that is closed early must not cost them.
    for path in paths:
        save_report(report, path, csv_delimiter)
    if as_json:
        print_json(report.record())
        return
    for line, is_heading in terminal_lines(report):
        typer.echo(styled(line, bold=True) if is_heading else printable(line))


def evaluate(
    lists: Annotated[list[str] | None, typer.Argument(metavar="[LIST]...")] = None,
    index: IndexOption = None,
    baselines: Annotated[
        bool, typer.Option("--baselines", help="Add the peers, and a run without each step.")
    ] = False,
    errors: Annotated[bool, typer.Option("--errors", help="List the misses by cause.")] = False,
    training: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Also measure apart the words that this file lacks."),
    ] = None,
    random: Annotated[
        int | None, typer.Option(min=0, help="How many random strings to try; by default 500.")
    ] = None,
    year: YearOption = None,
    costs: CostsOption = None,
    report: ReportOption = None,
    confidence_chart: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Draw confidence against the share right in an .svg."),
    ] = None,
    csv_delimiter: CsvDelimiterOption = ",",
    encoding: EncodingOption = None,
    delimiter: DelimiterOption = None,
    json: JsonOption = False,
) -> None:
    """Measure how well old words find their headwords.

    A LIST is a file of words or of running text, labelled or not, or of old and modern
    spellings. With none, the shipped lists t1444 and appendix4 are measured.

    Example: saob-search evaluate t1444 --errors --report t1444.html
    """
    from saob_search.evaluation.confidence_tables import confidence_chart as chart_of
    from saob_search.evaluation.evaluate import RANDOM_STRINGS
    from saob_search.evaluation.report import evaluation_report
    from saob_search.reporting.saving import save_chart

    if confidence_chart and confidence_chart.suffix.lower() != ".svg":
        raise InputError(f"{confidence_chart}: a chart's name ends in .svg")
    written = filter(None, [*(report or ()), confidence_chart])
    check_reports(written, [*(lists or ()), training, costs], csv_delimiter)
    with open_index(index, costs) as opened, progress_bar("Evaluating") as progress:
        evaluation = saob_search.evaluate(
            lists or (),
            opened,
            baselines=baselines,
            errors=errors,
            training=training,
            year=year,
            random=RANDOM_STRINGS if random is None else random,
            encoding=encoding,
            delimiter=delimiter,
            warn=warn,
            progress=progress,
        )
    labelled = next((result for result in evaluation.lists if result.confidence), None)
    if confidence_chart and labelled:
        save_chart(chart_of(labelled), Path(labelled.name).name, confidence_chart)
    deliver(evaluation_report(evaluation), report or (), csv_delimiter, json)
    if confidence_chart and not labelled:
        raise InputError(f"{confidence_chart}: not drawn, since no list has labels")
