"""`read`."""

import shutil
from collections.abc import Iterable
from typing import TYPE_CHECKING, Annotated

from typer import Option, echo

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
from saob_search.cli.texts import (
    TextsArgument,
    WorkersOption,
    exact_line_ends,
    opened_texts,
    started,
    write_pieces,
)
from saob_search.errors import InputError
from saob_search.parallel import ALLOCATIONS_IN_READING, collect_seldom

if TYPE_CHECKING:
    from saob_search.reading.counting import Counted
    from saob_search.reading.tokens import Document


def read(
    files: TextsArgument,
    index: IndexOption = None,
    json: JsonOption = False,
    conllu: Annotated[bool, Option("--conllu", help="Print CoNLL-U.")] = False,
    html: Annotated[bool, Option("--html", help="Print a self-contained page.")] = False,
    frequencies: Annotated[
        bool, Option("--frequencies", help="Count the words by headword and form.")
    ] = False,
    names: Annotated[bool, Option("--names", help="List the names with their spellings.")] = False,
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
    workers: WorkersOption = 0,
    costs: CostsOption = None,
    encoding: EncodingOption = None,
) -> None:
    """Read a running text: each word's articles and class in its sentence.

    Example: saob-search read letter.txt --year 1705 --html > letter.html
    """
    from saob_search.reading.reader import Reader
    from saob_search.reading.tokens import DEFAULT_LIMIT

    _at_most_one(json=json, conllu=conllu, html=html)
    _at_most_one(
        conllu=conllu,
        html=html,
        frequencies=frequencies,
        names=names,
        unknown=unknown,
        sample=sample,
    )
    if sifted and not unknown:
        raise InputError("--sifted needs --unknown")
    if (letter or seed is not None) and not sample:
        raise InputError("--letter and --seed need --sample")
    collect_seldom(ALLOCATIONS_IN_READING)
    texts = opened_texts(files, encoding)
    if sample:
        _show_sample(
            ((one.name, "".join(one.blocks)) for one in texts), sample, letter, seed or 0, json
        )
        return
    with open_index(index, costs) as opened:
        # How sure a word is depends on its other hits too, also where they are not shown.
        is_judged = not (json or conllu or frequencies or unknown)
        asked = max(limit, DEFAULT_LIMIT) if is_judged else limit
        if names or (frequencies and not json):
            asked = 1
        reader = Reader(opened, year=year, limit=asked, workers=workers)
        if frequencies:
            _show_frequencies(reader.count(texts), json)
            return
        if names:
            _show_names(reader.count(texts), json)
            return
        documents = started(reader.read(texts))
        if unknown:
            _show_unknown(documents, sifted, json)
        elif conllu:
            from saob_search.reading.conllu import conllu_sentences

            exact_line_ends()
            write_pieces(conllu_sentences(documents))
        elif html:
            from saob_search.files.text import file_name
            from saob_search.reading.page import html_page

            title = file_name(files[0])
            write_pieces(html_page(documents, title, chosen_language(language), limit))
        elif json:
            from saob_search.reading.json_lines import json_lines

            write_pieces(json_lines(documents))
        else:
            _show_gloss(documents, with_names=len(files) > 1)


def _at_most_one(**options: object) -> None:
    given = [f"--{name}" for name, value in options.items() if value]
    if len(given) > 1:
        raise InputError(f"{' and '.join(given)} cannot be used together")


def _show_gloss(documents: "Iterable[Document]", with_names: bool) -> None:
    from saob_search.reading.interlinear import interlinear

    width = shutil.get_terminal_size().columns
    for document in documents:
        if with_names and not document.offset:
            echo(f"{styled(document.name, bold=True)}\n")
        for above, below in interlinear(document, width):
            echo(f"{printable(above)}\n{styled(below, fg='cyan')}\n")


def _show_frequencies(counted: "Iterable[Counted]", as_json: bool) -> None:
    from saob_search.reading.frequencies import frequencies

    lines = []
    for row in frequencies(counted):
        if as_json:
            print_json(row)
            continue
        forms = printable(", ".join(f"{form.form} {form.count}" for form in row.forms))
        headword = row.headword or f"({row.word_class or 'no hit'})"
        lines.append(f"{row.count:7}  {styled(headword, bold=True)}: {forms}\n")
    # One call, since each asks the terminal about itself and flushes.
    echo("".join(lines), nl=False)


def _show_names(counted: "Iterable[Counted]", as_json: bool) -> None:
    from saob_search.reading.name_list import names_in

    for name in names_in(counted):
        if as_json:
            print_json(name)
            continue
        forms = printable(", ".join(f"{form} {count}" for form, count in name.forms.items()))
        echo(f"{name.count:7}  {styled(name.name, bold=True)}: {forms}")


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
