"""The forward-backward algorithm, on many short lanes of a text at once."""

import numpy as np

from saob_search.reading.context.catalogue import Floats

LANE = 24
MARGIN = 6
"""What is further away than this changes a tag's probability too little to show."""


def forward(odds: Floats, steps: Floats) -> tuple[Floats, Floats]:
    """`odds` is by place, lane and tag; `steps` by the tag before and the tag after.

    Returns each place's probabilities given what is before it, and the sums that made them so.
    """
    seen, sums = np.empty_like(odds), np.empty((*odds.shape[:2], 1), odds.dtype)
    ones = np.ones((odds.shape[2], 1), odds.dtype)
    for place, own in enumerate(odds):
        reached = own * (seen[place - 1] @ steps) if place else own
        sums[place] = reached @ ones
        np.divide(reached, sums[place], out=seen[place])
    return seen, sums


def backward(odds: Floats, steps: Floats, sums: Floats) -> Floats:
    """What to multiply `forward`'s probabilities by, to have them given the whole lane."""
    ahead = np.ones_like(odds)
    for place in range(len(odds) - 1, 0, -1):
        ahead[place - 1] = (odds[place] * ahead[place] / sums[place]) @ steps.T
    return ahead


def tag_probabilities(odds: Floats, steps: Floats) -> Floats:
    """By token and tag, for a text of any length. The lanes overlap by their margins."""
    count, tags = odds.shape
    lanes = -(-count // LANE)
    padded = np.ones((lanes * LANE + 2 * MARGIN, tags), odds.dtype)
    padded[MARGIN : MARGIN + count] = odds
    # A text's edges are like its punctuation, which is the last tag.
    padded[[MARGIN - 1, MARGIN + count], :-1] = 0
    cut = padded[np.arange(LANE + 2 * MARGIN)[:, None] + LANE * np.arange(lanes)]
    seen, sums = forward(cut, steps)
    whole: Floats = (seen * backward(cut, steps, sums))[MARGIN:-MARGIN]
    return whole.transpose(1, 0, 2).reshape(-1, tags)[:count]
