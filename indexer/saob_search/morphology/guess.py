"""What a headword alone says of its paradigm: it ends in a listed word, or in a typical way."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from saob_search.language.alphabet import ending_pattern
from saob_search.language.tables import read_table
from saob_search.morphology.class_labels import Label
from saob_search.morphology.paradigms import genders_of, irregular_words, word_class_of
from saob_search.morphology.prefixes import prefixes_for
from saob_search.morphology.shapes import has_vowel

SHORTEST_LISTED = 2
# A listed word this long is seldom the end of another by chance, as ta is of hosta.
TELLING_LENGTH = 5
NO_PARADIGM = "-"


class Listed(NamedTuple):
    word: str
    paradigm: str


@cache
def _listed_words() -> dict[str, list[str]]:
    paradigms = defaultdict(list)
    for row in (*irregular_words().values(), *read_table("paradigm_words.tsv")):
        for word in row["words"].split():
            paradigms[word].append(row["paradigm"])
    return dict(paradigms)


@cache
def _longest_listed() -> int:
    return max(map(len, _listed_words())) + len("s")


@lru_cache(maxsize=1 << 15)
def _listed_endings_of(tail: str) -> tuple[Listed, ...]:
    words = _listed_words()
    found = []
    for start in range(len(tail) - SHORTEST_LISTED + 1):
        end = tail[start:]
        if end in words:
            found += [Listed(end, paradigm) for paradigm in words[end]]
        if end[-1] == "s" and end[:-1] in words:
            verbs = (name for name in words[end[:-1]] if word_class_of(name) == "verb")
            found += [Listed(end, f"{paradigm}+deponent") for paradigm in verbs]
    return tuple(found)


@cache
def _listed_finals() -> frozenset[str]:
    words = _listed_words()
    return frozenset(form[-SHORTEST_LISTED:] for word in words for form in (word, word + "s"))


def listed_endings(word: str) -> tuple[Listed, ...]:
    """The listed words that the word ends in, by chance or not, longest first."""
    if word[-SHORTEST_LISTED:] not in _listed_finals():
        return ()
    return _listed_endings_of(word[-_longest_listed() :])


@cache
def _prefixes() -> re.Pattern[str]:
    prefixes = "|".join(prefixes_for("inflect"))
    return re.compile(f"(?:{prefixes}){{0,3}}|.*[- ]")


@cache
def _false_compounds() -> re.Pattern[str]:
    rows = read_table("paradigm_lookalikes.tsv")
    return ending_pattern("|".join(word for row in rows for word in row["patterns"].split()))


def _is_compound_of(word: str, listed: Listed, label: Label) -> bool:
    first = word.removesuffix(listed.word)
    if not first:
        return True
    if _false_compounds().search(word):
        return False
    word_class = word_class_of(listed.paradigm)
    if word_class == "adverb":
        return False
    if _prefixes().fullmatch(first):
        return True
    if word_class == "verb":
        # Any verb may end in -a, and any noun in -e: hos-ta, bå-ge.
        plain = ("a", "as") if label.classes else ("a", "as", "e", "es")
        is_telling = len(listed.word) >= TELLING_LENGTH or not listed.word.endswith(plain)
        return is_telling and has_vowel(first)
    return len(listed.word) > SHORTEST_LISTED and len(first) > SHORTEST_LISTED and has_vowel(first)


def fits(paradigm: str, label: Label) -> bool:
    """Whether the paradigm agrees with whatever the label says of class and gender."""
    if label.classes and word_class_of(paradigm) not in label.classes:
        return False
    genders = genders_of(paradigm)
    return not (label.genders and genders) or not genders.isdisjoint(label.genders)


def listed_paradigms(word: str, label: Label) -> list[str]:
    """The paradigms of the longest listed word that this is, or is a compound of."""
    if not (possible := listed_endings(word)):
        return []
    found = [
        listed
        for listed in possible
        if fits(listed.paradigm, label) and _is_compound_of(word, listed, label)
    ]
    return [listed.paradigm for listed in found if listed.word == found[0].word]


@cache
def _guesses(word_class: str) -> list[tuple[re.Pattern[str], str]]:
    return [
        (ending_pattern(row["pattern"]), row["paradigm"])
        for row in read_table("paradigm_guesses.tsv")
        if (row["word_class"] == word_class if word_class else row["sure"])
    ]


def paradigm_by_ending(word: str, word_class: str, label: Label) -> str | None:
    """With no word class, only the endings that show one count."""
    for pattern, paradigm in _guesses(word_class):
        if pattern.search(word):
            if paradigm == NO_PARADIGM:
                return None
            if fits(paradigm, label):
                return paradigm
    return None


@lru_cache(maxsize=256)
def _plain_labels(label: Label) -> list[tuple[str, Label]]:
    """One for each class and gender of the label."""
    return [
        (word_class, Label(frozenset(filter(None, [word_class])), frozenset(gender)))
        for word_class in sorted(label.classes) or [""]
        for gender in sorted(label.genders) or [""]
    ]


def guessed_paradigms(headword: str, label: Label) -> Iterator[str]:
    for word_class, one in _plain_labels(label):
        word = headword.partition(" ")[0] if word_class == "verb" else headword
        listed = listed_paradigms(word, one)
        if not word_class:
            # Many short words are also particles or names (väl, son); verbs seldom are.
            listed = [name for name in listed if word_class_of(name) == "verb"]
        if listed:
            yield from listed
        elif paradigm := paradigm_by_ending(word, word_class, one):
            yield paradigm
