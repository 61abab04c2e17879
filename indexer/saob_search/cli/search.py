"""`search`."""

from dataclasses import fields
from enum import StrEnum
from operator import attrgetter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from saob_search.cli.evaluate import CsvDelimiterOption, check_reports
from saob_search.cli.options import IndexOption, JsonOption, open_index
from saob_search.cli.output import print_json, printable, styled, warn
from saob_search.errors import InputError

if TYPE_CHECKING:
    from saob_search.fulltext.results import Line, SearchResult
    from saob_search.fulltext.snippets import Snippet

_PAGE = 10
_MOST_SPELLINGS = 20
_CONTEXT = 36
_MATCH_AND_CONTEXT = 46


class _Sort(StrEnum):
    relevance = "relevance"
    source = "source"
    year = "year"


class _Field(StrEnum):
    definition = "definition"
    etymology = "etymology"
    quotation = "quotation"


def search(
    context: typer.Context,
    query: Annotated[list[str], typer.Argument(metavar="QUERY", show_default=False)],
    index: IndexOption = None,
    limit: Annotated[
        int | None, typer.Option(min=1, help=f"The most hits to show: {_PAGE}, or all with --csv.")
    ] = None,
    offset: Annotated[int, typer.Option(min=0, help="Skip this many hits.")] = 0,
    exact: Annotated[bool, typer.Option("--exact", help="Only the words as typed.")] = False,
    sort: Annotated[_Sort, typer.Option(help="By year is oldest first.")] = _Sort.relevance,
    field: Annotated[
        _Field | None, typer.Option("--in", help="Only in this part of an article.")
    ] = None,
    first_year: Annotated[
        int | None, typer.Option("--from", metavar="YEAR", help="Only text of this year or later.")
    ] = None,
    last_year: Annotated[
        int | None, typer.Option("--to", metavar="YEAR", help="Only text of this year or earlier.")
    ] = None,
    concordance: Annotated[
        bool, typer.Option("--concordance", help="A line for each match, in its context.")
    ] = False,
    csv: Annotated[
        Path | None, typer.Option(metavar="FILE.csv", help="Write the concordance to this file.")
    ] = None,
    csv_delimiter: CsvDelimiterOption = ",",
    json: JsonOption = False,
) -> None:
    """Search the indexed text for words, wild*, "phrases", OR and -exclusions, in any spelling.

    Example: saob-search search '"guds rike" -himmel' --index texts.sqlite
    """
    if query == ["-h"]:
        typer.echo(context.get_help())
        return
    if unknown := [word for word in query if word.startswith("--") and word[2:3].isalpha()]:
        raise InputError(f"search has no option {unknown[0]}")
    if csv and csv.suffix.lower() != ".csv":
        raise InputError(f"{csv}: the name of a concordance ends in .csv")
    if csv:
        check_reports([csv], [], csv_delimiter)
    with open_index(index) as opened:
        result = opened.search(
            " ".join(query),
            limit=limit or (None if csv else _PAGE),
            offset=offset,
            exact=exact,
            sort=sort.value,
            field=field.value if field else None,
            first_year=first_year,
            last_year=last_year,
            concordance=concordance or csv is not None,
        )
    for note in result.notes:
        warn(note)
    if csv:
        _save(result, csv, csv_delimiter)
    if json:
        print_json(result.to_json())
        return
    _print_spellings(result)
    if csv:
        typer.echo(f"\nWrote {_counted(len(result.concordance), 'line')} to {printable(str(csv))}")
    elif concordance:
        _print_lines(result.concordance)
    else:
        _print_hits(result)
    if csv or concordance:
        _print_periods(result)
    shown = f"{offset + 1}–{offset + len(result.hits)} of " if result.hits else ""
    typer.echo(f"\n{shown}{_counted(result.total, 'hit')}")


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def _save(result: "SearchResult", path: Path, delimiter: str) -> None:
    from saob_search.fulltext.results import Line
    from saob_search.reporting.report import Report
    from saob_search.reporting.saving import save_report

    header = [column.name for column in fields(Line)]
    rows = [header, *map(attrgetter(*header), result.concordance)]
    save_report(Report("Concordance", (), (), result.to_json, lambda: rows), path, delimiter)


def _print_spellings(result: "SearchResult") -> None:
    for title, in_compound in (("spellings", False), ("in compounds", True)):
        counts = (one for one in result.by_spelling if one.in_compound == in_compound)
        _print_list(title, [f"{one.spelling} {one.matches}" for one in counts])
    if not result.by_spelling:
        for word, spellings in result.spellings.items():
            _print_list(word, [other for other in spellings if other != word], "also ")


def _print_list(title: str, items: list[str], opening: str = "") -> None:
    if items:
        rest = len(items) - _MOST_SPELLINGS
        listed = ", ".join(items[:_MOST_SPELLINGS]) + (f" and {rest} more" if rest > 0 else "")
        typer.echo(styled(f"{title}: {opening}{listed}", dim=True))


def _print_hits(result: "SearchResult") -> None:
    for hit in result.hits:
        facts = (hit.word_class, hit.year, hit.page and f"page {hit.page}", hit.url or hit.file)
        shown = "  ".join(str(fact) for fact in facts if fact)
        typer.echo(f"\n{styled(hit.headword, bold=True)}  {styled(shown, dim=True)}")
        for snippet in hit.snippets:
            typer.echo(f"  {_highlighted(snippet)}")
        if sources := ", ".join(dict.fromkeys(gloss.source for gloss in hit.glosses)):
            typer.echo(f"  {styled(f'(meanings: {sources})', dim=True)}")


def _print_lines(lines: "tuple[Line, ...]") -> None:
    typer.echo()
    for line in lines:
        left = printable(line.left[-_CONTEXT:]).rjust(_CONTEXT)
        room = max(_MATCH_AND_CONTEXT - len(line.match), 0)
        right = printable(line.right[:room]).ljust(room)
        match = styled(f"«{line.match}»", bold=True, fg="yellow")
        source = styled(line.source + (f", page {line.page}" if line.page else ""), dim=True)
        typer.echo(f"{line.year or '':>4}  {left} {match} {right}  {source}")


def _print_periods(result: "SearchResult") -> None:
    periods = [one for one in result.by_period if one.words]
    if not any(one.matches for one in periods):
        return
    typer.echo(styled(f"\n{'years':9}{'matches':>9}{'words':>12}{'a million':>11}", dim=True))
    for one in periods:
        rate = 1_000_000 * one.matches / one.words
        years = f"{one.first_year}–{one.last_year}"
        typer.echo(f"{years:9}{one.matches:9,}{one.words:12,}{rate:11,.0f}")


def _highlighted(snippet: "Snippet") -> str:
    return "".join(
        styled(f"«{text}»", bold=True, fg="yellow") if is_match else printable(text)
        for text, is_match in snippet.pieces()
    )
