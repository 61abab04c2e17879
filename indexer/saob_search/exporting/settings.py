"""The body of `PUT /my-index`: one analyzer that turns each word into its headwords."""

import re
from collections.abc import Iterable

from saob_search.engines.analysis import Json, analysis_settings, key_filters
from saob_search.morphology.endings import genitives, word_endings
from saob_search.spelling.key import SpellingKey

ANALYZER = "saob"
KEY_MARK = "~"
"""Starts a spelling key, so that one which finds no headword cannot pass for a headword."""
HEADWORD_SEPARATOR = "|"
"""A stemmer_override rule has one result, so several headwords travel as one token."""
_SHORTEST_STEM_KEY = 4
_MOST_ENDING_COST = 3.0
# Only brackets inside a word go, so that the offsets of its two ends stay right.
_INNER_BRACKETS = r"\[(?<=\p{L}.)(?=\p{L}+\])|\](?<=\p{L}.)(?=\p{L})"
_UNRESOLVED = "token.type != 'SYNONYM' && !token.keyword"


def _replace(pattern: str, replacement: str, **more: bool) -> Json:
    return {"type": "pattern_replace", "pattern": pattern, "replacement": replacement, **more}


def _if_unresolved(*filters: str) -> Json:
    return {"type": "condition", "script": {"source": _UNRESOLVED}, "filter": list(filters)}


def _ending_pattern(key: SpellingKey, endings: Iterable[str]) -> str:
    # An ending's key depends on there being a syllable before it; no rule touches this one.
    host = "bal"
    keys = {key.of(host + ending).removeprefix(key.of(host)) for ending in endings} - {""}
    choices = "|".join(map(re.escape, sorted(keys)))
    return f"(?<=[^{KEY_MARK}]{{{_SHORTEST_STEM_KEY}}})(?:{choices})$"


def ending_patterns(key: SpellingKey) -> tuple[str, str]:
    """What a key that finds nothing loses: first a genitive, then a usual ending."""
    usual = (
        ending.text
        for ending in word_endings()
        if not ending.is_derivation and min(ending.costs.values()) <= _MOST_ENDING_COST
    )
    return _ending_pattern(key, genitives()), _ending_pattern(key, usual)


def index_settings(key: SpellingKey, synonyms_path: str, keys_path: str) -> Json:
    """The paths are relative to a node's config folder."""
    folding = key_filters(key)
    genitive, ending = ending_patterns(key)
    letters = analysis_settings(key)["char_filter"]
    char_filters = {**letters, "saob_brackets": _replace(_INNER_BRACKETS, "")}
    # The synonym filter is first: it must see one token at each position, and every filter
    # before it would also run on each of its rules.
    chain = {
        "saob_synonyms": {"type": "synonym", "synonyms_path": synonyms_path, "lenient": False},
        "saob_by_key": _if_unresolved(*folding, "saob_key_mark", "saob_keys"),
        "saob_by_key_without_genitive": _if_unresolved("saob_genitive", "saob_keys"),
        "saob_by_key_without_ending": _if_unresolved("saob_ending", "saob_keys"),
        "saob_headwords": {
            "type": "pattern_capture",
            "preserve_original": False,
            "patterns": [f"([^{HEADWORD_SEPARATOR}]+)"],
        },
    }
    parts = {
        **folding,
        "saob_key_mark": _replace("^", KEY_MARK, all=False),
        "saob_keys": {"type": "stemmer_override", "rules_path": keys_path},
        "saob_genitive": _replace(genitive, ""),
        "saob_ending": _replace(ending, ""),
    }
    analyzer = {
        "type": "custom",
        "char_filter": list(char_filters),
        "tokenizer": "standard",
        "filter": ["lowercase", *chain],
    }
    return {
        "settings": {
            "analysis": {
                "analyzer": {ANALYZER: analyzer},
                "filter": chain | parts,
                "char_filter": char_filters,
            }
        },
        "mappings": {"properties": {"text": {"type": "text", "analyzer": ANALYZER}}},
    }
