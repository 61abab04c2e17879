"""The default dictionary: the Swedish lemmas and forms of simplemma."""

import re
from collections import defaultdict
from collections.abc import Container, Mapping
from functools import cache

from saob_search.dictionary.article import Article
from saob_search.language.tables import read_table
from saob_search.text.letters import normalize


def lemma_by_form() -> Mapping[str, str]:
    from simplemma.strategies.dictionaries import DefaultDictionaryFactory

    return DefaultDictionaryFactory(cache_max_size=0).get_dictionary("sv")


@cache
def _reforms() -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(r["pattern"]), r["replacement"]) for r in read_table("spelling_reform.tsv")]


def _reformed(word: str) -> str:
    for pattern, replacement in _reforms():
        word = pattern.sub(replacement, word)
    return word


def _is_old_spelling(lemma: str, forms: list[str], known: Container[str]) -> bool:
    """A modern word that only looks old (golf, graf) has forms that no reform would touch."""
    modern = _reformed(lemma)
    return (
        modern != lemma
        and lemma.islower()
        and modern in known
        and all(_reformed(form) != form for form in forms)
    )


def default_articles() -> list[Article]:
    lemmas = lemma_by_form()
    forms: defaultdict[str, list[str]] = defaultdict(list)
    for form, lemma in lemmas.items():
        # A few lemmas are in blackletter shapes: ſin, saͤtt.
        forms[normalize(lemma) if "ſ" in lemma or "\u0364" in lemma else lemma].append(form)

    spellings: defaultdict[str, list[str]] = defaultdict(list)
    for lemma in [old for old in forms if _is_old_spelling(old, forms[old], lemmas)]:
        modern = _reformed(lemma)
        modern = modern if modern in forms else lemmas[modern]
        spellings[modern].append(lemma)
        forms[modern] += forms.pop(lemma)

    return [
        Article(lemma, spellings=tuple(spellings.get(lemma, ())), inflected_forms=tuple(own))
        for lemma, own in sorted(forms.items())
    ]
