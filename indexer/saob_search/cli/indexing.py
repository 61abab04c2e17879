"""`index` and `info`."""

from dataclasses import asdict
from typing import Annotated

import typer

import saob_search
from saob_search.cli.options import (
    CostsOption,
    DelimiterOption,
    EncodingOption,
    IndexOption,
    JsonOption,
    PredictOption,
    open_index,
)
from saob_search.cli.output import print_json, printable, progress_bar, warn

_ALGORITHM_NAMES = {
    "printed": "printed in the article",
    "keys": "from spelling keys",
    "first_part": "from first parts",
    "last_part": "from last parts",
    "combined_parts": "from combined parts",
    "prediction": "predicted",
}


def index(
    files: Annotated[list[str] | None, typer.Argument(metavar="[FILE]...")] = None,
    index: IndexOption = None,
    predict: PredictOption = 8,
    profile: Annotated[
        str | None, typer.Option(help="For XML: a built-in profile's name, or a profile file.")
    ] = None,
    costs: CostsOption = None,
    no_borrow: Annotated[
        bool,
        typer.Option(
            "--no-borrow", help="Take no forms, frequencies or spellings from the default words."
        ),
    ] = False,
    shards: Annotated[int, typer.Option(min=1, help="Elasticsearch's primary shards.")] = 1,
    replicas: Annotated[
        int | None, typer.Option(min=0, help="Its replicas. By default one, given a second node.")
    ] = None,
    encoding: EncodingOption = None,
    delimiter: DelimiterOption = None,
    dry_run: Annotated[
        bool,
        typer.Option("--dry-run", help="Show the first articles as they are read; write nothing."),
    ] = False,
    json: JsonOption = False,
) -> None:
    """Index dictionary files or folders of texts; with no file, the default dictionary.

    `index default FILE...` enriches the default dictionary with your files.

    Example: saob-search index saob.xml --index http://localhost:9200/saob
    """
    if dry_run:
        _dry_run(files or [], json, profile=profile, encoding=encoding, delimiter=delimiter)
        return
    with progress_bar() as progress:
        report = saob_search.build_index(
            files or (),
            index,
            predict=predict,
            costs=costs,
            borrow=not no_borrow,
            profile=profile,
            encoding=encoding,
            delimiter=delimiter,
            shards=shards,
            replicas=replicas,
            warn=warn,
            progress=progress,
        )
    if json:
        print_json(asdict(report))
        return
    rows = [(report.articles, "articles")]
    if report.matched:
        rows.append((report.matched, "of your articles matched a default article"))
    if report.passages:
        rows.append((report.passages, "passages"))
    rows.append((report.variants, "variants"))
    rows += [(n, f"  {_ALGORITHM_NAMES[name]}") for name, n in report.variants_by_algorithm.items()]
    rows += [(report.inflected_forms, "inflected forms"), (len(report.warnings), "warnings")]
    _print_counts(rows, report.unread)


def _dry_run(files: list[str], json: bool, **how: str | None) -> None:
    from saob_search.cli.as_read import article_record, print_article
    from saob_search.indexing.dry_run import dry_run

    with progress_bar("Reading") as progress:
        run = dry_run(files, warn, progress, **how)
    if json:
        print_json(vars(run) | {"first": [article_record(article) for article in run.first]})
        return
    for article in run.first:
        print_article(article)
    rows = [(run.articles, "articles"), *([(run.passages, "passages")] if run.passages else [])]
    _print_counts([*rows, (len(run.warnings), "warnings")], run.unread)
    print("Nothing was written.")


def _print_counts(rows: list[tuple[int, str]], unread: dict[str, int]) -> None:
    from saob_search.cli.as_read import unread_rows

    for count, name in (*rows, *unread_rows(unread)):
        print(f"{count:>10,}  {name}")


def info(index: IndexOption = None, json: JsonOption = False) -> None:
    """Show an index's format version, sources and size, and the tables it was built from.

    Example: saob-search info --index saob.sqlite
    """
    with open_index(index) as opened:
        facts = {"index": opened.name, **opened.info()}
    if json:
        print_json(facts)
        return
    for name, value in facts.items():
        shown = ", ".join(value) if isinstance(value, list | dict) else value
        print(printable(f"{name:10} {shown}"))
