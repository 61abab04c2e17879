"""Full forms from a headword and a paradigm, with SMDB's tags, boundaries and filters."""

from collections import defaultdict
from functools import cache, lru_cache
from typing import NamedTuple

from saob_search.language.alphabet import vowels
from saob_search.morphology.operations import apply_operations
from saob_search.morphology.paradigms import (
    Age,
    CellRule,
    rules_of,
    shapes_that_matter,
    word_class_of,
)
from saob_search.morphology.shapes import shapes_among, shapes_of, signature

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
    if stem[-2:-1] == last and last not in vowels("inflect"):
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
    for letter in set(written).difference(vowels("inflect")):
        while letter * 3 in written:
            written = written.replace(letter * 3, letter * 2)
    return written[len(context) :], segmented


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


class _Table:
    """A paradigm for the words of one shape."""

    def __init__(self, rules: tuple[CellRule, ...]) -> None:
        self._rules = rules
        by_stem = defaultdict(list)
        for rule in rules:
            by_stem[rule.operations].append(rule)
        self.branches = tuple(Branch(*branch) for branch in by_stem.items())
        self._selections: dict[tuple[bool, str, str], list[CellRule]] = {}

    def rules(self, modern_only: bool, last_letter: str, tag_end: str) -> list[CellRule]:
        """Cell by cell, the youngest first."""
        key = modern_only, last_letter, tag_end
        if key not in self._selections:
            rules = [
                rule
                for rule in self._rules
                if (rule.age == Age.MODERN or not modern_only)
                and rule.tag.endswith(tag_end)
                and _may_end_in(rule, last_letter)
            ]
            place = {tag: at for at, tag in enumerate(dict.fromkeys(rule.tag for rule in rules))}
            self._selections[key] = sorted(rules, key=lambda rule: (place[rule.tag], rule.age))
        return self._selections[key]


def _may_end_in(rule: CellRule, letter: str) -> bool:
    if not rule.morphs:
        return True
    # An s is left out after a sibilant, which then ends the form.
    return rule.morphs[-1].endswith(letter) or (rule.morphs[-1][-1] == "s" and letter in SIBILANTS)


@lru_cache(maxsize=4096)
def _compiled(paradigm: str, shapes: frozenset[str]) -> _Table:
    return _Table(rules_of(paradigm, shapes))


@lru_cache(maxsize=1 << 14)
def _table(paradigm: str, shapes: frozenset[str]) -> _Table:
    return _compiled(paradigm, shapes & shapes_that_matter(paradigm))


@lru_cache(maxsize=1 << 14)
def _table_by_signature(paradigm: str, tail: str) -> _Table:
    """For a lookup, which unlike indexing has no need of the word's other shapes."""
    return _compiled(paradigm, shapes_among(tail, shapes_that_matter(paradigm)))


def _inflected_part(headword: str, paradigm: str) -> tuple[str, str]:
    """A verb phrase inflects its first word (tycker om); anything else its end."""
    if " " in headword and word_class_of(paradigm) == "verb":
        verb, space, rest = headword.partition(" ")
        return verb, space + rest
    return headword, ""


def branches_of(paradigm: str, shapes: frozenset[str]) -> tuple[Branch, ...]:
    return _table(paradigm, shapes).branches


def inflected_forms(
    headword: str,
    paradigm: str,
    *,
    modern_only: bool = False,
    last_letter: str = "",
    tag_end: str = "",
) -> tuple[Form, ...]:
    """The whole table, cell by cell, or just the forms and tags that end as given. Empty for an
    unknown paradigm."""
    word, rest = _inflected_part(headword, paradigm)
    if not word:
        return ()
    rules = _table(paradigm, shapes_of(word)).rules(
        modern_only, "" if rest else last_letter, tag_end
    )
    if not rules:
        return ()
    stems: dict[tuple[str, ...], tuple[str, str]] = {}
    forms: dict[tuple[str, str], Form] = {}
    for tag, operations, morphs, age in rules:
        if operations not in stems:
            stem = apply_operations(word, operations)
            stems[operations] = stem, filter_context(stem)
        stem, context = stems[operations]
        written, segmented = _filtered(context, morphs)
        form = stem + written + rest
        if form.endswith(last_letter) and (form, tag) not in forms:
            forms[form, tag] = Form(form, stem + segmented + rest, tag, PERIODS[age])
    return tuple(forms.values())


@lru_cache(maxsize=1 << 11)
def _tags_by_stem(word: str, paradigm: str) -> list[tuple[str, dict[str, tuple[str, ...]]]]:
    found = []
    for branch in _table_by_signature(paradigm, signature(word)).branches:
        stem = apply_operations(word, branch.operations) if branch.operations else word
        found.append((stem, branch.endings_after(stem).tags))
    return found


@lru_cache(maxsize=1 << 14)
def tags_of(headword: str, paradigm: str, form: str) -> tuple[str, ...]:
    """Every tag that the form has in the headword's table, of any period."""
    word, rest = _inflected_part(headword, paradigm)
    if not word or not form.endswith(rest):
        return ()
    form = form.removesuffix(rest)
    tags: tuple[str, ...] = ()
    for stem, by_ending in _tags_by_stem(word, paradigm):
        if form.startswith(stem) and (own := by_ending.get(form[len(stem) :])):
            tags = tuple(dict.fromkeys(tags + own)) if tags else own
    return tags


def every_form(headword: str, paradigm: str, *, modern: bool = False) -> set[str]:
    """The table's forms without their cells, which is many times quicker."""
    word, rest = _inflected_part(headword, paradigm)
    forms: set[str] = set()
    for branch in _table(paradigm, shapes_of(word)).branches if word else ():
        stem = apply_operations(word, branch.operations) if branch.operations else word
        endings = branch.endings_after(stem)
        forms.update(map(stem.__add__, endings.modern if modern else endings.tags))
    return {form + rest for form in forms} if rest else forms


def index_forms(headword: str, paradigm: str) -> tuple[str, ...]:
    """The distinct forms that ending tolerance cannot be relied on to find. Left out are the
    headword, any form that is another plus s, and the regular Early Modern endings."""
    word, rest = _inflected_part(headword, paradigm)
    if not word:
        return ()
    forms: dict[str, None] = {}
    for branch in _table(paradigm, shapes_of(word)).branches:
        stem = apply_operations(word, branch.operations) if branch.operations else word
        for ending in branch.endings_after(stem).indexed:
            forms[stem + ending + rest] = None
    return tuple(
        [
            form
            for form in forms
            if form != headword and not (form[-1:] == "s" and form[:-1] in forms)
        ]
    )
