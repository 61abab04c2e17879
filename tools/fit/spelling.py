"""The costs of changes, and how often each rule that predicts is followed."""

from collections import Counter
from collections.abc import Iterable

from rapidfuzz.distance.Levenshtein import distance

from saob_search.language.rules import IDENTITY, letter_pairs
from saob_search.language.tables import read_table
from saob_search.notation.predict import chances
from saob_search.spelling.costs import untrained_costs
from saob_search.spelling.train import learn_costs
from tools.fit.workshop import as_table

Pairs = list[tuple[str, str]]
# Foreign words and names get misread in a few ways, which must not become rules.
FEWEST_GUESSED_PAIRS = 10
PRIOR_CHANCES = 20
"""How many chances a rule's stated weight counts as."""


def costs_table(known: Pairs, guessed: Pairs) -> str:
    """People's pairs have the last word, and the guessed fill in what they are too few to show."""
    start = learn_costs(known + guessed, untrained_costs(), FEWEST_GUESSED_PAIRS).costs
    columns, *rows = (line.split("\t") for line in learn_costs(known, start).table().splitlines())
    comment = (
        "The cost of writing `modern` as `old` between the modern letters `before` and `after`."
    )
    return as_table(comment, columns, rows)


def _count_rules(pairs: Iterable[tuple[str, str]]) -> tuple[Counter[tuple[str, ...]], ...]:
    """A rule is followed where it takes the modern word as much nearer the old as it can."""
    possible: Counter[tuple[str, ...]] = Counter()
    followed: Counter[tuple[str, ...]] = Counter()
    for old, modern in sorted(set(pairs)):
        apart = distance(modern, old)
        fitting = []
        for _, start, end, rule in chances(modern):
            name = (rule.modern, rule.old, rule.position, rule.context)
            possible[name] += 1
            gain = apart - distance(modern[:start] + rule.old + modern[end:], old)
            if gain == distance(rule.modern, rule.old):
                fitting.append((-gain, start - end, name, set(range(start, end))))
        taken: set[int] = set()
        for *_, name, letters in sorted(fitting, key=lambda one: one[:3]):
            if taken.isdisjoint(letters):
                taken |= letters
                followed[name] += 1
    return possible, followed


def rule_weights_table(pairs: Pairs) -> str:
    possible, followed = _count_rules(pairs)
    rows = []
    for row in read_table("spelling_rules.tsv"):
        counted = ""
        if row["context"]:
            own = letter_pairs(row["modern"], row["old"])
            names = [(*letters, row["position"], row["context"]) for letters in own]
            uses = sum(followed[name] for name in names) + PRIOR_CHANCES * float(row["weight"])
            counted = f"{uses / (sum(possible[name] for name in names) + PRIOR_CHANCES):.2g}"
        rows.append([*(row[column] for column in IDENTITY), row["weight"], counted])
    comment = (
        "For each row of spelling_rules.tsv: the weight that it `stated` at the time of the fit,\n"
        "and for a rule that predicts, the share of its chances on which it was `counted`."
    )
    return as_table(comment, (*IDENTITY, "stated", "counted"), rows)
