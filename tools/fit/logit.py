"""A conditional logit: of a word's analyses and "none of these", make the right ones likely.

McFadden (1974). Where several analyses are right, their probabilities are summed.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.sparse import csr_matrix

from saob_search.rank.features import Features
from tools.fit.examples import Example

Array = NDArray[np.float64]
PULL = 0.3
"""How hard each weight is pulled to its prior, beside one common word's say."""
SPARSE_PULL = 1.0
"""For the weight of one single ending or change."""
LEAST_SAY = 2.0
"""A feature gets no weight of its own unless the words that have it weigh this much."""


class Choice(NamedTuple):
    """Among some alternatives."""

    alternatives: list[Features]
    rights: list[bool]
    weight: float


def choices_of(examples: Iterable[Example]) -> list[Choice]:
    return [
        Choice(
            [view.none, *view.features],
            [not any(example.rights), *example.rights],
            example.label.weight / len(example.views),
        )
        for example in examples
        for view in example.views
    ]


def _log_sums(scores: Array, starts: NDArray[np.intp], groups: NDArray[np.intp]) -> Array:
    most = np.maximum.reduceat(scores, starts)
    return most + np.log(np.add.reduceat(np.exp(scores - most[groups]), starts))


def fit(
    choices: Sequence[Choice], priors: Mapping[str, float], free: Collection[str] | None = None
) -> dict[str, float]:
    """With `free`, the other weights stay at their priors."""
    rows = [features for choice in choices for features in choice.alternatives]
    says: defaultdict[str, float] = defaultdict(float)
    for choice in choices:
        for name in {name for features in choice.alternatives for name in features}:
            says[name] += choice.weight
    names = sorted(says)
    columns = {name: column for column, name in enumerate(names)}
    matrix = csr_matrix(
        (
            np.array([value for features in rows for value in features.values()], float),
            np.array([columns[name] for features in rows for name in features]),
            np.cumsum([0, *map(len, rows)]),
        ),
        (len(rows), len(names)),
    )
    sizes = [len(choice.rights) for choice in choices]
    starts, groups = np.cumsum([0, *sizes[:-1]]), np.repeat(np.arange(len(choices)), sizes)
    wrong = np.where([right for choice in choices for right in choice.rights], 0.0, -np.inf)
    weights = np.array([choice.weight for choice in choices])
    prior = np.array([priors.get(name, 0.0) for name in names])
    pull = np.array([SPARSE_PULL if " -" in name else PULL for name in names])
    is_free = np.array([says[n] >= LEAST_SAY and (free is None or n in free) for n in names])
    # Steps of a like size in every feature, or the optimiser needs thousands of them.
    unit = is_free / np.sqrt(matrix.power(2).T @ weights[groups] * 0.02 + pull)

    def loss(steps: Array) -> tuple[float, Array]:
        shift = unit * steps
        scores = matrix @ (prior + shift)
        every, right = (_log_sums(s, starts, groups) for s in (scores, scores + wrong))
        excess = np.exp(scores - every[groups]) - np.exp(scores + wrong - right[groups])
        gradient = matrix.T @ (excess * weights[groups]) + pull * shift
        return float(weights @ (every - right) + pull @ shift**2 / 2), unit * gradient

    best = minimize(loss, np.zeros(len(names)), jac=True, method="L-BFGS-B", tol=1e-7)
    fitted = np.round(prior + unit * best.x, 3) + 0.0
    return dict(priors) | {
        n: w for n, w, own in zip(names, fitted.tolist(), is_free, strict=True) if own
    }
