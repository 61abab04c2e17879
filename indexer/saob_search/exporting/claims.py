"""Which written words and spelling keys an article lays claim to, and how strongly."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from saob_search.indexing.usage import frequencies_of
from saob_search.lookup.articles import IndexedArticle
from saob_search.notation.predict import predicted_forms
from saob_search.spelling.key import SpellingKey
from saob_search.text.letters import MAX_WORD_LENGTH, normalize

UNSEEN = 500
"""The cost of a form that no old text has. Costs are in tenths of a logarithm, as usage is."""
_PREDICTION = 5
_LATER_PREDICTION = 3
_OLD_OR_INFERRED = 20
_NAME = 10
_GENITIVE = 20
_ARTICLE_SHARE = 0.2
"""How much of a form's weight is its article's use; the rest is its own."""
_USE_FOR_ONE_PREDICTION = 14
"""A form's predicted spellings grow in number with the square of its use."""
_FEWEST_PREDICTIONS = 2
_USE_FOR_OLD_FORMS = 25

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


class Claim(NamedTuple):
    key: str
    word: str
    """Empty in a claim to the key itself."""
    cost: int
    term: str
    is_certain: bool = False
    """The dictionary has the word, so that no rival can take it away."""
    is_listed: bool = False
    """The word gets a synonym rule even if its key would lead to the same headwords."""


class Claims:
    """Of one article. `term` is its `headword_term`; `in_full` treats a rare word as common."""

    def __init__(self, article: IndexedArticle, term: str, *, in_full: bool) -> None:
        self._article = article
        self._term = term
        stated = [variant.form for variant in article.variants if variant.kind != "predicted"]
        self._stated = {term, *stated}
        self._known = self._stated | set(map(normalize, article.inflected_forms))
        self._inferred: set[str] = set()
        self._old: set[str] = set()
        for table in article.tables:
            modern = self._inferred if table.inferred else self._known
            for form in table.forms:
                (modern if form.period == "modern" else self._old).add(form.form)
        self._usage = frequencies_of([normalize(article.headword), *stated])
        # The table counts a genitive with its base form.
        self._uses = {
            form + "s": use - _GENITIVE
            for form, use in self._usage.forms.items()
            if use > _GENITIVE and form + "s" in self._known
        } | self._usage.forms
        self._in_full = in_full
        self._is_common = in_full or self._usage.article > 0
        self._cost = UNSEEN - round(_ARTICLE_SHARE * self._usage.article)
        self._cost += _NAME * article.headword.istitle()

    def _form_cost(self, form: str) -> int:
        if use := self._uses.get(form):
            return self._cost - round((1 - _ARTICLE_SHARE) * use)
        return self._cost + (0 if form in self._known else _OLD_OR_INFERRED)

    def _predicted(self, predict: int) -> Iterator[tuple[str, list[str]]]:
        """Old spellings of the headword, and of the common forms, which keys confuse the most."""
        if not predict:
            return
        for form, use in {self._term: self._usage.article, **self._uses}.items():
            wanted = round((use / _USE_FOR_ONE_PREDICTION) ** 2)
            if form == self._term:
                wanted = max(wanted, predict if self._in_full else _FEWEST_PREDICTIONS)
            yield form, predicted_forms(form, wanted)

    def _word_costs(self, predict: int) -> dict[str, int]:
        costs: dict[str, int] = {}
        if self._is_common:
            for form, spellings in self._predicted(predict):
                for place, spelling in enumerate(spellings, 1):
                    cost = (
                        self._form_cost(form)
                        + _PREDICTION
                        + round(_LATER_PREDICTION * math.log(place))
                    )
                    costs[spelling] = min(cost, costs.get(spelling, cost))
        forms = self._known | self._inferred if self._is_common else set(self._known)
        if self._in_full or self._usage.article >= _USE_FOR_OLD_FORMS:
            forms |= self._old
        for form in forms:
            cost = self._form_cost(form)
            costs[form] = min(cost, costs.get(form, cost))
        return costs

    def all(self, key: SpellingKey, predict: int) -> Iterator[Claim]:
        costs = self._word_costs(predict)
        forms = self._known | self._inferred | (self._old if self._is_common else set())
        words = list(filter(is_one_token, forms | costs.keys()))
        key_costs: dict[str, int] = {}
        for word, folded in zip(words, key.of_all(words), strict=True):
            cost = costs.get(word) or self._form_cost(word)
            if word in costs:
                is_listed = self._is_common or word in self._stated
                yield Claim(folded, word, cost, self._term, word in self._known, is_listed)
            if folded.isalpha():
                key_costs[folded] = min(cost, key_costs.get(folded, cost))
        for folded, cost in key_costs.items():
            yield Claim(folded, "", cost, self._term)
