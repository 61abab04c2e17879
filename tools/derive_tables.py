"""Derive analyzers/costs.tsv and analyzers/frequencies.tsv from old texts and word pairs.

    python -m tools.derive_tables ../shared/texts ../shared/gold/gaw-train.tsv

The texts have no labels, so the default dictionary reads them with the current tables. What it
reads clearly joins the pairs, and the code behind `train` learns the costs from both.
"""

import argparse
import math
import tempfile
from collections import Counter, defaultdict
from functools import partial
from itertools import chain
from pathlib import Path

from saob_search import build_index
from saob_search.engines import records
from saob_search.engines.opening import open_engine
from saob_search.engines.records import Entry
from saob_search.files.text import read_text
from saob_search.lookup.searcher import Searcher
from saob_search.match.candidates import Options
from saob_search.match.finder import Finder
from saob_search.match.readings import Reading
from saob_search.morphology.inflect import tags_of
from saob_search.parallel import batches, ordered_map, usable_cores
from saob_search.spelling.cost_files import read_pairs
from saob_search.spelling.costs import untrained_costs
from saob_search.spelling.train import learn_costs
from saob_search.text.letters import normalize
from saob_search.text.searchable import words_of
from tools.word_frequencies import Guess, class_evidence, frequency_table, in_context, shares

ANALYZERS = Path(__file__).resolve().parents[1] / "analyzers" / "fitted"
MOST_DOUBT = 8.0
CLEAR_SHARE = 0.9
SHORTEST_PAIR = 5
# Foreign words and names get misread in a few ways, which must not become rules.
FEWEST_GUESSED_PAIRS = 12
# The pairs come from court records, a kind of text that the others lack.
PAIR_WEIGHT = 3
ORIGIN_DOUBTS = {records.NAME: 1.5, records.PARADIGM_FORM: 1.0}
# The costs are odds among respelled words, and most words are not respelled.
RESPELLING_DOUBT = 1.5
STRAY_LEMMA_DOUBT = 4.0

CREDIT = """\
# Made by tools/derive_tables.py from 25 public domain texts of 1526-1896, the training pairs of the
# Gender and Work corpus (Uppsala University) and simplemma. See docs/language-tables.md.
"""


def guesses_of(reading: Reading) -> list[Guess]:
    entry, posting = Entry.unpack(reading.entry), reading.posting
    headword = normalize(entry.headword)
    has_ending = bool(reading.ending.text or posting.cut)
    form = "" if has_ending else posting.form
    doubt = (
        reading.doubt
        + ORIGIN_DOUBTS.get(posting.origin, 0)
        + RESPELLING_DOUBT * bool(reading.edits)
    )
    paradigms = (name.rstrip("?") for name in entry.paradigms.split())
    # One tag for each paradigm, or the rare imperative would look as common as the infinitive.
    tags = {tag for name in paradigms for tag in tags_of(headword, name, reading.modern)[:1]}
    cells = [(tag[0], tag) for tag in sorted(tags)]
    cells = cells or [("", "ending" if has_ending else "base" if form == headword else "listed")]
    return [Guess(headword, form, reading.modern, *cell, doubt) for cell in cells]


def doubting_stray_lemmas(guesses: list[Guess]) -> list[Guess]:
    """simplemma lists some inflected nouns as lemmas of their own: klockan, penningar."""
    nouns = {g.modern for g in guesses if g.word_class == "N" and g.modern != g.headword}
    return [
        guess._replace(doubt=guess.doubt + STRAY_LEMMA_DOUBT)
        if guess.cell == "base" and guess.modern in nouns and len(guess.modern) > SHORTEST_PAIR
        else guess
        for guess in guesses
    ]


def normalised_as(guesses: list[Guess], moderns: Counter[str]) -> list[Guess]:
    """Where people have normalised the word, other readings are doubted: `at` is att, not AT."""
    attested = [guess.doubt for guess in guesses if guess.modern in moderns]
    if not attested:
        return guesses
    most, least = max(moderns.values()), min(attested)

    def doubt(guess: Guess) -> float:
        own = guess.doubt - least * (guess.modern in moderns)
        return own + math.log((most + 1) / (moderns[guess.modern] + 1))

    return [guess._replace(doubt=doubt(guess)) for guess in guesses]


def read(searcher: Searcher, without: set[str], words: list[str]) -> list[list[Guess]]:
    options = Options(without=frozenset({"typos", "derivations", "frequency", *without}))
    return [
        doubting_stray_lemmas(
            [guess for one in readings if one.doubt <= MOST_DOUBT for guess in guesses_of(one)]
        )
        for readings in searcher.run(words, Finder.read_whole, options)
    ]


def read_all(searcher: Searcher, words: Counter[str], *without: str) -> dict[str, list[Guess]]:
    work = partial(read, searcher, set(without))
    found = ordered_map(work, batches(sorted(words), 1000), usable_cores(), done_here=0)
    return {w: own for w, own in zip(sorted(words), chain.from_iterable(found), strict=True) if own}


def derive(texts: Path, pairs: list[tuple[str, str]], index: Path) -> None:
    searcher = Searcher(open_engine(index))
    paths = sorted(texts.glob("*.txt"))
    running = [[word for word in words_of(read_text(path)) if word.isalpha()] for path in paths]
    old = Counter(chain.from_iterable(running))
    modern = Counter(normalize(word) for _, word in pairs if word.isalpha())
    old_guesses = read_all(searcher, old)
    modern_guesses = read_all(searcher, modern, "spelling", "predicted")
    evidence = class_evidence(running, old_guesses)
    moderns: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for spelling, word in pairs:
        moderns[normalize(spelling)][normalize(word)] += 1
    words = [
        (float(old[w]), normalised_as(in_context(own, evidence.get(w, {})), moderns[w]))
        for w, own in old_guesses.items()
    ]
    words += [(PAIR_WEIGHT * modern[word], own) for word, own in modern_guesses.items()]
    shared = [
        list(zip(own, p, strict=True)) for (_, own), p in zip(words, shares(words), strict=True)
    ]

    classes: dict[str, frozenset[str]] = {}
    for packed, _ in searcher.engine.articles():
        entry = Entry.unpack(packed)
        if not entry.headword.isupper() and entry.headword.isalpha():
            headword = normalize(entry.headword)
            classes[headword] = classes.get(headword, frozenset()) | set(entry.classes.split())
    counted = ((g, n * p) for (n, _), own in zip(words, shared, strict=True) for g, p in own)
    (ANALYZERS / "frequencies.tsv").write_text(
        "# How often each headword and its forms are met in old texts, in any spelling, and how\n"
        "# many compounds of the default dictionary it begins and ends.\n"
        + CREDIT
        + frequency_table(counted, classes),
        encoding="utf-8",
    )

    clear = [
        (word, spelling)
        for word, own in zip(old_guesses, shared, strict=False)
        if len(word) >= SHORTEST_PAIR
        for spelling in {guess.modern for guess, _ in own}
        if sum(share for guess, share in own if guess.modern == spelling) >= CLEAR_SHARE
    ]
    guessed = learn_costs(pairs + clear, untrained_costs(), FEWEST_GUESSED_PAIRS)
    # People's pairs have the last word, and the texts fill in what they are too few to show.
    training = learn_costs(pairs, guessed.costs)
    (ANALYZERS / "costs.tsv").write_text(
        "# The cost of writing `modern` as `old` between the modern letters `before` and `after`.\n"
        + CREDIT
        + training.table(),
        encoding="utf-8",
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("texts", type=Path)
    parser.add_argument("pairs", type=Path)
    parser.add_argument("--index", type=Path, help="a default index that is already built")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        index = arguments.index or Path(folder, "default.sqlite")
        if not arguments.index:
            build_index(index=index)
        derive(arguments.texts, list(read_pairs(arguments.pairs)), index)


if __name__ == "__main__":
    main()
