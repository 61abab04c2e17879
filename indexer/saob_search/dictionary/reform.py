"""A spelling from before the reforms of 1889 to 1906, as it is written today."""

import re
from functools import cache

from saob_search.language.rewriting import replacements, rewritten

_MOST_GUESSED_PLACES = 6


def reformed(word: str) -> str:
    return rewritten(word, "spelling_reform.tsv")


@cache
def may_be_old() -> re.Pattern[str]:
    """Finds what `reformed` would change, and is quicker."""
    return re.compile(
        "|".join(pattern.pattern for pattern, _ in replacements("spelling_reform.tsv"))
    )


def reform_guesses(word: str) -> list[str]:
    """The word with any of the changes that only some words had, the fewest changes first."""
    places = [
        (*match.span(), match.expand(replacement))
        for pattern, replacement in replacements("spelling_reform_guesses.tsv")
        for match in pattern.finditer(word)
    ]
    made = [(0, word, len(word))]
    # From the end, so that a change moves none of those that remain.
    for start, end, new in sorted(places, reverse=True)[:_MOST_GUESSED_PLACES]:
        made += [(n + 1, w[:start] + new + w[end:], start) for n, w, free in made if end <= free]
    return [guess for _, guess, _ in sorted(made)[1:]]
