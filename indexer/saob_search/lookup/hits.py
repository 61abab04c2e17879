"""How a ranked analysis is shown, and how it explains itself."""

import math
from functools import lru_cache
from urllib.parse import quote

from saob_search.lookup.lemmas import lemma_of, own_lemma
from saob_search.model import (
    BORROWED,
    INFLECTED,
    MODEL_WRITTEN,
    Analysis,
    Gloss,
    Hit,
    Lexeme,
    Match,
    Origin,
    make_hit,
)
from saob_search.morphology.inflect import tags_of
from saob_search.names.spelling import Patronymic
from saob_search.rank.ranker import Ranked
from saob_search.spelling.naming import names_of
from saob_search.text.letters import normalize

_SCORE_SPREAD = 4.0
"""Log odds are divided by this for the score, so that sure hits do not all get the same."""
_HIGHEST_INEXACT_SCORE = 0.99
_CONFIDENCE_STEPS = 10_000
_STORED_MATCHES: dict[Origin, Match] = {
    Origin.HEADWORD: "predicted",
    Origin.VARIANT: "variant",
    Origin.BORROWED_VARIANT: "variant",
    Origin.GENERATED: "generated",
}


@lru_cache(4096)
def _search_url(word: str) -> str:
    return f"https://www.saob.se/artikel/?seek={quote(word, safe='')}"


def article_url(headword: str, own_url: str) -> str:
    return own_url or _search_url(headword)


def _match(analysis: Analysis, is_exact: bool) -> Match:
    if analysis.parts:
        return "compound"
    if analysis.spells_headword:
        return "headword" if is_exact else "spelling"
    if analysis.is_stored_whole:
        return _STORED_MATCHES.get(analysis.posting.origin, "inflection")
    if analysis.typos:
        return "typo"
    if analysis.prefix or analysis.is_derivation:
        return "derivation"
    return "inflection" if analysis.stored_spelling else "spelling"


def tags_of_analysis(analysis: Analysis) -> tuple[str, ...]:
    """SMDB's tags for every cell of the lexeme's paradigms that has the form."""
    lexeme, posting = analysis.lexeme, analysis.posting
    if analysis.is_derivation or not lexeme.paradigms:
        return ()
    headword, form = normalize(lexeme.headword), analysis.modern
    if posting.origin in (Origin.VARIANT, Origin.GENERATED) and analysis.ending:
        # The paradigm knows only the headword's spelling of the stem.
        form = headword.removesuffix(posting.cut) + analysis.ending
    tags = [tag for name, _ in lexeme.paradigms for tag in tags_of(headword, name, form)]
    return tuple(dict.fromkeys(tags))


def _rules(analysis: Analysis) -> tuple[str, ...]:
    return names_of(analysis.modern, analysis.written, analysis.edits) if analysis.edits else ()


def _explanation(analysis: Analysis, rules: tuple[str, ...], ending_is: str = "ending") -> str:
    """Steps that lead from the headword to the word. docs/lookup.md says how to apply them."""
    headword, posting = analysis.lexeme.headword, analysis.posting
    steps = [headword]
    if posting.form != normalize(headword):
        kind = "form" if posting.origin in INFLECTED else "variant"
        steps.append(f"{kind} {posting.form}" + " (borrowed)" * (posting.origin in BORROWED))
    if analysis.prefix:
        steps.append(f"prefix {analysis.prefix}-")
    steps += rules
    if posting.cut:
        steps.append(f"without -{posting.cut}")
    if analysis.ending:
        steps.append(f"{'derivation' if analysis.is_derivation else ending_is} -{analysis.ending}")
    return ", ".join(steps)


def _glosses_of_parts(parts: tuple[Analysis, ...]) -> tuple[Gloss, ...]:
    """In each language, the first gloss of every part that has one, after the part's name."""
    found: dict[tuple[str, int], Gloss] = {}
    for place, part in enumerate(parts):
        for gloss in part.lexeme.glosses:
            named = Gloss(gloss.language, f"{part.lexeme.headword}: {gloss.text}", gloss.source)
            found.setdefault((gloss.language, place), named)
    return tuple(found.values())


def _patronymic_hit(ranked: Ranked, score: float) -> Hit:
    """It has the id and link of son or dotter, as a compound has those of its last part."""
    lexeme, father, child = ranked.analysis.lexeme, ranked.father, ranked.analysis.modern
    name = Patronymic(father, child, True).modern
    return Hit(
        lexeme.id,
        name,
        "name",
        "derivation",
        name.lower(),
        score,
        article_url(lexeme.headword, lexeme.url),
        f"patronymic of {father}, {lexeme.headword}",
        confidence=rounded_down(ranked.confidence),
        lemma=name,
        lemma_url=_search_url(child),
        glosses=(
            Gloss("sv", f"{child} till {father}", MODEL_WRITTEN),
            Gloss("en", f"{'son' if child == 'son' else 'daughter'} of {father}", MODEL_WRITTEN),
        ),
    )


def rounded_down(confidence: float) -> float:
    """So that a word's hits never sum to more than 1."""
    return int(confidence * _CONFIDENCE_STEPS) / _CONFIDENCE_STEPS


def _hit(ranked: Ranked, score: float) -> Hit:
    if ranked.father:
        return _patronymic_hit(ranked, score)
    analysis = ranked.analysis
    lexeme, posting, parts = analysis.lexeme, analysis.posting, analysis.parts
    rules = _rules(analysis)
    explanation = _explanation(analysis, rules)
    headword, form = lexeme.headword, analysis.stored_spelling or posting.form
    if parts:
        for part in reversed(parts[:-1]):
            own = _rules(part)
            explanation = f"{_explanation(part, own, 'link')} + {explanation}"
            rules = own + rules
        headword = " + ".join([part.lexeme.headword for part in parts])
        form = "".join([part.modern for part in parts])
    lemma = lemma_of(analysis)
    return make_hit(
        lexeme.id,
        headword,
        lexeme.shown_class,
        _match(analysis, ranked.is_exact),
        form,
        score,
        article_url(lexeme.headword, lexeme.url),
        explanation,
        None if parts else posting.first_year,
        None if parts else posting.last_year,
        rules,
        analysis.prefix,
        analysis.ending,
        tags_of_analysis(analysis),
        tuple([part.lexeme.headword for part in parts]),
        tuple([part.lexeme.id for part in parts]),
        lexeme.is_class_inferred,
        rounded_down(ranked.confidence),
        lemma,
        _search_url(lemma),
        _glosses_of_parts(parts) if parts else lexeme.glosses,
    )


def to_hits(ranked: list[Ranked]) -> list[Hit]:
    hits = []
    score = 1.0
    for one in ranked:
        # An exact headword that a likelier word has passed keeps that word's score.
        if not one.is_exact:
            own = round(1 / (1 + math.exp(-one.log_odds / _SCORE_SPREAD)), 4)
            score = min(score, _HIGHEST_INEXACT_SCORE, own)
        hits.append(_hit(one, score))
    return hits


def wildcard_hit(lexeme: Lexeme, form: str) -> Hit:
    told = lexeme.headword + ("" if form == normalize(lexeme.headword) else f", variant {form}")
    lemma = own_lemma(lexeme)
    return Hit(
        *(lexeme.id, lexeme.headword, lexeme.shown_class, "wildcard", form, 1.0),
        *(article_url(lexeme.headword, lexeme.url), told),
        word_class_inferred=lexeme.is_class_inferred,
        lemma=lemma,
        lemma_url=_search_url(lemma),
        glosses=lexeme.glosses,
    )
