"""Write a report to a file, in the format that the file's name ends in."""

import csv
import json
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from math import ceil
from pathlib import Path
from typing import TextIO

from saob_search.engines.opening import Target
from saob_search.engines.sqlite import stored_format
from saob_search.errors import InputError
from saob_search.files.layout import parse_delimiter
from saob_search.files.spreadsheet import safe_cell, without_controls
from saob_search.reporting.report import Histogram, Reliability, Report, Share, Table, shown

SUFFIXES = (".html", ".json", ".csv", ".svg")


def check_destination(path: Path, inputs: Iterable[Target | None]) -> None:
    """Called before the work, so that none of it is lost to a slip in the name."""
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(f"{path}: a report's name ends in one of {', '.join(SUFFIXES)}")
    try:
        if path.is_dir():
            raise InputError(f"{path}: this is a folder, not a file")
        if path.exists():
            if not path.is_file():
                raise InputError(f"{path}: this is not an ordinary file")
            read = (Path(one) for one in inputs if one and Path(one).exists())
            if any(map(path.samefile, read)) or stored_format(path) is not None:
                raise InputError(f"{path}: a report may not overwrite an input or an index")
        scratch = _scratch(path)
        scratch.touch()
        scratch.unlink()
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}") from None


def _scratch(path: Path) -> Path:
    return path.resolve().with_name(f".saob-search-{uuid.uuid4().hex[:12]}")


@contextmanager
def _replacing(path: Path, encoding: str = "utf-8") -> Iterator[TextIO]:
    """The file is replaced whole, or left as it was."""
    scratch = _scratch(path)
    try:
        with scratch.open("w", encoding=encoding, errors="replace", newline="") as file:
            yield file
        scratch.replace(path.resolve())
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}") from None
    finally:
        scratch.unlink(missing_ok=True)


def save_report(report: Report, path: Path, csv_delimiter: str = ",") -> None:
    suffix = path.suffix.lower()
    if suffix == ".svg":
        section = report.sections[0]
        histogram = next(block for block in section.blocks if isinstance(block, Histogram))
        save_chart(histogram, section.title, path)
        return
    # Without a byte-order mark Excel takes a CSV file for the local code page.
    with _replacing(path, "utf-8-sig" if suffix == ".csv" else "utf-8") as file:
        if suffix == ".csv":
            _write_csv(report, file, parse_delimiter(csv_delimiter))
        elif suffix == ".json":
            file.write(json.dumps(report.record(), ensure_ascii=False) + "\n")
        else:
            file.write(_render("report.html", report=report))


def save_chart(chart: Histogram | Reliability, subject: str, path: Path) -> None:
    with _replacing(path) as file:
        file.write(_render("chart.svg", chart=chart, subject=subject))


def _write_csv(report: Report, file: TextIO, delimiter: str) -> None:
    csv.writer(file, delimiter=delimiter).writerows(
        [safe_cell(cell) if isinstance(cell, str) else cell for cell in row]
        for row in report.rows()
    )


def _axis(histogram: Histogram) -> list[int]:
    """Round percentages, from 0 to just above the tallest bar."""
    tallest = 100 * max(map(max, histogram.shares.values()))
    step = next(step for step in (2, 5, 10, 20) if tallest <= 5 * step)
    return list(range(0, max(1, ceil(tallest / step)) * step + 1, step))


def _render(template: str, **values: object) -> str:
    from jinja2 import Environment, PackageLoader, StrictUndefined

    environment = Environment(
        loader=PackageLoader("saob_search.reporting"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"shown": lambda cell: without_controls(shown(cell)), "axis": _axis}
    environment.tests["share"] = lambda cell: isinstance(cell, Share) and cell.value is not None
    environment.tests["table"] = lambda block: isinstance(block, Table)
    environment.tests["histogram"] = lambda block: isinstance(block, Histogram)
    return environment.get_template(template).render(values) + "\n"
