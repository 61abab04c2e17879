"""The table of which spellings each lexeme has in the dated texts."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

from saob_search.model import PERIODS
from tools.fit.frequencies import Shares
from tools.fit.sources import Text, Written
from tools.fit.workshop import as_table

SURE = 0.9
FEWEST = 2
"""A spelling that is met once may be a misprint. Only a lemma's, in an edited text, is kept."""
FEWEST_MACHINE_READ = 3
COLUMNS = (
    *("lemma", "word_class", "form", "spelling"),
    *(f"{period}s" for period in PERIODS),
    *("first_year", "last_year"),
)
_Row = tuple[str, str, str, str]


def _sure_rows(word: str, shares: Shares) -> list[tuple[_Row, float]]:
    """The lexemes of one lemma count together: `wara` is surely vara, noun or verb."""
    by_form: defaultdict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for use, share in shares:
        if use.form == use.modern and not (use.first_parts or use.is_derived):
            by_form[use.lemma, use.form].update({use.word_class: share})
    return [
        ((lemma, word_class, "" if form == lemma.lower() else form, word), share / classes.total())
        for (lemma, form), classes in by_form.items()
        if classes.total() >= SURE
        for word_class, share in classes.items()
    ]


def attested_table(texts: Iterable[Text], shares: Mapping[Written, Shares]) -> str:
    counts: defaultdict[_Row, list[float]] = defaultdict(lambda: [0.0] * len(PERIODS))
    evidence: defaultdict[_Row, float] = defaultdict(float)
    years: defaultdict[_Row, list[int]] = defaultdict(list)
    sure = {written: _sure_rows(written[0], own) for written, own in shares.items()}
    for text in texts:
        worth = 1 / (FEWEST if text.is_edited else FEWEST_MACHINE_READ)
        for written, count in Counter(text.words).items():
            for row, share in sure.get(written, ()):
                # Less than half a use says nothing of this text.
                if count * share >= 0.5:
                    counts[row][text.period] += count * share
                    evidence[row] += count * share * (1 if text.is_edited and not row[2] else worth)
                    years[row].append(text.year)
    kept = sorted(row for row in counts if round(evidence[row], 1) >= 1)

    def is_modern(row: _Row) -> bool:
        return row[3] == (row[2] or row[0].lower())

    # The modern spelling of a lemma is kept beside its old ones, to complete their timeline.
    respelled = {row[:3] for row in kept if not row[2] and not is_modern(row)}
    rows = [
        (*row, *(round(count) or "" for count in counts[row]), min(years[row]), max(years[row]))
        for row in kept
        if not is_modern(row) or row[:3] in respelled
    ]
    comment = (
        "How often the dated texts have each spelling of a lexeme's forms, read surely,\n"
        "and the years of the first and last such text. An empty form is the lemma itself.\n"
        "The Gender and Work records are not counted here."
    )
    return as_table(comment, COLUMNS, rows)
