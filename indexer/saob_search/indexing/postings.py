"""An article's forms, filed under the spelling keys of their stems."""

from collections import Counter
from collections.abc import Iterator

from saob_search.engines.codec import pack_posting
from saob_search.indexing.forms import Forms
from saob_search.indexing.usage import tenths
from saob_search.model import INFLECTED, Capitals, Origin, Posting
from saob_search.morphology.endings import cut_stems
from saob_search.spelling.key import spelling_key

# A stored term has a greatest length.
_MOST_RIDERS = 32
_UNDATED = (None, None)
_Filing = tuple[str, str, str]
"""A key, a form and its cut."""


def _stems(spelling: str, origin: Origin) -> list[tuple[str, str]]:
    return [(spelling, "")] if origin in INFLECTED else list(cut_stems(spelling))


def packed_postings(number: int, capitals: Capitals, forms: Forms) -> Iterator[tuple[str, str]]:
    """(key, posting) pairs.

    A predicted or attested spelling rides on the posting of its form, which nearly always has the
    same key. Where it has not, the form is filed under the spelling's key as well.
    """
    origins, frequencies = forms.origins, forms.knowledge.frequencies
    attested: Counter[tuple[str, str]] = Counter()
    for one in forms.knowledge.attestations:
        if one.spelling != one.form and one.form in origins:
            attested[one.form, one.spelling] += sum(one.counts)
    # Each is a form, a spelling of it, and how often that is attested; a prediction has None.
    spelled: list[tuple[str, str, int | None]] = [(form, form, 0) for form in origins]
    spelled += [(forms.headword, spelling, None) for spelling in forms.predicted]
    spelled += [(*pair, count) for pair, count in attested.most_common()]
    stems = [
        (stem, cut, one)
        for one in spelled
        for stem, cut in _stems(one[1], origins[one[0]])
        if one[0].endswith(cut)
    ]
    filed: dict[_Filing, tuple[list[str], list[tuple[str, int]]]] = {}
    keys = spelling_key().of_all([stem for stem, _, _ in stems])
    for key, (_, cut, (form, spelling, count)) in zip(keys, stems, strict=True):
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
        fixed = (number, form.removesuffix(cut), cut, origin, capitals, classes, usage)
        first, last = years.get(form, _UNDATED)
        for start in range(0, len(predicted) or 1, _MOST_RIDERS):
            riding = tuple(predicted[start : start + _MOST_RIDERS]), tuple(counted[:_MOST_RIDERS])
            yield key, pack_posting(Posting(*fixed, first, last, *riding))
