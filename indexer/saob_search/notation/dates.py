"""The years of a form, from SAOB's own dates or from the sources that older volumes cite."""

from collections.abc import Iterator, Sequence
from itertools import takewhile

from saob_search.notation.symbols import Symbol

Years = tuple[int | None, int | None]
"""First and last year. No last year: still in use. Neither: not dated."""

UNDATED: Years = (None, None)
_PLAUSIBLE = range(1200, 2100)


def read_years(tokens: Sequence[Symbol]) -> Years:
    """The years in what follows a form, up to the next form."""
    years: list[int] = []
    of_source: list[int] = []
    in_source = False
    for at, token in enumerate(tokens):
        if token.kind == "number":
            (of_source if in_source else years).extend(_years_at(tokens, at))
        elif token.is_capitalised:
            if at and tokens[at - 1].text in (",", ";"):
                years += of_source
                of_source = []
            in_source = True
        elif (in_source or not years) and (dated := list(_bracket_years(token.inside))):
            # The year in brackets dates the passage; one in the title only dates the edition.
            years += dated
            of_source = []
    years += of_source
    if not years:
        return UNDATED
    return min(years), None if any(token.role == "onwards" for token in tokens) else max(years)


def _bracket_years(inside: Sequence[Symbol]) -> Iterator[int]:
    if inside and inside[0].text == ":":
        return
    before_comment = list(takewhile(lambda token: token.text != ";", inside))
    for at, token in enumerate(before_comment):
        if token.kind == "number":
            yield from _years_at(before_comment, at)
        elif token.kind == "bracket":
            yield from _bracket_years(token.inside)


def _years_at(tokens: Sequence[Symbol], at: int) -> list[int]:
    digits = tokens[at].text
    if len(digits) not in (4, 8):
        return []
    if at and (tokens[at - 1].role == "page" or tokens[at - 1].text == ":"):
        return []
    # Eight digits are a range that has lost its dash.
    years = [int(digits[:4]), int(digits[-4:])]
    after = [token.text for token in tokens[at + 1 : at + 3]] + ["", ""]
    if after[0] == "-" and after[1].startswith("tal"):
        years[1] += 99 if digits.endswith("00") else 9
    elif after[0] == "-" and len(after[1]) == 2 and after[1].isdecimal():
        years[1] = max(years[0], int(digits[:2] + after[1]))
    return years if all(year in _PLAUSIBLE for year in years) else []


def either(one: Years, other: Years) -> Years:
    """From the first to the last time that any of the two is met."""
    if one[0] is None or other[0] is None:
        return other if one[0] is None else one
    last = None if one[1] is None or other[1] is None else max(one[1], other[1])
    return min(one[0], other[0]), last


def together(periods: Sequence[Years]) -> Years:
    """When all the dated ones were in use at once; undated if they never were."""
    first = last = None
    for start, end in periods:
        if start is not None and (first is None or start > first):
            first = start
        if end is not None and (last is None or end < last):
            last = end
    return UNDATED if first is not None and last is not None and first > last else (first, last)
