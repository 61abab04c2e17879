"""What a caller may ask of a search."""

from dataclasses import dataclass
from typing import Literal, get_args

from saob_search.dictionary.article import Field
from saob_search.errors import InputError

Sort = Literal["relevance", "source", "year"]
MAX_DEPTH = 1_000_000
YEARS = range(1, 10_000)


class UnanswerableError(InputError):
    """The search is well formed, but this index cannot answer it."""


@dataclass(frozen=True, slots=True)
class SearchOptions:
    """The arguments of `Index.search`, checked."""

    limit: int | None
    offset: int
    exact: bool
    sort: Sort
    field: Field | None
    first_year: int | None
    last_year: int | None
    concordance: bool

    def __post_init__(self) -> None:
        if self.offset < 0 or self.offset + (self.limit or 1) > MAX_DEPTH:
            raise InputError(f"the page must lie within the first {MAX_DEPTH:,} hits")
        if self.sort not in get_args(Sort):
            raise InputError(f"no order is called {self.sort}: choose from {_listed(Sort)}")
        if self.field is not None and self.field not in get_args(Field):
            raise InputError(f"no field is called {self.field}: choose from {_listed(Field)}")
        for year in (self.first_year, self.last_year):
            if year is not None and year not in YEARS:
                raise InputError(f"the year {year} is not between {YEARS[0]} and {YEARS[-1]}")
        if not self.years:
            raise InputError(f"no year is from {self.first_year} to {self.last_year}")

    @property
    def has_years(self) -> bool:
        return bool(self.first_year or self.last_year)

    @property
    def years(self) -> range:
        return range(self.first_year or YEARS[0], (self.last_year or YEARS[-1]) + 1)

    @property
    def end(self) -> int:
        """Of the page."""
        return self.offset + self.limit if self.limit else MAX_DEPTH


def _listed(choices: object) -> str:
    return ", ".join(get_args(choices))
