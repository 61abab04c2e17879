"""A report as tables and charts, which the terminal and the page each draw in their way."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from saob_search.reporting.calibration import Bin
from saob_search.reporting.measures import Distribution, ratio

_BINS = [*((n, n) for n in range(10)), (10, 19), (20, 49), (50, 99), (100, None)]
_FEWEST_BINS = 6


class Share(NamedTuple):
    """A percentage that the page also draws as a bar."""

    value: float | None


Cell = str | int | float | Share | None


def percent(share: float | None) -> str:
    return "–" if share is None else f"{share:.1%}"


def shown(cell: Cell) -> str:
    if isinstance(cell, Share):
        return percent(cell.value)
    if isinstance(cell, float):
        return f"{cell:,.2f}"
    if isinstance(cell, int):
        return f"{cell:,}"
    return "–" if cell is None else cell


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    note: str = ""
    text_columns: tuple[int, ...] = (0,)
    """These are aligned left; the others hold figures."""
    is_folded: bool = False
    """A long listing, which the page shows on request."""


@dataclass(frozen=True)
class Histogram:
    title: str
    labels: list[str]
    counts: dict[str, list[int]]
    """For each series, the queries in each bin."""

    @classmethod
    def of(cls, title: str, series: Mapping[str, Distribution]) -> "Histogram":
        most = max(_FEWEST_BINS - 1, *(one.most or 0 for one in series.values()))
        bins = [(low, high) for low, high in _BINS if low <= most]
        labels = [
            f"{low}+" if high is None else str(low) if low == high else f"{low}–{high}"
            for low, high in bins
        ]
        counts = {
            name: [
                sum(n for hits, n in one.histogram.items() if low <= hits <= (top or low))
                for low, top in ((low, most if high is None else high) for low, high in bins)
            ]
            for name, one in series.items()
        }
        return cls(title, labels, counts)

    @property
    def shares(self) -> dict[str, list[float]]:
        return {
            name: [ratio(count, sum(counts)) or 0.0 for count in counts]
            for name, counts in self.counts.items()
        }


@dataclass(frozen=True)
class Reliability:
    """Confidence against the share that is right."""

    title: str
    bins: dict[str, list[Bin]]
    """For each series."""


Block = Table | Histogram | Reliability


@dataclass(frozen=True)
class Section:
    title: str
    note: str = ""
    figures: Mapping[str, str] = field(default_factory=dict)
    """The few headline figures, by what they measure."""
    blocks: Sequence[Block] = ()


@dataclass(frozen=True)
class Report:
    title: str
    notes: Sequence[str]
    sections: Sequence[Section]
    record: Callable[[], Mapping[str, Any]]
    """The JSON form."""
    rows: Callable[[], Iterable[Sequence[str | int | None]]]
    """The CSV form: a header, then a row for each query."""
    alerts: Sequence[str] = ()
