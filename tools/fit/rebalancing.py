"""Give a common word back the old spellings that a rare word happens to have.

The texts of the 1500s have `tå` sixty times as often as those of the 1800s, whose spelling is
nearly ours. They do not speak that much more of toes. The rest is då, which the 1800s show to be
common enough to account for it.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping

from tools.fit.frequencies import Shares
from tools.fit.sources import Written

MOST_RISE = 8.0
"""How many times commoner than in the last century a form may be in an earlier one."""
FEWEST = 5
"""A word that is met fewer times proves no rise."""
LEAST_RIVAL_SHARE = 0.02


def rebalanced(
    shares: Mapping[Written, Shares], by_period: Mapping[int, Counter[Written]]
) -> dict[Written, Shares]:
    *earlier, last = (by_period[period] for period in sorted(by_period))
    size = last.total()
    modern: defaultdict[tuple[str, str], float] = defaultdict(lambda: FEWEST / size)
    for written, count in last.items():
        for use, share in shares.get(written, ()):
            modern[use.lemma, use.modern] += share * count / size
    rates: defaultdict[str, float] = defaultdict(float)
    for counts in earlier:
        by_word: Counter[str] = Counter()
        for (word, _), count in counts.items():
            by_word[word] += count
        size_then = counts.total()
        for word, count in by_word.items():
            if count >= FEWEST:
                rates[word] = max(rates[word], count / size_then)

    found = dict(shares)
    for (word, casing), own in shares.items():
        if not (rate := rates.get(word)):
            continue
        rivals = [
            (use, share)
            for use, share in own
            if use.modern != word
            and share >= LEAST_RIVAL_SHARE
            and modern[use.lemma, use.modern] >= rate / 2
        ]
        if rivals:
            rival = max(rivals, key=lambda one: one[1])[0]
            kept = [
                (use, min(share, MOST_RISE * modern[use.lemma, word] / rate))
                if use.modern == word
                else (use, share)
                for use, share in own
            ]
            excess = sum(share for _, share in own) - sum(share for _, share in kept)
            found[word, casing] = [*kept, (rival, excess)]
    return found
