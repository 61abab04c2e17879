"""Fit the model of the sentence: make the right options and tags likely, all of them together."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from scipy.optimize import minimize
from scipy.sparse import csr_matrix, eye, hstack, vstack

from saob_search.reading.context.catalogue import Floats
from saob_search.reading.context.chain import backward, forward
from saob_search.reading.context.rows import OPTION_FEATURES, TOKEN_FEATURES
from saob_search.reading.context.weights import ANY, NEIGHBOURS
from saob_search.reading.tags import TAGS
from tools.fit.lattices import Lattice
from tools.fit.running_text import MODERN

COLUMNS = ("role", "feature", "weights")
ROUNDS = 120
LANE = 40
PULLS = {
    "own": 0.3,
    "before": 1.0,
    "after": 1.0,
    "second_before": 4.0,
    "second_after": 4.0,
    "earlier": 10.0,
}
"""How hard the weights of each role are pulled to 0."""
GENERAL_PULL = 0.1
"""For what many words share: the steps between tags, and the page's habits."""
LEAST_WORDS = {"own": 3.5, "neighbour": 20.0}
"""A feature gets no weights unless the tokens that have it weigh this much."""
LEAST_WEIGHT = 0.04
_ONLY_MODERN = "modern: "
"""A copy of a feature that takes up what holds in UD alone, and is then thrown away."""
Name = tuple[str, str]


def _matrix(rows: Sequence[Mapping[str, float]], numbers: Mapping[str, int]) -> csr_matrix:
    kept = [[(numbers[n], value) for n, value in row.items() if n in numbers] for row in rows]
    cells = np.array([cell for row in kept for cell in row]).reshape(-1, 2)
    ends = np.cumsum([0, *map(len, kept)])
    return csr_matrix(
        (cells[:, 1], cells[:, 0].astype(int), ends), (len(rows), len(numbers)), np.float32
    )


def _own_features(lattice: Lattice) -> list[dict[str, float]]:
    rows = [option.features for one in lattice.described for option in one.options]
    if lattice.passage.source != MODERN:
        return rows
    return [row | {_ONLY_MODERN + name: value for name, value in row.items()} for row in rows]


def _kept(lattices: Sequence[Lattice]) -> tuple[dict[str, int], dict[str, int]]:
    own, neighbour = Counter[str](), Counter[str]()
    for lattice in lattices:
        page, weight = lattice.page, lattice.passage.weight
        features = _own_features(lattice)
        for option, count in Counter(page.options.tolist()).items():
            own.update(dict.fromkeys(features[option], count * weight))
        for entry, count in Counter(page.entries.tolist()).items():
            neighbour.update(dict.fromkeys(lattice.described[entry].as_neighbour, count * weight))
    kept = (
        sorted(name for name, say in says.items() if say >= LEAST_WORDS[kind])
        for kind, says in (("own", own), ("neighbour", neighbour))
    )
    first, second = ({name: at for at, name in enumerate(names)} for names in kept)
    return first, second


def _around(lattice: Lattice, numbers: Mapping[str, int]) -> csr_matrix:
    page = lattice.page
    own = _matrix([dict.fromkeys(one.as_neighbour, 1.0) for one in lattice.described], numbers)
    count = len(page.entries)
    roles = [
        sum(eye(count, k=-distance, dtype=np.float32, format="csr") for distance in distances)
        @ own[page.entries]
        for distances in NEIGHBOURS.values()
    ]
    return hstack([*roles, csr_matrix(page.token_features)], "csr")


class Problem:
    """The weights are one matrix: a row for each of `names`, and a column for each tag and ANY."""

    def __init__(self, lattices: Sequence[Lattice]) -> None:
        own, neighbours = _kept(lattices)
        self.names: list[Name] = [
            *(("own", name) for name in own),
            *(("page", name) for name in OPTION_FEATURES),
            *((role, name) for role in NEIGHBOURS for name in neighbours),
            *(("page", name) for name in TOKEN_FEATURES),
            *(("tag_before", tag) for tag in TAGS),
        ]
        self._rows = vstack(
            [
                hstack(
                    [
                        _matrix(_own_features(one), own)[one.page.options],
                        csr_matrix(one.page.option_features),
                    ]
                )
                for one in lattices
            ],
            "csr",
        )
        self._around = vstack([_around(one, neighbours) for one in lattices], "csr")
        self._masks = [
            np.vstack([getattr(one, name) for one in lattices]) for name in ("allowed", "right")
        ]
        counts = np.concatenate([np.bincount(one.page.tokens) for one in lattices])
        self._tokens = np.repeat(np.arange(len(counts)), counts)
        self._sum_rows = csr_matrix(
            (
                np.ones(len(self._tokens), np.float32),
                np.arange(len(self._tokens)),
                np.cumsum([0, *counts]),
            )
        )
        self._says = np.concatenate(
            [np.full(len(one.labels), one.passage.weight, np.float32) for one in lattices]
        )
        # A passage's last lane is filled up with a token that says nothing.
        lanes, start = [], 0
        for lattice in lattices:
            size = len(lattice.labels)
            lanes += [np.arange(start, start + size), np.full(-size % LANE, len(counts))]
            start += size
        self._lanes = np.concatenate(lanes).reshape(-1, LANE).T

    def _expected(
        self, odds: Floats, around: Floats, steps: Floats
    ) -> tuple[float, Floats, Floats, Floats]:
        """The logarithm of all paths' odds, and what they make of each row, token and step."""
        alone = self._sum_rows @ odds
        cut = np.vstack([alone * around, np.ones((1, len(TAGS)), np.float32)])[self._lanes]
        seen, sums = forward(cut, steps)
        ahead = backward(cut, steps, sums)
        says = self._says[self._lanes[0]][:, None]
        by_tag = np.empty((len(alone) + 1, len(TAGS)), np.float32)
        by_tag[self._lanes] = seen * ahead * says
        arriving = (cut * ahead * (says / sums))[1:].reshape(-1, len(TAGS))
        by_step = steps * (seen[:-1].reshape(-1, len(TAGS)).T @ arriving)
        by_row = odds * (by_tag[:-1] / np.maximum(alone, 1e-30))[self._tokens]
        return float((np.log(sums) * says).sum(dtype=float)), by_row, by_tag[:-1], by_step

    def _loss(self, weights: Floats) -> tuple[float, Floats]:
        by_tag = weights[:, :-1] + weights[:, -1:]
        of_rows, of_tokens, of_steps = np.split(by_tag, [self._rows.shape[1], -len(TAGS)])
        odds, around = (
            np.exp(np.clip(s, -25, 25)) for s in (self._rows @ of_rows, self._around @ of_tokens)
        )
        every, right = (
            self._expected(odds * mask, around, np.exp(of_steps)) for mask in self._masks
        )
        excess = np.vstack(
            [
                self._rows.T @ (every[1] - right[1]),
                self._around.T @ (every[2] - right[2]),
                every[3] - right[3],
            ]
        )
        return every[0] - right[0], np.hstack([excess, excess.sum(axis=1, keepdims=True)])

    def fitted(self) -> Floats:
        pulls = np.array([[PULLS.get(role, GENERAL_PULL)] for role, _ in self.names], np.float32)
        sizes = [
            self._rows.power(2).T @ self._says[self._tokens],
            self._around.power(2).T @ self._says,
            np.full(len(TAGS), self._says.sum() / len(TAGS)),
        ]
        # Steps of a like size in every feature, or the optimiser needs thousands of them.
        unit = np.ones(len(TAGS) + 1) / np.sqrt(np.concatenate(sizes)[:, None] * 0.003 + pulls)
        for at, (role, name) in enumerate(self.names):
            if role == "page" and name in OPTION_FEATURES:
                unit[at, :-1] = 0
            elif role != "own":
                unit[at, -1] = 0

        def loss(steps: np.ndarray) -> tuple[float, np.ndarray]:
            weights = unit * steps.reshape(unit.shape)
            value, gradient = self._loss(weights.astype(np.float32))
            return value + (pulls * weights**2).sum() / 2, (
                unit * (gradient + pulls * weights)
            ).ravel()

        options = {"maxiter": ROUNDS, "maxcor": 8}
        best = minimize(loss, np.zeros(unit.size), jac=True, method="L-BFGS-B", options=options)
        return unit * best.x.reshape(unit.shape)


def fitted_rows(lattices: Sequence[Lattice]) -> Iterator[tuple[str, str, str]]:
    problem = Problem(lattices)
    for (role, name), row in zip(problem.names, problem.fitted().tolist(), strict=True):
        pairs = zip((*TAGS, ANY), row, strict=True)
        cells = [f"{tag}:{weight:.2f}" for tag, weight in pairs if abs(weight) >= LEAST_WEIGHT]
        if cells and not name.startswith(_ONLY_MODERN):
            yield role, name, " ".join(cells)
