"""The glosses to show a reader. web/static/meaning.js chooses in the same way."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from saob_search.lookup.verdict import whole_word
from saob_search.model import Gloss, Hit


def meaning_of(hit: Hit, language: str) -> list[Gloss]:
    """In `language` where the word, or the part of a compound, has a gloss in it."""
    if hit.parts:
        by_part = (
            [gloss for gloss in hit.glosses if gloss.text.startswith(f"{part}: ")]
            for part in dict.fromkeys(hit.parts)
        )
        chosen = [gloss for own in by_part for gloss in _in_language(own, language)]
        return chosen or _in_language(hit.glosses, language)
    chosen = _in_language(hit.glosses, language)
    if chosen and whole_word(hit):
        # It is the base that means this, not the word made from it.
        chosen[0] = replace(chosen[0], text=f"{hit.headword}: {chosen[0].text}")
    return chosen


def _in_language(glosses: Sequence[Gloss], language: str) -> list[Gloss]:
    return [gloss for gloss in glosses if gloss.language == language] or list(glosses)


def by_source(glosses: Sequence[Gloss]) -> list[Gloss]:
    """Neighbours of one source and language become one, so that the source is named once."""
    runs = groupby(glosses, lambda gloss: (gloss.language, gloss.source))
    return [
        Gloss(language, "; ".join(gloss.text for gloss in run), source)
        for (language, source), run in runs
    ]
