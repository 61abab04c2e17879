"""The tables of `evaluate`."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import astuple

from saob_search.evaluation import thesis_tables
from saob_search.evaluation.all_words_tables import (
    all_words_baseline_table,
    all_words_tables,
    headline,
)
from saob_search.evaluation.confidence_tables import confidence_chart, confidence_table
from saob_search.evaluation.listed import COMPOUNDS, LISTED, LISTED_OR_NOT, UNSEEN
from saob_search.evaluation.results import OURS, Evaluation, ListResult, WordResult
from saob_search.reporting.report import Block, Cell, Report, Section, Share, Table, percent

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
    blocks: list[Block] = [*all_words_tables(result)]
    if result.in_sentences:
        blocks.append(_sentences_table(result))
    if result.confidence:
        blocks += [confidence_table(result), confidence_chart(result)]
    if result.ranking:
        blocks.append(_ranking_table(result))
    blocks += [thesis_tables.hits_histogram(result), thesis_tables.found_table(result)]
    if result.ranking:
        blocks.append(thesis_tables.confusion_table(result))
    blocks.append(thesis_tables.distribution_table(result))
    if result.all_words_baselines:
        blocks.append(all_words_baseline_table(result))
    if result.baselines:
        blocks.append(_baseline_table(result))
    blocks += _miss_tables(result)
    figures = headline(result) or {
        "words": f"{result.words:,}",
        "get a hit": percent(result.methods[-1].found / result.words),
    }
    return Section(result.name, result.note, figures, blocks)


def _sentences_table(result: ListResult) -> Table:
    rows = [(name, *map(percent, astuple(own))) for name, own in result.in_sentences.items()]
    note = (
        "The whole text as `read` reads it. Headword: the first hit is right, or a name or foreign "
        "word is marked so. Recall and precision are those of names. Modern: equal to the list's "
        "modern form, in lower case and without punctuation."
    )
    columns = ("system", "headword", "class", "recall", "precision", "modern")
    return Table("Each word in its sentence", columns, rows, note)


def _ranking_table(result: ListResult) -> Table:
    # So that it is not taken for the headline.
    titles = {LISTED_OR_NOT: f"{LISTED_OR_NOT}, by headword"}
    rows = [
        (titles.get(name, name), one.words, Share(one.first), Share(one.first_five))
        for name, one in result.ranking.items()
    ]
    note = (
        f"Of {result.words:,} words, {result.listed:,} are listed. This table and those of the "
        "thesis set no labelled word aside, and take neither parts nor a lemma for a headword."
    )
    return Table("The right headword", ("group", "words", "first", "first five"), rows, note)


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
    return Table("Peers, and each step left out: listed words", columns, rows, note)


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
