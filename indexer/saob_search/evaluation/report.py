"""The tables of `evaluate`."""

from collections import defaultdict
from collections.abc import Iterator

from saob_search.evaluation.evaluate import (
    COMPOUNDS,
    LISTED,
    OURS,
    UNSEEN,
    Evaluation,
    ListResult,
    WordResult,
)
from saob_search.evaluation.thesis import FULL_LOOKUP, MethodResult
from saob_search.reporting.report import Cell, Histogram, Report, Section, Share, Table, percent

EXAMPLES = 3
_SHORT_GROUPS = {LISTED: "", UNSEEN: "unseen ", COMPOUNDS: "parts "}


def evaluation_report(evaluation: Evaluation) -> Report:
    sections = [_list_section(result) for result in evaluation.lists]
    if evaluation.random_strings:
        rows = [(name, Share(rate)) for name, rate in evaluation.random_hit_rate.items()]
        note = f"{evaluation.random_strings:,} seeded strings of 8 to 12 letters. Fewer is better."
        table = Table("Strings that get any hit", ("system", "share"), rows)
        sections.append(Section("Random letters", note, blocks=[table]))
    return Report(
        "Evaluation",
        [f"Index: {evaluation.index}", evaluation.context, *evaluation.warnings],
        sections,
        evaluation.as_json,
        lambda: _csv_rows(evaluation),
    )


def _list_section(result: ListResult) -> Section:
    full = result.methods[-1]
    figures = {"words": f"{result.words:,}"}
    blocks: list[Table | Histogram] = []
    if listed := result.ranking.get(LISTED):
        figures |= {
            "listed in the dictionary": f"{listed.words:,}",
            "of those, right first": percent(listed.first),
            "in the first five": percent(listed.first_five),
        }
        rows = [
            (name, one.words, Share(one.first), Share(one.first_five))
            for name, one in result.ranking.items()
        ]
        blocks.append(Table("The right answer", ("group", "words", "first", "first five"), rows))
    else:
        figures["get a hit"] = percent(full.found / result.words)
    hits = {(one.method, one.variants): one.hits for one in result.methods}
    series = {
        "inflection": hits["with inflection", False],
        "inflection and variants": hits["with inflection", True],
        FULL_LOOKUP: full.hits,
    }
    blocks += [Histogram.of("Hits per word", series), _found_table(result)]
    if listed:
        blocks.append(_confusion_table(result))
    blocks.append(_distribution_table(result))
    if result.baselines:
        blocks.append(_baseline_table(result))
    blocks += _miss_tables(result)
    return Section(result.name, result.note, figures, blocks)


def _name(one: MethodResult) -> str:
    return one.method + (" + variants" if one.variants and one.method != FULL_LOOKUP else "")


def _found_table(result: ListResult) -> Table:
    columns = ["method", "found", "not found", "share"]
    note = "Variants are the generated and predicted spellings. Found: at least one hit."
    if result.ranking:
        columns += ["right", "first", "first five"]
        note += " Right: listed words with a right headword among the hits."
    rows = []
    for one in result.methods:
        row: list[Cell] = [_name(one), one.found, result.words - one.found]
        row.append(Share(one.found / result.words))
        if one.ranking:
            row += [
                Share(one.right_found),
                *map(percent, (one.ranking.first, one.ranking.first_five)),
            ]
        rows.append(row)
    return Table("Words found, by the thesis's methods", columns, rows, note)


def _confusion_table(result: ListResult) -> Table:
    rows = [
        (
            _name(one),
            *(cells.true_positive, cells.false_positive, cells.false_negative, cells.true_negative),
            *(None if x is None else f"{x:.3f}" for x in (cells.precision, cells.recall, cells.f)),
        )
        for one in result.methods
        if (cells := one.confusion)
    ]
    return Table(
        "Confusion matrix",
        ("method", "TP", "FP", "FN", "TN", "precision", "recall", "F"),
        rows,
        "TP: listed and found. FP: unlisted but found. FN: listed but not found. "
        "As in the thesis, any hit for an unlisted word is false, even a rightly split compound.",
    )


def _distribution_table(result: ListResult) -> Table:
    rows: list[tuple[Cell, ...]] = []
    for one in result.methods:
        counts = [one.hits.histogram.get(hits, 0) for hits in range(1, 6)]
        more = one.found - sum(counts)
        rows.append((_name(one), *counts, more, one.hits.most, one.hits.mean_when_found))
    columns = ("method", *"12345", "6+", "most", "mean")
    return Table("Found words, by number of hits", columns, rows)


def _baseline_table(result: ListResult) -> Table:
    groups = [group for group in _SHORT_GROUPS if group in result.ranking]
    columns = ["system"]
    for group in groups:
        columns += [f"{_SHORT_GROUPS[group]}first", f"{_SHORT_GROUPS[group]}five"]
    rows: list[tuple[Cell, ...]] = [
        (name, *(Share(x) for g in groups for x in (own[g].first, own[g].first_five)))
        for name, own in ({OURS: result.ranking} | result.baselines).items()
    ]
    told = [f"{_SHORT_GROUPS[group].strip().capitalize()}: {group}." for group in groups[1:]]
    note = " ".join(["Listed words with the right headword first, and in the first five.", *told])
    return Table("Peers, and each step left out", columns, rows, note)


def _wanted(word: WordResult) -> str:
    return " + ".join(word.parts) if word.parts and not word.listed else "|".join(word.headwords)


def _miss_tables(result: ListResult) -> Iterator[Table]:
    by_cause = defaultdict(list)
    for word in result.results:
        if word.cause:
            by_cause[word.cause].append(word)
    causes = sorted(by_cause.items(), key=lambda item: (item[0].split(":")[0], -len(item[1])))
    if causes:
        rows = [(cause, len(words), Share(len(words) / result.words)) for cause, words in causes]
        yield Table("Misses by cause", ("cause", "words", "of the list"), rows)
    for cause, words in causes:
        listing = [(w.word, _wanted(w), w.rank, ", ".join(w.top[:EXAMPLES])) for w in words]
        columns = ("word", "wanted", "rank", "got")
        yield Table(cause.capitalize(), columns, listing, text_columns=(0, 1, 3), is_folded=True)


def _csv_rows(evaluation: Evaluation) -> Iterator[tuple[str | int | None, ...]]:
    yield "list", "word", "headwords", "parts", "listed", "hits", "rank", "match", "top", "cause"
    for result in evaluation.lists:
        for word in result.results:
            labels = "|".join(word.headwords), "+".join(word.parts)
            listed = None if word.listed is None else int(word.listed)
            found = word.hits, word.rank, word.match, "|".join(word.top)
            yield result.name, word.word, *labels, listed, *found, word.cause
