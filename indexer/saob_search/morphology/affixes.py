"""The affixes that `segment` marks, and where a word spells them, in the old way or the new."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import Literal, NamedTuple, cast

from saob_search.language.alphabet import letter_pattern
from saob_search.language.tables import read_table
from saob_search.morphology.prefixes import prefix_rows
from saob_search.morphology.sounds import readings

Kind = Literal["prefix", "root", "suffix", "link", "ending", "other"]

# Keeps ut-hus from being read as uth-us. A second old trait is a gain instead: vth-an.
OLD_SPELLING_COST = 0.1
SECOND_TRAIT_COST = 0.05
# Makes one long affix better than two short ones.
BOUNDARY_COST = 0.4


class Affix(NamedTuple):
    text: str
    kind: Kind
    follows: frozenset[str]
    makes: str
    after: re.Pattern[str]
    before: re.Pattern[str]
    score: float


class Occurrence(NamedTuple):
    affix: Affix
    end: int
    score: float


@cache
def _affixes() -> dict[str, list[Affix]]:
    """By text. Every beginning of an affix is a key too, so that a search knows when to stop."""
    by_text: dict[str, list[Affix]] = {}
    for row in (*prefix_rows("segment"), *read_table("segment_endings.tsv")):
        kind, follows = cast(Kind, row.get("kind", "prefix")), frozenset(row["follows"].split())
        after = letter_pattern(f"(?:{row.get('after', '')})$")
        before = letter_pattern(row.get("before", ""))
        for text in row["prefixes" if kind == "prefix" else "endings"].split():
            for length in range(1, len(text) + 1):
                by_text.setdefault(text[:length], [])
            score = len(text) + float(row["weight"]) - BOUNDARY_COST
            by_text[text].append(Affix(text, kind, follows, row["makes"], after, before, score))
    return by_text


@cache
def _old_spellings() -> dict[str, list[tuple[str, str]]]:
    """(written, read) by first letter."""
    by_letter = defaultdict(list)
    for spellings, read in readings("affix"):
        for written in spellings.split():
            by_letter[written[0]].append((written, read))
    return dict(by_letter)


def affixes_at(letters: str, start: int, *, old_spelling: bool) -> Iterator[Occurrence]:
    affixes = _affixes()
    old = _old_spellings() if old_spelling else {}
    pending = [(start, "", 0.0)]
    while pending:
        at, text, cost = pending.pop()
        for affix in affixes.get(text, ()):
            yield Occurrence(affix, at, affix.score - cost)
        if at == len(letters):
            continue
        if text + letters[at] in affixes:
            pending.append((at + 1, text + letters[at], cost))
        for written, read in old.get(letters[at], ()):
            if text + read in affixes and letters.startswith(written, at):
                old_cost = SECOND_TRAIT_COST if cost else OLD_SPELLING_COST
                pending.append((at + len(written), text + read, old_cost))
