"""Tell a word broken at a line's end from a true hyphen, by the dictionary and the syllables."""

import re
from collections.abc import Container
from itertools import accumulate

from saob_search.letters import MAX_WORD_LENGTH, normalize
from saob_search.morphology.syllables import syllables
from saob_search.reading.glossary import Glossary
from saob_search.reading.scanner import BREAK_SIGNS, LINE_ENDS, small_words
from saob_search.reading.tokens import has_article
from saob_search.reading.transcription import plain

_LINE_OR_PAGE_END = re.compile(rf"[{LINE_ENDS}\d]")


def rejoined(
    first: str, gap: str, second: str, glossary: Glossary, hyphenated: Container[str]
) -> str | None:
    """The one word that two halves make, with its hyphen if that is true; None if they are two.

    `hyphenated` holds the words that the text writes with a hyphen inside a line.
    """
    first, second = plain(first), plain(second)
    solid, with_hyphen = first + second, f"{first}-{second}"
    if len(solid) >= MAX_WORD_LENGTH:
        return None
    if gap[0] in BREAK_SIGNS:
        return solid
    hits = glossary[solid].hits
    if normalize(second) in small_words("conjunction"):
        # så-som is a word, while a loose spelling of one could be found for many a krigs- och.
        is_word = any(hit.match != "spelling" and has_article((hit,)) for hit in hits)
        return solid if is_word and _LINE_OR_PAGE_END.search(gap) else None
    starts_anew = second[0].isupper() and not solid.isupper()
    if not _LINE_OR_PAGE_END.search(gap):
        # An edition that has run its lines together may have left til- städes.
        is_broken = has_article(hits) and not starts_anew and _parts_syllables(first, second)
        return solid if is_broken else None
    if starts_anew or normalize(with_hyphen) in hyphenated:
        return with_hyphen
    if any(hit.match == "headword" and "-" not in hit.headword for hit in hits):
        return solid
    best = glossary[with_hyphen].hits[:1]
    if has_article(best) and "-" in best[0].headword:
        return with_hyphen
    if has_article(hits):
        return solid
    are_words = all(len(half) > 2 and has_article(glossary[half].hits) for half in (first, second))
    return solid if not are_words and _parts_syllables(first, second) else with_hyphen


def _parts_syllables(first: str, second: str) -> bool:
    """Printers differ on where among the consonants to break, so any such place will do."""
    return len(first) in accumulate(map(len, syllables(first + second, [len(first)])))
