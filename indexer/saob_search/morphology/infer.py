"""Which paradigms a dictionary word has."""

from collections.abc import Iterable
from functools import lru_cache

from saob_search.morphology.class_labels import read_label
from saob_search.morphology.evidence import paradigms_from_forms
from saob_search.morphology.guess import guessed_paradigms
from saob_search.morphology.notes import paradigms_from_note
from saob_search.morphology.paradigms import Choice, word_class_of
from saob_search.morphology.saldo import SALDO_ID, paradigm_of_saldo_id
from saob_search.morphology.saol_notes import SAOL_NOTE, read_saol_note

UNINFLECTED = "oböjl."


@lru_cache(maxsize=4096)
def _choices(paradigms: tuple[str, ...], inferred: bool) -> tuple[Choice, ...]:
    return tuple(Choice(name, word_class_of(name), inferred) for name in dict.fromkeys(paradigms))


def choose_paradigms(
    headword: str, word_class: str = "", inflection: str = "", known_forms: Iterable[str] = ()
) -> tuple[Choice, ...]:
    """From the source's `inflection` (a SALDO id, a note or paradigms of ours) where given, else
    from the known forms, else from shape and word class. Homographs give several choices, the
    best attested first; names and uninflected words give none."""
    if not headword[-1:].isalpha() or inflection == UNINFLECTED:
        return ()
    label = read_label(word_class)
    if inflection := inflection.strip():
        if all(map(word_class_of, names := tuple(inflection.split()))):
            return _choices(names, False)
        if SALDO_ID.fullmatch(inflection):
            paradigm = paradigm_of_saldo_id(headword, inflection)
            return _choices((paradigm,), False) if paradigm else ()
        if SAOL_NOTE.search(inflection):
            stated = read_saol_note(headword, inflection, label)[0]
        else:
            stated = paradigms_from_note(headword, inflection, label)
        if stated:
            return _choices(stated, False)
    if "oböjl" in inflection.lower() or "oböjl" in word_class.lower():
        return ()
    if forms := tuple(known_forms):
        shown = paradigms_from_forms(headword, forms, label)
        # A word of no class whose forms show no inflection is a name or a particle.
        if shown or not label.classes:
            return _choices(shown, True)
    return _choices(tuple(guessed_paradigms(headword, label)), True)
