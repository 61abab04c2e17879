"""Whether a form that an article mentions is its headword in another spelling."""

from saob_search.spelling.key import spelling_key
from saob_search.text.letters import normalize


def sound_alike(one: str, other: str) -> bool:
    """True of rägn and regn. The key drops later vowels, so it alone would join jubel and jubla."""
    one, other = normalize(one), normalize(other)
    key = spelling_key()
    return one[-1:] == other[-1:] and key.of(one) == key.of(other)
