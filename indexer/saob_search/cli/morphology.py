"""`inflect`, `segment` and `hyphenate`."""

from itertools import tee
from typing import Annotated

import typer

import saob_search
from saob_search.cli.options import (
    DelimiterOption,
    EncodingOption,
    IndexOption,
    JsonOption,
    WordClassOption,
    WordFileOption,
    WordsArgument,
    given_words,
    open_index,
)
from saob_search.cli.output import print_json, printable, styled


def inflect(
    word: str,
    index: IndexOption = None,
    word_class: WordClassOption = "",
    paradigm: Annotated[
        str, typer.Option(help="A SALDO id or SAOB's note ('-en; -ar'); then no index is used.")
    ] = "",
    json: JsonOption = False,
) -> None:
    """Print a word's inflection with SMDB's tags and morph boundaries.

    Example: saob-search inflect dröm
    """
    if paradigm:
        tables = saob_search.inflect(word, paradigm, word_class=word_class)
    else:
        with open_index(index) as opened:
            tables = opened.inflect(word, word_class=word_class)
    if json:
        print_json({"word": word, "tables": tables})
        return
    if not tables:
        typer.echo(f"{printable(word)}: no inflection")
    for table in tables:
        how = f"{table.word_class}, {table.paradigm}{', inferred' if table.inferred else ''}"
        typer.echo(f"{styled(table.headword, bold=True)}  {how}")
        for form in table.forms:
            period = "" if form.period == "modern" else styled(f"  {form.period}", dim=True)
            typer.echo(f"  {form.tag:8} {printable(form.segmented)}{period}")


def segment(
    words: WordsArgument = None,
    file: WordFileOption = None,
    without: Annotated[
        list[str] | None, typer.Option(metavar="SOURCE", help="Switch off a source of knowledge.")
    ] = None,
    encoding: EncodingOption = None,
    delimiter: DelimiterOption = None,
    json: JsonOption = False,
) -> None:
    """Mark prefixes (-), suffixes (/), linking s (^) and endings (=), with no dictionary.

    Example: saob-search segment bearbetningsbehov
    """
    for word in given_words(words, file, encoding, delimiter):
        segmentation = saob_search.segment(word, without=without or ())
        if json:
            print_json(segmentation)
        else:
            print(printable(segmentation.marked))


def hyphenate(
    words: WordsArgument = None,
    file: WordFileOption = None,
    index: IndexOption = None,
    encoding: EncodingOption = None,
    delimiter: DelimiterOption = None,
    json: JsonOption = False,
) -> None:
    """Divide words into syllables, minding the joints of compounds.

    Example: saob-search hyphenate barnuppfostran
    """
    asked, shown = tee(given_words(words, file, encoding, delimiter))
    with open_index(index) as opened:
        for word, syllables in zip(shown, opened.hyphenate_many(asked), strict=True):
            if json:
                print_json({"word": word, "syllables": syllables})
            else:
                print(printable("-".join(syllables)))
