"""Paradigms defined by their difference from others (Borin and Forsberg 2008).

A paradigm's name joins layers of analyzers/paradigms.tsv: in `utrum+double+ar` each layer
overrides those before it. `ar/er` is either layer and `a|b` either paradigm, with the forms of
both in each cell. For one word shape, a name resolves to a flat list of rules.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from enum import IntEnum
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from saob_search.language.tables import read_table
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


class _Row(NamedTuple):
    slot: str
    rules: str
    when: str = ""


_Recipe = tuple[tuple[str, ...], tuple[str, ...], Age]

_AGE_MARKS = {"": Age.MODERN, "*": Age.EARLY_MODERN, "~": Age.EARLY_MODERN_ENDING}
_RULE = r"([*~]?)(=|\w+)((?:%(?:[^%>]*>\w*|\w+))*)((?:[+.]\w+)*)"
_NOTHING = "-"


@cache
def irregular_words() -> dict[str, dict[str, str]]:
    return {row["paradigm"]: row for row in read_table("paradigm_irregular.tsv")}


@cache
def regular_layers() -> dict[str, list[_Row]]:
    layers = defaultdict(list)
    for row in read_table("paradigms.tsv"):
        layers[row["paradigm"]].append(_Row(row["slot"], row["rules"], row["when"]))
    return dict(layers)


def _irregular_rows(row: dict[str, str]) -> Iterator[_Row]:
    """Spelled-out forms as rules that replace the end of the headword, keeping a first part."""
    yield _Row("like", row["like"])
    words = row["words"].replace(" ", "|")
    source = "base" if word_class_of(row["like"].split()[0]) == "verb" else "="
    if "deponent" in row["like"]:
        source = "="
    for cell in row["slots"].split():
        slot, forms = cell.split("=")
        rules = (
            re.sub(r"^([*~]?)(?=\w)", rf"\1{source}%{words}>", form) for form in forms.split(",")
        )
        yield _Row(slot, " ".join(rules))


@cache
def _rows_of(layer: str) -> list[_Row]:
    return regular_layers().get(layer) or list(_irregular_rows(irregular_words()[layer]))


def _with_ancestors(layer: str) -> Iterator[str]:
    for row in _rows_of(layer):
        if row.slot == "like":
            for parent in row.rules.split():
                yield from _with_ancestors(parent)
    yield layer


@lru_cache(maxsize=4096)
def _stacks(paradigm: str) -> tuple[tuple[_Row, ...], ...]:
    """The rows of each alternative, weakest first. Nothing for a name that we do not know."""
    stacks = []
    for alternative in paradigm.split("|"):
        for layers in product(*(part.split("/") for part in alternative.split("+"))):
            if not all(name in regular_layers() or name in irregular_words() for name in layers):
                return ()
            lineage = dict.fromkeys(name for layer in layers for name in _with_ancestors(layer))
            rows = tuple(row for name in lineage for row in _rows_of(name))
            if sum(row.slot == "class" for row in rows) != 1:
                return ()
            stacks.append(rows)
    return tuple(stacks)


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
    parts = re.fullmatch(_RULE, rule)
    if parts is None:
        raise ValueError(f"{rule!r} is no paradigm rule")
    mark, source, operations, morphs = parts.groups()
    added = tuple(normalize(morph).lstrip(".") for morph in re.findall(r"[+.]\w+", morphs))
    return source, (tuple(operations.split("%")[1:]), added, _AGE_MARKS[mark])


def _resolve(rows: tuple[_Row, ...], shapes: frozenset[str]) -> Iterator[CellRule]:
    slots = {row.slot: row.rules for row in rows if not row.when or row.when in shapes}
    oldest = Age.OLD_SWEDISH if slots.get("period") == "old swedish" else Age.MODERN
    done: dict[str, list[_Recipe]] = {"=": [((), (), oldest)]}

    def recipes(slot: str) -> list[_Recipe]:
        if slot not in done:
            done[slot] = []
            for rule in slots.get(slot, _NOTHING).split():
                if rule == _NOTHING:
                    continue
                source, (operations, morphs, age) = _parse(rule)
                for earlier_operations, earlier_morphs, earlier_age in recipes(source):
                    if operations and earlier_morphs:
                        raise ValueError(f"{rule!r} changes a stem that already has an ending")
                    steps = earlier_operations + operations
                    done[slot].append((steps, earlier_morphs + morphs, max(age, earlier_age)))
        return done[slot]

    omitted = re.compile("|".join(row.rules for row in rows if row.slot == "omit"))
    for slot in slots:
        tag = slot.replace("_", slots.get("gender", "0"))
        if slot[0].isupper() and not omitted.fullmatch(tag):
            yield from (CellRule(tag, *recipe) for recipe in recipes(slot))


def rules_of(paradigm: str, shapes: frozenset[str]) -> tuple[CellRule, ...]:
    """Every rule of the paradigm for a word with these shapes, cell by cell."""
    cells: dict[str, dict[CellRule, None]] = defaultdict(dict)
    for stack in _stacks(paradigm):
        for rule in _resolve(stack, shapes):
            cells[rule.tag][rule] = None
    return tuple(rule for cell in cells.values() for rule in cell)
