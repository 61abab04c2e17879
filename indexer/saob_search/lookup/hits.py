"""What a lookup returns, and how a reading explains itself."""

from dataclasses import dataclass, replace
from typing import Literal
from urllib.parse import quote

from saob_search.engines import records
from saob_search.engines.records import Entry
from saob_search.match.compounds import Split
from saob_search.match.readings import Reading
from saob_search.morphology.inflect import tags_of
from saob_search.text.letters import normalize

Match = Literal[
    "headword",
    "variant",
    "generated",
    "predicted",
    "inflection",
    "derivation",
    "spelling",
    "typo",
    "compound",
    "wildcard",
]
HALVING_COST = 6.0
"""The odds behind the score halve with each rise in cost of this size."""
_WHOLE_FORM_MATCHES: dict[str, Match] = {
    records.HEADWORD: "predicted",
    records.NAME: "predicted",
    records.VARIANT: "variant",
    records.GENERATED: "generated",
}


@dataclass(frozen=True, slots=True)
class Hit:
    """An article that a word may belong to. A compound has the id and link of its last part."""

    id: str
    headword: str
    word_class: str
    match: Match
    form: str
    """The article's spelling or inflected form that the word was matched to."""
    score: float
    """1 for an exact headword, then falling towards 0. It orders the hits of one word."""
    url: str
    explanation: str
    first_year: int | None = None
    last_year: int | None = None
    rules: tuple[str, ...] = ()
    prefix: str = ""
    ending: str = ""
    tags: tuple[str, ...] = ()
    """SMDB's tags for every cell of the article's paradigm that has this form."""
    parts: tuple[str, ...] = ()
    part_ids: tuple[str, ...] = ()
    word_class_inferred: bool = False
    """The dictionary states no class; it is a guess from the inflection."""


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


def _tags(entry: Entry, reading: Reading) -> tuple[str, ...]:
    headword, form, posting = normalize(entry.headword), reading.modern, reading.posting
    if posting.origin in (records.VARIANT, records.GENERATED) and reading.ending.text:
        # The paradigm knows only the headword's spelling of the stem.
        form = headword.removesuffix(posting.cut) + reading.ending.text
    paradigms = (name.rstrip("?") for name in entry.paradigms.split())
    return tuple(dict.fromkeys(tag for name in paradigms for tag in tags_of(headword, name, form)))


def _reading_hit(reading: Reading, score: float) -> Hit:
    entry, posting, ending = Entry.unpack(reading.entry), reading.posting, reading.ending
    rules = tuple(edit.name for edit in reading.edits)
    steps = [entry.headword]
    if posting.form != normalize(entry.headword):
        is_inflected = posting.origin in (records.LISTED_FORM, records.PARADIGM_FORM)
        steps.append(f"{'form' if is_inflected else 'variant'} {posting.form}")
    if reading.prefix:
        steps.append(f"prefix {reading.prefix}-")
    steps += rules
    if posting.cut:
        steps.append(f"without -{posting.cut}")
    if ending.text:
        steps.append(f"{'derivation' if ending.is_derivation else 'ending'} -{ending.text}")
    return Hit(
        entry.id,
        entry.headword,
        entry.shown_class,
        _match(reading),
        reading.literal_form or posting.form,
        score,
        article_url(entry.headword, entry.url),
        ", ".join(steps),
        int(posting.first_year) if posting.first_year else None,
        int(posting.last_year) if posting.last_year else None,
        rules,
        reading.prefix,
        ending.text,
        () if ending.is_derivation else _tags(entry, reading),
        word_class_inferred=entry.shown_class != entry.word_class,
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


def wildcard_hit(entry: Entry, form: str) -> Hit:
    told = entry.headword + ("" if form == normalize(entry.headword) else f", variant {form}")
    url = article_url(entry.headword, entry.url)
    hit = Hit(entry.id, entry.headword, entry.shown_class, "wildcard", form, 1.0, url, told)
    return replace(hit, word_class_inferred=entry.shown_class != entry.word_class)
