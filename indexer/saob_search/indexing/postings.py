"""An article's forms, filed under the spelling keys of their stems."""

from collections.abc import Iterator

from saob_search.engines.codec import pack_posting
from saob_search.indexing.forms import Forms
from saob_search.indexing.usage import tenths
from saob_search.model import INFLECTED, Capitals, Posting
from saob_search.morphology.endings import SHORTEST_STEM, cuts
from saob_search.spelling.key import spelling_key

# A stored term has a greatest length.
_MOST_RIDERS = 32
_UNDATED = (None, None)
_Filing = tuple[str, str, str]
"""A key, a form and its cut."""


def packed_postings(number: int, capitals: Capitals, forms: Forms) -> Iterator[tuple[str, str]]:
    """(key, posting) pairs.

    A predicted or attested spelling rides on the posting of its form, which nearly always has the
    same key. Where it has not, the form is filed under the spelling's key as well.
    """
    origins, frequencies = forms.origins, forms.knowledge.frequencies
    attested: dict[tuple[str, str], int] = {}
    for one in forms.knowledge.attestations:
        if one.spelling != one.form and one.form in origins:
            pair = one.form, one.spelling
            attested[pair] = attested.get(pair, 0) + sum(one.counts)
    riding: dict[str, list[tuple[str, int | None]]] = {}
    if forms.predicted:
        riding[forms.headword] = [(spelling, None) for spelling in forms.predicted]
    for pair in sorted(attested, key=attested.__getitem__, reverse=True):
        riding.setdefault(pair[0], []).append((pair[1], attested[pair]))
    # Each is a form, its cut, a spelling, and how often that is attested; a prediction has None.
    spelled: list[tuple[str, str, str, int | None]] = []
    stems = []
    for form, origin in origins.items():
        own = [(form, 0), *riding.get(form, ())]
        for spelling, count in own:
            spelled.append((form, "", spelling, count))
            stems.append(spelling)
        for cut in () if origin in INFLECTED else filter(form.endswith, cuts()):
            for spelling, count in own:
                if spelling.endswith(cut) and len(spelling) - len(cut) >= SHORTEST_STEM:
                    spelled.append((form, cut, spelling, count))
                    stems.append(spelling[: -len(cut)])
    filed: dict[_Filing, tuple[list[str], list[tuple[str, int]]]] = {}
    keys = spelling_key().of_all(stems)
    for key, (form, cut, spelling, count) in zip(keys, spelled, strict=True):
        riders = filed.get((key, form, cut))
        if riders is None:
            riders = filed[key, form, cut] = ([], [])
        if count is None:
            riders[0].append(spelling)
        elif count:
            riders[1].append((spelling, tenths(count)))

    lemma, classes, years = frequencies.lemma.lower(), forms.classes, forms.years
    for (key, form, cut), (predicted, counted) in filed.items():
        origin = origins[form]
        # A variant that the table does not know is as common as the form that it spells.
        is_counted = origin in INFLECTED or form in frequencies.forms
        usage = frequencies.of_form(form if is_counted else lemma)
        stem, (first, last) = form.removesuffix(cut), years.get(form, _UNDATED)
        fixed = (number, stem, cut, origin, capitals, classes, usage, first, last)
        if not (predicted or counted):
            yield key, pack_posting(Posting(*fixed))
            continue
        for start in range(0, len(predicted) or 1, _MOST_RIDERS):
            some = tuple(predicted[start : start + _MOST_RIDERS])
            yield key, pack_posting(Posting(*fixed, some, tuple(counted[:_MOST_RIDERS])))
