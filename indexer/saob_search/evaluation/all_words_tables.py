"""Draw the headline of `all_words.py`."""

from collections.abc import Iterator

from saob_search.evaluation.all_words import DISTINCT, DISTINCT_UNSEEN, RUNNING
from saob_search.evaluation.results import OURS, ListResult
from saob_search.reporting.report import Cell, Share, Table, percent


def headline(result: ListResult) -> dict[str, str]:
    figures: dict[str, str] = {}
    for group, short in ((DISTINCT, "distinct"), (RUNNING, "running")):
        if one := result.all_words.get(group):
            figures |= {
                f"{group}, listed or not": f"{one.words:,}",
                f"right ({short})": percent(one.right),
                f"wrong ({short})": percent(one.wrong),
                f"unanswered ({short})": percent(one.unanswered),
            }
    return figures


def all_words_tables(result: ListResult) -> Iterator[Table]:
    groups = result.all_words.items()
    rows: list[tuple[Cell, ...]]
    if groups:
        rows = [
            (
                name,
                one.words,
                Share(one.right),
                *map(percent, (one.wrong, one.unanswered, one.first_five, one.glossed)),
            )
            for name, one in groups
        ]
        note = (
            "Right: the first hit has an accepted headword or lemma, or a compound's parts. "
            "Five: one of the first five has. Gloss: the right first hits, splits aside, that "
            "have one. Words marked as names, foreign or junk are set aside, and from the "
            "distinct words also those of one letter."
        )
        columns = ("group", "words", "right", "wrong", "no hit", "five", "gloss")
        yield Table("All words, listed or not", columns, rows, note)
    if any(one.right_only_by_lemma or one.first_five_only_by_lemma for _, one in groups):
        rows = [
            (name, Share(one.right_only_by_lemma), Share(one.first_five_only_by_lemma))
            for name, one in groups
        ]
        note = "Take these from the shares above to judge by headwords and parts alone."
        yield Table("Right only by the lemma", ("group", "right", "five"), rows, note)
    if result.names_and_foreign:
        rows = [
            (name, one.words, one.answered, Share(one.answered / one.words))
            for name, one in result.names_and_foreign.items()
        ]
        yield Table("Names and foreign words", ("group", "words", "get a hit", "share"), rows)


def all_words_baseline_table(result: ListResult) -> Table:
    further = {DISTINCT_UNSEEN: "unseen", RUNNING: "running"}
    further = {group: short for group, short in further.items() if group in result.all_words}
    main = DISTINCT if DISTINCT in result.all_words else RUNNING
    rows: list[tuple[Cell, ...]] = [
        (
            name,
            Share(own[main].right),
            *map(percent, (own[main].wrong, own[main].unanswered, own[main].first_five)),
            *(percent(own[group].right) for group in further),
        )
        for name, own in ({OURS: result.all_words} | result.all_words_baselines).items()
    ]
    told = [f"{short.capitalize()}: right, of the {group}." for group, short in further.items()]
    return Table(
        "Peers, and each step left out: all words",
        ("system", "right", "wrong", "no hit", "five", *further.values()),
        rows,
        " ".join([f"Of the {main}.", *told]),
    )
