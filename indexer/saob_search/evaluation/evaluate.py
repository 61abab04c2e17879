"""`evaluate`: how well an index answers lists of old words."""

from collections.abc import Iterable
from contextlib import ExitStack
from dataclasses import replace
from os import PathLike

from saob_search.engines.opening import Target
from saob_search.errors import InputError
from saob_search.evaluation import thesis
from saob_search.evaluation.asking import Answers, Asker, System, random_strings
from saob_search.evaluation.baselines import peer_systems, without_each_step
from saob_search.evaluation.gold import SHIPPED, read_gold, read_training
from saob_search.evaluation.in_sentences import in_sentences
from saob_search.evaluation.measuring import ROUNDS, measure_list
from saob_search.evaluation.results import OURS, Evaluation
from saob_search.index import Index, opened
from saob_search.lookup.query import refusal
from saob_search.progress import Progress, Warn
from saob_search.reporting.measures import ratio
from saob_search.text.letters import normalize

RANDOM_STRINGS = 500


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
    trained_on = read_training(training, encoding, delimiter) if training else []
    seen = {normalize(word.label.word) for word in trained_on} if training else None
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
        peers = peer_systems(asker, stack, note) if baselines else {}

        def compared_with(asker: Asker) -> dict[str, System]:
            return peers | without_each_step(asker) if baselines else {}

        systems = compared_with(asker)
        rounds = len(golds) * (ROUNDS + len(systems)) + 1 + len(systems)
        done = iter(range(1, rounds + 1))

        def ask(system: System, words: Iterable[str]) -> Answers:
            distinct = list(dict.fromkeys(words))
            answers = dict(zip(distinct, system(distinct), strict=True))
            if progress:
                progress(next(done), rounds)
            return answers

        results = []
        for gold in golds:
            fair = Asker(own, year, gold.unfair_steps)
            result = measure_list(gold, fair, ask, compared_with(fair), seen, errors)
            read = in_sentences(gold.text, own, year, trained_on) if gold.text else {}
            results.append(replace(result, in_sentences=read))
        junk = random_strings(random)
        hit_rates = {
            name: ratio(sum(map(bool, ask(system, junk).values())), random)
            for name, system in ({OURS: asker.answers} | systems).items()
        }
        return Evaluation(own.name, thesis.CONTEXT, results, random, hit_rates, warnings)
