"""`search`."""

from typing import TYPE_CHECKING, Annotated

import typer

from saob_search.cli.options import IndexOption, JsonOption, LimitOption, open_index
from saob_search.cli.output import print_json, printable, styled, warn
from saob_search.errors import InputError

if TYPE_CHECKING:
    from saob_search.fulltext.snippets import Snippet


def search(
    context: typer.Context,
    query: Annotated[list[str], typer.Argument(metavar="QUERY", show_default=False)],
    index: IndexOption = None,
    limit: LimitOption = 10,
    offset: Annotated[int, typer.Option(min=0, help="Skip this many hits.")] = 0,
    exact: Annotated[bool, typer.Option("--exact", help="Only the words as typed.")] = False,
    json: JsonOption = False,
) -> None:
    """Search the indexed text for words, "phrases" and -exclusions, in any spelling.

    Example: saob-search search '"guds rike" -himmel' --index texts.sqlite
    """
    if query == ["-h"]:
        typer.echo(context.get_help())
        return
    if unknown := [word for word in query if word.startswith("--") and word[2:3].isalpha()]:
        raise InputError(f"search has no option {unknown[0]}")
    with open_index(index) as opened:
        result = opened.search(" ".join(query), limit=limit, offset=offset, exact=exact)
        if index is None and opened.info()["dictionary"] == "default":
            warn("the default dictionary has headwords but no text: name another with --index")
    if json:
        print_json(result.to_json())
        return
    for word, spellings in result.spellings.items():
        if others := [spelling for spelling in spellings if spelling != word]:
            typer.echo(styled(f"{word}: also {', '.join(others)}", dim=True))
    for hit in result.hits:
        facts = styled(f"{hit.word_class}  {hit.url or hit.file}".strip(), dim=True)
        typer.echo(f"\n{styled(hit.headword, bold=True)}  {facts}")
        for snippet in hit.snippets:
            typer.echo(f"  {_highlighted(snippet)}")
    shown = f"{offset + 1}–{offset + len(result.hits)} of " if result.hits else ""
    typer.echo(f"\n{shown}{result.total} {'hit' if result.total == 1 else 'hits'}")


def _highlighted(snippet: "Snippet") -> str:
    return "".join(
        styled(f"«{text}»", bold=True, fg="yellow") if is_match else printable(text)
        for text, is_match in snippet.pieces()
    )
