"""Which written words and spelling keys an article lays claim to, and how strongly."""

import math
import re
from collections.abc import Iterator
from functools import cache

from saob_search.letters import MAX_WORD_LENGTH, normalize
from saob_search.search.entries import IndexedArticle
from saob_search.spelling.fold import SpellingKey
from saob_search.spelling.predict import predicted_forms
from saob_search.tables import read_table

Costs = dict[str, int]
"""By word or key, in tenths of a natural logarithm. The cheapest claim wins."""

MARGIN = 3
"""A claim that costs no more than this above the cheapest shares the word."""
# Neighbours share: an inferred form joins a listed one (tänder), but never a headword (hav).
_HEADWORD, _STATED, _INFERRED_OF_COMMON_WORD = 0, MARGIN, 2 * MARGIN
_GUESS = 500
_PREDICTION = 10
_OLD_OR_INFERRED = 15
_NAME = 10
_BEFORE_PLAIN_GENITIVE = tuple("aenrm")
_PREDICTIONS_PER_DOUBLING = 0.5
"""A form gets this share of the index's predictions for each doubling of its frequency."""

# A part of what the standard tokenizer keeps whole (Unicode's word boundaries): s:t and 3,14.
_LETTER = "a-zß-öø-ɏḁ-ỿά-ώа-џ"
_RUN = f"[{_LETTER}0-9][{_LETTER}0-9\u0300-\u036f]*"
_JOINT = f"(?<=[{_LETTER}])[:.'](?=[{_LETTER}])|(?<=[0-9])[.,](?=[0-9])"
_TOKEN = re.compile(f"{_RUN}(?:(?:{_JOINT}){_RUN})*")


def is_one_token(word: str) -> bool:
    """A rule for no token fails index creation, and one for several shifts positions."""
    return len(word) <= MAX_WORD_LENGTH and _TOKEN.fullmatch(word) is not None


def headword_term(headword: str) -> str:
    """The one token that stands for an article: cdskiva for CD-SKIVA. Empty for & and -HET."""
    word = normalize(headword)
    term = "".join(_TOKEN.findall(word))
    return term if word == word.strip("-") and is_one_token(term) else ""


@cache
def _word_counts() -> dict[str, int]:
    rows = read_table("frequencies.tsv")
    return {word: int(row["count"]) for row in rows for word in row["words"].split()}


def _tenths(amount: float) -> int:
    return round(10 * math.log1p(amount))


class Claims:
    """Of one article. `term` is its `headword_term`."""

    def __init__(self, article: IndexedArticle, term: str) -> None:
        self._article = article
        self._term = term
        stated = {variant.form for variant in article.variants if variant.kind != "predicted"}
        self._known = stated | {term} | set(map(normalize, article.inflected_forms))
        self._inferred: set[str] = set()
        self._old: set[str] = set()
        for table in article.tables:
            modern = self._inferred if table.inferred else self._known
            for form in table.forms:
                (modern if form.period == "modern" else self._old).add(form.form)

        counts = _word_counts()
        self._common = {form: counts[form] for form in self._known if form in counts}
        # Roots, so that one common homograph among its forms cannot make a rare word look common.
        use = sum(map(math.sqrt, self._common.values()))
        self._cost = _GUESS - _tenths(use) + _NAME * article.headword.istitle()

    def _form_cost(self, form: str) -> int:
        if form in self._common:
            return self._cost - _tenths(self._common[form])
        return self._cost + (0 if form in self._known else _OLD_OR_INFERRED)

    def _predicted(self, predict: int) -> Iterator[tuple[str, list[str]]]:
        """Old spellings of the headword, and of the common forms, which keys confuse the most."""
        own = [variant.form for variant in self._article.variants if variant.kind == "predicted"]
        yield normalize(self._article.headword), own
        for form, count in self._common.items():
            wanted = int(predict * _PREDICTIONS_PER_DOUBLING * math.log2(count / 2))
            yield form, predicted_forms(form, wanted)

    def words(self, predict: int) -> Costs:
        """A guess never takes a word from an article that is known to have it."""
        costs: Costs = {}
        for form, spellings in self._predicted(predict):
            cost = self._form_cost(form) + _PREDICTION
            for place, spelling in enumerate(spellings):
                costs[spelling] = min(cost + _tenths(place), costs.get(spelling, 2 * _GUESS))
        # The rarer words' old inflections are left to their keys, which keeps the file small.
        guessed = self._inferred | self._old if self._common else self._inferred
        costs |= dict.fromkeys(guessed, self._cost + _OLD_OR_INFERRED)
        if self._common:
            costs |= dict.fromkeys(self._inferred, _INFERRED_OF_COMMON_WORD)
        costs |= dict.fromkeys(self._known, _STATED)
        costs[self._term] = _HEADWORD
        return {word: cost for word, cost in costs.items() if is_one_token(word)}

    def keys(self, key: SpellingKey) -> Costs:
        every = self._known | self._inferred | self._old
        if not self._common:
            # The analyzer tries a key again without its genitive, so these need no rule.
            every -= {form + "s" for form in every if form.endswith(_BEFORE_PLAIN_GENITIVE)}
        forms = list(filter(is_one_token, every))
        claims = zip(map(self._form_cost, forms), key.of_all(forms), strict=True)
        return {folded: cost for cost, folded in sorted(claims, reverse=True) if folded.isalpha()}
