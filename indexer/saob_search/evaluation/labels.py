"""A word with its right answers, and the place of the first right one among its hits."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeVar

from saob_search.evaluation.asking import Answer
from saob_search.reporting.measures import rank_of
from saob_search.text.letters import normalize

T = TypeVar("T")
Category = Literal["word", "name", "foreign", "junk"]


@dataclass(frozen=True, slots=True)
class GoldWord:
    word: str
    """As it is asked: in its own letter case in running text, else in normal form."""
    headwords: tuple[str, ...] = ()
    """Any one of them is right. All answers are in normal form."""
    splits: tuple[tuple[str, ...], ...] = ()
    """Each accepted way to part a compound."""
    category: Category = "word"
    is_sure: bool = True
    unknown_forms: tuple[str, ...] = ()
    """In a list of pairs, the modern forms for which the reference has no lemma."""

    @property
    def parts(self) -> tuple[str, ...]:
        return self.splits[0] if self.splits else ()

    @property
    def has_label(self) -> bool:
        return bool(self.headwords or self.splits or self.unknown_forms)


class TextWord(NamedTuple):
    """A row of a running text, which may be punctuation."""

    label: GoldWord
    word_class: str
    modern: str


def distinct_words(tokens: Iterable[GoldWord]) -> list[GoldWord]:
    """Each word once, in normal form, accepting the answers of all its occurrences."""
    occurrences = defaultdict(list)
    for token in tokens:
        occurrences[normalize(token.word)].append(token)
    return [_merged(word, own) for word, own in occurrences.items()]


def _merged(word: str, occurrences: list[GoldWord]) -> GoldWord:
    # Sten the man does not make sten the stone a name.
    labelled = [one for one in occurrences if one.has_label]
    own = [one for one in labelled if one.category == "word"] or labelled or occurrences
    return GoldWord(
        word,
        _union(one.headwords for one in own),
        _union(one.splits for one in own),
        own[0].category,
        any(one.is_sure for one in own),
        _union(one.unknown_forms for one in own),
    )


def _union(groups: Iterable[Iterable[T]]) -> tuple[T, ...]:
    return tuple(dict.fromkeys(one for group in groups for one in group))


def headword_rank(word: GoldWord, answers: Sequence[Answer]) -> int | None:
    return rank_of(word.headwords, (answer.headword for answer in answers))


def parts_rank(word: GoldWord, answers: Sequence[Answer]) -> int | None:
    return rank_of(word.splits, (answer.parts for answer in answers))


def right_rank(word: GoldWord, answers: Sequence[Answer], *, by_lemma: bool = True) -> int | None:
    """An answer is right by its headword, its parts or its lemma."""
    accepted = {*word.headwords, *word.unknown_forms}
    for place, answer in enumerate(answers, 1):
        if answer.headword in accepted or answer.parts in word.splits:
            return place
        if by_lemma and answer.lemma in accepted:
            return place
    return None
