"""The tables of Lövstrand (2023), section 6.5, by the three ways of matching of its section 5.5."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from saob_search.evaluation.asking import Answers
from saob_search.evaluation.labels import GoldWord, headword_rank
from saob_search.reporting.measures import Confusion, Distribution, Ranking, ratio

CONTEXT = (
    "Our word list and dictionary are not the thesis's. Its figures with inflection "
    "(F 0.853 without generated variants, 0.951 with them) are context only, "
    "not a like-for-like comparison."
)
FULL_LOOKUP = "full lookup"

_BEYOND_THE_THESIS = ("spelling", "typos", "compounds", "forms", "attested")
_METHODS = {
    "exact": ("endings", "derivations"),
    "with inflection": ("derivations",),
    "with derivation": (),
}
SETTINGS = {
    (method, variants): (
        *_BEYOND_THE_THESIS,
        *off,
        *(() if variants else ("generated", "predicted")),
    )
    for method, off in _METHODS.items()
    for variants in (False, True)
}
"""The steps to switch off for each method, without and with variants."""


@dataclass(frozen=True)
class MethodResult:
    method: str
    variants: bool
    """Whether generated and predicted variants are searched."""
    found: int
    hits: Distribution
    confusion: Confusion | None
    """This and the two below need labels."""
    right_found: float | None
    """The share of listed words with a right headword anywhere among their hits."""
    ranking: Ranking | None


def measure_method(
    method: str,
    variants: bool,
    words: Sequence[GoldWord],
    listed: Sequence[bool | None],
    answers: Answers,
) -> MethodResult:
    """`listed` is None for a word with no label, which stays out of the confusion matrix."""
    found = [answers[word.word] for word in words]
    judged = [
        (is_listed, bool(own))
        for is_listed, own in zip(listed, found, strict=True)
        if is_listed is not None
    ]
    ranks = [
        headword_rank(word, own)
        for word, is_listed, own in zip(words, listed, found, strict=True)
        if is_listed
    ]
    return MethodResult(
        method,
        variants,
        sum(map(bool, found)),
        Distribution.of(Counter(map(len, found))),
        Confusion.of(judged) if judged else None,
        ratio(len(ranks) - ranks.count(None), len(ranks)),
        Ranking.of(ranks) if judged else None,
    )
