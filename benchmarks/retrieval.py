"""Word-level precision and recall on old and modern word pairs.

Each distinct old spelling is a document and each distinct modern word a query. Recall is the share
of (modern, old) pairs found. A found word is right when one of its modern forms shares a lemma,
by the reference lemmatiser, with the query.
"""

from collections import defaultdict
from pathlib import Path

from saob_search.evaluation.reference import Reference
from saob_search.text.letters import normalize

Pairs = dict[str, set[str]]
"""The modern forms of each old spelling."""
Found = dict[str, list[str]]
"""The old spellings that each query retrieved."""


def read_pairs(path: Path) -> Pairs:
    pairs = defaultdict(set)
    for line in path.read_text(encoding="utf-8").splitlines():
        old, _, modern = map(normalize, line.partition("\t"))
        if old.isalpha() and modern.isalpha():
            pairs[old].add(modern)
    return pairs


class Scorer:
    def __init__(self, pairs: Pairs, reference: Reference) -> None:
        self.pairs = pairs
        self.queries = sorted(set().union(*pairs.values()))
        self.expected = sum(map(len, pairs.values()))
        self._lemma_by_form = reference.lemma_by_form

    def _lemmas(self, *words: str) -> set[str]:
        return {*words, *(self._lemma_by_form.get(word, word).lower() for word in words)}

    def is_right(self, query: str, old: str) -> bool:
        return bool(self._lemmas(query) & self._lemmas(*self.pairs[old]))

    def recall_and_precision(self, found: Found) -> tuple[float, float]:
        retrieved = [(query, old) for query, olds in found.items() for old in olds]
        recalled = sum(query in self.pairs[old] for query, old in retrieved)
        right = sum(self.is_right(query, old) for query, old in retrieved)
        return recalled / self.expected, right / len(retrieved)

    def precision_of_known(self, found: Found) -> float:
        """Of those queries that the reference knows: no names, for the most part."""
        known = {query: olds for query, olds in found.items() if query in self._lemma_by_form}
        return self.recall_and_precision(known)[1]
