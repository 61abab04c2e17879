"""A word's hits as the terminal shows them: the word, how sure, the meaning, then the grammar."""

from collections.abc import Iterator, Sequence

from saob_search.cli.output import printable, styled, years
from saob_search.lookup.meanings import by_source, meaning_of
from saob_search.lookup.verdict import Verdict, verdict_on, whole_word
from saob_search.model import Hit

_MOST_GLOSSES = 4


def hit_lines(
    query: str, hits: Sequence[Hit], language: str, limit: int, with_far_fetched: bool
) -> Iterator[str]:
    if not hits:
        yield f"{printable(query)}: no hit"
        return
    best, verdict = hits[0], verdict_on(hits, limit)
    told = " = ".join(filter(None, [whole_word(best), best.explanation]))
    yield f"{styled(query, bold=True)}: {printable(told)}"
    if warning := _warning(best, verdict):
        yield f"  {styled(warning, fg='yellow')}"
    judged = zip(hits[:limit], verdict.certainties, verdict.far_fetched, strict=True)
    shown = [(hit, word or "") for hit, word, is_far in judged if with_far_fetched or not is_far]
    rows = _aligned([_cells(hit, word) for hit, word in shown])
    for (hit, _), (name, word, *facts) in zip(shown, rows, strict=True):
        start = _spaced(styled(name, bold=True), word)
        if meaning := _meaning(hit, language):
            yield f"  {start}  {meaning}"
            start = " " * len(_spaced(name, word))
        yield f"  {start}  {_grammar(hit, facts)}"
    if hidden := len(verdict.far_fetched) - len(shown):
        yield f"  {styled(f'{hidden} far-fetched: see --all', dim=True)}"


def _warning(best: Hit, verdict: Verdict) -> str:
    if verdict.doubts_headword:
        instead = f": {verdict.likelier} is likelier" if verdict.likelier else ""
        return f"{best.headword} is a headword, but probably not what an old text means{instead}."
    return "Nothing fits well: it may be a word that the dictionary lacks." * verdict.is_guessed


def _cells(hit: Hit, certainty: str) -> tuple[str, ...]:
    whole = whole_word(hit)
    return (
        f"{whole} ({hit.headword})" if whole else hit.headword,
        certainty,
        hit.word_class + "?" * hit.word_class_inferred,
        hit.match,
        years(hit.first_year, hit.last_year),
    )


def _aligned(rows: list[tuple[str, ...]]) -> list[list[str]]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [[cell.ljust(width) for cell, width in zip(row, widths, strict=True)] for row in rows]


def _spaced(*cells: str) -> str:
    return "  ".join(filter(None, cells))


def _meaning(hit: Hit, language: str) -> str:
    glosses = meaning_of(hit, language)
    return "; ".join(
        f"{styled(gloss.text, fg='cyan')} {styled(f'({gloss.source})', dim=True)}"
        for gloss in by_source(glosses if hit.parts else glosses[:_MOST_GLOSSES])
    )


def _grammar(hit: Hit, facts: list[str]) -> str:
    why = hit.explanation.removeprefix(hit.headword).removeprefix(", ")
    tags = f"[{' '.join(hit.tags)}]" if hit.tags else ""
    url = hit.lemma_url if whole_word(hit) else hit.url
    return _spaced(printable(_spaced(*facts, why, tags)), styled(url, dim=True))
