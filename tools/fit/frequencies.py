"""The table of how common each lexeme and form is, by century."""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from saob_search.indexing.usage import table_lemma
from saob_search.model import PERIODS, Analysis
from saob_search.morphology.endings import cut_stems, genitives, links
from saob_search.text.letters import normalize
from tools.fit.workshop import as_table

PER_WORDS = 10_000_000
# A word met once says more about these texts than about Swedish.
FEWEST = 1.5
SHORTEST_PART = 2
SHORTEST_REST = 4
COLUMNS = (
    *("lemma", "word_class", *(f"{period}s" for period in PERIODS)),
    *("as_first_part", "as_last_part", "forms"),
)


class Use(NamedTuple):
    """What a word of a text is a use of."""

    lemma: str
    """Of a compound, that of its last part."""
    form: str
    """Empty when the word adds an ending to the dictionary's form, other than a genitive."""
    modern: str
    word_class: str = ""
    """Empty where the dictionary states none."""
    first_parts: tuple[str, ...] = ()
    is_derived: bool = False


Shares = list[tuple[Use, float]]


def _lemma(analysis: Analysis) -> str:
    return table_lemma(normalize(analysis.lexeme.headword), analysis.posting.capitals)


def use_of(analysis: Analysis) -> Use:
    posting, firsts = analysis.posting, analysis.parts[:-1]
    is_own_form = not posting.cut and analysis.ending in ("", *genitives())
    return Use(
        _lemma(analysis),
        posting.form if is_own_form else "",
        analysis.prefix + "".join(part.modern for part in firsts) + analysis.modern,
        min(analysis.lexeme.classes)
        if analysis.lexeme.word_class and analysis.lexeme.classes
        else "",
        tuple(map(_lemma, firsts)),
        bool(analysis.prefix) or analysis.is_derivation,
    )


class Tally:
    """Counts of uses, by period."""

    def __init__(self) -> None:
        self.sizes = [0.0] * len(PERIODS)
        self.counts: defaultdict[Use, list[float]] = defaultdict(lambda: [0.0] * len(PERIODS))
        self.raw: defaultdict[Use, float] = defaultdict(float)
        self.compounds: defaultdict[tuple[str, ...], float] = defaultdict(float)

    def add(self, period: int, count: float, shares: Shares, weight: float = 1.0) -> None:
        self.sizes[period] += count * weight
        for use, share in shares:
            if use.first_parts:
                parts = (*use.first_parts, use.lemma)
                self.compounds[parts] = max(self.compounds[parts], share)
            elif not use.is_derived:
                use = use._replace(modern="")
                self.counts[use][period] += count * weight * share
                self.raw[use] += count * share


def part_counts(
    classes: Mapping[str, frozenset[str]], counts: Mapping[str, float]
) -> tuple[Counter[str], Counter[str]]:
    """How many compound headwords each headword begins, and how many it ends."""
    beginnings: defaultdict[str, set[str]] = defaultdict(set)
    for headword in classes:
        for stem, cut in cut_stems(headword):
            for link in links():
                if cut in link.costs:
                    beginnings[stem + link.text].add(headword)

    def fame(headword: str) -> float:
        return math.log(2 + counts.get(headword, 0))

    firsts: Counter[str] = Counter()
    lasts: Counter[str] = Counter()
    for compound, own in classes.items():
        splits = [
            (fame(first) * len(first) * fame(last) * len(last), last)
            for joint in range(SHORTEST_PART, len(compound) - SHORTEST_PART + 1)
            if own & classes.get(last := compound[joint:], frozenset())
            and max(joint, len(last)) >= SHORTEST_REST
            for first in beginnings.get(compound[:joint], ())
        ]
        if splits:
            _, last = max(splits)
            lasts[last] += 1
            # Of the headwords that could be this beginning (tanke, tanka), a noun usually is.
            rivals = beginnings[compound.removesuffix(last)]
            firsts[max(sorted(rivals), key=lambda r: fame(r) * (1 + ("noun" in classes[r])))] += 1
    return firsts, lasts


def frequency_table(
    tally: Tally,
    classes: Mapping[str, frozenset[str]],
) -> str:
    """`classes` has those of each headword in lower case."""
    raw: defaultdict[tuple[str, ...], float] = defaultdict(float)
    rates: defaultdict[tuple[str, str], list[float]] = defaultdict(lambda: [0.0] * len(PERIODS))
    forms: defaultdict[tuple[str, str], defaultdict[str, float]]
    forms = defaultdict(lambda: defaultdict(float))
    totals: defaultdict[str, float] = defaultdict(float)
    for use, count in tally.raw.items():
        lexeme = (use.lemma, use.word_class)
        totals[use.lemma] += count
        raw[lexeme] += count
        raw[*lexeme, use.form] += count
        for period, (own, size) in enumerate(zip(tally.counts[use], tally.sizes, strict=True)):
            rate = PER_WORDS * own / (size or 1)
            rates[lexeme][period] += rate
            forms[lexeme][use.form] += rate / len(PERIODS)

    firsts, lasts = part_counts(classes, totals)
    for (*first_parts, last), share in tally.compounds.items():
        firsts.update(dict.fromkeys(first_parts, share))
        lasts.update({last: share})

    def cell(number: float) -> str:
        return str(round(float(f"{number:.2g}")) or "")

    met = {lexeme for lexeme in rates if raw[lexeme] >= FEWEST}
    lemmas = {lemma for lemma, _ in met}
    met |= {(lemma, "") for lemma in (firsts | lasts).keys() - lemmas}
    rows = []
    for lemma, word_class in sorted(met):
        lexeme = (lemma, word_class)
        own = (f for f in sorted(forms[lexeme]) if f.isalpha() and raw[*lexeme, f] >= FEWEST)
        counted = " ".join(f"{form}:{cell(forms[lexeme][form]) or 1}" for form in own)
        by_period = [cell(rate) if raw[lexeme] >= FEWEST else "" for rate in rates[lexeme]]
        # These belong to the lemma, so only its first row has them.
        parts = [cell(table.pop(lemma, 0)) for table in (firsts, lasts)]
        if any(by_period + parts):
            rows.append([*lexeme, *by_period, *parts, counted.replace("  ", " ")])
    comment = (
        "How often each lexeme is met, in any spelling, in ten million words of each century;\n"
        "how many different compounds its lemma begins and ends; and the mean for each form."
    )
    return as_table(comment, COLUMNS, rows)
