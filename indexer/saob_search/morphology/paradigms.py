"""Paradigms defined by their difference from others (Borin and Forsberg 2008).

A paradigm's name joins layers of paradigms.tsv: in `utrum+double+ar` each layer
overrides those before it. `ar/er` is either layer and `a|b` either paradigm, with the forms of
both in each cell. For one word shape, a name resolves to a flat list of rules.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from enum import IntEnum
from functools import cache, lru_cache
from typing import NamedTuple

from saob_search.language.paradigm_syntax import IRREGULAR, NOTHING, REGULAR, RULE, lineages
from saob_search.language.sheet import cell_error
from saob_search.language.tables import numbered_rows, read_table
from saob_search.text.letters import normalize


class Age(IntEnum):
    """A form is as old as the oldest rule that went into it."""

    MODERN = 0
    EARLY_MODERN = 1
    EARLY_MODERN_ENDING = 2
    OLD_SWEDISH = 3


class CellRule(NamedTuple):
    """One form of one cell: operations on the headword, and then morphs."""

    tag: str
    operations: tuple[str, ...]
    morphs: tuple[str, ...]
    """Each starts with + if a boundary comes before it."""
    age: Age


class Choice(NamedTuple):
    """A paradigm as chosen for a word."""

    paradigm: str
    word_class: str
    inferred: bool
    """False if the dictionary itself says how the word inflects."""


class _Row(NamedTuple):
    slot: str
    rules: str
    when: str
    place: tuple[str, int, str]
    """The table, line and column that the rules come from."""


_Recipe = tuple[tuple[str, ...], tuple[str, ...], Age]

_AGE_MARKS = {"": Age.MODERN, "*": Age.EARLY_MODERN, "~": Age.EARLY_MODERN_ENDING}


@cache
def _irregular() -> dict[str, tuple[int, dict[str, str]]]:
    """With today's short forms among the words: ta beside taga."""
    short_forms = defaultdict(list)
    for pair in read_table("long_forms.tsv"):
        short_forms[pair["long"]].append(pair["short"])
    rows = numbered_rows(IRREGULAR)
    for _, row in rows:
        words = row["words"].split()
        row["words"] = " ".join(words + [short for word in words for short in short_forms[word]])
    return {row["paradigm"]: (line, row) for line, row in rows}


@cache
def irregular_words() -> dict[str, dict[str, str]]:
    return {name: row for name, (_, row) in _irregular().items()}


@cache
def regular_layers() -> dict[str, list[_Row]]:
    layers = defaultdict(list)
    for line, row in numbered_rows(REGULAR):
        place = REGULAR, line, "rules"
        layers[row["paradigm"]].append(_Row(row["slot"], row["rules"], row["when"], place))
    return dict(layers)


def _irregular_rows(line: int, row: dict[str, str]) -> Iterator[_Row]:
    """Spelled-out forms as rules that replace the end of the headword, keeping a first part."""
    words = row["words"].replace(" ", "|")
    is_verb = word_class_of(row["like"].split()[0]) == "verb"
    source = "base" if is_verb and "deponent" not in row["like"] else "="
    for cell in row["slots"].split():
        slot, forms = cell.split("=")
        rules = []
        for form in forms.split(","):
            mark = form[0] if form[0] in _AGE_MARKS else ""
            rules.append(form if form == NOTHING else f"{mark}{source}%{words}>{form[len(mark) :]}")
        yield _Row(slot, " ".join(rules), "", (IRREGULAR, line, "slots"))


@cache
def _rows_of(layer: str) -> list[_Row]:
    return regular_layers().get(layer) or list(_irregular_rows(*_irregular()[layer]))


@lru_cache(maxsize=4096)
def _stacks(paradigm: str) -> tuple[tuple[_Row, ...], ...]:
    """The rows of each alternative, weakest first. Nothing for a name that we do not know."""
    found = lineages(paradigm)
    if not found:
        # A fault in the tables must not pass for an unknown name.
        regular_layers()
        _irregular()
    return tuple(tuple(row for layer in lineage for row in _rows_of(layer)) for lineage in found)


def _settings(paradigm: str, slot: str) -> list[str]:
    return [row.rules for stack in _stacks(paradigm) for row in stack if row.slot == slot]


@lru_cache(maxsize=4096)
def word_class_of(paradigm: str) -> str:
    """Empty for an unknown paradigm."""
    return next(iter(_settings(paradigm, "class")), "")


@lru_cache(maxsize=4096)
def genders_of(paradigm: str) -> frozenset[str]:
    return frozenset(_settings(paradigm, "gender"))


@lru_cache(maxsize=4096)
def shapes_that_matter(paradigm: str) -> frozenset[str]:
    return frozenset(row.when for stack in _stacks(paradigm) for row in stack if row.when)


@cache
def _parse(rule: str) -> tuple[str, _Recipe]:
    parts = RULE.fullmatch(rule)
    assert parts, "the schema lets only rules through"
    mark, source, operations, morphs = parts.groups()
    added = tuple(normalize(morphs).replace("+", ".+").split(".")[1:])
    return source, (tuple(operations.split("%")[1:]), added, _AGE_MARKS[mark])


def _resolve(rows: tuple[_Row, ...], shapes: frozenset[str]) -> Iterator[CellRule]:
    slots = {row.slot: row for row in rows if not row.when or row.when in shapes}
    is_old = "period" in slots and slots["period"].rules == "old swedish"
    done: dict[str, list[_Recipe]] = {"=": [((), (), Age.OLD_SWEDISH if is_old else Age.MODERN)]}
    begun = set()

    def recipes(slot: str) -> list[_Recipe]:
        if slot in done or slot not in slots:
            return done.get(slot, [])
        row, found = slots[slot], []
        if slot in begun:
            raise cell_error(*row.place, row.rules, f"rules that do not lead back to {slot}")
        begun.add(slot)
        for rule in row.rules.split():
            if rule == NOTHING:
                continue
            source, (operations, morphs, age) = _parse(rule)
            for earlier_operations, earlier_morphs, earlier_age in recipes(source):
                if operations and earlier_morphs:
                    raise cell_error(*row.place, rule, f"no operation, as {source} has an ending")
                steps = earlier_operations + operations
                found.append((steps, earlier_morphs + morphs, max(age, earlier_age)))
        done[slot] = found
        return found

    omitted = [re.compile(row.rules) for row in rows if row.slot == "omit"]
    gender = slots["gender"].rules if "gender" in slots else "0"
    for slot in slots:
        if slot[0].isupper():
            tag = slot.replace("_", gender)
            if not (omitted and any(pattern.fullmatch(tag) for pattern in omitted)):
                yield from [CellRule(tag, *recipe) for recipe in recipes(slot)]


def rules_of(paradigm: str, shapes: frozenset[str]) -> tuple[CellRule, ...]:
    """Every rule of the paradigm for a word with these shapes, cell by cell."""
    cells: dict[str, dict[CellRule, None]] = defaultdict(dict)
    for stack in _stacks(paradigm):
        for rule in _resolve(stack, shapes):
            cells[rule.tag][rule] = None
    return tuple(rule for cell in cells.values() for rule in cell)
