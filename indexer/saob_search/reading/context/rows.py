"""A page of running text as arrays: its tokens' options, and what the page's habits say of them.

A capital says much where the scribe keeps capitals for names, and nothing where he does not. A
spelling is likelier if his sure words have it too, and a word if it recurs in other forms.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from saob_search.reading.context.catalogue import Bools, Catalogue, Floats, Ints, spans

PAGE_TOKENS = 3000
TOKEN_FEATURES = (
    "capital",
    "capital, where words have capitals",
    "capital after a stop",
    "lower case, where names have capitals",
    "capital, but elsewhere in lower case",
    "elsewhere with a capital",
    "elsewhere beside a name",
    "capital before",
    "capital after",
    "capital, and no sure word",
    "elsewhere with a capital, and no sure word",
    "doubted, where many words are misread",
)
OPTION_FEATURES = (
    "the scribe's spelling",
    "unlike the scribe's spelling",
    "the lexeme recurs",
    "a typo, where many words are misread",
    "sure, where many words are misread",
)
_ENOUGH = 3
"""More witnesses than this say no more."""
_WORDS_OF_DOUBT = 10
_USUAL_CAPITALS = 0.05
_FEW_CAPITALS = 0.0125
_SHORT_TEXT = 30
_MANY_TYPOS = 0.02
_WORDS_WITHOUT_TYPOS = 100
"""A short text is taken to have this many more, so that one typo says little."""


class Page(NamedTuple):
    entries: Ints
    """For each token."""
    first_rows: Ints
    """Each token has a row for each of its options, from this one."""
    tokens: Ints
    options: Ints
    """These two are for each row."""
    token_features: Floats
    option_features: Floats


def page_spans(catalogue: Catalogue, entries: Ints) -> Iterator[slice]:
    """Pages of much the same size, cut after a stop where one is near."""
    count = max(round(len(entries) / PAGE_TOKENS), 1)
    start = 0
    for number in range(1, count):
        end = len(entries) * number // count
        end += int(catalogue.is_stop[entries[end - 1 : end + PAGE_TOKENS // 10]].argmax())
        yield slice(start, end)
        start = end
    yield slice(start, len(entries))


def shifted(values: np.ndarray, steps: int) -> np.ndarray:
    """Each place gets the value that many places before it, and zero beyond the edge."""
    moved = np.zeros_like(values)
    if steps > 0:
        moved[steps:] = values[:-steps]
    else:
        moved[:steps] = values[-steps:]
    return moved


def _elsewhere(keys: Ints, holds: Bools) -> Floats:
    """From 0 to 1, by how many other places with the same key something holds at."""
    others = np.bincount(keys, holds)[keys] - holds
    return np.asarray(np.minimum(others, _ENOUGH) * (keys > 0) / _ENOUGH, np.float32) ** 0.5


def _misreading(catalogue: Catalogue, entries: Ints) -> float:
    """From 0 for an edited page to 1 for a machine-read one, by its likeliest typos."""
    plain = entries[catalogue.is_word[entries] & ~catalogue.has_capital[entries]]
    typos = catalogue.is_typo[catalogue.first_options[plain]].sum()
    return float(min(typos / (len(plain) + _WORDS_WITHOUT_TYPOS) / _MANY_TYPOS, 1.0))


def _token_features(catalogue: Catalogue, entries: Ints, misreading: float) -> Floats:
    is_word, capital = catalogue.is_word[entries], catalogue.has_capital[entries]
    is_first = shifted(catalogue.is_stop[entries], 1) & ~shifted(catalogue.is_clipped[entries], 2)
    is_first[0] = True
    inner = capital & ~is_first
    plain = catalogue.is_sure[catalogue.first_options[entries]] & ~is_first
    free = ((inner & plain).sum() + _USUAL_CAPITALS * _WORDS_OF_DOUBT) / (
        plain.sum() + _WORDS_OF_DOUBT
    )
    # On a whole page with no capital but after a stop, lower case says nothing.
    usual = (inner.sum() / _FEW_CAPITALS + _SHORT_TEXT) / (is_word.sum() + _SHORT_TEXT)
    has_capitals = min(usual, 1.0)
    lower = is_word & ~capital
    keys, heralds = catalogue.name_keys[entries], catalogue.heralds_name[entries]
    beside = shifted(heralds, 1) | shifted(catalogue.follows_name[entries], -1)
    columns = [
        inner,
        inner * free**0.5 * 2,
        capital & is_first,
        lower * has_capitals,
        capital * _elsewhere(catalogue.words[entries], lower) * has_capitals,
        _elsewhere(keys, inner) * (1 - free),
        _elsewhere(keys, beside & (capital | (has_capitals < 1))),
        shifted(inner, 1) * (1 - free),
        shifted(inner, -1) * (1 - free),
        inner & ~plain,
        _elsewhere(keys, inner) * (capital & ~plain),
        catalogue.is_doubted[entries] * misreading,
    ]
    return np.array(columns, np.float32).T


def _option_features(catalogue: Catalogue, entries: Ints, misreading: float) -> tuple[Ints, Floats]:
    """The options of the page's distinct entries, each with its features."""
    distinct = np.unique(entries)
    counts = catalogue.option_counts[distinct]
    options = spans(catalogue.first_options[distinct], counts)
    is_sure = catalogue.is_sure[options]
    lengths = catalogue.change_counts[options]
    owners = np.repeat(np.arange(len(options)), lengths)
    changes = catalogue.changes[spans(catalogue.first_changes[options], lengths)]
    witnessed = _elsewhere(changes, is_sure[owners])
    # On a few lines, that no other word has a spelling says little.
    evidence = is_sure.sum() / (is_sure.sum() + 100)
    columns = [
        np.bincount(owners, witnessed, len(options)) / np.maximum(lengths, 1),
        np.bincount(owners, witnessed == 0, len(options)) * evidence,
        _elsewhere(catalogue.lexemes[options], is_sure),
        catalogue.is_typo[options] * misreading,
        is_sure * misreading,
    ]
    return options, np.array(columns, np.float32).T


def page_of(catalogue: Catalogue, entries: Ints) -> Page:
    counts = catalogue.option_counts[entries]
    options = spans(catalogue.first_options[entries], counts)
    misreading = _misreading(catalogue, entries)
    distinct, features = _option_features(catalogue, entries, misreading)
    return Page(
        entries,
        np.cumsum(counts) - counts,
        np.repeat(np.arange(len(entries)), counts),
        options,
        _token_features(catalogue, entries, misreading),
        features[np.searchsorted(distinct, options)],
    )
