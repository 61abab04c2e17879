"""The Latin and German set phrases of records: each word of `ex officio` gets the phrase's hit."""

import re
from functools import cache

from saob_search.language.sheet import read_sheet
from saob_search.reading.glossary import Glossary
from saob_search.reading.pieces import Pieces

_LATIN_LETTERS = str.maketrans({"j": "i", "v": "u", "w": "u", "æ": "e", "ä": "e", "k": "c"})
_DOUBLED = re.compile(r"(.)(?=\1)|[ao](?=e)")


def _key(word: str) -> str:
    return _DOUBLED.sub("", word.translate(_LATIN_LETTERS))


@cache
def _phrases() -> dict[str, list[tuple[list[str], str]]]:
    """By the first word's key, the longest first, with the keys of all their words."""
    # The table is checked when the dictionary is built. Here that would only take time.
    sheet = read_sheet("period_words.tsv")
    rows = zip(sheet.column("lemma"), sheet.column("word_class"), strict=True)
    lemmas = [lemma for lemma, word_class in rows if word_class == "foreign" and " " in lemma]
    found: dict[str, list[tuple[list[str], str]]] = {}
    for lemma in sorted(lemmas, key=len, reverse=True):
        keys = list(map(_key, lemma.split()))
        found.setdefault(keys[0], []).append((keys, lemma))
    return found


def mark_phrases(pieces: Pieces, glossary: Glossary) -> None:
    """Gives each word of a phrase an entry of its own."""
    phrases, entries = _phrases(), pieces.entries
    # In one text, which is many times quicker than a word at a time.
    own_keys = _key("\n".join([entry.word for entry in entries])).split("\n")
    firsts = {number: phrases[key] for number, key in enumerate(own_keys) if key in phrases}
    done = 0
    for at in list(pieces.places_of(set(firsts))):
        for keys, lemma in firsts[pieces.numbers[at]] if at >= done else ():
            numbers = pieces.numbers[at : at + len(keys)]
            if [own_keys[number] for number in numbers] != keys:
                continue
            found, done = glossary.of_lemma(lemma), at + len(keys)
            for place, number in enumerate(numbers, at):
                pieces.give(place, entries[number]._replace(candidates=found, is_in_phrase=True))
            break
