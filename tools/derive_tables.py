"""Derive analyzers/costs.tsv and analyzers/frequencies.tsv from old texts and word pairs.

    python tools/derive_tables.py ../shared/texts ../shared/gold/gaw-train.tsv

The texts have no labels, so the default dictionary reads them with the current tables. What it
reads clearly joins the pairs, and `train` learns the costs from both. Two runs settle the tables.
"""

import argparse
import tempfile
from collections import Counter
from pathlib import Path

from saob_search import build_index, train
from saob_search.dictionary.default import lemma_by_form
from saob_search.engines.base import open_engine
from saob_search.files.text import read_text
from saob_search.letters import normalize, words_of
from saob_search.search.finder import Finder
from saob_search.search.lookup import Searcher
from saob_search.search.readings import Options
from saob_search.spelling.cost_files import read_pairs

ANALYZERS = Path(__file__).resolve().parents[1] / "analyzers"
MOST_DOUBT = 8.0
CLEAR_LEAD = 2.0
SHORTEST_PAIR = 5
# People normalised the pairs, so each of their words counts for more than a guessed one.
PAIR_WEIGHT = 3
# A word met once says more about these texts than about Swedish.
FEWEST = 2
WORDS_PER_LINE = 12

CREDIT = """\
# Made by tools/derive_tables.py from 25 public domain texts of 1526-1896 and the training pairs of
# the Gender and Work corpus (Uppsala University). See docs/language-tables.md.
"""


def read_texts(words: Counter[str], index: Path) -> tuple[Counter[str], list[tuple[str, str]]]:
    """The count of each modern form, and the (old, modern) pairs that are beyond doubt."""
    options = Options(without=frozenset({"typos", "derivations"}))
    searcher, distinct = Searcher(open_engine(index)), sorted(words)
    counts: Counter[str] = Counter()
    pairs = []
    for start in range(0, len(distinct), 2000):
        batch = distinct[start : start + 2000]
        for word, found in zip(batch, searcher.run(batch, Finder.read_whole, options), strict=True):
            readings = sorted(found, key=lambda reading: reading.cost)
            if not readings or readings[0].doubt > MOST_DOUBT:
                continue
            best = readings[0]
            counts[best.posting.form] += words[word]
            rivals = [other.cost for other in readings if other.modern != best.modern]
            if len(word) >= SHORTEST_PAIR and min(rivals, default=99) - best.cost >= CLEAR_LEAD:
                pairs.append((word, best.modern))
    return counts, pairs


def frequency_table(counts: Counter[str]) -> str:
    by_count: dict[int, list[str]] = {}
    for word, count in sorted(counts.items()):
        if count >= FEWEST:
            by_count.setdefault(int(float(f"{count:.2g}")), []).append(word)
    lines = [
        f"{count}\t{' '.join(words[start : start + WORDS_PER_LINE])}\n"
        for count, words in sorted(by_count.items(), reverse=True)
        for start in range(0, len(words), WORDS_PER_LINE)
    ]
    return "count\twords\n" + "".join(lines)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("texts", type=Path)
    parser.add_argument("pairs", type=Path)
    parser.add_argument("--index", type=Path, help="a default index built with the current tables")
    arguments = parser.parse_args()

    texts = (read_text(path) for path in sorted(arguments.texts.glob("*.txt")))
    words = Counter(word for text in texts for word in words_of(text) if word.isalpha())
    with tempfile.TemporaryDirectory() as folder:
        index = arguments.index or Path(folder, "default.sqlite")
        if not arguments.index:
            build_index(index=index)
        counts, read = read_texts(words, index)

    given = list(read_pairs(arguments.pairs))
    known = set(map(normalize, lemma_by_form()))
    for _, modern in given:
        if modern.isalpha() and normalize(modern) in known:
            counts[normalize(modern)] += PAIR_WEIGHT
    (ANALYZERS / "frequencies.tsv").write_text(
        "# How often each form of the default dictionary is met in old texts, in any spelling.\n"
        + CREDIT
        + frequency_table(counts),
        encoding="utf-8",
    )
    (ANALYZERS / "costs.tsv").write_text(
        "# The cost of writing `modern` as `old` between the modern letters `before` and `after`.\n"
        + CREDIT
        + train(given + read, from_scratch=True).table(),
        encoding="utf-8",
    )


if __name__ == "__main__":
    main()
