"""A report as lines of text."""

import textwrap
from collections.abc import Iterator

from saob_search.reporting.report import (
    Block,
    Histogram,
    Reliability,
    Report,
    Table,
    percent,
    shown,
)

WIDTH = 80
LONGEST_CELL = 48
_FULL_BAR = 30
_EIGHTHS = " ▏▎▍▌▋▊▉"


def terminal_lines(report: Report) -> Iterator[tuple[str, bool]]:
    """Each line, and whether it is a heading."""
    yield report.title, True
    for note in report.notes:
        yield from _paragraph(note)
    yield from ((alert, True) for alert in report.alerts)
    for section in report.sections:
        yield "", False
        yield f"== {section.title} ==", True
        yield from _paragraph(section.note)
        for label, figure in section.figures.items():
            yield f"{figure:>10}  {label}", False
        for block in section.blocks:
            yield "", False
            yield block.title, True
            yield from ((line.rstrip(), False) for line in _drawn(block))
            if isinstance(block, Table):
                yield from _paragraph(block.note, "  ")


def _drawn(block: Block) -> Iterator[str]:
    if isinstance(block, Table):
        return _table(block)
    return _histogram(block) if isinstance(block, Histogram) else _reliability(block)


def _paragraph(text: str, indent: str = "") -> Iterator[tuple[str, bool]]:
    lines = textwrap.wrap(text, WIDTH - len(indent), break_long_words=False, break_on_hyphens=False)
    return ((indent + line, False) for line in lines)


def _cut(text: str) -> str:
    return text if len(text) <= LONGEST_CELL else text[: LONGEST_CELL - 1] + "…"


def _table(table: Table) -> Iterator[str]:
    rows = [list(table.columns), *([_cut(shown(cell)) for cell in row] for row in table.rows)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["─" * width for width in widths])
    for row in rows:
        yield "".join(
            "  " + (cell.ljust if place in table.text_columns else cell.rjust)(widths[place])
            for place, cell in enumerate(row)
        )


def _bar(length: float) -> str:
    """Anything above zero leaves a mark."""
    whole, eighths = divmod(max(round(length * 8), length > 0), 8)
    return "█" * whole + _EIGHTHS[eighths].strip()


def _histogram(histogram: Histogram) -> Iterator[str]:
    shares = histogram.shares
    margin = max(map(len, ["hits", *histogram.labels])) + 2
    column = (WIDTH - margin) // len(shares)
    digits = max(len(f"{max(counts):,}") for counts in histogram.counts.values())
    scale = (column - digits - 3) / (max(map(max, shares.values())) or 1)
    yield "hits".rjust(margin) + "".join(f"  {name}".ljust(column) for name in shares)
    for place, label in enumerate(histogram.labels):
        yield label.rjust(margin) + "".join(
            f"  {counts[place]:>{digits},} {_bar(shares[name][place] * scale)}".ljust(column)
            for name, counts in histogram.counts.items()
        )


def _reliability(chart: Reliability) -> Iterator[str]:
    for name, bins in chart.bins.items():
        yield f"  {name}"
        yield f"  {'confidence':>12}{'words':>9}{'mean':>8}{'right':>8}"
        for one in bins:
            figures = f"{one.words:>9,}{percent(one.confidence):>8}{percent(one.right):>8}"
            yield f"  {one.label:>12}{figures}  {_bar((one.right or 0) * _FULL_BAR)}"
