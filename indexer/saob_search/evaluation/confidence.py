"""The confidence of each distinct word's first hit, against whether that hit is right."""

from collections.abc import Sequence

from saob_search.evaluation.all_words import DISTINCT, counts_as_distinct
from saob_search.evaluation.asking import Answer, Answers
from saob_search.evaluation.gold import GoldList
from saob_search.evaluation.labels import GoldWord, right_rank
from saob_search.lookup.certainty import SURE
from saob_search.reporting.calibration import Calibration

WITH_NAMES = "with names and foreign words"


def calibrations(gold: GoldList, answers: Answers) -> dict[str, Calibration]:
    """No group for a list without labels."""
    words = list(filter(counts_as_distinct, gold.words))
    if not words:
        return {}
    found = {DISTINCT: _calibration(words, answers)}
    if others := [w for w in gold.words if w.category in ("name", "foreign") and len(w.word) > 1]:
        found[WITH_NAMES] = _calibration(words + others, answers)
    return found


def _calibration(words: Sequence[GoldWord], answers: Answers) -> Calibration:
    firsts = [(word, answers[word.word][0]) for word in words if answers[word.word]]
    judgements = [(first.confidence, _is_right(word, first)) for word, first in firsts]
    return Calibration.of(judgements, len(words), SURE)


def _is_right(word: GoldWord, answer: Answer) -> bool:
    if word.category == "word":
        return right_rank(word, [answer]) == 1
    return word.category == "name" and answer.is_name
