"""The distinct words of a text, counted in one scan."""

from collections import Counter
from itertools import pairwise
from operator import itemgetter

from saob_search.text.broken_words import hyphen_habits, split_at_gaps
from saob_search.text.scanner import piece_pattern


class Vocabulary:
    def __init__(self, text: str) -> None:
        pieces = piece_pattern(across_gaps=True).finditer(text)
        self.counts: Counter[str] = Counter(filter(None, map(itemgetter("word"), pieces)))
        """As printed. Words with gaps between them, as in `konun- gen`, count as one."""
        self.broken: dict[str, list[str]] = {}
        """Those with gaps, each as its words and gaps in turn."""
        self.printed_words: list[str] = []
        """Every word, and every pair that may be one broken word."""
        for printed in self.counts:
            if printed.isalpha() or len(parts := split_at_gaps(printed)) == 1:
                self.printed_words.append(printed)
            else:
                self.broken[printed] = parts
                self.printed_words += [*parts[::2], *map("".join, pairwise(parts[::2]))]
        self.hyphenated = hyphen_habits(self.printed_words)
