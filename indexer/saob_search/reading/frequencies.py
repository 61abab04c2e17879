"""Counts per headword and per form, as in SMDB, where homographs likewise blur them."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from saob_search.reading.tokens import GUESSES, Token
from saob_search.text.letters import normalize


@dataclass(frozen=True)
class FormCount:
    form: str
    count: int
    match: str | None
    tags: tuple[str, ...]
    also: tuple[str, ...]
    """Other headwords that the form may belong to."""


@dataclass(frozen=True)
class HeadwordCount:
    headword: str | None
    id: str | None
    word_class: str
    count: int
    forms: tuple[FormCount, ...]


def frequencies(tokens: Iterable[Token]) -> list[HeadwordCount]:
    """Each word counts once, for its best hit. Those with none come last, under no headword."""
    counts: Counter[str] = Counter()
    examples: dict[str, Token] = {}
    for token in tokens:
        if token.is_word:
            form = normalize(token.form)
            counts[form] += 1
            examples.setdefault(form, token)
    groups: dict[tuple[str | None, str | None, str], list[FormCount]] = {}
    for form, count in sorted(counts.items(), key=lambda pair: (-pair[1], pair[0])):
        if not examples[form].hits:
            groups.setdefault((None, None, ""), []).append(FormCount(form, count, None, (), ()))
            continue
        best, *others = examples[form].hits
        also = tuple(dict.fromkeys(hit.headword for hit in others if hit.match not in GUESSES))
        groups.setdefault((best.headword, best.id, best.word_class), []).append(
            FormCount(form, count, best.match, best.tags, also)
        )
    rows = [
        HeadwordCount(*article, sum(form.count for form in forms), tuple(forms))
        for article, forms in groups.items()
    ]
    return sorted(rows, key=lambda row: (row.headword is None, -row.count, row.headword or ""))
