"""The historical spelling rules of analyzers/spelling_rules.tsv."""

from collections.abc import Iterator
from functools import cache
from typing import Literal, NamedTuple

from saob_search.language.alphabet import consonants, vowels
from saob_search.language.tables import read_table

Position = Literal["any", "initial", "medial", "final"]

IDENTITY = ("modern", "old", "position", "context")
"""The columns that tell the rows apart."""
_HIGHEST_RATE = 0.95
_POSITIONS: dict[str, Position] = {
    "any": "any",
    "initial": "initial",
    "medial": "medial",
    "final": "final",
}


class Rule(NamedTuple):
    """Where today's spelling has `modern`, an older text may have `old`."""

    modern: str
    old: str
    position: Position
    first_year: int | None
    last_year: int | None
    weight: float
    """The share of its chances on which the old spelling is met, above 0 and below 1."""
    source: str
    context: str = ""
    """Where it predicts, as `before_after`. A pair stands once for each of its contexts."""
    counted: float | None = None
    """The weight as it was counted in old texts, for a rule that predicts."""
    edited_by: float = 1.0
    """How many times greater the weight is than when the fitted tables were made."""

    @property
    def rate(self) -> float:
        """The share of its chances on which it predicts its spelling."""
        if self.counted is None:
            return self.weight
        return min(self.counted * self.edited_by, _HIGHEST_RATE)

    @property
    def name(self) -> str:
        return f"{self.modern}→{self.old}"


@cache
def spelling_rules() -> tuple[Rule, ...]:
    """Every rule as a pair of plain letter strings, in the table's order."""
    rules: dict[tuple[str, str, str, str], Rule] = {}
    fitted = {_identity(row): row for row in read_table("rule_weights.tsv")}
    for row in read_table("spelling_rules.tsv"):
        weight, counted, edited_by = float(row["weight"]), None, 1.0
        if own := fitted.get(_identity(row)):
            counted = float(own["counted"]) if own["counted"] else None
            edited_by = weight / float(own["stated"])
        position, context = _POSITIONS[row["position"]], row["context"]
        first, last = (int(row[end]) if row[end] else None for end in ("first_year", "last_year"))
        for modern, old in letter_pairs(row["modern"], row["old"]):
            stated = (modern, old, position, first, last, weight, row["source"], context)
            rules[modern, old, position, context] = Rule(*stated, counted, edited_by)
    # A pair that a class row covers and a row of its own refines keeps only the refinement.
    refined = {key[:3] for key in rules if key[3]}
    return tuple(rule for key, rule in rules.items() if key[3] or key[:3] not in refined)


def _identity(row: dict[str, str]) -> tuple[str, ...]:
    return tuple(row[column] for column in IDENTITY)


def letter_pairs(modern: str, olds: str) -> Iterator[tuple[str, str]]:
    symbol, letters = ("V", vowels()) if "V" in modern else ("C", consonants())
    for old in olds.split():
        if symbol in modern:
            yield from ((modern.replace(symbol, x), old.replace(symbol, x)) for x in letters)
        else:
            yield modern, old
