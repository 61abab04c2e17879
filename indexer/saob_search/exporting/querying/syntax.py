"""The syntax of `search`, with words cut as the standard analyzer cuts them."""

import re
from typing import NamedTuple

from saob_search.errors import InputError
from saob_search.fulltext.query import MAX_QUERY_LENGTH, MAX_QUERY_WORDS
from saob_search.text.letters import MAX_WORD_LENGTH

_QUOTES = '"”“„«»'
_ITEM = re.compile(rf"((?<!\S)-)?(?:[{_QUOTES}]([^{_QUOTES}]*)[{_QUOTES}]?|([^\s{_QUOTES}]+))")
# Unicode's word boundaries, which keep s:t and 3,14 whole and give each ideograph a token.
_IDEOGRAPH = "[\u3041-\u3096\u3400-\u9fff]"
_JOINT = r"(?<=[^\W\d_])[:.'’](?=[^\W\d_])|(?<=\d)[.,](?=\d)"


def _token(wildcards: str) -> re.Pattern[str]:
    letter = rf"(?!{_IDEOGRAPH})[\w{wildcards}][\u0300-\u036f\xad]*"
    return re.compile(rf"{_IDEOGRAPH}|{letter}(?:(?:{_JOINT})?{letter})*")


_WORD, _WORD_OR_PATTERN = _token(""), _token("*?")

Phrase = tuple[str, ...]
"""Words that stand next to each other; mostly one. A word with * or ? is a pattern."""


class Wanted(NamedTuple):
    required: list[list[Phrase]]
    """A text must have one phrase of each list."""
    excluded: list[Phrase]

    @property
    def phrases(self) -> list[Phrase]:
        return [phrase for choices in self.required for phrase in choices] + self.excluded


def is_pattern(word: str) -> bool:
    return "*" in word or "?" in word


def parse(text: str) -> Wanted:
    if len(text) > MAX_QUERY_LENGTH:
        raise InputError(f"the query is longer than {MAX_QUERY_LENGTH} characters")
    items: list[tuple[str, Phrase]] = []
    for minus, quoted, bare in _ITEM.findall(re.sub(r"[?\s]+\Z", "", text)):
        tokens = (_WORD_OR_PATTERN if bare else _WORD).findall((bare or quoted).lower())
        if phrase := tuple(token for token in tokens if token.strip("*?_")):
            items.append((minus or ("OR" if bare == "OR" else ""), phrase))
    wanted = Wanted([], [])
    signs = ["-", *(sign for sign, _ in items), "-"]
    is_choice = False
    for at, (sign, phrase) in enumerate(items):
        if sign == "OR" and len(items) > 1:
            if signs[at] or signs[at + 2]:
                raise InputError(
                    'OR needs a word or phrase on each side, with no minus; "OR" is the word'
                )
            is_choice = True
        elif sign == "-":
            wanted.excluded.append(phrase)
        elif is_choice:
            wanted.required[-1].append(phrase)
            is_choice = False
        else:
            wanted.required.append([phrase])
    _check(wanted)
    return wanted


def _check(wanted: Wanted) -> None:
    words = [word for phrase in wanted.phrases for word in phrase]
    if not wanted.required:
        raise InputError("the query has no word to find")
    if len(words) > MAX_QUERY_WORDS:
        raise InputError(f"the query has more than {MAX_QUERY_WORDS} words")
    if len(longest := max(words, key=len)) > MAX_WORD_LENGTH:
        raise InputError(f"{longest[:20]}… is longer than {MAX_WORD_LENGTH} characters")
