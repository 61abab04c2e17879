"""The tables of `replay`."""

from collections.abc import Iterator

from saob_search.lookup.certainty import LIKELY
from saob_search.replaying.comparison import Comparison, kind_of_change, top_label
from saob_search.replaying.entries import describe_sources
from saob_search.replaying.replay import Replay
from saob_search.reporting.measures import ratio
from saob_search.reporting.report import Histogram, Report, Section, Share, Table, percent


def replay_report(replay: Replay, top: int) -> Report:
    sections = [_log_section(replay)]
    if replay.against:
        sections.append(_comparison_section(replay, replay.against, top))
    alerts = [f"{breach.capitalize()}." for breach in replay.breaches]
    notes = [f"Index: {replay.index}", *describe_sources(replay.logs)]
    if replay.full_text:
        notes.append("Run as full-text searches: a hit is an article or passage, never a guess.")
    return Report("Log replay", notes, sections, replay.as_json, lambda: _csv_rows(replay), alerts)


def _log_section(replay: Replay) -> Section:
    series = {"distinct queries": replay.by_distinct, "all searches": replay.weighted}
    guess_rate = ratio(replay.guesses, replay.weighted.total)
    guess_rates = ratio(replay.distinct_guesses, replay.by_distinct.total), guess_rate
    spread = [
        (
            *(name, Share(one.zero_hit_rate), Share(guessed)),
            *(one.mean, one.median, one.p90, one.p99, one.most),
        )
        for (name, one), guessed in zip(series.items(), guess_rates, strict=True)
    ]
    kinds = [
        (
            match,
            *(tally.queries, Share(ratio(tally.queries, replay.weighted.total))),
            *(tally.distinct, Share(ratio(tally.distinct, replay.by_distinct.total))),
        )
        for match, tally in replay.matches.items()
    ]
    latency = replay.latency_ms
    in_all = "All the searches" if replay.full_text else "With the rest in batches, all the lookups"
    tables = [
        Table(
            "Hit counts",
            ("over", "no hits", "only guesses", "mean", "median", "p90", "p99", "most"),
            spread,
            f"Only guesses: there are hits, but no headword has a confidence of {LIKELY}. "
            "Failed queries are in no rate or distribution.",
        ),
        Table("Kind of the top hit", ("match", "searches", "share", "distinct", "share"), kinds),
        Table(
            "Latency, in milliseconds",
            ("timed", "p50", "p90", "p99", "most"),
            [(f"{latency.sampled:,} queries", latency.p50, latency.p90, latency.p99, latency.most)],
            "A random sample of the distinct queries, each run alone and once. "
            f"{in_all} took {replay.seconds:,.1f} s.",
        ),
        Table(
            "Most frequent with no hits",
            ("query", "searches"),
            [(one.query, one.count) for one in replay.top_zero_hits],
        ),
        Table(
            "Most frequent with only guesses",
            ("query", "best guess", "searches"),
            [(one.query, one.lemma, one.count) for one in replay.top_guesses],
            "Candidates for the editors: the dictionary may lack the word, or this spelling of it.",
            text_columns=(0, 1),
        ),
        Table(
            f"Most frequent with more than {replay.too_many:,} hits",
            ("query", "searches", "hits"),
            [(one.query, one.count, one.hits) for one in replay.top_too_many],
        ),
        Table(
            "Most frequent that failed",
            ("query", "cause", "searches"),
            [(one.query, one.error, one.count) for one in replay.top_failed],
            text_columns=(0, 1),
        ),
    ]
    figures = {
        "searches": f"{replay.queries:,}",
        "distinct queries": f"{replay.distinct:,}",
        "of the searches get no hit": percent(replay.weighted.zero_hit_rate),
        "of the searches get only guesses": percent(guess_rate),
        "searches failed": f"{replay.failed:,}",
    }
    skipped = (
        f"Lines skipped: {replay.lines_without_query:,} with no query, "
        f"{replay.unreadable_lines:,} unreadable."
    )
    return Section(
        "Searches",
        skipped if replay.lines_without_query or replay.unreadable_lines else "",
        figures,
        [Histogram.of("Hits per query", series), *(table for table in tables if table.rows)],
    )


def _comparison_section(replay: Replay, against: Comparison, top: int) -> Section:
    kinds = {"lost": against.lost, "changed at the top": against.changed, "gained": against.gained}
    searches = {kind: sum(change.count for change in own) for kind, own in kinds.items()}
    totals = [
        (kind, len(own), searches[kind], Share(ratio(searches[kind], replay.queries)))
        for kind, own in kinds.items()
    ]
    failed = f"Not compared, since they failed: {against.not_compared:,} queries."
    columns = ("queries", "distinct", "searches", "share")
    tables = [Table("Differences", columns, totals, failed if against.not_compared else "")]
    tables += [
        Table(
            kind.capitalize(),
            ("query", "before", "after", "searches"),
            [(one.query, one.before or None, one.after or None, one.count) for one in own[:top]],
            f"The {top:,} most frequent. JSON and CSV have all." if len(own) > top else "",
            text_columns=(0, 1, 2),
        )
        for kind, own in kinds.items()
        if own and top
    ]
    return Section("Comparison", f"Before: {against.index}. After: {replay.index}.", blocks=tables)


def _csv_rows(replay: Replay) -> Iterator[tuple[str | int | None, ...]]:
    extra = ("hits_before", "top_before", "change") if replay.against else ()
    yield "query", "count", "hits", "top", "match", "error", *extra, "guess"
    for query, count in replay.counts.items():
        own = replay.outcomes[query]
        row = (query, count, own.hits, top_label(own), own.match, own.error)
        if old := replay.other_outcomes.get(query):
            yield *row, old.hits, top_label(old), kind_of_change(old, own), own.guess
        else:
            yield *row, own.guess
