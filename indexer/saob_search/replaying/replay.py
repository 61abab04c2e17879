"""`replay`: what the readers in a search log would find."""

import time
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from contextlib import nullcontext
from dataclasses import asdict, dataclass, field, fields, is_dataclass
from itertools import count, islice
from os import PathLike
from typing import Any

from saob_search.engines.opening import Target
from saob_search.errors import InputError
from saob_search.index import Index, opened
from saob_search.progress import Progress, Warn
from saob_search.replaying.comparison import Comparison, Threshold, compare
from saob_search.replaying.entries import LogSource
from saob_search.replaying.logs import DEFAULT_PARAMETER, QueryLog, read_logs
from saob_search.replaying.runner import Outcome, Runner, SearchRunner
from saob_search.reporting.measures import Distribution, percentile

_TICKS_PER_UPDATE = 100


@dataclass(frozen=True)
class Latency:
    """In milliseconds, of a random sample of the distinct queries, each run alone and once."""

    sampled: int
    p50: float | None
    p90: float | None
    p99: float | None
    most: float | None


@dataclass(frozen=True)
class Tally:
    queries: int
    distinct: int


@dataclass(frozen=True)
class Listed:
    query: str
    count: int
    hits: int | None
    error: str = ""


@dataclass(frozen=True)
class Guessed:
    """A query with only guesses: a candidate for a new article or spelling."""

    query: str
    count: int
    lemma: str
    """Of the best guess."""


@dataclass(frozen=True)
class Replay:
    """`queries`, `failed`, `zero_hits`, `guesses` and `histogram` count every occurrence."""

    queries: int
    distinct: int
    failed: int
    zero_hits: int
    histogram: dict[int, int]
    index: str
    weighted: Distribution
    by_distinct: Distribution
    matches: dict[str, Tally]
    """By the kind of the top hit."""
    latency_ms: Latency
    seconds: float
    """For all the lookups in `index`, most of them batched."""
    too_many: int
    top_zero_hits: list[Listed]
    top_too_many: list[Listed]
    top_failed: list[Listed]
    engine_failures: int
    """Distinct queries that an engine failed to answer; the other failures are beyond a limit."""
    unreadable_lines: int
    lines_without_query: int
    against: Comparison | None
    breaches: list[str]
    warnings: list[str]
    guesses: int
    """Searches that get hits, but none that is likely. No zero hit is among them."""
    distinct_guesses: int
    top_guesses: list[Guessed]
    full_text: bool
    """The queries were run as searches, whose hits are never guesses."""
    logs: list[LogSource]
    counts: Mapping[str, int] = field(repr=False)
    """Every distinct query, the most frequent first. This and what follows are not in the JSON."""
    outcomes: Mapping[str, Outcome] = field(repr=False)
    other_outcomes: Mapping[str, Outcome] = field(repr=False)

    def as_json(self) -> dict[str, Any]:
        return {one.name: _plain(getattr(self, one.name)) for one in fields(self) if one.repr}


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain(one) for key, one in value.items()}
    if isinstance(value, list):
        return [_plain(one) for one in value]
    return asdict(value) if is_dataclass(value) and not isinstance(value, type) else value


def replay(
    logs: Target | Iterable[Target],
    index: Index | Target | None = None,
    *,
    against: Index | Target | None = None,
    parameter: str = DEFAULT_PARAMETER,
    count_column: str | None = None,
    format: str | None = None,
    too_many: int = 20,
    top: int = 20,
    max_lost: int | str | None = None,
    max_changed: int | str | None = None,
    max_zero_hits: int | str | None = None,
    max_guesses: int | str | None = None,
    full_text: bool = False,
    year: int | None = None,
    workers: int = 0,
    encoding: str | None = None,
    delimiter: str | None = None,
    warn: Warn | None = None,
    progress: Progress | None = None,
) -> Replay:
    """Look up each distinct query of some logs once, and with `against` in an older index too.

    A limit is a number of distinct queries, or a share of all searches such as "0.5%". Those that
    are exceeded are told in `breaches`. `max_guesses` does not count the queries with no hit.
    `workers` is a number of processes, 0 for one a core. `count_column` is the name or number of
    the column that counts the searches, or "none" where each row is one search. With `full_text`
    the queries are run as `search` runs them, one at a time.
    """
    if min(too_many, top, workers) < 0:
        raise InputError("too_many, top and workers cannot be negative")
    if against == "" or (against is None and (max_lost, max_changed) != (None, None)):
        raise InputError("name the index to compare with in --against")
    if full_text and (year, max_guesses) != (None, None):
        raise InputError("--year and --max-guesses are for lookups, not for --full-text")
    limits = {
        "lost": max_lost,
        "changed": max_changed,
        "with no hits": max_zero_hits,
        "with only guesses": max_guesses,
    }
    thresholds = [Threshold.parse(what, one) for what, one in limits.items() if one is not None]
    paths = [logs] if isinstance(logs, str | PathLike) else list(logs)
    if not paths:
        raise InputError("give at least one log")

    with opened(index) as own, nullcontext() if against is None else opened(against) as other:
        # Before a long log is read.
        for one in filter(None, (own, other)):
            one.info()
        log = read_logs(
            paths,
            parameter=parameter,
            count_column=count_column,
            format=format,
            encoding=encoding,
            delimiter=delimiter,
            as_typed=full_text,
        )
        for warning in log.warnings:
            if warn:
                warn(warning)
        if thresholds and not log.counts:
            raise InputError("the logs hold no query, so no limit can be checked")
        log.counts = Counter(dict(log.counts.most_common()))
        queries, ticks = list(log.counts), count(1)
        total = len(queries) * (2 if other else 1)

        def tick() -> None:
            done = next(ticks)
            if progress and (done % _TICKS_PER_UPDATE == 0 or done == total):
                progress(done, total)

        def runner(one: Index) -> Runner:
            return SearchRunner(one, tick) if full_text else Runner(one, year, workers, tick)

        run, other_run = runner(own), None
        start = time.perf_counter()
        run.run(queries)
        seconds = time.perf_counter() - start
        comparison = None
        if other:
            other_run = runner(other)
            other_run.run(queries, timed=0)
            comparison = compare(other.name, log.counts.items(), other_run.outcomes, run.outcomes)

        def listed() -> Iterator[Listed]:
            for query, frequency in log.counts.items():
                yield Listed(query, frequency, run.outcomes[query].hits, run.outcomes[query].error)

        def guessed() -> Iterator[Guessed]:
            for query, frequency in log.counts.items():
                if lemma := run.outcomes[query].guess:
                    yield Guessed(query, frequency, lemma)

        weighted, by_distinct, matches = _summarise(log, run.outcomes)
        searches = log.counts.total()
        return Replay(
            queries=searches,
            distinct=len(queries),
            failed=searches - weighted.total,
            zero_hits=weighted.histogram.get(0, 0),
            histogram=weighted.histogram,
            index=own.name,
            weighted=weighted,
            by_distinct=by_distinct,
            matches=matches,
            latency_ms=_latency(run.latencies),
            seconds=round(seconds, 3),
            too_many=too_many,
            top_zero_hits=list(islice((one for one in listed() if one.hits == 0), top)),
            top_too_many=list(islice((one for one in listed() if (one.hits or 0) > too_many), top)),
            top_failed=list(islice((one for one in listed() if one.hits is None), top)),
            engine_failures=run.engine_failures + (other_run.engine_failures if other_run else 0),
            unreadable_lines=log.unreadable,
            lines_without_query=log.without_query,
            against=comparison,
            breaches=_breaches(thresholds, log, run.outcomes, comparison),
            warnings=log.warnings,
            guesses=sum(one.count for one in guessed()),
            distinct_guesses=sum(1 for _ in guessed()),
            top_guesses=list(islice(guessed(), top)),
            full_text=full_text,
            logs=log.sources,
            counts=log.counts,
            outcomes=run.outcomes,
            other_outcomes=other_run.outcomes if other_run else {},
        )


def _summarise(
    log: QueryLog, outcomes: Mapping[str, Outcome]
) -> tuple[Distribution, Distribution, dict[str, Tally]]:
    weighted: Counter[int] = Counter()
    distinct: Counter[int] = Counter()
    searches_by_match: Counter[str] = Counter()
    distinct_by_match: Counter[str] = Counter()
    for query, frequency in log.counts.items():
        hits, match = outcomes[query].hits, outcomes[query].match
        if hits is not None:
            weighted[hits] += frequency
            distinct[hits] += 1
        if hits:
            searches_by_match[match] += frequency
            distinct_by_match[match] += 1
    matches = {
        match: Tally(searches, distinct_by_match[match])
        for match, searches in searches_by_match.most_common()
    }
    return Distribution.of(weighted), Distribution.of(distinct), matches


def _latency(seconds: list[float]) -> Latency:
    times = Counter(round(1000 * one, 3) for one in seconds)
    return Latency(len(seconds), *(percentile(times, percent) for percent in (50, 90, 99, 100)))


def _breaches(
    thresholds: list[Threshold],
    log: QueryLog,
    outcomes: Mapping[str, Outcome],
    comparison: Comparison | None,
) -> list[str]:
    frequencies = {
        "with no hits": [n for query, n in log.counts.items() if outcomes[query].hits == 0],
        "with only guesses": [n for query, n in log.counts.items() if outcomes[query].guess],
    }
    if comparison:
        frequencies["lost"] = [change.count for change in comparison.lost]
        frequencies["changed"] = [change.count for change in comparison.changed]
    searches = log.counts.total()
    return list(filter(None, (one.breach(frequencies[one.what], searches) for one in thresholds)))
