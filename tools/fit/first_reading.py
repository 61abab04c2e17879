"""The first frequencies, from texts with no labels, read with no ranker."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

from saob_search.lookup.analyser import Analyser
from saob_search.lookup.searcher import Searcher
from saob_search.match.fetching import Search
from saob_search.match.options import Options
from saob_search.model import Analysis, Capitals, Casing, Origin
from saob_search.morphology.inflect import tags_of
from saob_search.text.letters import normalize
from tools.fit.frequencies import Shares, Use, use_of
from tools.fit.sharing import Guess, class_evidence, in_context, shares
from tools.fit.sources import Text
from tools.fit.workshop import Workshop

MOST_DOUBT = 9.0
UNLISTED_FORM_DOUBT = 1.0
# The costs are odds among respelled words, and most words are not respelled.
RESPELLING_DOUBT = 1.5
UNGLOSSED_DOUBT = 1.5
"""A word that neither a learners' dictionary nor the period table has is most likely rare."""
LEAST_SHARE = 0.002
_OPTIONS = Options(without=frozenset({"typos", "derivations", "frequency"}))


def _guesses_of(analysis: Analysis) -> Iterator[Guess]:
    use, posting = use_of(analysis), analysis.posting
    doubt = (
        analysis.spelling_cost
        + analysis.ending_cost
        + UNLISTED_FORM_DOUBT * (posting.origin is Origin.PARADIGM_FORM)
        + RESPELLING_DOUBT * bool(analysis.edits)
    )
    is_vouched = bool((analysis.lexeme.glosses and posting.classes) or posting.capitals)
    doubt += UNGLOSSED_DOUBT * (not is_vouched)
    headword = normalize(analysis.lexeme.headword)
    # One tag for each paradigm, or the rare imperative would look as common as the infinitive.
    cells = {
        tag
        for name, _ in analysis.lexeme.paradigms
        for tag in tags_of(headword, name, analysis.modern)[:1]
    }
    untagged = "base" if use.form == headword else "listed" if use.form else "ending"
    for cell in sorted(cells) or [untagged]:
        yield Guess(
            use.lemma,
            use.form,
            use.modern,
            use.word_class,
            cell,
            doubt,
            posting.capitals,
            is_vouched,
        )


def _read(searcher: Searcher, words: list[str]) -> list[list[Guess]]:
    def search(analyser: Analyser, word: str) -> Search[list[Guess]]:
        matcher = analyser.matcher
        found = yield from matcher.by_own_keys(analyser.store, word, matcher.stems(word))
        near = (one for one in found if one.spelling_cost + one.ending_cost <= MOST_DOUBT)
        return [guess for one in near for guess in _guesses_of(one)]

    return searcher.run(words, search, _OPTIONS)


def _as_cased(guesses: list[Guess], casings: Counter[Casing]) -> list[Guess]:
    """A word is a name or an abbreviation about as seldom as it is written like one."""

    def doubt(capitals: Capitals) -> float:
        fitting = sum(casings[casing] for casing in capitals.casings)
        return 2 * math.log((casings.total() + 0.1) / (fitting + 0.01))

    return [
        guess._replace(doubt=guess.doubt + doubt(guess.capitals)) if guess.capitals else guess
        for guess in guesses
    ]


def _normalised_as(guesses: list[Guess], moderns: Counter[str]) -> list[Guess]:
    """Where a later Bible shows what the word is, other guesses are doubted: `at` is att."""
    attested = [guess.doubt for guess in guesses if guess.modern in moderns]
    if not attested:
        return guesses
    most, least = max(moderns.values()), min(attested)

    def doubt(guess: Guess) -> float:
        own = guess.doubt - least * (guess.modern in moderns)
        return own + math.log((most + 1) / (moderns[guess.modern] + 1))

    return [guess._replace(doubt=doubt(guess)) for guess in guesses]


def first_reading(
    workshop: Workshop, texts: list[Text], words: list[str], moderns: Mapping[str, Counter[str]]
) -> dict[str, Shares]:
    casings: defaultdict[str, Counter[Casing]] = defaultdict(Counter)
    for text in texts:
        for (word, casing), count in Counter(text.words).items():
            casings[word][casing] += count
    found = zip(words, workshop.map(_read, words), strict=True)
    guesses = {word: _as_cased(own, casings[word]) for word, own in found if own}
    evidence = class_evidence([[word for word, _ in text.words] for text in texts], guesses)
    counted = [
        (
            casings[w].total(),
            _normalised_as(in_context(own, evidence.get(w, {})), moderns.get(w, Counter())),
        )
        for w, own in guesses.items()
    ]
    return {
        word: [
            (Use(guess.headword, guess.form, guess.modern, guess.word_class), share)
            for guess, share in zip(own, own_shares, strict=True)
            if share >= LEAST_SHARE
        ]
        for word, (_, own), own_shares in zip(guesses, counted, shares(counted), strict=True)
    }
