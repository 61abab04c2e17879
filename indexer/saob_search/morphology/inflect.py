"""Full forms from a headword and a paradigm, with SMDB's tags, boundaries and filters."""

import re
from collections import defaultdict
from functools import cache, lru_cache
from typing import NamedTuple

from saob_search.morphology.paradigms import (
    Age,
    CellRule,
    rules_of,
    shapes_that_matter,
    word_class_of,
)
from saob_search.morphology.stems import VOWELS, apply_operations, shapes_of

SIBILANTS = ("s", "x", "z")
PERIODS = {
    Age.MODERN: "modern",
    Age.EARLY_MODERN: "early modern",
    Age.EARLY_MODERN_ENDING: "early modern",
    Age.OLD_SWEDISH: "old swedish",
}


class Form(NamedTuple):
    form: str
    segmented: str
    """With + at the morph boundaries: drömm+en."""
    tag: str
    period: str
    """modern, early modern or old swedish."""


class Endings(NamedTuple):
    """What follows one stem of a paradigm."""

    tags: dict[str, tuple[str, ...]]
    modern: tuple[str, ...]
    indexed: tuple[str, ...]


def filter_context(stem: str) -> str:
    """As much of the stem's end as the filters can tell apart."""
    last = stem[-1:]
    if stem[-2:-1] == last and last not in VOWELS:
        return last * 2
    return last if last in SIBILANTS else ""


@cache
def _filtered(context: str, morphs: tuple[str, ...]) -> tuple[str, str]:
    """An ending as written and as segmented. No s is added after s, x or z, and three equal
    consonants are written as two, though the segmented form keeps them all."""
    written, segmented = context, ""
    for morph in morphs:
        letters = morph.lstrip("+")
        if letters != "s" or not written.endswith(SIBILANTS):
            written += letters
            segmented += morph
    return re.sub(rf"([^{VOWELS}])\1\1+", r"\1\1", written)[len(context) :], segmented


class Branch:
    """The rules of a paradigm that share a stem."""

    def __init__(self, operations: tuple[str, ...], rules: list[CellRule]) -> None:
        self.operations = operations
        self._rules = rules
        self._by_context: dict[str, Endings] = {}

    def endings_after(self, stem: str) -> Endings:
        context = filter_context(stem)
        if context not in self._by_context:
            self._by_context[context] = self._endings(context)
        return self._by_context[context]

    def _endings(self, context: str) -> Endings:
        tags: dict[str, dict[str, None]] = defaultdict(dict)
        modern, indexed = {}, {}
        for rule in sorted(self._rules, key=lambda rule: rule.age):
            ending = _filtered(context, rule.morphs)[0]
            tags[ending][rule.tag] = None
            if rule.age == Age.MODERN:
                modern[ending] = True
            if rule.age != Age.EARLY_MODERN_ENDING:
                indexed[ending] = True
        return Endings(
            {ending: tuple(own) for ending, own in tags.items()},
            tuple(modern),
            tuple(end for end in indexed if not (end.endswith("s") and end[:-1] in tags)),
        )


class _Table(NamedTuple):
    rules: tuple[CellRule, ...]
    branches: tuple[Branch, ...]


@lru_cache(maxsize=4096)
def _compiled(paradigm: str, shapes: frozenset[str]) -> _Table:
    rules = rules_of(paradigm, shapes)
    by_stem = defaultdict(list)
    for rule in rules:
        by_stem[rule.operations].append(rule)
    return _Table(rules, tuple(Branch(*branch) for branch in by_stem.items()))


@lru_cache(maxsize=1 << 14)
def _table(paradigm: str, shapes: frozenset[str]) -> _Table:
    return _compiled(paradigm, shapes & shapes_that_matter(paradigm))


def _inflected_part(headword: str, paradigm: str) -> tuple[str, str]:
    """A verb phrase inflects its first word (tycker om); anything else its end."""
    if " " in headword and word_class_of(paradigm) == "verb":
        verb, space, rest = headword.partition(" ")
        return verb, space + rest
    return headword, ""


def branches_of(paradigm: str, shapes: frozenset[str]) -> tuple[Branch, ...]:
    return _table(paradigm, shapes).branches


def _stems(word: str, paradigm: str) -> list[tuple[str, Branch]]:
    return [
        (apply_operations(word, branch.operations), branch)
        for branch in (branches_of(paradigm, shapes_of(word)) if word else ())
    ]


def inflected_forms(headword: str, paradigm: str, *, modern_only: bool = False) -> tuple[Form, ...]:
    """The whole table, cell by cell. Empty for an unknown paradigm."""
    word, rest = _inflected_part(headword, paradigm)
    if not word:
        return ()
    rules = _table(paradigm, shapes_of(word)).rules
    if modern_only:
        rules = tuple(rule for rule in rules if PERIODS[rule.age] == "modern")
    place = {tag: number for number, tag in enumerate(dict.fromkeys(rule.tag for rule in rules))}
    stems = {branch.operations: stem for stem, branch in _stems(word, paradigm)}
    forms: dict[tuple[str, str], Form] = {}
    for rule in sorted(rules, key=lambda rule: (place[rule.tag], rule.age)):
        stem = stems[rule.operations]
        written, segmented = _filtered(filter_context(stem), rule.morphs)
        form = Form(stem + written + rest, stem + segmented + rest, rule.tag, PERIODS[rule.age])
        forms.setdefault((form.form, form.tag), form)
    return tuple(forms.values())


def tags_of(headword: str, paradigm: str, form: str) -> tuple[str, ...]:
    """Every tag that the form has in the headword's table, of any period."""
    word, rest = _inflected_part(headword, paradigm)
    if not form.endswith(rest):
        return ()
    form = form.removesuffix(rest)
    tags: tuple[str, ...] = ()
    for stem, branch in _stems(word, paradigm):
        if form.startswith(stem):
            tags += branch.endings_after(stem).tags.get(form[len(stem) :], ())
    return tuple(dict.fromkeys(tags))


def index_forms(headword: str, paradigm: str) -> tuple[str, ...]:
    """The distinct forms that ending tolerance cannot be relied on to find. Left out are the
    headword, any form that is another plus s, and the regular Early Modern endings."""
    word, rest = _inflected_part(headword, paradigm)
    forms = {
        stem + ending + rest: None
        for stem, branch in _stems(word, paradigm)
        for ending in branch.endings_after(stem).indexed
    }
    return tuple(
        form
        for form in forms
        if form != headword and not (form.endswith("s") and form[:-1] in forms)
    )
