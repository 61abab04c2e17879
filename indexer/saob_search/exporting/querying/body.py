"""Weighted spellings as Elasticsearch's query language. A user's text is only ever a value."""

from collections.abc import Mapping
from itertools import islice

from saob_search.engines.analysis import Json
from saob_search.exporting.querying.syntax import Phrase, Wanted, is_pattern
from saob_search.exporting.querying.weighing import Weights

MOST_CLAUSES = 1000
"""A server may allow as few as 1,024. The rest are left for the caller's own filters."""
_SCORED_ONE_IN = 4
"""A phrase names some spellings twice: to be found by them, and to be scored by them."""


class Body:
    def __init__(self, wanted: Wanted, field: str) -> None:
        self._wanted = wanted
        self._field = field
        self.share = MOST_CLAUSES // sum(map(len, wanted.phrases))
        """The clauses that each word may have."""

    def of(self, weights: Mapping[str, Weights]) -> Json:
        """No word may have more spellings than its `share`."""
        must = [
            _best_of([self._scored(phrase, weights) for phrase in choices])
            for choices in self._wanted.required
        ]
        must_not = [self._found(phrase, weights, self.share) for phrase in self._wanted.excluded]
        return {"query": {"bool": {"must": must} | ({"must_not": must_not} if must_not else {})}}

    def _scored(self, phrase: Phrase, weights: Mapping[str, Weights]) -> Json:
        if len(phrase) == 1 and is_pattern(phrase[0]):
            return self._pattern(phrase[0])
        if len(phrase) == 1:
            return self._word(weights[phrase[0]], self.share)
        # A span takes no weights, and scores higher the more spellings its words have.
        scored = self.share // _SCORED_ONE_IN
        words = [self._word(weights[word], scored) for word in phrase if not is_pattern(word)]
        found = self._found(phrase, weights, self.share - scored)
        return {"bool": {"filter": [found], "should": words}}

    def _word(self, weights: Weights, most: int) -> Json:
        return _best_of(
            [
                {"term": {self._field: {"value": spelling, "boost": weight}}}
                for spelling, weight in islice(weights.items(), most)
            ]
        )

    def _pattern(self, pattern: str, **options: str) -> Json:
        return {"wildcard": {self._field: {"value": pattern, **options}}}

    def _found(self, phrase: Phrase, weights: Mapping[str, Weights], most: int) -> Json:
        if len(phrase) > 1:
            places = [self._place(word, weights, most) for word in phrase]
            return {"span_near": {"clauses": places, "slop": 0, "in_order": True}}
        [word] = phrase
        return (
            self._pattern(word) if is_pattern(word) else {"terms": {self._field: [*weights[word]]}}
        )

    def _place(self, word: str, weights: Mapping[str, Weights], most: int) -> Json:
        if is_pattern(word):
            return {"span_multi": {"match": self._pattern(word, rewrite=f"top_terms_{most}")}}
        spellings = islice(weights[word], most)
        return {"span_or": {"clauses": [{"span_term": {self._field: one}} for one in spellings]}}


def _best_of(queries: list[Json]) -> Json:
    """A text with two spellings of a word has not matched two words."""
    return queries[0] if len(queries) == 1 else {"dis_max": {"queries": queries}}
