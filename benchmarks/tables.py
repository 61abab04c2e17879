"""Print a benchmark's table, and put it in the page of the docs that reports it.

A page marks the place with `<!-- table: NAME -->` and `<!-- end -->`, each on a line of its own.
"""

import argparse
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

DOCS = Path(__file__).resolve().parents[1] / "docs"
Row = Sequence[object]
"""A float is shown with three decimals. Format any other number yourself."""


def add_write_option(parser: argparse._ActionsContainer) -> None:
    parser.add_argument("--write", action="store_true", help="put the tables in the docs")


def markdown(header: Row, rows: Iterable[Row]) -> str:
    def line(row: Row) -> str:
        cells = (f"{cell:.3f}" if isinstance(cell, float) else str(cell) for cell in row)
        return "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |\n"

    return line(header) + "|---" * len(header) + "|\n" + "".join(map(line, rows))


def write_table(page: str | Path, name: str, header: Row, rows: Iterable[Row]) -> None:
    """`page` is a path from docs/."""
    path = DOCS / page
    # A place with no end must not swallow the text up to the next table's.
    place = rf"(<!-- table: {re.escape(name)} -->\n)(?:(?!<!-- table: ).)*?(<!-- end -->)"
    table, text = markdown(header, rows), path.read_text("utf-8")
    text, count = re.subn(place, lambda old: f"{old[1]}\n{table}\n{old[2]}", text, flags=re.S)
    if count != 1:
        raise SystemExit(f"{path} must have one place for the table {name}, and has {count}")
    path.write_text(text, "utf-8", newline="\n")


def report(page: str | Path, name: str, header: Row, rows: Sequence[Row], write: bool) -> None:
    """Prints first, so that a page with no place for the table loses no figures."""
    print(markdown(header, rows), flush=True)
    if write:
        write_table(page, name, header, rows)
