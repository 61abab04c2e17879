"""Why a word did not get its right answer, after the lists in Lövstrand (2023), section 6.5."""

from saob_search.evaluation.asking import Answer, Asker
from saob_search.evaluation.labels import GoldWord, headword_rank, parts_rank, right_rank
from saob_search.reporting.measures import TOP

LONGEST_ENDING = 5
SHORTEST_STEM = 3


def cause_of_miss(
    asker: Asker, word: GoldWord, is_listed: bool | None, answers: list[Answer]
) -> str:
    """Empty for a listed word whose headword is first, an unlisted one whose first hit is right,
    and a compound whose parts are in the top.
    """
    if is_listed is None:
        return "" if answers or word.category != "word" else "unlabelled: no hit"
    if is_listed:
        return _listed_cause(asker, word, answers)
    if right_rank(word, answers) == 1:
        return ""
    if word.parts:
        return _compound_cause(asker, word, answers)
    if word.category == "name":
        return "unlisted: a name"
    if answers and answers[0].match in ("derivation", "compound"):
        return f"unlisted: read as a {answers[0].match}"
    return "unlisted: not in the dictionary"


def _listed_cause(asker: Asker, word: GoldWord, answers: list[Answer]) -> str:
    rank = headword_rank(word, answers)
    if rank == 1:
        return ""
    if rank:
        rival = {"headword": "an exact headword", "compound": "a split"}
        return f"listed: outranked by {rival.get(answers[0].match, 'another word')}"
    if answers and answers[0].match == "headword":
        return "listed: hidden by an exact headword"
    text = word.word
    lengths = range(max(SHORTEST_STEM, len(text) - LONGEST_ENDING), len(text))
    shortened = asker.answers((text[:length] for length in lengths), ("typos", "compounds"), TOP)
    if any(headword_rank(word, own) for own in shortened):
        return "listed: found only without its last letters"
    return "listed: spelling or stem not explained"


def _compound_cause(asker: Asker, word: GoldWord, answers: list[Answer]) -> str:
    rank = parts_rank(word, answers)
    if rank:
        return "" if rank <= TOP else "compound: right parts below the first five"
    if asker.headwords_among(word.parts) != set(word.parts):
        return "compound: a part is not in the dictionary"
    if any(answer.parts for answer in answers):
        return "compound: split into other parts"
    return "compound: taken for a whole word" if answers else "compound: no hit"
