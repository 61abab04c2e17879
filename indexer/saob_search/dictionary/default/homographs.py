"""The entries of one lemma as articles, the likeliest first. That one has the lemma as its id."""

from saob_search.dictionary.article import Article
from saob_search.dictionary.default.entries import REGULAR_VERB, Entry
from saob_search.dictionary.default.folkets import gloss_of
from saob_search.dictionary.default.senses import Senses
from saob_search.morphology.infer import UNINFLECTED
from saob_search.morphology.inflect import every_form
from saob_search.text.letters import normalize


def _precedence(entry: Entry, senses: list[str]) -> tuple[int, ...]:
    row = None if entry.word_class == "foreign" else entry.row
    return (
        not entry.is_closed,
        row is None,
        row or 0,
        entry.is_inferred,
        not entry.is_irregular_verb,
        -len(senses),
        not entry.paradigms,
        entry.word_class == "verb",
    )


def _distinct(entry: Entry) -> list[str]:
    """Its paradigms, but for any that another holds (utrum beside utrum+er). Of two verbs, the
    irregular one is the commoner: vara, skola."""
    forms = {name: every_form(normalize(entry.lemma), name) for name in entry.paradigms}
    kept: list[str] = []
    for name, own in forms.items():
        if not any(own < other or (own == other and n in kept) for n, other in forms.items()):
            kept.append(name)
    return sorted(kept, key=REGULAR_VERB.__contains__)


def _article(entry: Entry, article_id: str, senses: list[str]) -> Article:
    # The period table has said all that a small word means.
    glosses = entry.glosses + gloss_of(senses) if senses and not entry.is_closed else entry.glosses
    paradigms = _distinct(entry) if len(entry.paradigms) > 1 else entry.paradigms
    return Article(
        entry.lemma,
        entry.word_class,
        text="\n".join([gloss.text for gloss in glosses]) if glosses else "",
        id=article_id,
        inflection=" ".join(paradigms) or (UNINFLECTED if entry.is_uninflected else ""),
        spellings=entry.spellings,
        inflected_forms=entry.forms,
        glosses=glosses,
    )


def articles_of(entries: list[Entry], senses: Senses) -> list[Article]:
    lemma = entries[0].lemma
    if len(entries) == 1:
        return [_article(entries[0], lemma, senses.sure(entries[0], entries))]
    entries = [entry for entry in entries if entry.word_class]
    ranked = [(entry, senses.sure(entry, entries)) for entry in entries]
    (first, own), *others = sorted(ranked, key=lambda pair: _precedence(*pair))
    return [
        _article(first, lemma, own if first.glosses else own + senses.unsure(entries)),
        *(_article(entry, f"{lemma}~{entry.word_class}", own) for entry, own in others),
    ]
