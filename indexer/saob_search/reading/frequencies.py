"""Counts per headword and per form, as in SMDB."""

from collections.abc import Iterable
from dataclasses import dataclass

from saob_search.model import Hit
from saob_search.reading.counting import Counted
from saob_search.reading.tags import UNSPLIT_CLASSES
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
    counts: dict[_Article, dict[str, int]] = {}
    examples: dict[tuple[_Article, str], tuple[Hit, ...]] = {}
    for one in counted:
        form, article = normalize(one.form), _article(one)
        own = counts.setdefault(article, {})
        own[form] = own.get(form, 0) + one.times
        examples.setdefault((article, form), one.hits)
    rows = []
    for article, own in counts.items():
        forms = [_form_count(form, count, examples[article, form]) for form, count in own.items()]
        forms.sort(key=lambda one: (-one.count, one.form))
        rows.append(HeadwordCount(*article, sum(own.values()), tuple(forms)))
    return sorted(rows, key=_place)


def _place(row: HeadwordCount) -> tuple[bool, int, str, str]:
    return row.headword is None, -row.count, row.headword or "", row.forms[0].form


def _form_count(form: str, count: int, hits: tuple[Hit, ...]) -> FormCount:
    if not hits:
        return FormCount(form, count, None, (), ())
    also = [hit.headword for hit in hits[1:] if hit.match not in GUESSES]
    return FormCount(form, count, hits[0].match, hits[0].tags, tuple(dict.fromkeys(also)))


def _article(word: Counted) -> _Article:
    if not word.hits:
        return None, None, word.word_class if word.word_class in UNSPLIT_CLASSES else ""
    best = word.hits[0]
    return best.headword, best.id, best.word_class
