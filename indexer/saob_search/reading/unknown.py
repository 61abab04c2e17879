"""The words that have no article, grouped by likely base form, as candidates for the editors."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from saob_search.morphology.segmentation import segment
from saob_search.reading.sifting import Reason, unlisted_words
from saob_search.reading.tokens import Document, Token
from saob_search.spelling.key import spelling_key
from saob_search.text.letters import normalize

CONTEXT_CHARACTERS = 40
SHORTEST_STEM = 3


@dataclass(frozen=True)
class Example:
    file: str
    start: int
    end: int
    context: str


@dataclass(frozen=True)
class UnknownWord:
    base: str
    """A form without an ending if the text has one, else the stem and a hyphen."""
    count: int
    forms: dict[str, int]
    segmented: str
    guess: str | None
    """The headword of the commonest form's best hit, and in `match` its kind."""
    match: str | None
    sifted: Reason | None
    """Why it is no candidate, if it is not."""
    example: Example


@dataclass
class _Form:
    token: Token
    example: Example
    count: int = 0
    votes: Counter[Reason | None] = field(default_factory=Counter)


def unknown_words(documents: Iterable[Document]) -> list[UnknownWord]:
    """The commonest first. Those that are sifted out are among them, with the reason."""
    forms: dict[str, _Form] = {}
    for document in documents:
        for token, reason in unlisted_words(document):
            word = token.word if token.kind == "word" else normalize(token.form)
            if word not in forms:
                forms[word] = _Form(token, _example(document, token))
            forms[word].count += 1
            # A capital that shows no name does not show an ordinary word either.
            if reason or not token.form[0].isupper():
                forms[word].votes[reason] += 1
    found = [_described({word: forms[word] for word in group}) for group in _groups(forms)]
    return sorted(found, key=lambda one: (-one.count, -len(one.forms), one.base))


def _example(document: Document, token: Token) -> Example:
    around = document.between(token.start - CONTEXT_CHARACTERS, token.end + CONTEXT_CHARACTERS)
    return Example(document.name, token.start, token.end, " ".join(around.split()))


def _stem(word: str) -> str:
    morphs = list(segment(word).morphs)
    while morphs and morphs[-1].kind == "ending":
        morphs.pop()
    stem = "".join(morph.text for morph in morphs)
    return stem if len(stem) >= SHORTEST_STEM else word


def _groups(forms: dict[str, _Form]) -> list[list[str]]:
    """Forms go together if their stems have one spelling key, or they are the same compound."""
    key = spelling_key()
    leaders: dict[str, str] = {}

    def leader(name: str) -> str:
        while leaders.setdefault(name, name) != name:
            name = leaders[name]
        return name

    for word, form in forms.items():
        solid = word.replace("-", "")
        # The whole word too, since segment may take the end of a bare stem for an ending.
        names = [f"key {key.of(one)}" for one in (solid, _stem(solid))]
        names += [f"parts {hit.headword}" for hit in form.token.hits[:1] if hit.parts]
        for name in names:
            leaders[leader(name)] = leader(word)
    groups: dict[str, list[str]] = {}
    for word in sorted(forms, key=lambda word: (-forms[word].count, word)):
        groups.setdefault(leader(word), []).append(word)
    return list(groups.values())


def _ends_in_headword(token: Token) -> bool:
    best = next(iter(token.hits), None)
    return bool(best and best.parts and best.form.endswith(normalize(best.parts[-1])))


def _base(words: dict[str, _Form]) -> str:
    stems = {word: _stem(word) for word in words}
    bare = (word for word in words if stems[word] == word or _ends_in_headword(words[word].token))
    shortest = min(words, key=len)
    # One vowel, as in kyrka and tala, or a form that the others are built on, is likely the base.
    is_base = shortest[len(stems[shortest]) :] in ("a", "e") or shortest in stems.values()
    return next(bare, shortest if is_base else f"{stems[shortest]}-")


def _described(forms: dict[str, _Form]) -> UnknownWord:
    commonest, form = next(iter(forms.items()))
    votes = sum((one.votes for one in forms.values()), Counter[Reason | None]())
    is_sifted = votes[None] * 2 < votes.total()
    del votes[None]
    best = next(iter(form.token.hits), None)
    return UnknownWord(
        _base(forms),
        sum(one.count for one in forms.values()),
        {word: one.count for word, one in forms.items()},
        segment(commonest).marked,
        best.headword if best else None,
        best.match if best else None,
        votes.most_common(1)[0][0] if is_sifted else None,
        form.example,
    )
