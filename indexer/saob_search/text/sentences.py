"""Sentences by punctuation, capitals and blank lines. Editors' marks belong to none."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import Protocol, TypeVar

from saob_search.text.scanner import small_words

LONG_SENTENCE = 150
"""Some old texts have hardly a full stop. After this many tokens any punctuation will do."""
_STOPS = ".!?…"
_PAUSES = ",;/"
_CLOSERS = "\"'’”“»«)"
_BLANK_LINE = re.compile(r"\n[^\S\n]*\n|\r[^\S\r\n]*\r|[\f\u2029]")


class Token(Protocol):
    """What is needed of a token, whether or not it has been looked up."""

    @property
    def text(self) -> str: ...
    @property
    def start(self) -> int: ...
    @property
    def end(self) -> int: ...
    @property
    def kind(self) -> str: ...
    @property
    def form(self) -> str: ...
    @property
    def is_word(self) -> bool: ...


T = TypeVar("T", bound=Token)
Between = Callable[[int, int], str]
"""The text from one offset to another."""


def sentences(between: Between, tokens: Iterable[T]) -> Iterator[list[T]]:
    sentence: list[T] = []
    has_stopped = has_word = False
    for token in tokens:
        if token.kind == "mark":
            continue
        if has_word and _starts_another(between, sentence, token, has_stopped):
            yield sentence
            sentence, has_stopped, has_word = [], False, False
        if token.kind != "punctuation":
            has_stopped, has_word = False, has_word or token.is_word
        elif token.text[0] in _STOPS:
            has_stopped = not (token.text == "." and sentence and _is_clipped(sentence[-1]))
        elif token.text not in _CLOSERS:
            has_stopped = False
        sentence.append(token)
    if sentence:
        yield sentence


def _is_clipped(token: Token) -> bool:
    if token.kind == "abbreviation" and ":" not in token.form and not token.form.endswith("z"):
        return True
    return token.is_word and (len(token.form) == 1 or token.form.lower() in small_words("clipped"))


def _starts_another(between: Between, sentence: list[T], token: T, has_stopped: bool) -> bool:
    last = sentence[-1]
    if token.kind == "punctuation" and (token.start == last.end or token.text[0] in _STOPS):
        return False
    if len(sentence) >= LONG_SENTENCE * (1 if last.kind == "punctuation" else 2):
        return True
    if token.form[:1].islower() or token.text in _PAUSES or last.text in _PAUSES:
        return False
    return has_stopped or _BLANK_LINE.search(between(last.end, token.start)) is not None
