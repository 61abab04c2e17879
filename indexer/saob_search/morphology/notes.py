"""Paradigms from a dictionary's own note: `best. -et; pl. =`, `-en; -ar`, `-er, -te, -t`."""

import re
from functools import lru_cache
from typing import NamedTuple

from saob_search.morphology.class_labels import Label
from saob_search.morphology.evidence import regular_candidates
from saob_search.morphology.guess import fits, listed_endings, listed_paradigms
from saob_search.morphology.inflect import Form, inflected_forms
from saob_search.morphology.paradigms import word_class_of
from saob_search.morphology.stems import shapes_of, signature
from saob_search.text.letters import normalize

_BRACKETS = re.compile(r"\([^()]*\)")
_TOKEN = re.compile(r"[;,=]|-?[^\W\d_]+\.?")
_ALTERNATIVE_WORDS = frozenset({"äv.", "l.", "el.", "eller", "sällan", "förr", "ngn"})
_LONGEST_PLAIN_ENDING = len("-arna")
_WHOLE_MORPHS, _SAME_LETTERS = 3, 2


class _Clue(NamedTuple):
    text: str
    """A whole form, or - and the end of one."""
    noun_cell: str
    """The end of the tag that it has if the word is a noun: SND, PNI or PND."""


def _clues(word: str, note: str) -> list[_Clue]:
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
        elif token == "=":
            clues.append(_Clue(word, cell))
        elif token.startswith("-") or not token.endswith(".") or not after:
            clues.append(_Clue(token.rstrip("."), cell))
    return clues


def _fit(clue: _Clue, form: Form) -> int:
    if form.tag.startswith("N"):
        # No definite singular ends in r, so a note that starts with -ar gives the plural.
        is_plural = clue.noun_cell == "SND" and clue.text.endswith("r") and clue.text[0] == "-"
        if form.period != "modern" or not form.tag.endswith("PNI" if is_plural else clue.noun_cell):
            return 0
    if not clue.text.startswith("-"):
        return _WHOLE_MORPHS if form.form == clue.text else 0
    ending = clue.text[1:]
    if form.period != "modern" or not form.form.endswith(ending):
        return 0
    return _WHOLE_MORPHS if form.segmented.endswith(f"+{ending}") else _SAME_LETTERS


def paradigms_from_note(headword: str, note: str, label: Label) -> list[str]:
    """The fewest paradigms that give what the note prints; none if it prints nothing we know."""
    word = headword.partition(" ")[0] if label.classes == {"verb"} else headword
    names = (
        *listed_paradigms(word, label),
        *regular_candidates(shapes_of(word), label),
        *(entry.paradigm for entry in listed_endings(word) if fits(entry.paradigm, label)),
    )
    # Endings fit all words that end alike, which spares a large dictionary most of this work.
    alike = signature(word) if _has_only_endings(note) else word
    return list(_best_paradigms(alike, note, names, fits("utrum", label)))


@lru_cache(maxsize=4096)
def _has_only_endings(note: str) -> bool:
    return all(
        not clue.text or (clue.text[0] == "-" and len(clue.text) <= _LONGEST_PLAIN_ENDING)
        for clue in _clues("", note)
    )


@lru_cache(maxsize=1 << 16)
def _best_paradigms(
    word: str, note: str, names: tuple[str, ...], may_be_utrum: bool
) -> tuple[str, ...]:
    clues = _clues(word, note)
    if _Clue(word, "SND") in clues and may_be_utrum:
        names += ("utrum+article_zero", "anmälan")
    scores = {}
    for name in dict.fromkeys(names):
        forms = inflected_forms(word, name, modern_only=_has_only_endings(note))
        scores[name] = [max((_fit(clue, form) for form in forms), default=0) for clue in clues]

    chosen: list[str] = []
    left = set(range(len(clues)))
    while scores:
        best = max(scores, key=lambda name: _rank(scores[name], left, name))
        explained = {clue for clue in left if scores[best][clue]}
        if not explained:
            break
        chosen.append(best)
        left -= explained
        scores = {n: s for n, s in scores.items() if word_class_of(n) == word_class_of(best)}
    return tuple(chosen)


def _rank(scores: list[int], left: set[int], name: str) -> tuple[int, int, bool]:
    """A note on an adjective seldom prints the comparison, which is no sign that it has none."""
    return sum(scores[clue] for clue in left), sum(scores), not name.endswith("+positive")
