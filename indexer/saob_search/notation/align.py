"""How cheaply the letters of a word turn into an old spelling of them.

A letter kept costs nothing, a spelling rule between 0.25 and about 0.6 by its weight, and any other
change about 1.
"""

from collections import defaultdict
from functools import cache, lru_cache
from math import log
from typing import NamedTuple

from saob_search.language import alphabet
from saob_search.language.rules import Position, spelling_rules
from saob_search.language.tables import read_table

GAP = 1.0
RELATED = 0.7
_SAME_CLASS = 1.1
_OTHER_CLASS = 1.6


class Step(NamedTuple):
    modern: str
    old: str
    cost: float
    position: Position
    rules: tuple[str, ...]


@cache
def letter_groups(role: str) -> tuple[tuple[str, ...], ...]:
    rows = read_table("notation_letters.tsv")
    return tuple(tuple(row["letters"].split()) for row in rows if row["role"] == role)


@cache
def vowels() -> frozenset[str]:
    return frozenset(alphabet.vowels("notation"))


@cache
def links() -> tuple[str, ...]:
    """What may end the first member of a compound without belonging to it: kyrk-o-bok."""
    rows = (row for row in read_table("endings.tsv") if row["only_for"] != "lookup")
    found = (link for row in rows if row["kind"] == "link" for link in row["endings"].split())
    return tuple(dict.fromkeys(found))


@cache
def steps() -> dict[str, list[Step]]:
    """By old spelling: every rule, and a changed letter that is then lengthened (å → o → oo)."""
    single = [
        Step(rule.modern, rule.old, 0.25 - 0.05 * log(rule.weight), rule.position, (rule.name,))
        for rule in spelling_rules()
    ]
    lengthened = defaultdict(list)
    for step in single:
        if len(step.modern) == 1 and len(step.old) == 2 and step.modern in step.old:
            lengthened[step.modern].append(step)
    chained = [
        Step(one.modern, two.old, one.cost + two.cost, one.position, one.rules + two.rules)
        for one in single
        if len(one.modern) == 1
        for two in lengthened.get(one.old, ())
        if two.position == "any" and one.modern not in two.old
    ]
    cheapest: dict[tuple[str, str], Step] = {}
    for step in sorted(single + chained, key=lambda step: (len(step.rules), step.cost)):
        cheapest.setdefault((step.modern, step.old), step)
    by_old = defaultdict(list)
    for step in cheapest.values():
        by_old[step.old].append(step)
    return dict(by_old)


@lru_cache(maxsize=65536)
def steps_starting(text: str) -> tuple[Step, ...]:
    """The steps whose old spelling `text` begins with."""
    by_old = steps()
    return tuple(step for end in range(len(text)) for step in by_old.get(text[: end + 1], ()))


@cache
def longest_old() -> int:
    return max(map(len, steps()))


@lru_cache(maxsize=65536)
def _moves(text: str, backwards: bool) -> dict[str, list[tuple[str, int, float]]]:
    """The steps that `text` begins with, by their first modern letter; all mirrored if asked."""
    moves = defaultdict(list)
    for length in range(1, len(text) + 1):
        for step in steps().get(text[:length][::-1] if backwards else text[:length], ()):
            modern = step.modern[::-1] if backwards else step.modern
            moves[modern[0]].append((modern, length, step.cost))
    return dict(moves)


class _Substitutions(dict[str, float]):
    """What it costs to write one letter for each other one."""

    def __init__(self, letter: str) -> None:
        self.letter = letter

    def __missing__(self, other: str) -> float:
        pair = {self.letter, other}
        if len(pair) == 1:
            cost = 0.0
        elif pair <= vowels() or any(pair <= set(group) for group in letter_groups("related")):
            cost = RELATED
        else:
            cost = _OTHER_CLASS if pair & vowels() else _SAME_CLASS
        self[other] = cost
        return cost


_substitutions = lru_cache(maxsize=512)(_Substitutions)


def prefix_costs(
    text: str, word: str, *, backwards: bool = False, ending_gap: float = GAP
) -> list[float]:
    """The cost of `text` as a spelling of `word[:n]`, for each n from 0 to the word's length.

    `backwards`: as a spelling of `word[n:]`, where a letter added after the word's end costs
    `ending_gap`.
    """
    if backwards:
        text, word = text[::-1], word[::-1]
    size, reach = len(word), longest_old()
    rows = [[1e9] * (size + 1) for _ in range(len(text) + 1)]
    rows[0][0] = 0.0
    for done, letter in enumerate(text):
        row, below = rows[done], rows[done + 1]
        substitution, moves = _substitutions(letter), _moves(text[done : done + reach], backwards)
        below[0] = row[0] + ending_gap
        for at, modern_letter in enumerate(word):
            cost = row[at]
            if cost + GAP < row[at + 1]:
                row[at + 1] = cost + GAP
            best = cost + substitution[modern_letter]
            if row[at + 1] + GAP < best:
                best = row[at + 1] + GAP
            if best < below[at + 1]:
                below[at + 1] = best
            if modern_letter in moves:
                for modern, length, price in moves[modern_letter]:
                    if word.startswith(modern, at):
                        target, end = rows[done + length], at + len(modern)
                        if cost + price < target[end]:
                            target[end] = cost + price
    last = rows[-1]
    for at in range(size):
        if last[at] + GAP < last[at + 1]:
            last[at + 1] = last[at] + GAP
    return last[::-1] if backwards else last


def distance(text: str, word: str) -> float:
    return 0.0 if text == word else prefix_costs(text, word)[-1]


def span_costs(text: str, word: str, starts: range) -> dict[tuple[int, int], float]:
    """The cost of `text` as a spelling of each stretch of `word` that is not much longer."""
    return {
        (start, start + length): cost
        for start in starts
        for length, cost in enumerate(prefix_costs(text, word[start : start + len(text) + 3]))
    }
