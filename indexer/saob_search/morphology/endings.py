"""Ending tolerance (Lövstrand 2023, section 5.5).

A text word may add an allowed ending to a dictionary word, which may first lose a cut.
"""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from saob_search.language.tables import read_table
from saob_search.morphology.prefixes import prefix_rows

SHORTEST_STEM = 2
UNUSUAL_CUT_COST = 3.0
INFLECTED_DERIVATION_COST = 1.0
BARE_STEM_LINK_COST = 1.0


class Ending(NamedTuple):
    text: str
    is_derivation: bool
    costs: dict[str, float]
    """By the cut that the dictionary word loses first; "" is no cut."""
    cost_after_inflected: float | None
    """None: it follows no inflected form."""
    word_classes: frozenset[str] = frozenset()
    """Those it attaches to; empty for all."""


class _Row(NamedTuple):
    text: str
    kind: str
    usual_cuts: list[str]
    cost: float
    inflections: list[str]
    word_classes: frozenset[str]


@cache
def _rows() -> list[_Row]:
    return [
        _Row(
            text,
            row["kind"],
            [cut.strip("0") for cut in row["usual_cuts"].split()],
            float(row["cost"]),
            row["inflections"].split(),
            frozenset(row["word_classes"].split()),
        )
        for row in read_table("endings.tsv")
        if row["only_for"] != "notation"
        for text in row["endings"].split()
    ]


@cache
def _of_kind(*kinds: str) -> list[_Row]:
    return [row for row in _rows() if row.kind in kinds]


@cache
def cuts() -> dict[str, float]:
    """What a dictionary word may lose, with the cost of adding nothing in its place."""
    return {row.text: row.cost for row in _of_kind("cut")}


@cache
def genitives() -> tuple[str, ...]:
    return tuple(row.text for row in _of_kind("genitive"))


@cache
def prefixes() -> dict[str, float]:
    """What may stand before a dictionary word, with its cost."""
    rows = prefix_rows("lookup")
    return {text: float(row["cost"]) for row in rows for text in row["prefixes"].split()}


def cut_stems(form: str) -> Iterator[tuple[str, str]]:
    """Each (stem, cut) of a dictionary word, the whole word first."""
    yield form, ""
    for cut in cuts():
        if form.endswith(cut) and len(form) - len(cut) >= SHORTEST_STEM:
            yield form[: -len(cut)], cut


def _spelled_out(row: _Row) -> Iterator[tuple[str, float]]:
    stems = [(row.text, row.cost)]
    stems += [(row.text + more, row.cost + INFLECTED_DERIVATION_COST) for more in row.inflections]
    yield from stems
    for genitive in _of_kind("genitive"):
        for text, cost in stems:
            if not text.endswith(genitives()):
                yield text + genitive.text, cost + genitive.cost


@cache
def word_endings() -> tuple[Ending, ...]:
    """Every ending of a whole word, the empty one first."""
    costs: dict[tuple[str, bool], dict[str, float]] = {("", False): {"": 0.0, **cuts()}}
    after_inflected = {"": 0.0}
    classes: dict[tuple[str, bool], list[frozenset[str]]] = {("", False): [frozenset()]}
    for row in _of_kind("inflection", "derivation", "genitive", "clitic"):
        extras = [
            (cut, 0.0 if cut in row.usual_cuts else UNUSUAL_CUT_COST) for cut in ("", *cuts())
        ]
        for text, cost in _spelled_out(row):
            if row.kind in ("genitive", "clitic"):
                after_inflected[text] = min(cost, after_inflected.get(text, cost))
            key = text, row.kind == "derivation"
            by_cut = {cut: cost + extra for cut, extra in extras}
            if key in costs:
                by_cut = {cut: min(known, by_cut[cut]) for cut, known in costs[key].items()}
            costs[key] = by_cut
            classes.setdefault(key, []).append(row.word_classes)
    return tuple(
        Ending(
            text,
            derives,
            by_cut,
            None if derives else after_inflected.get(text),
            frozenset().union(*own) if all(own := classes[text, derives]) else frozenset(),
        )
        for (text, derives), by_cut in costs.items()
    )


@cache
def links() -> tuple[Ending, ...]:
    """What may end a part of a compound that is not its last."""
    bare = {"": 0.0, "a": BARE_STEM_LINK_COST, "e": BARE_STEM_LINK_COST}
    after_inflected = min(row.cost for row in _of_kind("clitic"))
    return (
        Ending("", False, bare, after_inflected),
        *(
            Ending(row.text, False, dict.fromkeys(row.usual_cuts, row.cost), None)
            for row in _of_kind("link")
        ),
    )


@cache
def _suffixes() -> dict[str, str]:
    rows = reversed(_of_kind("derivation"))
    return {text: row.text for row in rows for text, _ in _spelled_out(row)}


def derivational_suffix(ending: str) -> str:
    """A derivation's ending without its inflection: -het of -heterna."""
    return _suffixes()[ending]
