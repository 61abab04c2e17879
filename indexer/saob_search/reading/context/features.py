"""What the model knows of an entry wherever it stands, as named numbers."""

import math
from functools import cache, lru_cache
from typing import NamedTuple

from saob_search.language.tables import read_table
from saob_search.model import Hit
from saob_search.names.spelling import given_name, name_key, patronymic
from saob_search.reading.context.letters import likeness
from saob_search.reading.glossary import Entry
from saob_search.reading.tags import OF_UNKNOWN_WORD, Tags, classes_of, tags_of_hit
from saob_search.text.scanner import small_words

Features = dict[str, float]
_LEAST = 1e-4
_DOUBTFUL = 0.02
"""A word in lower case that is less doubted than this is not asked whether it looks like a name."""
_LIKELY = 0.5
_SMALL_WORD = 4
_PAUSES = {",": ",", "/": ",", ";": ",", ":": ":", ".": ".", "!": ".", "?": "."}


class Option(NamedTuple):
    """A candidate, or "none of these"."""

    features: Features
    tags: Tags


class Described(NamedTuple):
    options: list[Option]
    """One for each candidate, and last for "none of these"."""
    as_neighbour: list[str]
    name_key: str = ""
    """Empty for a word that is surely no name."""
    heralds_name: bool = False
    follows_name: bool = False


@cache
def _foreign_signs(kind: str) -> tuple[str, ...]:
    rows = (row for row in read_table("foreign_words.tsv") if row["kind"] == kind)
    return tuple(entry for row in rows for entry in row["entries"].split())


@cache
def _foreign_words() -> dict[str, str]:
    kinds = {"word": "foreign word", "also_swedish": "foreign or Swedish word"}
    return {word: name for kind, name in kinds.items() for word in _foreign_signs(kind)}


@lru_cache(4096)
def _grammar(label: str, cells: tuple[str, ...]) -> tuple[str, str]:
    """A hit's class, and the same with the cells that its form may fill."""
    word_class = "+".join(sorted(classes_of(label))) or "unknown"
    # Of an adjective's many cells, gender and degree are enough.
    kept = sorted(
        {
            cell[:4] if cell[0] == "A" else cell[:2] + cell[3:] if cell[0] == "N" else cell
            for cell in cells
        }
    )
    return word_class, " ".join([word_class, *kept[:4]])


def _of_hit(hit: Hit, word: str, use: int) -> Features:
    word_class, cells = _grammar(hit.word_class, hit.tags)
    lemma = hit.lemma.lower()
    features = {
        "hit": 1.0,
        "confidence": math.log(max(hit.confidence, _LEAST)) / 3,
        f"match {hit.match}": 1.0,
        "lexeme's use": use / 100,
        f"form {cells}": 1.0,
        f"ends in {word[-2:]}, {word_class}": 1.0,
        f"class {word_class}": 0.5 if hit.word_class_inferred else 1.0,
    }
    if word_class != "name":
        features[f"lexeme {lemma} {word_class}"] = 1.0
        features[f"lemma {lemma}, {'respelled' if hit.rules else 'as stored'}"] = 1.0
        if len(hit.form) < 8 and hit.form != lemma:
            features[f"lemma {lemma} as {hit.form}"] = 1.0
    elif hit.rules:
        features["name, respelled"] = 1.0
    return features


def _of_letters(word: str, key: str, given: str, is_patronymic: bool) -> Features:
    features = {
        "like a name": likeness("name", key) / 3,
        "like a foreign word": likeness("foreign", word) / 3,
        f"as a name ends in {key[-3:]}": 1.0,
        f"length {min(len(word), 6)}": 1.0,
    }
    if given:
        features["given name"] = 1.0
    if is_patronymic:
        features["patronymic"] = 1.0
    return features


def _described_sign(entry: Entry, printed: str) -> Described:
    if entry.kind == "number":
        is_year = len(printed) == 4 and printed.isdigit()
        return Described([Option({}, ("numeral",))], ["a year" if is_year else "a number"])
    return Described([Option({}, ("punctuation",))], [f"sign {_PAUSES.get(printed, 'other')}"])


def described(entry: Entry, printed: str, missing: float) -> Described:
    """`missing` is the share of common words that the dictionary lacks."""
    if not entry.form:
        return _described_sign(entry, printed)
    word, (hits, forms, doubt, _) = entry.word, entry.candidates
    hits = hits[: len(forms)]
    if entry.is_in_phrase:
        options = [Option({}, ("foreign",)) for _ in hits]
        return Described([*options, Option({}, () if hits else ("foreign",))], ["in a phrase"])

    none = {
        "none": 1.0,
        "none: confidence": math.log(max(doubt, _LEAST)) / 3,
        f"none: best is {hits[0].match if hits else 'no hit'}": 1.0,
    }
    as_neighbour, letters, key, given, is_patronymic = [], {}, "", "", False
    if doubt >= _DOUBTFUL or not entry.form.islower():
        key, given, is_patronymic = name_key(word), given_name(word), bool(patronymic(word))
        letters = _of_letters(word, key, given, is_patronymic)
        none |= letters | {f"none: ends in {word[-2:]}": 1.0}
        if word.endswith(_foreign_signs("ending")):
            none["foreign ending"] = 1.0
        if doubt >= _LIKELY:
            as_neighbour.append(
                "looks foreign" if letters["like a foreign word"] > 0 else "unknown"
            )
        if hits and hits[0].parts:
            none[f"none: best ends in {hits[0].parts[-1].lower()}"] = 1.0
    if missing >= _DOUBTFUL:
        # Without this, every word that a small dictionary lacks would be a name.
        none["none: the dictionary lacks words"] = missing
        none["none: the dictionary lacks words, confidence"] = missing * none["none: confidence"]
        if doubt >= _LIKELY and len(word) <= _SMALL_WORD:
            none[f"none: the word {word}"] = 1.0
    if kind := _foreign_words().get(word):
        none[kind] = 1.0
        as_neighbour.append(kind)
    if entry.kind == "abbreviation":
        none[f"abbreviation {'with' if hits else 'with no'} hit"] = 1.0

    options = []
    for hit, form in zip(hits, forms, strict=True):
        features = _of_hit(hit, word, form.use)
        if hit.rules and entry.form[0].isupper():
            features["respelled, with a capital"] = 1.0
        if "class name" in features:
            features |= letters
        elif given and entry.form[0].isupper():
            features["a word, though a given name with its capital"] = 1.0
        tags = tags_of_hit(hit, bool(given))
        # -dt is written for both -d and -t: hafwer smordt.
        may_be_supine = word.endswith(("dt", "dts")) and "verb" in classes_of(hit.word_class)
        if may_be_supine and "participle" in tags:
            tags = (*tags, "supine")
        options.append(Option(features, tags))
    # An abbreviation that a table has written out is no other Swedish word.
    others = ("foreign",) if entry.kind == "abbreviation" and hits else OF_UNKNOWN_WORD
    options.append(Option(none, (*others, "given" if given else "name")))

    lemma = hits[0].lemma if hits else ""
    if hits:
        word_class, cells = _grammar(hits[0].word_class, hits[0].tags)
        as_neighbour.append(f"form {cells}")
        if word_class != "name":
            as_neighbour.append(f"lemma {lemma.lower()}")
    if given:
        as_neighbour.append("given name")
    if is_patronymic:
        as_neighbour.append("patronymic")
    heralds = bool(given) or lemma in small_words("title")
    return Described(
        options, as_neighbour, key, heralds, is_patronymic or lemma in small_words("place")
    )
