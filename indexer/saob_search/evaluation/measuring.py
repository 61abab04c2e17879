"""Take every measure of one list."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial

from saob_search.evaluation import all_words, confidence, listed, thesis
from saob_search.evaluation.asking import Answer, Answers, Asker, System
from saob_search.evaluation.gold import GoldList
from saob_search.evaluation.labels import GoldWord, headword_rank, parts_rank
from saob_search.evaluation.misses import cause_of_miss
from saob_search.evaluation.results import ListResult, WordResult
from saob_search.reporting.measures import TOP

Ask = Callable[[System, Iterable[str]], Answers]
ROUNDS = 1 + len(thesis.SETTINGS)
"""How often a list is asked, besides once for each baseline."""


def measure_list(
    gold: GoldList,
    asker: Asker,
    ask: Ask,
    baselines: Mapping[str, System],
    seen: set[str] | None,
    errors: bool,
) -> ListResult:
    are_listed = listed.which_are_listed(gold, asker)
    queries = [word.word for word in gold.words]
    methods = [
        thesis.measure_method(
            *setting, gold.words, are_listed, ask(partial(asker.answers, without=off), queries)
        )
        for setting, off in thesis.SETTINGS.items()
    ]
    answers = ask(asker.answers, [*queries, *(token.word for token in gold.tokens)])
    methods.append(thesis.measure_method(thesis.FULL_LOOKUP, True, gold.words, are_listed, answers))

    headline, groups = all_words.groups(gold, seen), listed.groups(gold, are_listed, seen)
    compared = {
        name: words
        for name, words in groups.items()
        if name in (listed.LISTED, listed.UNSEEN, listed.COMPOUNDS)
    }
    wanted = [word.word for words in (compared | headline).values() for word in words]
    theirs = {name: ask(system, wanted) for name, system in baselines.items()}
    return ListResult(
        name=gold.name,
        kind=gold.kind,
        note=gold.note,
        words=len(queries),
        all_words=all_words.outcomes(headline, answers),
        names_and_foreign=all_words.names_and_foreign(gold, answers),
        listed=are_listed.count(True) if groups else None,
        ranking=listed.rankings(groups, answers),
        methods=methods,
        all_words_baselines={
            name: all_words.outcomes(headline, own) for name, own in theirs.items() if headline
        },
        baselines={name: listed.rankings(compared, own) for name, own in theirs.items() if groups},
        results=[
            _word_result(asker, word, is_listed, answers[word.word], errors)
            for word, is_listed in zip(gold.words, are_listed, strict=True)
        ],
        confidence=confidence.calibrations(gold, answers),
    )


def _word_result(
    asker: Asker, word: GoldWord, is_listed: bool | None, answers: list[Answer], errors: bool
) -> WordResult:
    return WordResult(
        word.word,
        word.headwords,
        word.parts,
        is_listed,
        len(answers),
        tuple(answer.headword for answer in answers[:TOP]),
        answers[0].match if answers else "",
        headword_rank(word, answers) if is_listed else parts_rank(word, answers),
        cause_of_miss(asker, word, is_listed, answers) if errors else "",
        all_words.verdict(word, answers) if all_words.counts_as_distinct(word) else None,
    )
