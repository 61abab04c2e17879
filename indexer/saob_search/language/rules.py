"""The historical spelling rules of analyzers/spelling_rules.tsv."""

from collections.abc import Iterator
from functools import cache
from typing import Literal, NamedTuple

from saob_search.language.tables import read_table

Position = Literal["any", "initial", "medial", "final"]

VOWELS = "aeiouyåäö"
CONSONANTS = "bcdfghjklmnpqrstvwxz"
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

    @property
    def name(self) -> str:
        return f"{self.modern}→{self.old}"


@cache
def spelling_rules() -> tuple[Rule, ...]:
    """Every rule as a pair of plain letter strings, in the table's order."""
    rules: dict[tuple[str, str, str, str], Rule] = {}
    for row in read_table("spelling_rules.tsv"):
        position, context = _POSITIONS[row["position"]], row["context"]
        first, last = (int(row[end]) if row[end] else None for end in ("first_year", "last_year"))
        for modern, old in _pairs(row["modern"], row["old"]):
            rules[modern, old, position, context] = Rule(
                modern, old, position, first, last, float(row["weight"]), row["source"], context
            )
    # A pair that a class row covers and a row of its own refines keeps only the refinement.
    refined = {key[:3] for key in rules if key[3]}
    return tuple(rule for key, rule in rules.items() if key[3] or key[:3] not in refined)


def _pairs(modern: str, olds: str) -> Iterator[tuple[str, str]]:
    symbol, letters = ("V", VOWELS) if "V" in modern else ("C", CONSONANTS)
    for old in olds.split():
        if symbol in modern:
            yield from ((modern.replace(symbol, x), old.replace(symbol, x)) for x in letters)
        else:
            yield modern, old
