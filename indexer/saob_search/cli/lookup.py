"""`lookup` and `suggest`."""

from itertools import islice
from typing import TYPE_CHECKING, Annotated

import typer

from saob_search.cli.options import (
    CostsOption,
    DelimiterOption,
    EncodingOption,
    IndexOption,
    JsonOption,
    LimitOption,
    WordClassOption,
    WordFileOption,
    WordsArgument,
    YearOption,
    given_words,
    open_index,
)
from saob_search.cli.output import print_json, printable, styled, warn, years

if TYPE_CHECKING:
    from saob_search import Hit


def lookup(
    words: WordsArgument = None,
    file: WordFileOption = None,
    index: IndexOption = None,
    limit: LimitOption = 10,
    year: YearOption = None,
    word_class: WordClassOption = "",
    without: Annotated[
        list[str] | None, typer.Option(metavar="STEP", help="Switch off a step, such as typos.")
    ] = None,
    costs: CostsOption = None,
    encoding: EncodingOption = None,
    delimiter: DelimiterOption = None,
    json: JsonOption = False,
) -> None:
    """Find the articles of words in any old spelling. * and ? are wildcards.

    Example: saob-search lookup tijdhenom kyrckioherdeenckian --year 1650
    """
    from saob_search.lookup.query import refusal
    from saob_search.lookup.searcher import BATCH

    queries = given_words(words, file, encoding, delimiter)
    any_refused = False
    with open_index(index, costs) as opened:
        while batch := list(islice(queries, BATCH)):
            refused = {query: why for query in batch if (why := refusal(query))}
            found = opened.lookup_many(
                (query for query in batch if query not in refused),
                limit=limit,
                year=year,
                word_class=word_class,
                without=without or (),
            )
            for query in batch:
                if query not in refused:
                    _show(query, next(found), json)
                    continue
                # One bad line must not cost a long list its other answers.
                any_refused = True
                warn(f"saob-search: {refused[query]}")
                if json:
                    print_json({"query": query, "hits": [], "error": refused[query]})
    if any_refused:
        raise typer.Exit(2)


def suggest(
    prefix: str,
    index: IndexOption = None,
    limit: LimitOption = 10,
    word_class: WordClassOption = "",
    json: JsonOption = False,
) -> None:
    """List the commonest headwords that start with some letters.

    Example: saob-search suggest kyrk
    """
    with open_index(index) as opened:
        _show(prefix, opened.suggest(prefix, limit=limit, word_class=word_class), json)


def _show(query: str, hits: "list[Hit]", as_json: bool) -> None:
    if as_json:
        print_json({"query": query, "hits": hits})
        return
    if not hits:
        typer.echo(f"{printable(query)}: no hit")
        return
    typer.echo(f"{styled(query, bold=True)}: {printable(hits[0].explanation)}")
    rows = [
        (
            hit.headword,
            hit.word_class + "?" * hit.word_class_inferred,
            hit.match,
            years(hit.first_year, hit.last_year),
        )
        for hit in hits
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for hit, row in zip(hits, rows, strict=True):
        headword, *facts = (cell.ljust(w) for cell, w in zip(row, widths, strict=True) if w)
        why = hit.explanation.removeprefix(f"{hit.headword}").removeprefix(", ")
        tags = f"[{' '.join(hit.tags)}]" if hit.tags else ""
        told = printable("  ".join(filter(None, [*facts, why, tags])))
        typer.echo(f"  {styled(headword, bold=True)}  {told}  {styled(hit.url, dim=True)}")
