"""A passage as the API tells it. A token's hits are brief, and each stands in full once."""

from dataclasses import dataclass, replace

from saob_search import Hit, Index
from saob_search.files.transcripts import Transcript
from saob_search.lookup.certainty import Certainty, certainty, headword_confidences
from saob_search.lookup.verdict import Verdict, verdict_on
from saob_search.model import Match
from saob_search.reading.alternatives import Alternative, OpenToken, identity, read_openly
from saob_search.reading.modern.text import in_layout
from saob_search.reading.reader import Reader
from saob_search.reading.tokens import DEFAULT_LIMIT, Kind
from saob_search.web.limits import MOST_HITS_PER_TOKEN
from saob_search.web.parameters import Passage


@dataclass(slots=True)
class TokenHit:
    id: str
    headword: str
    word_class: str
    lemma: str
    match: Match
    confidence: float
    certainty: Certainty
    modern: str
    is_hard: bool


@dataclass(slots=True)
class Token:
    text: str
    start: int
    end: int
    kind: Kind
    word: str
    form: str
    word_class: str
    modern: str
    hits: list[TokenHit]
    passed_over: list[TokenHit]
    in_layout: dict[str, str]


@dataclass(slots=True)
class LineStart:
    start: int
    page: str
    line: int


@dataclass(slots=True)
class Transcription:
    text: str
    year: int | None
    lines: list[LineStart]


@dataclass(slots=True)
class Reading(Transcription):
    tokens: list[Token]
    glossary: dict[str, tuple[Hit, ...]]
    verdicts: dict[str, Verdict]
    other_hits: dict[str, list[Hit]]


@dataclass(slots=True)
class ModernText:
    modern: str


def transcription(transcript: Transcript) -> Transcription:
    places = transcript.places
    lines = zip(places.starts, places.lines, strict=True) if places else ()
    starts = [LineStart(start, *place) for start, place in lines]
    return Transcription("".join(transcript.blocks), transcript.year, starts)


def reading(source: Transcription, index: Index, asked: Passage) -> Reading:
    limit, most = asked.limit, min(asked.limit, MOST_HITS_PER_TOKEN)
    # How sure a word is depends on its other hits too, also where they are not sent.
    reader = Reader(
        index,
        year=asked.year,
        limit=max(limit, DEFAULT_LIMIT),
        keeps_inflection=asked.keep_inflection,
    )
    read = list(read_openly(reader, Transcript("", [source.text], None, None)))
    opened = [one for one, _ in read]
    found = {one.token.word: one.token.hits for one in opened if one.token.is_word}
    glossary = {word: hits[:limit] for word, hits in found.items()}
    return Reading(
        source.text,
        read[0][1] if read else asked.year,
        source.lines,
        [_token(one, most) for one in opened],
        glossary,
        {word: verdict_on(hits, limit) for word, hits in found.items()},
        _other_hits(opened, glossary, most),
    )


def _token(opened: OpenToken, most: int) -> Token:
    token = opened.token
    hits, passed_over = (_brief(own)[:most] for own in (opened.alternatives, opened.passed_over))
    laid_out = {}
    if token.is_word and token.text != token.form:
        words = dict.fromkeys([token.modern, *(hit.modern for hit in hits + passed_over)])
        laid_out = {word: in_layout(replace(token, modern=word)) for word in words}
    return Token(
        *(token.text, token.start, token.end, token.kind, token.word, token.form),
        *(token.word_class, token.modern, hits, passed_over, laid_out),
    )


def _brief(alternatives: list[Alternative]) -> list[TokenHit]:
    sums = headword_confidences([one.hit for one in alternatives])
    return [
        TokenHit(
            *(hit.id, hit.headword, hit.word_class, hit.lemma, hit.match, hit.confidence),
            *(certainty(sums[hit.headword]), modern, is_hard),
        )
        for hit, modern, is_hard in alternatives
    ]


def _other_hits(
    opened: list[OpenToken], glossary: dict[str, tuple[Hit, ...]], most: int
) -> dict[str, list[Hit]]:
    """Those that some token has and the glossary lacks."""
    told = {(word, identity(hit)) for word, hits in glossary.items() for hit in hits}
    others: dict[str, list[Hit]] = {}
    for token, alternatives, passed_over in opened:
        for hit, *_ in alternatives[:most] + passed_over[:most]:
            if (key := (token.word, identity(hit))) not in told:
                told.add(key)
                others.setdefault(token.word, []).append(hit)
    return others
