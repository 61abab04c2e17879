"""Tell a word broken at a line's end from a true hyphen, by the dictionary and the syllables."""

from collections.abc import Container
from itertools import accumulate

from saob_search.morphology.syllables import syllables
from saob_search.reading.glossary import Glossary
from saob_search.reading.tokens import has_article
from saob_search.text.broken_words import ends_line
from saob_search.text.expansions import plain
from saob_search.text.letters import MAX_WORD_LENGTH, normalize
from saob_search.text.scanner import BREAK_SIGNS, small_words


def rejoined(
    first: str, gap: str, second: str, glossary: Glossary, hyphenated: Container[str]
) -> str | None:
    """The one word that two halves make, with its hyphen if that is true; None if they are two.

    `hyphenated` comes from `hyphen_habits` of the same text.
    """
    first, second = plain(first), plain(second)
    solid, with_hyphen = first + second, f"{first}-{second}"
    if len(solid) >= MAX_WORD_LENGTH:
        return None
    hits = glossary[solid].hits
    if normalize(second) in small_words("conjunction"):
        # bar-ock is a word, but many a krigs- och would pass for a loose spelling of one.
        is_word = any(hit.match != "spelling" and has_article((hit,)) for hit in hits)
        return solid if is_word and ends_line(gap) else None
    if gap[0] in BREAK_SIGNS:
        return solid
    if normalize(second) in small_words("syllable_too"):
        return solid if has_article(hits) and ends_line(gap) else None
    starts_anew = second[0].isupper() and not solid.isupper()
    if not ends_line(gap):
        # An edition that has run its lines together may have left til- städes.
        is_likely = solid.isupper() or (has_article(hits) and not starts_anew)
        return solid if is_likely and _parts_syllables(first, second) else None
    if starts_anew or normalize(with_hyphen) in hyphenated:
        return with_hyphen
    if any(hit.match == "headword" and "-" not in hit.headword for hit in hits):
        return solid
    best = glossary[with_hyphen].hits[:1]
    if has_article(best) and "-" in best[0].headword:
        return with_hyphen
    if has_article(hits):
        return solid
    is_habit = normalize(f"{first}-") in hyphenated or normalize(f"-{second}") in hyphenated
    is_compound = is_habit and any(hit.match == "compound" for hit in hits[:1])
    return solid if not is_compound and _parts_syllables(first, second) else with_hyphen


def _parts_syllables(first: str, second: str) -> bool:
    """Printers differ on where among the consonants to break, so any such place will do."""
    return len(first) in accumulate(map(len, syllables(first + second, [len(first)])))
