"""Which candidates are the word, and how much a text that has one should score."""

import math
from collections.abc import Iterator
from itertools import islice

from saob_search.exporting.querying.candidates import Candidate
from saob_search.exporting.querying.meanings import Meaning
from saob_search.exporting.querying.target import Counts
from saob_search.lookup.analyser import Analyser
from saob_search.lookup.searcher import Searcher
from saob_search.match.options import Options
from saob_search.parallel import batches
from saob_search.text.letters import normalize

LEAST_CONFIDENCE = 0.1
LEAST_FOR_OTHER_FORMS = 0.85
"""An inflection that was not asked for has to be nearly sure. See benchmarks/query_floors.py."""
OTHER_SPELLING = 0.9
"""So that the word as typed comes first where all else is equal."""
USUAL_IDF = 5.0
"""That of a word in one text of 150."""
_BATCH = 50
_WHOLE_WORDS = Options(without=frozenset({"compounds", "typos", "derivations", "precedence"}))

Weights = dict[str, float]
"""Of each spelling, the likeliest first."""


def _judged(
    meaning: Meaning, candidates: list[Candidate], lexicon: Searcher
) -> Iterator[tuple[Candidate, float]]:
    """Those that stay, with the probability that they are the word."""
    for batch in batches(candidates, _BATCH):
        words = [normalize(one.spelling) for one in batch]
        for one, ranked in zip(
            batch, lexicon.run(words, Analyser.ranked, _WHOLE_WORDS), strict=True
        ):
            shares = [(normalize(hit.analysis.lexeme.headword), hit.confidence) for hit in ranked]
            if meaning.headwords:
                confidence = sum(share for word, share in shares if word in meaning.headwords)
            else:
                # What no dictionary has is right as long as it is nothing else.
                confidence = 1 - sum(share for _, share in shares)
            least = LEAST_CONFIDENCE if one.is_same_form else LEAST_FOR_OTHER_FORMS
            if normalize(one.spelling) == normalize(meaning.word):
                yield one, 1.0
            elif one.spelling in meaning.printed:
                yield one, max(confidence, least)
            elif confidence >= least:
                yield one, confidence


def _idf(texts_with_it: int, texts: int) -> float:
    """As Lucene's BM25 has it."""
    return math.log(1 + (max(texts - texts_with_it, 0) + 0.5) / (texts_with_it + 0.5))


def weights(
    meaning: Meaning,
    candidates: list[Candidate],
    lexicon: Searcher,
    most: int,
    counts: Counts | None,
) -> Weights:
    """BM25 favours a rare term, and a rare spelling deserves no favour. The weights undo it.

    With the target's `counts` they do so exactly. Without, a spelling's cost stands for its rarity.
    """
    if counts:
        candidates = [one for one in candidates if one.spelling in counts.by_spelling]
    kept = list(islice(_judged(meaning, candidates, lexicon), most))
    if counts:
        own = [counts.by_spelling[one.spelling] for one, _ in kept]
        of_all = _idf(sum(own), counts.texts)
        levelling = [of_all / _idf(count, counts.texts) for count in own]
    else:
        levelling = [USUAL_IDF / (USUAL_IDF + one.cost) for one, _ in kept]
    found = {
        one.spelling: confidence * level * (1 if one.spelling == meaning.word else OTHER_SPELLING)
        for (one, confidence), level in zip(kept, levelling, strict=True)
    }
    # A word that the target lacks must still be asked for, or the others alone would match.
    return {word: float(f"{weight:.3g}") for word, weight in found.items()} or {meaning.word: 1.0}
