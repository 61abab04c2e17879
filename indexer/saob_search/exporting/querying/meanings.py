"""What a word of a query may be, and which forms are worth respelling for it."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from saob_search.exporting.claims import GUESSED_KINDS
from saob_search.index import Index
from saob_search.indexing.forms import Forms, forms_of
from saob_search.language.attestations import Attestation
from saob_search.lookup.analyser import Analyser
from saob_search.lookup.searcher import Searcher
from saob_search.match.options import Options
from saob_search.model import Analysis, Lexeme
from saob_search.morphology.inflect import inflected_forms
from saob_search.rank.ranker import Ranked
from saob_search.text.letters import normalize
from saob_search.text.queries import query_words

LEAST_SHARE = 0.5
"""Of the best reading's confidence, for another reading of a typed word to count."""
# Costs are natural logarithms of odds, as a spelling's are. They only order the candidates.
OTHER_FORM_COST = 1.0
UNCOUNTED_FORM_COST = {"modern": 2.0, "early modern": 3.5, "old swedish": 5.5}
GENITIVE_COST = 2.0
MOST_RARITY_COST = 2.5
_ANY_WORD = Options(without=frozenset({"typos", "derivations", "precedence"}))
_AS_PRINTED = ("compounds", "typos", "derivations", "spelling", "predicted")


class Meaning(NamedTuple):
    word: str
    headwords: frozenset[str]
    """Those of the default dictionary, in normal form. A name or a compound may have none."""
    forms: dict[str, float]
    """In modern spelling, each with its cost. The word itself costs nothing."""
    attested: tuple[Attestation, ...]
    """The spellings of those forms that the dated texts have."""
    printed: frozenset[str]
    """The spellings and forms that the user's own dictionary states."""


def _form_costs(lexeme: Lexeme, forms: Forms) -> dict[str, float]:
    """By how seldom old texts have each form, or else by its age."""
    frequencies = forms.knowledge.frequencies

    def rarity(use: int) -> float:
        return min(max(frequencies.usage.lexeme - use, 0) / 10, MOST_RARITY_COST)

    periods = dict.fromkeys(forms.origins, "modern")
    for name, _ in lexeme.paradigms:
        for cell in inflected_forms(forms.headword, name):
            periods.setdefault(cell.form, cell.period)
    costs = {form: max(UNCOUNTED_FORM_COST[age], rarity(0) + 1) for form, age in periods.items()}
    costs[forms.headword] = rarity(0)
    costs |= {form: rarity(use) for form, use in frequencies.forms.items()}
    # The table counts a genitive with its base form.
    for form in sorted(costs):
        if form + "s" in costs and form + "s" not in frequencies.forms:
            costs[form + "s"] = costs[form] + GENITIVE_COST
    return costs


def _readings(ranked: list[Ranked]) -> Iterator[tuple[Analysis, float]]:
    """A word's likely analyses, each with the cost of not being the likeliest."""
    # The word is taken to be modern: `tå` is a toe, although old texts mostly mean då.
    modern = [one for one in ranked if not (one.analysis.edits or one.analysis.parts)]
    if not any(one.analysis.is_stored_whole for one in modern):
        modern = [one for one in ranked if one.confidence >= LEAST_SHARE]
    best = max([one.log_odds for one in modern], default=0)
    for one in modern:
        if (doubt := best - one.log_odds) <= -math.log(LEAST_SHARE) or one.is_exact:
            yield one.analysis, min(doubt, MOST_RARITY_COST)


def _printed_in(own: Index, word: str) -> Iterator[str]:
    for hit in own.lookup(word, without=_AS_PRINTED):
        if article := own.article(hit.id):
            yield from (one.form for one in article.variants if one.kind not in GUESSED_KINDS)
            yield from map(normalize, article.inflected_forms)


def meaning_of(word: str, lexicon: Searcher, own: Index | None) -> Meaning:
    """`word` is a token in lower case. An abbreviation means what it stands for."""
    words = [one for one in query_words(word) if one.isalpha()]
    costs = {one + "s": OTHER_FORM_COST + GENITIVE_COST for one in words if one[-1] != "s"}
    costs |= dict.fromkeys(words, 0.0)
    attested: list[Attestation] = []
    headwords = set()
    for one, ranked in zip(words, lexicon.run(words, Analyser.ranked, _ANY_WORD), strict=True):
        for analysis, doubt in _readings(ranked):
            if not (stored := lexicon.engine.article(analysis.lexeme.id)):
                continue
            lexeme, article = stored
            forms = forms_of(article, lexicon.engine.manifest().borrows)
            # A compound is inflected as its last part is.
            start = one[: analysis.joints[-1]] if analysis.parts else ""
            if not start:
                headwords.add(forms.headword)
            for form, cost in _form_costs(lexeme, forms).items():
                cost += OTHER_FORM_COST + doubt
                costs[start + form] = min(cost, costs.get(start + form, cost))
            attested += [
                met._replace(form=start + met.form, spelling=start + met.spelling)
                for met in forms.knowledge.attestations
                if start + met.form in costs
            ]
    printed = (form for one in words for form in _printed_in(own, one)) if own else ()
    return Meaning(word, frozenset(headwords), costs, tuple(attested), frozenset(printed))
