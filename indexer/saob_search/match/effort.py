"""How far the search goes. These limits trade time for recall, and never order a hit.

They are in the unit of the spelling costs. `python -m tools.fit` reports how often the right
analysis is among those that they let through.
"""

from typing import NamedTuple

from saob_search.model import Analysis, Capitals

EDIT_COST = 3.0
"""What a plain edit is taken to cost until the spelling rules have priced it."""
ENDING_SCALE = 1.5
USE_CREDIT = 0.12
"""For each tenth of a logarithm of use."""
ONE_EDIT_CREDIT = 5.0
"""For a whole form one edit away, or the many forms of the verb vara would crowd out varor."""
TYPO_RESERVE = 4.0
"""The share of an allowance that an analysis with a typo may not use."""

_PART_COST = 14.0
_PART_LEXEME_CREDIT = 0.03
_PART_USE_CREDIT = 0.1
_SHORT_STEM_COSTS = {1: 12.0, 2: 5.0, 3: 2.0}
"""Nearly any two letters can be read as some word."""
_CAPITALS_COST = 4.0


class Effort(NamedTuple):
    slack: int
    """How many more plain edits than the nearest stem another may need."""
    comparisons: int
    """How many respelled forms are priced by the rules."""
    margin: float
    """A form is passed over when its estimate is this much above the best."""
    allowance: float
    allowance_per_letter: float
    """The most that a respelling and an ending may cost together."""


OWN_KEY = Effort(2, 6, 11.0, 10.0, 1.2)
OTHER_KEYS = Effort(2, 4, 8.0, 10.0, 1.2)
PART = Effort(1, 2, 5.0, -1.5, 2.0)

LONGEST_NEIGHBOURED_KEY = 30
NEIGHBOURED_STEMS = 3
MOST_NEIGHBOURED_ENDING_COST = 4.0
ANALYSES_PER_PART = 2
LENGTHS_FOR_MORE_PARTS = (4, 11, 17, 22)
"""The fewest letters of a word that is split into two, three, four and five parts."""
JOINTS_FOLLOWED = 2
"""How many joints a split into more parts goes on from."""
SPLITS_KEPT = 6
GOOD_SPLIT_COST_PER_LETTER = 0.7
"""With a split that is respelled and linked this cheaply, none in more parts is looked for."""


def part_estimate(part: Analysis, *, is_last: bool) -> float:
    """A rough cost, by which the splits of a compound are thinned out."""
    posting = part.posting
    usage = posting.usage
    return (
        _PART_COST
        + part.spelling_cost
        + part.ending_cost * (ENDING_SCALE if is_last else 1)
        + _SHORT_STEM_COSTS.get(len(posting.stem), 0.0)
        + (_CAPITALS_COST if posting.capitals is not Capitals.NOTHING else 0.0)
        - _PART_LEXEME_CREDIT * usage.lexeme
        - _PART_USE_CREDIT * (usage.last_part if is_last else usage.first_part)
    )
