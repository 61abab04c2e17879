"""How the tables write a paradigm's name (`utrum+double+ar`) and its rules (`*root%umlaut+er`)."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import product

from saob_search.language import checks
from saob_search.language.checks import Check, Unexpected, among, each, names_in
from saob_search.language.sheet import read_sheet

REGULAR, IRREGULAR = "paradigms.tsv", "paradigm_irregular.tsv"
NOTHING = "-"
RULE = re.compile(r"([*~]?)(=|\w+)((?:%(?:[^%>\s]*>\w*|\w+))*)((?:[+.]\w+)*)")
"""Its groups are the mark of age, the slot to start from, the operations and the morphs."""

word_class = checks.named_in("word_classes.tsv", "word_class", "a word class")
shape = checks.named_in("paradigm_shapes.tsv", "shape", "a shape")


@cache
def _regular_rows() -> list[tuple[str, str, str]]:
    return list(zip(*map(read_sheet(REGULAR).column, ("paradigm", "slot", "rules")), strict=True))


@cache
def _parents() -> dict[str, list[str]]:
    """Of every layer."""
    irregular = zip(*map(read_sheet(IRREGULAR).column, ("paradigm", "like")), strict=True)
    parents = {name: like.split() for name, like in irregular}
    for name, slot, rules in _regular_rows():
        parents.setdefault(name, []).extend(rules.split() if slot == "like" else ())
    return parents


@cache
def _layers_with_a_class() -> frozenset[str]:
    return frozenset(name for name, slot, _ in _regular_rows() if slot == "class")


def _ancestors(layer: str, heirs: tuple[str, ...] = ()) -> Iterator[str]:
    """The remotest first. A layer that inherits from itself is among them."""
    for parent in _parents().get(layer, ()):
        if parent not in heirs:
            yield from _ancestors(parent, (*heirs, parent))
            yield parent


def lineages(name: str) -> list[list[str]]:
    """The layers of each alternative, weakest first. Nothing for a name that is no paradigm."""
    found = []
    for alternative in name.split("|"):
        for layers in product(*(part.split("/") for part in alternative.split("+"))):
            lineage = dict.fromkeys(one for own in layers for one in (*_ancestors(own), own))
            known = lineage.keys() <= _parents().keys()
            if not known or len(_layers_with_a_class().intersection(lineage)) != 1:
                return []
            found.append(list(lineage))
    return found


def layer(name: str) -> None:
    among(name, _parents(), f"a paradigm of {REGULAR} or {IRREGULAR}")


def paradigm(name: str) -> None:
    if not lineages(name):
        layers = re.split("[+/|]", name)
        for own in layers:
            layer(own)
        # An unknown ancestor is the fault of the row that names it.
        if all(one in _parents() for own in layers for one in _ancestors(own)):
            raise Unexpected(name, "a paradigm with exactly one word class, such as utrum+ar")


def saldo_paradigm(name: str) -> None:
    """Its first layer may be a word that stands for one."""
    for alternative in name.split("|"):
        first, *rest = alternative.split("+")
        if first not in ("G", "listed", "guessed", NOTHING):
            paradigm(alternative)
        for own in "/".join(rest).split("/") if rest else ():
            layer(own)


def _irregular_slots(cell: str) -> list[str]:
    return [filled.partition("=")[0] for filled in cell.split()]


@cache
def _filled_slots() -> frozenset[str]:
    irregular = _irregular_slots(" ".join(read_sheet(IRREGULAR).column("slots")))
    return frozenset(["=", *names_in(REGULAR, "slot"), *irregular]).difference(_SETTINGS)


@cache
def _used_slots() -> frozenset[str]:
    rules = filter(None, map(RULE.match, names_in(REGULAR, "rules")))
    return frozenset(parts[2] for parts in rules).union(_SETTINGS)


@cache
def slot(name: str) -> None:
    """A stem that no rule starts from is misspelt, or has no effect."""
    if not (name.isupper() and name[0] in "NVAR" and name.isidentifier()):
        among(name, _used_slots(), "a tag, a setting, or a stem that some rule starts from")


_operation = checks.named_in("paradigm_operations.tsv", "operation", "an operation")


@cache
def _rule(rule: str) -> None:
    parts = RULE.fullmatch(rule)
    if parts is None:
        raise Unexpected(rule, "a rule: = or a slot, then any %operation, then any +morph")
    among(parts[2], _filled_slots(), "a slot that some row fills")
    for operation in parts[3].split("%")[1:]:
        old, replaces, _ = operation.partition(">")
        (checks.optional(checks.vc_pattern) if replaces else _operation)(old)


_rules = each(checks.optional(_rule, NOTHING))
_SETTINGS: dict[str, Check] = {
    "like": each(layer),
    "class": word_class,
    "gender": checks.one_of("U N M F 0"),
    "period": lambda cell: among(cell, ["modern", "old swedish"]),
    "omit": checks.pattern,
}


def regular_row(row: dict[str, str]) -> None:
    try:
        _SETTINGS.get(row["slot"], _rules)(row["rules"])
    except Unexpected as fault:
        raise Unexpected(fault.found, fault.expected, "rules") from None
    if row["slot"] == "like":
        _refuse_circle(row["paradigm"], row["rules"], "rules")


def irregular_row(row: dict[str, str]) -> None:
    name = row["paradigm"]
    if name in names_in(REGULAR, "paradigm"):
        raise Unexpected(name, f"a name that {REGULAR} does not have", "paradigm")
    _refuse_circle(name, row["like"], "like")
    try:
        paradigm(name)
    except Unexpected:
        raise Unexpected(row["like"], "paradigms with exactly one word class", "like") from None


def _refuse_circle(name: str, parents: str, column: str) -> None:
    if name in _ancestors(name):
        raise Unexpected(parents, f"paradigms that are not in turn like {name}", column)


_forms = each(checks.like(r"-|[*~]?\w+(?:[+.]\w+)*", "a form such as *giv+er, or -"), ",")


def spelled_out_slots(cell: str) -> None:
    """`past=gav supine=ge+tt,giv+it`"""
    names = _irregular_slots(cell)
    for at, filled in enumerate(cell.split()):
        name, has_forms, forms = filled.partition("=")
        if not has_forms or name in _SETTINGS or name in names[:at]:
            raise Unexpected(filled, "slot=form,form with each slot once")
        slot(name)
        _forms(forms)
