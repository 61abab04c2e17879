"""Which written words and spelling keys an article lays claim to. The ranker settles disputes."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from saob_search.exporting.respelling import respellings
from saob_search.indexing.knowledge import Knowledge
from saob_search.lookup.articles import IndexedArticle
from saob_search.notation.predict import predicted_forms
from saob_search.spelling.key import SpellingKey
from saob_search.text.letters import MAX_WORD_LENGTH, normalize

GUESSED_KINDS = ("predicted", "attested")
"""Variants that the dictionary does not state."""
# These choose which words are worth a rule. A use is in tenths of a logarithm, as in Usage.
_COMMON_USE = 30
_USE_FOR_OLD_FORMS = 48
_USE_FOR_NO_PREDICTION = 23
_USE_FOR_ONE_PREDICTION = 14
"""Above the former, a form's predicted spellings grow in number with the square of its use."""
_FEWEST_PREDICTIONS = 2
_MOST_PREDICTION_COST = 14.0
_GENITIVE_RARITY = 20
LONGEST_SHORT_KEY = 4
"""A short key is shared by many words, so their spellings depend more on being listed."""
_MORE_FOR_SHORT_KEY = 3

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
    term: str
    is_form: bool
    """The word is in the article or its paradigm, so that the claim is to the key as well."""
    is_certain: bool
    """The dictionary has the word."""
    is_stated: bool
    """It is the headword or one of its variants, so that no rival can take it away."""
    is_listed: bool
    """The word gets a synonym rule even if its key would lead to the same headwords."""
    is_common: bool


class Claims:
    """Of one article. `term` is its `headword_term`; `in_full` treats a rare word as common."""

    def __init__(
        self, article: IndexedArticle, knowledge: Knowledge, term: str, *, in_full: bool
    ) -> None:
        self._term = term
        stated = [variant.form for variant in article.variants if variant.kind not in GUESSED_KINDS]
        self._stated = {term, *stated}
        self._known = self._stated | set(map(normalize, article.inflected_forms))
        self._inferred = set(article.borrowed_forms)
        self._old: set[str] = set()
        for table in article.tables:
            modern = self._inferred if table.inferred else self._known
            for form in table.forms:
                (modern if form.period == "modern" else self._old).add(form.form)
        frequencies = knowledge.frequencies
        self._attested = {one.spelling for one in knowledge.attestations}
        self._use = frequencies.usage.lexeme
        # The table counts a genitive with its base form.
        self._form_uses = {
            form + "s": use - _GENITIVE_RARITY
            for form, use in frequencies.forms.items()
            if form + "s" in self._known
        } | frequencies.forms
        self._in_full = in_full
        self._is_common = in_full or self._use >= _COMMON_USE

    def _predicted(self, key: SpellingKey, predict: int) -> Iterator[str]:
        """Old spellings of the headword, and of the common forms, which keys confuse the most."""
        yield from predicted_forms(self._term, predict if self._in_full else _FEWEST_PREDICTIONS)
        for form, use in {self._term: self._use, **self._form_uses}.items():
            wanted = round((max(use - _USE_FOR_NO_PREDICTION, 0) / _USE_FOR_ONE_PREDICTION) ** 2)
            if wanted and len(key.of(form)) <= LONGEST_SHORT_KEY:
                wanted *= _MORE_FOR_SHORT_KEY
            made = islice(respellings(form, _MOST_PREDICTION_COST), 1, wanted + 1)
            yield from (spelling for _, spelling in made)

    def all(self, key: SpellingKey, predict: int) -> Iterator[Claim]:
        is_common = self._is_common
        forms = self._known | self._inferred
        listed = forms.copy() if is_common else self._stated
        if is_common:
            forms |= self._old
            listed.update(self._predicted(key, predict) if predict else ())
            if self._in_full or self._use >= _USE_FOR_OLD_FORMS:
                listed |= self._old
        listed = listed | self._attested
        words = list(filter(is_one_token, forms | listed))
        for word, folded in zip(words, key.of_all(words), strict=True):
            flags = (word in forms, word in self._known, word in self._stated, word in listed)
            yield Claim(folded, word, self._term, *flags, is_common)
