"""`read`."""

import shutil
import sys
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import TYPE_CHECKING, Annotated, TypeVar

from typer import Argument, Option, echo

from saob_search.cli.language import LanguageOption, chosen_language
from saob_search.cli.options import (
    CostsOption,
    EncodingOption,
    IndexOption,
    JsonOption,
    LimitOption,
    YearOption,
    open_index,
)
from saob_search.cli.output import print_json, printable, styled, warn
from saob_search.errors import InputError

if TYPE_CHECKING:
    from saob_search.reading.glossary import Gloss
    from saob_search.reading.tokens import Document

T = TypeVar("T")


def read(
    files: Annotated[list[str], Argument(metavar="FILE...", help="Plain text; - is stdin.")],
    index: IndexOption = None,
    json: JsonOption = False,
    conllu: Annotated[bool, Option("--conllu", help="Print CoNLL-U.")] = False,
    html: Annotated[bool, Option("--html", help="Print a self-contained page.")] = False,
    frequencies: Annotated[
        bool, Option("--frequencies", help="Count the words by headword and form.")
    ] = False,
    unknown: Annotated[bool, Option("--unknown", help="List the words with no article.")] = False,
    sifted: Annotated[
        bool, Option("--sifted", help="With --unknown: names, numbers and foreign words too.")
    ] = False,
    sample: Annotated[
        int | None, Option(min=1, metavar="N", help="Draw distinct words, as a list to label.")
    ] = None,
    letter: Annotated[str, Option(help="With --sample: only words that start so.")] = "",
    seed: Annotated[int | None, Option(help="With --sample: another draw than 0.")] = None,
    limit: LimitOption = 3,
    year: YearOption = None,
    language: LanguageOption = None,
    workers: Annotated[int, Option(min=0, help="Processes; 0 is one for each core.")] = 0,
    costs: CostsOption = None,
    encoding: EncodingOption = None,
) -> None:
    """Link every word of a running text to its articles.

    Example: saob-search read letter.txt --year 1705 --html > letter.html
    """
    from saob_search.reading.reader import DEFAULT_LIMIT, Reader

    _at_most_one(json=json, conllu=conllu, html=html)
    _at_most_one(conllu=conllu, html=html, frequencies=frequencies, unknown=unknown, sample=sample)
    if sifted and not unknown:
        raise InputError("--sifted needs --unknown")
    if (letter or seed is not None) and not sample:
        raise InputError("--letter and --seed need --sample")
    texts = _texts(files, encoding)
    if sample:
        _show_sample(texts, sample, letter, seed or 0, json)
        return
    # A mistyped name is told before an index is built for it.
    texts_ahead = _started(texts)
    with open_index(index, costs) as opened:
        # How sure a word is depends on its other hits too, also where they are not shown.
        is_judged = not (json or conllu or frequencies or unknown)
        asked = max(limit, DEFAULT_LIMIT) if is_judged else limit
        reader = Reader(opened, year=year, limit=asked, workers=workers)
        if frequencies:
            _show_frequencies(reader.count(texts_ahead), json)
            return
        documents = _started(reader.read(texts_ahead))
        if unknown:
            _show_unknown(documents, sifted, json)
        elif conllu:
            from saob_search.reading.conllu import conllu_sentences

            sys.stdout.writelines(conllu_sentences(documents))
        elif html:
            from saob_search.files.text import file_name
            from saob_search.reading.page import html_page

            title = file_name(files[0])
            sys.stdout.writelines(html_page(documents, title, chosen_language(language), limit))
        elif json:
            from saob_search.reading.json_lines import json_lines

            sys.stdout.writelines(json_lines(documents))
        else:
            _show_gloss(documents, with_names=len(files) > 1)


def _texts(files: list[str], encoding: str | None) -> Iterator[tuple[str, str]]:
    from saob_search.reading.source import named_text

    for file in files:
        name, text = named_text(file, encoding)
        if not text or text.isspace():
            warn(f"{name}: there is no text in it")
        yield name, text


def _started(things: Iterator[T]) -> Iterator[T]:
    """Makes the first one now, so that its failure comes before any output."""
    return chain([next(things)], things)


def _at_most_one(**options: object) -> None:
    given = [f"--{name}" for name, value in options.items() if value]
    if len(given) > 1:
        raise InputError(f"{' and '.join(given)} cannot be used together")


def _show_gloss(documents: "Iterable[Document]", with_names: bool) -> None:
    from saob_search.reading.interlinear import interlinear

    width = shutil.get_terminal_size().columns
    for document in documents:
        if with_names:
            echo(f"{styled(document.name, bold=True)}\n")
        for above, below in interlinear(document, width):
            echo(f"{printable(above)}\n{styled(below, fg='cyan')}\n")


def _show_frequencies(counted: "Iterable[tuple[Gloss, int]]", as_json: bool) -> None:
    from saob_search.reading.frequencies import frequencies

    lines = []
    for row in frequencies(counted):
        if as_json:
            print_json(row)
            continue
        forms = printable(", ".join(f"{form.form} {form.count}" for form in row.forms))
        lines.append(f"{row.count:7}  {styled(row.headword or '(no hit)', bold=True)}: {forms}\n")
    # One call, since each asks the terminal about itself and flushes.
    echo("".join(lines), nl=False)


def _show_unknown(documents: "Iterable[Document]", with_sifted: bool, as_json: bool) -> None:
    from saob_search.reading.unknown import unknown_words

    words = unknown_words(documents)
    shown = [word for word in words if with_sifted or not word.sifted]
    for word in shown:
        if as_json:
            print_json(word)
            continue
        forms = ", ".join(f"{form} {count}" for form, count in word.forms.items())
        note = word.sifted or (f"{word.match}: {word.guess}" if word.guess else word.segmented)
        echo(f"{word.count:7}  {styled(word.base, bold=True)}: {printable(f'{forms}  ({note})')}")
    if left_out := len(words) - len(shown):
        warn(f"Sifted out as names, numbers, abbreviations or foreign: {left_out}. See --sifted.")


def _show_sample(
    texts: Iterable[tuple[str, str]], size: int, letter: str, seed: int, as_json: bool
) -> None:
    from saob_search.reading.sampling import COLUMNS, sample_words

    rows = sample_words(texts, size, letter=letter, seed=seed)
    if len(rows) < size:
        warn(f"Only {len(rows)} of {size} words could be drawn: the texts have no more.")
    if not as_json:
        print(*COLUMNS, sep="\t")
    for row in rows:
        if as_json:
            print_json(row)
            continue
        # The list is labelled in a spreadsheet, which would run a file name as a formula.
        source = printable(row["source"])
        row["source"] = source if source[:1].isalnum() else f"'{source}"
        print(*row.values(), sep="\t")
