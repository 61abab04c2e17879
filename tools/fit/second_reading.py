"""The texts read again, by a ranker that has the first frequencies."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

from saob_search.lookup.analyser import Analyser
from saob_search.lookup.searcher import Searcher
from saob_search.match.fetching import Search
from saob_search.match.options import Options
from saob_search.model import Casing
from tools.fit.examples import Example
from tools.fit.first_reading import LEAST_SHARE
from tools.fit.frequencies import Shares, Use, use_of
from tools.fit.sources import Written
from tools.fit.workshop import Workshop

RANKER_WEIGHT = 1.0
"""The ranker's reading of a word counts as this many labelled uses of it."""
_OPTIONS = Options(without=frozenset({"typos", "precedence"}))


def _read(searcher: Searcher, words: list[tuple[str, list[Casing]]]) -> list[list[Shares]]:
    casings = dict(words)

    def search(analyser: Analyser, word: str) -> Search[list[Shares]]:
        judged = yield from analyser.judged(word)
        return [
            [
                (use_of(one.analysis), one.confidence)
                for one in analyser.rank(word, casing, judged)
                if one.confidence >= LEAST_SHARE
            ]
            for casing in casings[word]
        ]

    return searcher.run(list(casings), search, _OPTIONS)


def second_reading(workshop: Workshop, written: Iterable[Written]) -> dict[Written, Shares]:
    casings = defaultdict(list)
    for word, casing in sorted(written):
        casings[word].append(casing)
    found = workshop.map(_read, casings.items())
    return {
        (word, casing): shares
        for (word, own), by_casing in zip(casings.items(), found, strict=True)
        for casing, shares in zip(own, by_casing, strict=True)
    }


def as_in_bible(
    reading: Mapping[Written, Shares], moderns: Mapping[str, Counter[str]]
) -> dict[Written, Shares]:
    """Where a later Bible shows what a spelling is, the other uses yield: `watn` is vatten."""
    found = dict(reading)
    for (word, casing), shares in reading.items():
        if shares and (own := moderns.get(word)):
            moved = [(use, share * (own[use.modern] + 1)) for use, share in shares]
            scale = sum(share for _, share in shares) / sum(share for _, share in moved)
            found[word, casing] = [(use, scale * share) for use, share in moved]
    return found


def corrected(
    reading: Mapping[Written, Shares], examples: Iterable[Example]
) -> dict[Written, Shares]:
    """A spelling that is labelled somewhere is mostly the same word elsewhere."""
    labelled: defaultdict[str, Counter[Use | None]] = defaultdict(Counter)
    for example in examples:
        # A name says nothing of the same letters in lower case.
        if example.label.word_class != "name":
            labelled[example.label.word][example.right_use] += example.label.tokens
    found = dict(reading)
    for (word, casing), shares in reading.items():
        if uses := labelled.get(word):
            # The uses of a word in one text are far from independent.
            weight = uses.total() ** 0.5
            trust = weight / (weight + RANKER_WEIGHT)
            found[word, casing] = [
                *((use, (1 - trust) * share) for use, share in shares),
                *((use, trust * tokens / uses.total()) for use, tokens in uses.items() if use),
            ]
    return found
