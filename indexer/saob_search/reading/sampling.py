"""A random list of words to label (Lövstrand 2023, section 5.4).

No dictionary is asked, so the list cannot favour the words that the search finds.
"""

from collections.abc import Iterable, Iterator
from hashlib import sha256
from heapq import nsmallest
from itertools import chain, pairwise
from pathlib import PurePath

from saob_search.errors import InputError
from saob_search.text.broken_words import is_gap
from saob_search.text.expansions import plain
from saob_search.text.letters import MAX_WORD_LENGTH, normalize
from saob_search.text.scanner import may_have_address, scan

COLUMNS = ("word", "class", "headwords", "parts", "sure", "source")


def sample_words(
    named_texts: Iterable[tuple[str, str]], size: int, *, letter: str = "", seed: int = 0
) -> list[dict[str, str]]:
    """At most `size` distinct words, each equally likely, as rows with their labels left empty.

    The draw does not depend on the order of the texts, and a larger one contains a smaller.
    """
    beginning = normalize(letter)
    if letter and not beginning.isalpha():
        raise InputError(f"{letter!r} is not a letter")
    sources: dict[str, str] = {}
    for name, text in named_texts:
        source = PurePath(name.removesuffix(".gz")).stem
        for word in _whole_words(text):
            if word.startswith(beginning):
                sources.setdefault(word, source)
    drawn = nsmallest(size, sources, key=lambda word: sha256(f"{seed} {word}".encode()).digest())
    empty = dict.fromkeys(COLUMNS, "")
    return [empty | {"word": word, "source": sources[word]} for word in sorted(drawn)]


def _whole_words(text: str) -> Iterator[str]:
    """Not those with codes, colons or hyphens, nor what may be half of a broken word."""
    pieces = scan(text, addresses=may_have_address(text))
    spans = ((start, end) for kind, start, end in pieces if kind == "word")
    follows_break = False
    for (start, end), (following, _) in pairwise(chain(spans, [(len(text), len(text))])):
        breaks = is_gap(text, end, following)
        word = normalize(plain(text[start:end]))
        if not (breaks or follows_break) and word.isalpha() and len(word) <= MAX_WORD_LENGTH:
            yield word
        follows_break = breaks
