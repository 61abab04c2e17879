"""Which spellings each lexeme has in the dated texts (analyzers/fitted/attested.tsv)."""

from collections import defaultdict
from functools import cache
from typing import NamedTuple

from saob_search.language.tables import read_table
from saob_search.model import PERIODS


class Attestation(NamedTuple):
    word_class: str
    form: str
    """The lemma or an inflected form, in modern spelling."""
    spelling: str
    counts: tuple[int, ...]
    """In each of PERIODS."""
    first_year: int
    last_year: int


@cache
def _rows() -> dict[str, list[dict[str, str]]]:
    by_lemma = defaultdict(list)
    for row in read_table("attested.tsv"):
        by_lemma[row["lemma"]].append(row)
    return dict(by_lemma)


def attestations_of(lemma: str) -> list[Attestation]:
    """Of all the lemma's word classes."""
    return [
        Attestation(
            row["word_class"],
            row["form"] or lemma.lower(),
            row["spelling"],
            tuple([int(row[f"{period}s"] or 0) for period in PERIODS]),
            int(row["first_year"]),
            int(row["last_year"]),
        )
        for row in _rows().get(lemma, ())
    ]


@cache
def lemmas_by_spelling() -> dict[str, list[str]]:
    """The lemmas that are themselves attested in each old spelling."""
    found = defaultdict(list)
    for lemma, rows in _rows().items():
        for row in rows:
            if not row["form"] and row["spelling"] != lemma:
                found[row["spelling"]].append(lemma)
    return dict(found)
