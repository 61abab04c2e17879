"""The Elasticsearch analysis chain, from stock components and the tables that Python reads too."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import groupby
from typing import Any

from saob_search.morphology.endings import SHORTEST_STEM, cuts, word_endings
from saob_search.spelling.key import SpellingKey
from saob_search.text.letters import letter_shapes

Json = dict[str, Any]
_ACCENTED_LATIN = range(0xE0, 0x180)


def letter_replacements() -> dict[str, str]:
    """What `normalize` replaces in lower-case text. Stock Elasticsearch cannot compose NFD."""
    letters = (chr(code) for code in _ACCENTED_LATIN if chr(code).islower())
    decomposed = {unicodedata.normalize("NFD", letter): letter for letter in letters}
    return {nfd: letter for nfd, letter in decomposed.items() if nfd != letter} | letter_shapes()


def _escaped(text: str) -> str:
    return "".join(f"\\u{ord(character):04x}" for character in text)


def _letters_filter() -> Json:
    # It runs before lower-casing, so it needs both cases.
    pairs = {
        cased: letter
        for shape, letter in letter_replacements().items()
        for cased in (shape, shape[0].upper() + shape[1:])
        if cased.lower() == shape
    }
    mappings = [f"{_escaped(shape)}=>{_escaped(letter)}" for shape, letter in pairs.items()]
    return {"type": "mapping", "mappings": mappings}


def stem_filter(endings: Iterable[str]) -> Json:
    """Stacks every stem on the word. Two endings of one length cannot both fit, so they share."""
    by_length = groupby(sorted(set(endings) - {""}, key=lambda e: (len(e), e)), key=len)
    patterns = [
        f"^(.{{{SHORTEST_STEM},}})(?:{'|'.join(map(re.escape, same))})$" for _, same in by_length
    ]
    return {"type": "pattern_capture", "preserve_original": True, "patterns": patterns}


def key_filters(key: SpellingKey) -> dict[str, Json]:
    """In the order in which they must run."""
    return {
        f"saob_key_{place:02}": {
            "type": "pattern_replace",
            "pattern": pattern,
            "replacement": replacement,
        }
        for place, (pattern, replacement) in enumerate(key.steps, 1)
    }


def analysis_settings(key: SpellingKey) -> Json:
    folding = key_filters(key)

    def analyzer(*filters: str) -> Json:
        return {
            "type": "custom",
            "char_filter": ["saob_letters"],
            "tokenizer": "keyword",
            "filter": ["lowercase", "trim", *filters, "remove_duplicates"],
        }

    return {
        "char_filter": {"saob_letters": _letters_filter()},
        "filter": {
            "saob_cuts": stem_filter(cuts()),
            "saob_endings": stem_filter(ending.text for ending in word_endings()),
            **folding,
        },
        "analyzer": {
            "saob_dictionary_word": analyzer("saob_cuts"),
            "saob_text_word": analyzer("saob_endings"),
            "saob_dictionary_key": analyzer("saob_cuts", *folding),
            "saob_text_key": analyzer("saob_endings", *folding),
        },
    }
