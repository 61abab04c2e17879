"""Running text as `read` reads it: headwords, word classes, names and modern forms."""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate

from saob_search.evaluation.labels import GoldWord, TextWord
from saob_search.index import Index
from saob_search.reading.reader import READING_STEPS, Reader, as_transcript
from saob_search.reading.tokens import Token
from saob_search.reporting.measures import ratio
from saob_search.text.letters import normalize

UNCHANGED = "the text unchanged"
MEMORISING = "memorising the training file"


@dataclass(frozen=True)
class InSentences:
    """Shares of the running words that have the label in question. None where none has."""

    headword: float | None = None
    """The first hit is right, or a name or foreign word is marked so."""
    word_class: float | None = None
    name_recall: float | None = None
    name_precision: float | None = None
    modern: float | None = None
    """In lower case and without punctuation, as in Bollmann (2019)."""


def _share(verdicts: Iterable[bool]) -> float | None:
    counts = Counter(verdicts)
    return ratio(counts[True], counts.total())


def _bare(word: str) -> str:
    return "".join(filter(str.isalnum, word.lower()))


def _modern_share(text: Sequence[TextWord], moderns: Iterable[str]) -> float | None:
    return _share(
        _bare(own) in map(_bare, word.modern.split("|"))
        for word, own in zip(text, moderns, strict=True)
        if _bare(word.modern)
    )


def _has_headword(label: GoldWord, token: Token) -> bool:
    if label.category != "word" or token.word_class == "name":
        return token.word_class == label.category
    return any(
        normalize(hit.headword) in label.headwords
        or normalize(hit.lemma) in label.headwords
        or tuple(map(normalize, hit.parts)) in label.splits
        for hit in token.hits[:1]
    )


def _tokens_by_word(text: Sequence[TextWord], reader: Reader) -> list[list[Token]]:
    """The words are read as one text, with a space between every two."""
    ends = list(accumulate(len(word.label.word) + 1 for word in text))
    found: list[list[Token]] = [[] for _ in text]
    for document in reader.read([as_transcript(" ".join(word.label.word for word in text))]):
        for token in document.tokens:
            found[bisect_right(ends, token.start)].append(token)
    return found


def measured(text: Sequence[TextWord], reader: Reader) -> InSentences:
    found = _tokens_by_word(text, reader)
    nothing = Token("", 0, 0, "", "mark")
    firsts = [next((t for t in own if t.is_word), own[0] if own else nothing) for own in found]
    read = [pair for pair in zip(text, firsts, strict=True) if pair[0].label.category != "junk"]
    classed = [(word.word_class, token.word_class) for word, token in read if word.word_class]
    return InSentences(
        _share(
            _has_headword(word.label, token)
            for word, token in read
            if word.label.has_label or word.label.category != "word"
        ),
        _share(wanted == given for wanted, given in classed),
        _share(given == "name" for wanted, given in classed if wanted == "name"),
        _share(wanted == "name" for wanted, given in classed if given == "name"),
        _modern_share(text, ("".join(token.modern for token in own) for own in found)),
    )


def _memorised(text: Sequence[TextWord], training: Sequence[TextWord]) -> list[str]:
    """Each word's commonest modern form in the training file, or else the word itself."""
    seen = defaultdict[str, Counter[str]](Counter)
    for word in training:
        if word.modern:
            seen[word.label.word.lower()][word.modern.lower()] += 1
    olds = (word.label.word.lower() for word in text)
    return [seen[old].most_common(1)[0][0] if old in seen else old for old in olds]


def in_sentences(
    text: Sequence[TextWord], index: Index, year: int | None, training: Sequence[TextWord]
) -> dict[str, InSentences]:
    """By system: ours first, then without each step, then what needs no dictionary."""
    found = {"read": measured(text, Reader(index, year=year, limit=1))}
    for step in READING_STEPS:
        reader = Reader(index, year=year, limit=1, without=[step])
        found[f"without {step}"] = measured(text, reader)
    if any(word.modern for word in text):
        unchanged = (word.label.word for word in text)
        found[UNCHANGED] = InSentences(modern=_modern_share(text, unchanged))
        if any(word.modern for word in training):
            found[MEMORISING] = InSentences(modern=_modern_share(text, _memorised(text, training)))
    return found
