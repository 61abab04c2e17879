"""Which groups of letters tell a name, a foreign word, and the year of a text."""

import random
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
from scipy.optimize import minimize
from scipy.sparse import csr_matrix
from scipy.special import expit
from simplemma.strategies.dictionaries import DefaultDictionaryFactory

from saob_search.names.spelling import name_key
from saob_search.reading.context.letters import USUAL_YEAR, groups_for
from saob_search.text.letters import normalize
from tools.fit.sources import Text
from tools.fit.workshop import as_table

COLUMNS = ("letters", "year", "name", "foreign")
FOREIGN_WORDS = {"Latin": ("la", 12_000), "German": ("de", 4_000), "French": ("fr", 2_000)}
"""How many forms are drawn from simplemma's lists."""
CHUNK_WORDS = 60
CHUNKS_PER_TEXT = 150
LATEST_YEAR = 1925
_LEAST_COUNT = 6
_PULL = 2.0
_YEAR_PULL = 0.02
_LEAST_WEIGHT = 0.1


def _matrix(rows: Sequence[Counter[str]], least: int) -> tuple[csr_matrix, list[str]]:
    counts = Counter(group for row in rows for group in row)
    names = sorted(group for group, count in counts.items() if count >= least)
    numbers = {name: at for at, name in enumerate(names)}
    cells = [
        (value, at, numbers[group])
        for at, row in enumerate(rows)
        for group, value in row.items()
        if group in numbers
    ]
    values, *places = zip(*cells, strict=True)
    return csr_matrix((values, places), (len(rows), len(names)), float), names


def _log_odds(column: str, own: set[str], ordinary: set[str]) -> dict[str, float]:
    """A logistic regression, in which both kinds weigh the same."""
    words = [*sorted(own), *sorted(ordinary)]
    matrix, names = _matrix([Counter(groups_for(column, word)) for word in words], _LEAST_COUNT)
    signs = np.repeat([1.0, -1.0], [len(own), len(ordinary)])
    says = np.where(signs > 0, 1.0, len(own) / len(ordinary))

    def loss(weights: np.ndarray) -> tuple[float, np.ndarray]:
        margins = signs * (matrix @ weights)
        gradient = matrix.T @ (-says * signs * expit(-margins)) + _PULL * weights
        return says @ np.logaddexp(0, -margins) + _PULL * weights @ weights / 2, gradient

    weights = minimize(loss, np.zeros(len(names)), jac=True, method="L-BFGS-B").x
    return {n: w for n, w in zip(names, weights.tolist(), strict=True) if abs(w) >= _LEAST_WEIGHT}


def _year_weights(texts: Sequence[tuple[int, list[str]]], draw: random.Random) -> dict[str, float]:
    """A ridge regression on chunks of running words, in which each century weighs the same."""
    in_century = Counter(year // 100 for year, _ in texts)
    rows, years, says = [], [], []
    for year, words in texts:
        starts = range(0, len(words) - CHUNK_WORDS, CHUNK_WORDS)
        drawn = draw.sample(starts, min(len(starts), CHUNKS_PER_TEXT))
        for start in drawn:
            chunk = words[start : start + CHUNK_WORDS]
            rows.append(Counter(group for word in chunk for group in groups_for("year", word)))
            years.append(year - USUAL_YEAR)
            says.append(CHUNKS_PER_TEXT / len(drawn) / in_century[year // 100])
    matrix, names = _matrix(rows, len(rows) // 100)
    means = matrix.toarray() / CHUNK_WORDS
    weighted = means.T * says
    pull = _YEAR_PULL * np.eye(len(names))
    weights = np.linalg.solve(weighted @ means + pull, weighted @ years)
    return dict(zip(names, weights.tolist(), strict=True))


def listed_names(folder: Path) -> list[str]:
    lines = (line for path in folder.iterdir() for line in path.read_text("utf-8").split("\n"))
    words = (word for line in lines for word in line.partition("\t")[0].split())
    return sorted({word.capitalize() for word in words if word.isalpha() and word[0].isupper()})


def foreign_forms(seed: int) -> dict[str, list[str]]:
    draw, found = random.Random(seed), {}
    for language, (code, size) in FOREIGN_WORDS.items():
        forms = sorted(DefaultDictionaryFactory().get_dictionary(code))
        found[language] = [normalize(form) for form in draw.sample(forms, size) if form.isalpha()]
    return found


def letter_groups_table(
    texts: Sequence[Text],
    modern_words: list[str],
    names: list[str],
    foreign: Mapping[str, list[str]],
    seed: int,
) -> str:
    draw = random.Random(seed)
    old = [text for text in texts if text.is_edited]
    counts = Counter(word for text in old for word, casing in text.words if casing == "lower")
    ordinary = {word for word, count in counts.items() if count > 1 and word.isalpha()}
    dated = [(text.year, [word for word, _ in text.words]) for text in texts]
    columns = [
        _year_weights([*dated, (LATEST_YEAR, modern_words)], draw),
        _log_odds("name", set(map(name_key, names)), set(map(name_key, ordinary))),
        _log_odds("foreign", {form for forms in foreign.values() for form in forms}, ordinary),
    ]
    rows = [
        (group, *(f"{column[group]:.2f}" if group in column else "" for column in columns))
        for group in sorted({group for column in columns for group in column})
    ]
    comment = (
        "What a group of letters adds to a word's year, and to its log odds of being a name or\n"
        "foreign. < and > are the word's edges, and every word has *."
    )
    return as_table(comment, COLUMNS, rows)
