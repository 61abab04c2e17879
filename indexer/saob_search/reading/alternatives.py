"""What each hit of a token would make of it, for a reader who disagrees with the first."""

import re
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from rapidfuzz.distance.Levenshtein import distance

from saob_search.files.transcripts import Transcript
from saob_search.lookup.verdict import whole_word
from saob_search.model import MODEL_WRITTEN, Hit
from saob_search.reading.candidates import Candidates, WordForm
from saob_search.reading.glossary import Entry
from saob_search.reading.modern.words import Moderniser
from saob_search.reading.reader import Reader
from saob_search.reading.tags import CLASS_OF, UNSPLIT_CLASSES, classes_of, tags_of_hit
from saob_search.reading.tokens import Token
from saob_search.text.letters import normalize

# Chosen by eye. As in Usage, they are about 800 and 5 in a million words of old text.
_EVERYDAY_USE = 90
_RARE_USE = 40
_CUT = re.compile(r", without -(\w+)")
_SPELLINGS_OF_LEMMA = frozenset({"headword", "variant", "generated", "predicted"})


class Alternative(NamedTuple):
    hit: Hit
    modern: str
    is_hard: bool
    """A reader of today may need it explained."""


class OpenToken(NamedTuple):
    token: Token
    alternatives: list[Alternative]
    """One for each of the token's hits."""
    passed_over: list[Alternative]
    """The Swedish words that a name or a foreign word would otherwise have been read as."""


def read_openly(reader: Reader, transcript: Transcript) -> Iterator[tuple[OpenToken, int | None]]:
    """Each token, with the year that it was read as from."""
    for tagged in reader.tagged([transcript]):
        for at, token in enumerate(reader.document(tagged).tokens):
            entry = tagged.pieces.entry(at)
            others = []
            if token.word_class in UNSPLIT_CLASSES:
                shown = set(map(identity, token.hits))
                others = [hit for hit in entry.hits if identity(hit) not in shown]
            one = partial(_alternative, reader.moderniser, token, entry)
            yield OpenToken(token, [*map(one, token.hits)], [*map(one, others)]), tagged.year


def _alternative(moderniser: Moderniser, token: Token, entry: Entry, hit: Hit) -> Alternative:
    forms = zip(map(identity, entry.hits), entry.candidates.forms, strict=False)
    form = next((form for key, form in forms if key == identity(hit)), None) or _form_of(hit)
    alone = entry._replace(candidates=Candidates((hit,), (form,)))
    classes = classes_of(hit.word_class)
    tags = [tag for tag in tags_of_hit(hit, False) if CLASS_OF[tag] in classes] or ["noun"]
    # The sentence chose the token's class, which need not be that of its article.
    if hit is next(iter(token.hits), None) and token.word_class not in UNSPLIT_CLASSES:
        tags += [tag for tag in CLASS_OF if CLASS_OF[tag] == token.word_class]
    words = [moderniser.word(alone, 0, tag) for tag in tags]
    # A verb may be an infinitive or a plural. The least change is the safest.
    nearest = min(words, key=partial(distance, token.form))
    modern = token.modern if token.modern in words else nearest
    return Alternative(hit, modern, _is_hard(hit, form.use))


def identity(hit: Hit) -> tuple[str, str]:
    """A compound has the id of its last part."""
    return hit.id, hit.headword


def _form_of(hit: Hit) -> WordForm:
    """For a hit that was too unlikely to be a candidate. It keeps its old inflection."""
    last = hit.parts[-1] if hit.parts else hit.headword
    lemma, own = hit.lemma.lower(), normalize(last).strip("-")
    front = lemma.removesuffix(own) if whole_word(hit) and lemma.endswith(own) else hit.prefix
    stem = own if hit.match in _SPELLINGS_OF_LEMMA else normalize(hit.form)
    # Only the explanation says what the stem loses: kärra, without -a, ending -or.
    cut = "".join(_CUT.findall(hit.explanation.rpartition(" + ")[2]))
    return WordForm(front, stem.removesuffix(cut), hit.ending, cut, False, True, 0, last, ())


def _is_hard(hit: Hit, use: int) -> bool:
    """It is rare, or it is no everyday word and has an old sense or none that is known today."""
    if use >= _EVERYDAY_USE or classes_of(hit.word_class) == {"numeral"}:
        return False
    sources = {gloss.source for gloss in hit.glosses}
    return use < _RARE_USE or not sources or MODEL_WRITTEN in sources
