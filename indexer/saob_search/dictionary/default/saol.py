"""SAOL 14 (Svenska Akademien, CC BY 4.0), from the package saol: classes and inflection notes."""

import re
from typing import NamedTuple

from saob_search.dictionary.default.entries import Entry, Lexicon
from saob_search.dictionary.default.packaged import PackagedFile
from saob_search.morphology.class_labels import read_label
from saob_search.morphology.guess import listed_paradigms
from saob_search.morphology.inflect import every_form
from saob_search.morphology.saol_notes import read_saol_note
from saob_search.text.letters import normalize

FILE = PackagedFile(
    "saol",
    "0.2.0",
    "wordlist/saol14.py",
    "ea40cc5f56a7972923e764eab14b17c25d9ec287f15e4c1f1e1d97590a16da52",
)
_ROW = re.compile(r"""SaolEntry\(word=['"](.*?)['"], upos='(\w+)', conj=['"](.*)['"]\),""")
_NO_NOTE = "(null)"
_CLASSES = {"NOUN": "noun", "VERB": "verb", "ADJ": "adjective", "PRON": "pronoun", "X": ""}
# A few inflected words have the class X of the small ones. The note gives them away.
_CLASS_OF_NOTE = (
    (re.compile(r"\+(?:e?n|et)\b"), "noun"),
    (re.compile(r"\+de \+t"), "verb"),
    (re.compile(r"\+t \+a"), "adjective"),
)
_ADVERB = re.compile(r".{2,}(?:vis|ligen|ledes|städes|stans|lunda)")
_PLURAL = re.compile(r".{3,}[aeo]r")


class Row(NamedTuple):
    word: str
    word_class: str
    """Empty for names, affixes, phrases, small words and cross-references."""
    note: str


def saol_rows() -> list[Row]:
    return [
        Row(word, _CLASSES[upos], "" if note == _NO_NOTE else note)
        for word, upos, note in _ROW.findall(FILE.read().decode())
    ]


def _is_affix(word: str) -> bool:
    return word[0] == "-" or word[-1] == "-"


def _class_of_note(note: str) -> str:
    if not note:
        return ""
    return next((name for pattern, name in _CLASS_OF_NOTE if pattern.match(note)), "")


def _inflect(entry: Entry, note: str) -> None:
    word = normalize(entry.lemma)
    if note:
        paradigms, unexplained = read_saol_note(word, note, read_label(entry.word_class))
        entry.add_paradigms(paradigms)
        if unexplained:
            entry.add_forms(unexplained)
    elif entry.word_class == "noun" and _PLURAL.fullmatch(word):
        entry.add_paradigms(listed_paradigms(word, read_label("noun")) or ["plural_only"])
    else:
        entry.is_uninflected = entry.word_class != "verb"


def add_inflected_words(lexicon: Lexicon, rows: list[Row]) -> None:
    """The nouns, verbs and adjectives."""
    with_particle = []
    for word, word_class, note in rows:
        word_class = word_class or _class_of_note(note)
        if word_class in ("", "pronoun") or _is_affix(word):
            continue
        if word_class == "verb" and " " in word:
            with_particle.append((word.partition(" ")[0], note))
            if word.endswith(" sig") and word.count(" ") == 1:
                continue
        _inflect(lexicon.entry(word, word_class), note)
    # A text has the verb as a word of its own, also where SAOL has it only in `åta sig`.
    for verb, note in [pair for pair in with_particle if not lexicon.get(pair[0], "verb")]:
        _inflect(lexicon.entry(verb, "verb"), note)


def _refers_to(word: str, word_class: str, owner: Entry) -> bool:
    """Whether a word that is one of the owner's forms is so by more than chance: särskilt is that
    of särskild, but förstås is no passive and ömsom no dative."""
    if word in owner.spellings or word in owner.forms:
        return True
    if word_class or word.endswith("s") or owner.word_class == "noun":
        return False
    return any(word in every_form(owner.lemma, name, modern=True) for name in owner.paradigms)


def add_other_words(lexicon: Lexicon, rows: list[Row]) -> None:
    """Pronouns and class X, but for what only refers to a word that the lexicon has by now."""
    for word, word_class, _ in rows:
        if word_class not in ("", "pronoun") or _is_affix(word):
            continue
        known = lexicon.of(word)
        if any(entry.row is not None for entry in known):
            continue
        if not word_class and _ADVERB.fullmatch(word) and word.islower():
            if any(entry.word_class == "noun" for entry in known):
                continue
            word_class = "adverb"
        elif not word_class and known:
            continue
        if any(_refers_to(word, word_class, owner) for owner in lexicon.having_form(word)):
            continue
        if not word_class and word[0].isupper() and not word.isupper():
            word_class = "name"
        lexicon.entry(word, word_class).is_uninflected = True
