"""`*` for any letters and `?` for one, as on saob.se, over headwords and their variants."""

import re
from fnmatch import fnmatchcase

from saob_search.engines.base import Engine
from saob_search.errors import InputError
from saob_search.lookup.hits import wildcard_hit
from saob_search.model import Hit
from saob_search.text.letters import normalize

MAX_WILDCARDS = 12
MAX_WILDCARD_HITS = 10_000


def has_wildcard(word: str) -> bool:
    return "*" in word or "?" in word


def checked_pattern(word: str) -> str:
    pattern = re.sub(r"\*+", "*", word)
    if pattern.count("*") + pattern.count("?") > MAX_WILDCARDS:
        raise InputError(f"{word} has more than {MAX_WILDCARDS} wildcards")
    return pattern


def wildcard_hits(engine: Engine, word: str, word_class: str, limit: int | None) -> list[Hit]:
    """The commonest articles first. A pattern with no letter, such as a lone `?`, finds nothing."""
    pattern = checked_pattern(word)
    if not pattern.strip("*?"):
        return []
    hits = []
    glob = pattern.replace("[", "[[]")
    most = min(limit or MAX_WILDCARD_HITS, MAX_WILDCARD_HITS)
    for lexeme, spellings in engine.matching(pattern, word_class, most):
        fitting = [form for form in spellings if fnmatchcase(form, glob)]
        own = normalize(lexeme.headword)
        hits.append(wildcard_hit(lexeme, own if own in fitting else min(fitting)))
    return hits
