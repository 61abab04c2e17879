"""Old and modern spellings of the same word, from a verse in three Bibles."""

import gzip
from collections import Counter, defaultdict
from pathlib import Path

from saob_search.spelling.key import spelling_key
from tools.fit.words import written_words

HELD_OUT = 10
"""Every tenth verse is never trained on, so that searches can be measured on it."""
FEWEST_VERSES = 2


def bible_pairs(path: Path) -> Counter[tuple[str, str]]:
    """An old word is paired with the only word of its verse in 1917 that has its spelling key."""
    with gzip.open(path, "rt", encoding="utf-8") as file:
        rows = [line.split("\t")[1:] for line in file][1:]
    verses = [
        [{word for word, _ in written_words(text)} for text in row]
        for number, row in enumerate(rows)
        if number % HELD_OUT
    ]
    words = sorted({word for verse in verses for own in verse for word in own})
    keys = dict(zip(words, spelling_key().of_all(words), strict=True))
    pairs: Counter[tuple[str, str]] = Counter()
    for karl_xii, of_1873, modern in verses:
        by_key = defaultdict(list)
        for word in modern:
            by_key[keys[word]].append(word)
        olds = karl_xii | of_1873
        for old in olds:
            alike = by_key[keys[old]]
            if old in modern:
                pairs[old, old] += 1
            # A modern word that the old verse has too is accounted for.
            elif len(alike) == 1 and not (alike[0] in karl_xii and alike[0] in of_1873):
                pairs[old, alike[0]] += 1
    return Counter({pair: count for pair, count in sorted(pairs.items()) if count >= FEWEST_VERSES})
