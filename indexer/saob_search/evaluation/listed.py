"""The measures that part the words by whether the dictionary lists them."""

from collections.abc import Mapping, Sequence

from saob_search.evaluation.asking import Answers, Asker
from saob_search.evaluation.gold import GoldList
from saob_search.evaluation.labels import GoldWord, headword_rank, parts_rank
from saob_search.reporting.measures import Ranking

LISTED = "listed words"
UNSEEN = "listed words not in the training file"
COMPOUNDS = "unlisted compounds, right parts"
LISTED_OR_NOT = "all words, listed or not"


def which_are_listed(gold: GoldList, asker: Asker) -> list[bool | None]:
    """None for a word with no label. Of pairs, the reference lemmatiser decides."""
    if gold.kind == "pairs":
        return [bool(word.headwords) for word in gold.words]
    known = asker.headwords_among(headword for word in gold.words for headword in word.headwords)
    return [not known.isdisjoint(word.headwords) if word.has_label else None for word in gold.words]


def groups(
    gold: GoldList, listed: Sequence[bool | None], seen: set[str] | None
) -> dict[str, list[GoldWord]]:
    words = list(zip(gold.words, listed, strict=True))
    inside = [word for word, is_listed in words if is_listed]
    labelled = [word for word, is_listed in words if is_listed is not None]
    if not labelled:
        return {}
    found = {LISTED: inside}
    if seen is not None:
        found[UNSEEN] = [word for word in inside if word.word not in seen]
    if not all(word.is_sure for word in inside):
        found["listed words with a sure label"] = [word for word in inside if word.is_sure]
    if compounds := [word for word, is_listed in words if word.parts and not is_listed]:
        found[COMPOUNDS] = compounds
    if gold.kind == "labelled" and len(labelled) > len(inside):
        found[LISTED_OR_NOT] = labelled
    return found


def rankings(groups: Mapping[str, list[GoldWord]], answers: Answers) -> dict[str, Ranking]:
    return {
        name: Ranking.of(
            [(parts_rank if name == COMPOUNDS else headword_rank)(w, answers[w.word]) for w in own]
        )
        for name, own in groups.items()
    }
