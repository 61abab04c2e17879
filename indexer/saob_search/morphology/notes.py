"""Paradigms from a dictionary's own note: `best. -et; pl. =`, `-en; -ar`, `-er, -te, -t`."""

import re
from functools import lru_cache
from typing import NamedTuple

from saob_search.morphology.class_labels import Label
from saob_search.morphology.evidence import regular_candidates
from saob_search.morphology.guess import Listed, fits, listed_endings, listed_paradigms
from saob_search.morphology.inflect import inflected_forms
from saob_search.morphology.paradigms import word_class_of
from saob_search.morphology.shapes import shapes_of, signature
from saob_search.text.letters import normalize

_BRACKETS = re.compile(r"\([^()]*\)")
_TOKEN = re.compile(r"[;,=]|-?[^\W\d_]+\.?")
_ALTERNATIVE_WORDS = frozenset({"äv.", "l.", "el.", "eller", "sällan", "förr", "ngn"})
_LONGEST_PLAIN_ENDING = len("-arna")
_WHOLE_MORPHS, _SAME_LETTERS = 3, 2


class _Clue(NamedTuple):
    text: str
    """A whole form, or - and the end of one, or = for the headword."""
    noun_cell: str
    """The end of the tag that it has if the word is a noun: SND, PNI or PND."""


@lru_cache(maxsize=4096)
def _clues(note: str) -> tuple[_Clue, ...]:
    note = re.sub("[‐‑–—~]", "-", normalize(note))
    while _BRACKETS.search(note):
        note = _BRACKETS.sub(" ", note)
    tokens = _TOKEN.findall(note)
    clues: list[_Clue] = []
    cell = "SND"
    for before, token, after in zip(["", *tokens], tokens, [*tokens[1:], ""], strict=False):
        if token == "pl.":
            cell = "PND" if before == "best." else "PNI"
        elif token == "best.":
            cell = "SND" if cell == "SND" or after == "sg." else "PND"
        elif token in ";,":
            if clues and cell == "SND" and after not in _ALTERNATIVE_WORDS | {"best."}:
                cell = "PNI"
        elif token.startswith("-") or not token.endswith(".") or not after:
            clues.append(_Clue(token.rstrip("."), cell))
    return tuple(clues)


def whole_forms(note: str) -> list[str]:
    """Those that the note prints in full."""
    return [clue.text for clue in _clues(note) if clue.text[0] not in "-="]


def _fit(clue: _Clue, word: str, paradigm: str, modern_only: bool) -> int:
    """How well the paradigm's best form answers the clue."""
    is_ending, cell = clue.text.startswith("-"), ""
    if is_noun := word_class_of(paradigm) == "noun":
        # No definite singular ends in r, so a note that starts with -ar gives the plural.
        is_plural = is_ending and clue.noun_cell == "SND" and clue.text.endswith("r")
        cell = "PNI" if is_plural else clue.noun_cell
    forms = inflected_forms(
        word,
        paradigm,
        modern_only=modern_only or is_noun or is_ending,
        last_letter=clue.text[-1],
        tag_end=cell,
    )
    best = 0
    for form in forms:
        if not is_ending:
            if form.form == clue.text:
                return _WHOLE_MORPHS
        elif form.form.endswith(clue.text[1:]):
            if form.segmented.endswith(f"+{clue.text[1:]}"):
                return _WHOLE_MORPHS
            best = _SAME_LETTERS
    return best


def paradigms_from_note(headword: str, note: str, label: Label) -> tuple[str, ...]:
    """The fewest paradigms that give what the note prints; none if it prints nothing we know."""
    word = headword.partition(" ")[0] if label.classes == {"verb"} else headword
    # Endings fit all words that end alike, which spares a large dictionary most of this work.
    alike = signature(word) if _has_only_endings(note) else word
    possible = listed_endings(word)
    likely = tuple(listed_paradigms(word, label)) if possible else ()
    return _best_paradigms(alike, note, label, likely, possible)


@lru_cache(maxsize=4096)
def _has_only_endings(note: str) -> bool:
    return all(
        clue.text == "=" or (clue.text[0] == "-" and len(clue.text) <= _LONGEST_PLAIN_ENDING)
        for clue in _clues(note)
    )


@lru_cache(maxsize=1 << 16)
def _best_paradigms(
    word: str, note: str, label: Label, likely: tuple[str, ...], possible: tuple[Listed, ...]
) -> tuple[str, ...]:
    clues = [_Clue(word, clue.noun_cell) if clue.text == "=" else clue for clue in _clues(note)]
    names = [*likely, *regular_candidates(shapes_of(word), label)]
    names += [listed.paradigm for listed in possible if fits(listed.paradigm, label)]
    if (word, "SND") in clues and fits("utrum", label):
        names += ["utrum+article_zero", "anmälan"]
    modern_only = _has_only_endings(note)
    scores = [
        (name, tuple([_fit(clue, word, name, modern_only) for clue in clues]))
        for name in dict.fromkeys(names)
    ]
    return _cover(tuple(scores))


@lru_cache(maxsize=4096)
def _cover(scored: tuple[tuple[str, tuple[int, ...]], ...]) -> tuple[str, ...]:
    """From each paradigm's fit to each clue. Most words share these figures with many others."""
    scores = dict(scored)
    chosen: list[str] = []
    left = {clue for own in scores.values() for clue in range(len(own))}
    while scores:
        best = max(scores, key=lambda name: _rank(scores[name], left, name))
        explained = {clue for clue in left if scores[best][clue]}
        if not explained:
            break
        chosen.append(best)
        left -= explained
        scores = {n: s for n, s in scores.items() if word_class_of(n) == word_class_of(best)}
    return tuple(chosen)


def _rank(scores: tuple[int, ...], left: set[int], name: str) -> tuple[int, int, bool]:
    """A note on an adjective seldom prints the comparison, which is no sign that it has none."""
    return sum(scores[clue] for clue in left), sum(scores), not name.endswith("+positive")
