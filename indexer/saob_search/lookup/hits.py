"""What a lookup returns, and how a reading explains itself."""

from dataclasses import replace
from urllib.parse import quote

from saob_search.match.compounds import Split
from saob_search.match.readings import Reading
from saob_search.model import Hit, Lexeme, Match, Origin
from saob_search.morphology.inflect import tags_of
from saob_search.text.letters import normalize

HALVING_COST = 6.0
"""The odds behind the score halve with each rise in cost of this size."""
_WHOLE_FORM_MATCHES: dict[str, Match] = {
    Origin.HEADWORD: "predicted",
    Origin.VARIANT: "variant",
    Origin.GENERATED: "generated",
}


def article_url(headword: str, own_url: str) -> str:
    return own_url or f"https://www.saob.se/artikel/?seek={quote(headword, safe='')}"


def _match(reading: Reading) -> Match:
    if reading.is_exact_headword:
        return "headword"
    if reading.is_whole_form:
        return _WHOLE_FORM_MATCHES.get(reading.posting.origin, "inflection")
    if reading.has_typo:
        return "typo"
    if reading.prefix or reading.ending.is_derivation:
        return "derivation"
    return "inflection" if reading.literal_form else "spelling"


def _tags(lexeme: Lexeme, reading: Reading) -> tuple[str, ...]:
    headword, form, posting = normalize(lexeme.headword), reading.modern, reading.posting
    if posting.origin in (Origin.VARIANT, Origin.GENERATED) and reading.ending.text:
        # The paradigm knows only the headword's spelling of the stem.
        form = headword.removesuffix(posting.cut) + reading.ending.text
    paradigms = (paradigm.name for paradigm in lexeme.paradigms)
    return tuple(dict.fromkeys(tag for name in paradigms for tag in tags_of(headword, name, form)))


def _reading_hit(reading: Reading, score: float) -> Hit:
    lexeme, posting, ending = reading.lexeme, reading.posting, reading.ending
    rules = tuple(edit.name for edit in reading.edits)
    steps = [lexeme.headword]
    if posting.form != normalize(lexeme.headword):
        is_inflected = posting.origin in (Origin.LISTED_FORM, Origin.PARADIGM_FORM)
        steps.append(f"{'form' if is_inflected else 'variant'} {posting.form}")
    if reading.prefix:
        steps.append(f"prefix {reading.prefix}-")
    steps += rules
    if posting.cut:
        steps.append(f"without -{posting.cut}")
    if ending.text:
        steps.append(f"{'derivation' if ending.is_derivation else 'ending'} -{ending.text}")
    return Hit(
        lexeme.id,
        lexeme.headword,
        lexeme.shown_class,
        _match(reading),
        reading.literal_form or posting.form,
        score,
        article_url(lexeme.headword, lexeme.url),
        ", ".join(steps),
        posting.first_year,
        posting.last_year,
        rules,
        reading.prefix,
        ending.text,
        () if ending.is_derivation else _tags(lexeme, reading),
        word_class_inferred=lexeme.shown_class != lexeme.word_class,
    )


def _split_hit(split: Split, score: float) -> Hit:
    parts = [_reading_hit(part, score) for part in split.parts]
    told = [part.explanation.replace(", ending -", ", link -") for part in parts[:-1]]
    return replace(
        parts[-1],
        headword=" + ".join(part.headword for part in parts),
        match="compound",
        form="".join(part.modern for part in split.parts),
        explanation=" + ".join([*told, parts[-1].explanation]),
        first_year=None,
        last_year=None,
        rules=tuple(rule for part in parts for rule in part.rules),
        parts=tuple(part.headword for part in parts),
        part_ids=tuple(part.id for part in parts),
    )


def to_hits(found: list[Reading | Split]) -> list[Hit]:
    hits = []
    ceiling = 1.0
    for one in found:
        # Whole words go before cheaper splits, and the score must not contradict that order.
        if isinstance(one, Split) or not one.is_exact_headword:
            ceiling = min(ceiling, 0.99, round(1 / (1 + 2 ** (one.cost / HALVING_COST - 1.5)), 4))
        hits.append(
            _split_hit(one, ceiling) if isinstance(one, Split) else _reading_hit(one, ceiling)
        )
    return hits


def wildcard_hit(lexeme: Lexeme, form: str) -> Hit:
    told = lexeme.headword + ("" if form == normalize(lexeme.headword) else f", variant {form}")
    url = article_url(lexeme.headword, lexeme.url)
    hit = Hit(lexeme.id, lexeme.headword, lexeme.shown_class, "wildcard", form, 1.0, url, told)
    return replace(hit, word_class_inferred=lexeme.shown_class != lexeme.word_class)
