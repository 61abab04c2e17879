"""Counts per headword and per form, as in SMDB."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from saob_search.reading.counting import Counted
from saob_search.reading.tokens import GUESSES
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


_Article = tuple[str | None, str | None, str]


def frequencies(counted: Iterable[Counted]) -> list[HeadwordCount]:
    """Each word counts once, for its best hit. Those with none come last, under no headword."""
    counts: Counter[tuple[str, _Article]] = Counter()
    examples: dict[tuple[str, _Article], Counted] = {}
    for one in counted:
        key = (normalize(one.form), _article(one))
        counts[key] += one.times
        examples.setdefault(key, one)
    groups: dict[_Article, list[FormCount]] = {}
    for (form, article), count in sorted(counts.items(), key=lambda pair: (-pair[1], pair[0][0])):
        hits = examples[form, article].hits
        also = tuple(dict.fromkeys(hit.headword for hit in hits[1:] if hit.match not in GUESSES))
        match, tags = (hits[0].match, hits[0].tags) if hits else (None, ())
        groups.setdefault(article, []).append(FormCount(form, count, match, tags, also))
    rows = [
        HeadwordCount(*article, sum(form.count for form in forms), tuple(forms))
        for article, forms in groups.items()
    ]
    return sorted(rows, key=lambda row: (row.headword is None, -row.count, row.headword or ""))


def _article(word: Counted) -> _Article:
    if not word.hits:
        return None, None, word.word_class if word.word_class in ("name", "foreign") else ""
    best = word.hits[0]
    return best.headword, best.id, best.word_class
