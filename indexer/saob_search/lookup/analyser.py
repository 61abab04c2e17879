"""Matching and ranking in turn: the search goes further afield only while the ranker is unsure."""

from collections.abc import Sequence

from saob_search.match.fetching import PAUSE, Search, Store
from saob_search.match.matcher import Matcher
from saob_search.match.stemmer import Stem
from saob_search.model import Analysis, Casing
from saob_search.rank.ranker import Judged, Ranked, Ranker


class Analyser:
    """Of the words of one batch, which share a store of postings."""

    def __init__(self, store: Store, matcher: Matcher, ranker: Ranker, exact_first: bool) -> None:
        self.store = store
        self.matcher = matcher
        self.ranker = ranker
        self._exact_first = exact_first
        self._stems: dict[str, list[Stem]] = {}

    def expect(self, words: Sequence[str]) -> None:
        """Keys are quicker to take of a whole batch than of one word at a time."""
        self._stems = self.matcher.stems_by_word(words)

    def judged(self, word: str) -> Search[list[Judged]]:
        """Every analysis of a word in normal form, judged as if it were typed in lower case."""
        store, matcher, gates = self.store, self.matcher, self.ranker.calibration
        stems = self._stems.get(word) or matcher.stems(word)
        found = yield from matcher.by_own_keys(store, word, stems)
        yield PAUSE
        judged = self.ranker.judge(word, found)
        for gate, further, believes_typos in (
            (gates.near_keys, matcher.by_near_keys, True),
            # What looks like a typo may be a compound with another linking letter.
            (gates.parts, matcher.by_parts, False),
            (gates.slips, matcher.by_slips, True),
        ):
            if not any(odds >= gate and (believes_typos or not one.typos) for odds, one in judged):
                found = yield from further(store, word, stems, found)
                yield PAUSE
                judged = self._rejudged(word, judged, found)
        return judged

    def nearest(self, word: str) -> Search[list[Judged]]:
        """As `judged`, from the first round alone."""
        found = yield from self.matcher.by_own_keys(self.store, word, self.matcher.stems(word))
        return self.ranker.judge(word, found)

    def as_headword(self, word: str) -> Search[list[Judged]]:
        """An abbreviation is no such headword, since what it stands for says more."""
        return [
            (log_odds, analysis)
            for log_odds, analysis in (yield from self.nearest(word))
            if analysis.spells_headword and not (word.isalpha() and analysis.posting.capitals)
        ]

    def _rejudged(self, word: str, judged: list[Judged], found: list[Analysis]) -> list[Judged]:
        """A round adds analyses, and may replace some. Only those need judging."""
        known = {id(one[1]): one for one in judged}
        new = [analysis for analysis in found if id(analysis) not in known]
        kept = [known[id(analysis)] for analysis in found if id(analysis) in known]
        return kept + self.ranker.judge(word, new)

    def rank(self, word: str, casing: Casing, judged: list[Judged]) -> list[Ranked]:
        return self.ranker.rank(word, casing, judged, exact_first=self._exact_first)

    def ranked(self, word: str) -> Search[list[Ranked]]:
        return self.rank(word, Casing.LOWER, (yield from self.judged(word)))
