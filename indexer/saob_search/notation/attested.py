"""A headword's spellings with those that the dated texts attest: the public `expand`."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from saob_search.language.attestations import Attestation, attestations_of
from saob_search.notation import expand as notation
from saob_search.notation.variant import Expansion, Variant
from saob_search.text.letters import normalize


def expand(headword: str, parenthesis: str = "", *, predict: int = 8) -> Expansion:
    """The spellings of a headword: those of its parenthesis, or else attested and likely ones.

    `predict` is the number of likely spellings. With 0, a headword gets no attested ones either.

    >>> [variant.form for variant in expand("TID", "(tid (th-, -dh) 1521 osv.)").variants]
    ['tid', 'thid', 'tidh', 'thidh']
    """
    expansion = notation.expand(headword, parenthesis, predict=predict)
    if not any(variant.kind == "predicted" for variant in expansion.variants):
        return expansion
    lemma = normalize(headword)
    own = (headword.istitle() and attestations_of(headword)) or attestations_of(lemma)
    variants = with_attested(expansion.variants, [one for one in own if one.form == lemma])
    return replace(expansion, variants=variants)


def with_attested(
    variants: Sequence[Variant], attestations: Iterable[Attestation], *, is_borrowed: bool = False
) -> tuple[Variant, ...]:
    """Attested spellings go before the predicted ones, the oldest first, and replace their twins.

    What an article states of a spelling stays as it is, and only gains the counts.
    """
    attested: dict[str, Variant] = {}
    for one in attestations:
        first, last, counts = one.first_year, one.last_year, one.counts
        if same := attested.get(one.spelling):
            first, last = min(first, same.first_year or first), max(last, same.last_year or last)
            counts = tuple(map(sum, zip(counts, same.counts, strict=True)))
        attested[one.spelling] = Variant(
            one.spelling,
            "attested",
            "attestation",
            first,
            last,
            counts=counts,
            is_borrowed=is_borrowed,
        )
    stated, predicted = [], []
    for variant in variants:
        twin = attested.get(variant.form)
        if variant.kind != "predicted":
            attested.pop(variant.form, None)
            stated.append(replace(variant, counts=twin.counts) if twin else variant)
        elif twin:
            attested[variant.form] = replace(twin, rules=variant.rules)
        else:
            predicted.append(variant)
    by_age = sorted(attested.values(), key=lambda one: (one.first_year, one.last_year, one.form))
    return (*stated, *by_age, *predicted)
