"""The lemmatiser that tells which headwords a modern form accepts, in a list of pairs.

It is simplemma's Swedish table, read here and never through an index or the default dictionary,
so that the answer key stays put when they change. pyproject.toml pins its version.
"""

from collections.abc import Mapping
from importlib.metadata import version

from saob_search.text.letters import normalize


class Reference:
    def __init__(self) -> None:
        from simplemma.strategies.dictionaries import DefaultDictionaryFactory

        self.name = f"simplemma {version('simplemma')}"
        factory = DefaultDictionaryFactory(cache_max_size=0)
        self.lemma_by_form: Mapping[str, str] = factory.get_dictionary("sv")

    def accepted(self, modern: str) -> list[str]:
        """The form and its lemmas in normal form, or nothing for an unknown form.

        Any letter case is tried, since old texts capitalise at will.
        """
        form, lemmas = normalize(modern), self.lemma_by_form
        known = [lemmas[cased] for cased in (form, form.capitalize(), modern) if cased in lemmas]
        return [form, *map(normalize, known)] if known else []
