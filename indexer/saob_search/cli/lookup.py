"""`lookup` and `suggest`."""

from itertools import islice
from typing import TYPE_CHECKING, Annotated

import typer

from saob_search.cli.language import LanguageOption, chosen_language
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
from saob_search.cli.output import print_json, warn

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
    language: LanguageOption = None,
    show_all: Annotated[bool, typer.Option("--all", help="Show far-fetched hits too.")] = False,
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
    from saob_search.lookup.verdict import JUDGED_HITS

    queries = given_words(words, file, encoding, delimiter)
    any_refused = False
    with open_index(index, costs) as opened:
        while batch := list(islice(queries, BATCH)):
            refused = {query: why for query in batch if (why := refusal(query))}
            found = opened.lookup_many(
                (query for query in batch if query not in refused),
                limit=limit if json else max(limit, JUDGED_HITS),
                year=year,
                word_class=word_class,
                without=without or (),
            )
            for query in batch:
                if query not in refused:
                    _show(query, next(found), json, chosen_language(language), limit, show_all)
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
    language: LanguageOption = None,
    json: JsonOption = False,
) -> None:
    """List the commonest headwords that start with some letters.

    Example: saob-search suggest kyrk
    """
    with open_index(index) as opened:
        hits = opened.suggest(prefix, limit=limit, word_class=word_class)
    _show(prefix, hits, json, chosen_language(language), limit, show_all=True)


def _show(
    query: str, hits: "list[Hit]", as_json: bool, language: str, limit: int, show_all: bool
) -> None:
    from saob_search.cli.hits import hit_lines

    if as_json:
        print_json({"query": query, "hits": hits})
    else:
        typer.echo("\n".join(hit_lines(query, hits, language, limit, show_all)))
