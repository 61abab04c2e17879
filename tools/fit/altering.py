"""Altered copies of the labelled passages, for what the labels have too little of."""

import random
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache

from simplemma.strategies import DefaultDictionaryFactory

from saob_search.language.tables import read_table
from saob_search.names.spelling import given_name, is_name_like
from tools.fit.running_text import Passage, Word
from tools.fit.slips import misread

OWN_WEIGHT = 0.7
COPY_WEIGHT = 0.25
_FREE_CAPITALS = {"noun": 0.5, "adjective": 0.2, "verb": 0.05, "foreign": 0.5}
_RUNS_PER_WORD = 0.008
_LONGEST_RUN = 7
_RENAMED = 0.3
_MISREAD = 0.15
_SHORTEST_MISREAD = 3
_SMALL_WORDS = 0.45
_LANGUAGES = {"Latin": 0.6, "German": 0.25, "French": 0.15}


def _bare(words: Iterable[Word]) -> list[Word]:
    """So that the model can do without capitals and punctuation."""
    return [
        word._replace(text=word.text.lower().strip().strip(".,;/!?") + " ")
        for word in words
        if any(map(str.isalnum, word.text))
    ]


def _freely_capitalised(words: Iterable[Word], draw: random.Random) -> list[Word]:
    return [
        word._replace(text=word.text[0].upper() + word.text[1:])
        if draw.random() < _FREE_CAPITALS.get(word.word_class, 0.02)
        else word
        for word in words
    ]


def machine_read(words: Iterable[Word], draw: random.Random) -> list[Word]:
    """The labelled texts are edited, so they have next to no misread words."""
    read = []
    for word in words:
        letters = word.text.rstrip(" ")
        if len(letters) >= _SHORTEST_MISREAD and letters.isalpha() and draw.random() < _MISREAD:
            word = word._replace(text=misread(letters, draw) + word.text[len(letters) :])
        read.append(word)
    return read


@cache
def _given_names_like_words() -> list[str]:
    """Hans, Sten, Björn: the labelled texts have too few to show how they are told."""
    rows = read_table("given_names.tsv")
    names = (name for row in rows for name in (row["name"], *row["forms"].split()))
    words = DefaultDictionaryFactory().get_dictionary("sv")
    return [name.capitalize() for name in names if words.get(name.lower(), "").islower()]


def _foreign_run(foreign: Mapping[str, Sequence[str]], draw: random.Random) -> Iterator[Word]:
    """No sentence, only a language's small words among others in about the right share."""
    [language] = draw.choices(list(_LANGUAGES), list(_LANGUAGES.values()))
    rows = (row for row in read_table("foreign_words.tsv") if row["language"] == language)
    small = [word for row in rows if row["kind"] != "ending" for word in row["entries"].split()]
    for _ in range(draw.randint(2, _LONGEST_RUN)):
        # Running words are shorter than a dictionary's.
        other = min(draw.sample(foreign[language], 4), key=len)
        yield Word(
            (draw.choice(small) if draw.random() < _SMALL_WORDS else other) + " ", ("foreign",)
        )


@cache
def _latin_of_records() -> list[str]:
    rows = (row for row in read_table("period_words.tsv") if row["word_class"] == "foreign")
    return [
        word for row in rows for word in (row["lemma"], *row["forms"].split()) if word.isalpha()
    ]


def _with_strangers(
    words: Iterable[Word],
    names: Sequence[str],
    foreign: Mapping[str, Sequence[str]],
    draw: random.Random,
) -> Iterator[Word]:
    """With other places and surnames, many of which look like words, and with foreign runs."""
    for word in words:
        if (
            word.word_class == "name"
            and word.text.strip().isalpha()
            and not is_name_like(word.text)
        ):
            word = word._replace(text=draw.choice(names) + " ", modern="")
        elif word.word_class == "name" and given_name(word.text) and draw.random() < _RENAMED:
            word = word._replace(text=draw.choice(_given_names_like_words()) + " ", modern="")
        yield word
        if word.text.endswith(" ") and draw.random() < _RUNS_PER_WORD:
            yield from _foreign_run(foreign, draw)
        elif word.text.endswith(" ") and draw.random() < _RUNS_PER_WORD:
            latin = draw.choice(_latin_of_records())
            yield Word(draw.choice([latin, latin.capitalize()]) + " ", ("foreign",))


def with_copies(
    passages: Iterable[Passage],
    names: Sequence[str],
    foreign: Mapping[str, Sequence[str]],
    seed: int,
) -> Iterator[Passage]:
    draw = random.Random(seed)
    for passage in passages:
        yield passage._replace(weight=OWN_WEIGHT)
        for words in (
            _bare(passage.words),
            _freely_capitalised(_with_strangers(passage.words, names, foreign, draw), draw),
            list(_with_strangers(passage.words, names, foreign, draw)),
            machine_read(passage.words, draw),
        ):
            yield passage._replace(words=words, weight=COPY_WEIGHT, is_altered=True)
