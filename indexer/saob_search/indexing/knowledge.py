"""What the shipped tables know of an article: its frequencies, forms and attested spellings.

The default dictionary's articles are the tables' own lexemes. An article of a user's borrows from
the lexeme that it matches, so SAOB's RÄGN and HAVA get what is known of regn and ha.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from saob_search.dictionary.reform import may_be_old, reformed
from saob_search.indexing.usage import (
    UNKNOWN,
    Frequencies,
    classes_counted,
    frequencies_of,
    table_lemma,
)
from saob_search.language.attestations import Attestation, attestations_of, lemmas_by_spelling
from saob_search.language.tables import read_table
from saob_search.model import Capitals

_SHORTEST_RESPELLED = 4
_INFLECTING = frozenset({"noun", "verb"})


class Knowledge(NamedTuple):
    frequencies: Frequencies = UNKNOWN
    attestations: Sequence[Attestation] = ()
    spellings: Sequence[str] = ()
    forms: Sequence[str] = ()
    """These two are borrowed: other forms of the headword, and inflected forms."""


NOTHING = Knowledge()


@cache
def _period_words() -> dict[str, list[dict[str, str]]]:
    by_lemma = defaultdict(list)
    for row in read_table("period_words.tsv"):
        if row["forms"] or row["spellings"]:
            by_lemma[row["lemma"]].append(row)
    return dict(by_lemma)


@cache
def _lemmas_by_other_form() -> dict[str, list[str]]:
    found = defaultdict(list)
    for lemma, rows in _period_words().items():
        for row in rows:
            for spelling in row["spellings"].split():
                found[spelling].append(lemma)
    return dict(found)


def own_knowledge(headword: str, capitals: Capitals, classes: Collection[str]) -> Knowledge:
    """Of an article of the default dictionary, whose headword is given in normal form."""
    lemma = table_lemma(headword, capitals)
    counted = classes_counted(lemma)
    if not counted:
        return NOTHING
    own = counted.intersection([*classes, ""]) if classes else counted
    attestations = [one for one in attestations_of(lemma) if one.word_class in own]
    return Knowledge(frequencies_of(lemma, own), attestations)


def _matching_classes(known: set[str], stated: Collection[str]) -> set[str]:
    """Dictionaries agree on nouns and verbs, but draw the borders of the other classes apart."""
    if not stated:
        return known
    same = known.intersection(stated)
    if not same and _INFLECTING.isdisjoint(stated):
        same = known - _INFLECTING
    return same | (known & {""})


def _candidates(
    spellings: Sequence[str], capitals: Capitals, has_class: bool, is_print: bool
) -> Iterator[str]:
    yield from (table_lemma(spelling, capitals) for spelling in spellings)
    if capitals:
        return
    headword = spellings[0]
    modern = reformed(headword) if may_be_old().search(headword) else headword
    yield from _lemmas_by_other_form().get(modern, ())
    # A rare word may look like an old spelling of a common one, so the class has to agree too.
    if has_class:
        yield modern
        yield from lemmas_by_spelling().get(headword, ())
    # SAOB keeps to an ä that today's spelling has not: RÄGN.
    if is_print and len(headword) >= _SHORTEST_RESPELLED:
        yield headword.replace("ä", "e")


def borrowed_knowledge(
    spellings: Sequence[str], capitals: Capitals, stated_classes: Collection[str], *, is_print: bool
) -> Knowledge:
    """By the first of the headword and its printed variants that is a lemma of the same class.

    `is_print`: the headword is printed in capitals, as SAOB's are.
    """
    for lemma in _candidates(spellings, capitals, bool(stated_classes), is_print):
        rows = _period_words().get(lemma, ())
        known = classes_counted(lemma) | {row["word_class"] for row in rows}
        if not known:
            continue
        classes = known if capitals else _matching_classes(known, stated_classes)
        if classes - {""} or (classes and known == classes):
            rows = [row for row in rows if row["word_class"] in classes]
            frequencies = frequencies_of(lemma, classes)
            others = [lemma.lower(), *(one for row in rows for one in row["spellings"].split())]
            listed = (form for row in rows for form in row["forms"].split())
            attestations = [one for one in attestations_of(lemma) if one.word_class in classes]
            return Knowledge(frequencies, attestations, others, [*frequencies.forms, *listed])
    return NOTHING
