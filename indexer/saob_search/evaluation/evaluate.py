"""`evaluate`: how well an index answers lists of old words."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import ExitStack
from dataclasses import asdict, dataclass
from functools import partial
from os import PathLike
from typing import Any

from saob_search.engines.opening import Target, is_server
from saob_search.errors import EngineError, InputError
from saob_search.evaluation import peers, thesis
from saob_search.evaluation.asking import Answer, Asker, random_strings
from saob_search.evaluation.gold import SHIPPED, GoldList, GoldWord, read_gold, read_seen_words
from saob_search.evaluation.misses import cause_of_miss, headword_rank, parts_rank
from saob_search.index import Index, opened
from saob_search.lookup.searcher import refusal
from saob_search.match.finder import STEPS
from saob_search.progress import Progress, Warn
from saob_search.reporting.measures import TOP, Ranking, ratio

OURS = "saob-search"
LISTED = "listed words"
UNSEEN = "listed words not in the training file"
COMPOUNDS = "unlisted compounds, right parts"
RANDOM_STRINGS = 500

System = Callable[[Sequence[str]], Iterable[list[Answer]]]


@dataclass(frozen=True)
class WordResult:
    word: str
    headwords: tuple[str, ...]
    parts: tuple[str, ...]
    listed: bool | None
    """None for a word with no label."""
    hits: int
    top: tuple[str, ...]
    match: str
    rank: int | None
    """Of the right headword; for an unlisted compound, of the right parts."""
    cause: str
    """Why it is a miss, if `errors` was asked for."""


@dataclass(frozen=True)
class ListResult:
    name: str
    kind: str
    note: str
    words: int
    listed: int | None
    ranking: dict[str, Ranking]
    """By group of words."""
    methods: list[thesis.MethodResult]
    baselines: dict[str, dict[str, Ranking]]
    """By peer or step left out, then by group of words."""
    results: list[WordResult]


@dataclass(frozen=True)
class Evaluation:
    index: str
    context: str
    lists: list[ListResult]
    random_strings: int
    random_hit_rate: dict[str, float | None]
    """The share of random strings that get any hit, by system."""
    warnings: list[str]

    def as_json(self) -> dict[str, Any]:
        """Of the single words, only the misses that have a cause."""
        record = asdict(self)
        for own in record["lists"]:
            own["errors"] = [result for result in own.pop("results") if result["cause"]]
        return record


def evaluate(
    lists: Target | Iterable[Target] = (),
    index: Index | Target | None = None,
    *,
    baselines: bool = False,
    errors: bool = False,
    training: Target | None = None,
    year: int | None = None,
    random: int = RANDOM_STRINGS,
    encoding: str | None = None,
    delimiter: str | None = None,
    warn: Warn | None = None,
    progress: Progress | None = None,
) -> Evaluation:
    """Look up every word of some files, or of the shipped lists `t1444` and `appendix4`.

    `baselines` adds the peers and a run without each step, and `errors` the cause of each miss.
    The words that the file `training` lacks are also measured apart.
    """
    if random < 0:
        raise InputError("the number of random strings cannot be negative")
    sources = [lists] if isinstance(lists, str | PathLike) else list(lists) or list(SHIPPED)
    golds = [read_gold(source, encoding, delimiter) for source in sources]
    seen = read_seen_words(training, encoding, delimiter) if training else None
    warnings: list[str] = []

    def note(warning: str) -> None:
        warnings.append(warning)
        if warn:
            warn(warning)

    for gold in golds:
        if refused := [why for word in gold.words if (why := refusal(word.word))]:
            note(f"{gold.name}: {len(refused)} words score zero unasked, since {refused[0]}")
    with opened(index) as own, ExitStack() as stack:
        asker = Asker(own, year)
        # Before the slow work, so that a bad year or a dead engine is told at once.
        own.lookup("a", year=year)
        systems = _baselines(asker, stack, note) if baselines else {}
        rounds = len(golds) * (1 + len(thesis.SETTINGS) + len(systems)) + 1 + len(systems)
        done = iter(range(1, rounds + 1))

        def ask(system: System, words: Sequence[str]) -> list[list[Answer]]:
            answers = list(system(words))
            if progress:
                progress(next(done), rounds)
            return answers

        results = [_measure(gold, asker, ask, systems, seen, errors) for gold in golds]
        junk = random_strings(random)
        hit_rates = {
            name: ratio(sum(map(bool, ask(system, junk))), random)
            for name, system in ({OURS: asker.answers} | systems).items()
        }
        return Evaluation(own.name, thesis.CONTEXT, results, random, hit_rates, warnings)


def _baselines(asker: Asker, stack: ExitStack, warn: Warn) -> dict[str, System]:
    lexicon = peers.read_lexicon(asker.index)
    found = {name: make(lexicon) for name, make in peers.LOCAL_PEERS.items()}
    if is_server(asker.index.name):
        try:
            found |= stack.enter_context(peers.elasticsearch_peers(asker.index.name, lexicon))
        except EngineError as error:
            warn(f"the Elasticsearch peers need a temporary index and are left out: {error}")
    systems: dict[str, System] = {name: partial(_ask_peer, peer) for name, peer in found.items()}
    for step in STEPS:
        systems[f"without {step}"] = partial(asker.answers, without=[step], limit=TOP)
    return systems


def _ask_peer(peer: peers.Peer, words: Sequence[str]) -> list[list[Answer]]:
    askable = [word for word in words if not refusal(word)]
    ranked = dict(zip(askable, peer(askable), strict=True))
    return [list(map(Answer, ranked.get(word, ()))) for word in words]


def _listed(gold: GoldList, asker: Asker) -> list[bool | None]:
    if gold.kind == "pairs":
        return [bool(word.headwords) for word in gold.words]
    known = asker.headwords_among(headword for word in gold.words for headword in word.headwords)
    return [
        not known.isdisjoint(word.headwords) if word.headwords or word.parts else None
        for word in gold.words
    ]


def _groups(
    gold: GoldList, listed: Sequence[bool | None], seen: set[str] | None
) -> dict[str, list[GoldWord]]:
    words = list(zip(gold.words, listed, strict=True))
    inside = [word for word, is_listed in words if is_listed]
    labelled = [word for word, is_listed in words if is_listed is not None]
    if not labelled:
        return {}
    groups = {LISTED: inside}
    if seen is not None:
        groups[UNSEEN] = [word for word in inside if word.word not in seen]
    if not all(word.is_sure for word in inside):
        groups["listed words with a sure label"] = [word for word in inside if word.is_sure]
    if compounds := [word for word, is_listed in words if word.parts and not is_listed]:
        groups[COMPOUNDS] = compounds
    if gold.kind == "labelled" and len(labelled) > len(inside):
        groups["all words, listed or not"] = labelled
    return groups


def _rankings(
    groups: dict[str, list[GoldWord]], answers: dict[str, list[Answer]]
) -> dict[str, Ranking]:
    return {
        name: Ranking.of(
            [(parts_rank if name == COMPOUNDS else headword_rank)(w, answers[w.word]) for w in own]
        )
        for name, own in groups.items()
    }


def _measure(
    gold: GoldList,
    asker: Asker,
    ask: Callable[[System, Sequence[str]], list[list[Answer]]],
    systems: dict[str, System],
    seen: set[str] | None,
    errors: bool,
) -> ListResult:
    listed = _listed(gold, asker)
    queries = [word.word for word in gold.words]
    methods = [
        thesis.measure_method(
            *setting, gold.words, listed, ask(partial(asker.answers, without=off), queries)
        )
        for setting, off in thesis.SETTINGS.items()
    ]
    answers = ask(asker.answers, queries)
    methods.append(thesis.measure_method(thesis.FULL_LOOKUP, True, gold.words, listed, answers))

    groups = _groups(gold, listed, seen)
    compared = {name: groups[name] for name in (LISTED, UNSEEN, COMPOUNDS) if name in groups}
    wanted = list(dict.fromkeys(word.word for own in compared.values() for word in own))
    baselines = {
        name: _rankings(compared, dict(zip(wanted, ask(system, wanted), strict=True)))
        for name, system in systems.items()
    }
    results = [
        WordResult(
            word.word,
            word.headwords,
            word.parts,
            is_listed,
            len(own),
            tuple(answer.headword for answer in own[:TOP]),
            own[0].match if own else "",
            headword_rank(word, own) if is_listed else parts_rank(word, own),
            _cause(asker, word, is_listed, own) if errors else "",
        )
        for word, is_listed, own in zip(gold.words, listed, answers, strict=True)
    ]
    return ListResult(
        gold.name,
        gold.kind,
        gold.note,
        len(queries),
        listed.count(True) if groups else None,
        _rankings(groups, dict(zip(queries, answers, strict=True))),
        methods,
        baselines if groups else {},
        results,
    )


def _cause(asker: Asker, word: GoldWord, is_listed: bool | None, answers: list[Answer]) -> str:
    if is_listed is None:
        return "" if answers else "unlabelled: no hit"
    return cause_of_miss(asker, word, is_listed, answers)
