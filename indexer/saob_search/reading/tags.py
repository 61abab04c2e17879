"""The tags: word classes, divided where that helps to tell the next word."""

from collections.abc import Iterable
from functools import lru_cache

from saob_search.model import Hit
from saob_search.morphology.class_labels import word_classes
from saob_search.text.scanner import small_words

CLASS_OF = {
    **dict.fromkeys(("noun", "genitive", "measure", "title", "place", "month"), "noun"),
    **dict.fromkeys(("finite", "infinitive", "supine", "participle"), "verb"),
    "adjective": "adjective",
    "adverb": "adverb",
    **dict.fromkeys(("pronoun", "determiner"), "pronoun"),
    "preposition": "preposition",
    **dict.fromkeys(("conjunction", "subjunction", "marker"), "conjunction"),
    "numeral": "numeral",
    "interjection": "interjection",
    **dict.fromkeys(("name", "given"), "name"),
    "foreign": "foreign",
    "punctuation": "",
}
TAGS = tuple(CLASS_OF)
CLASSES = tuple(dict.fromkeys(CLASS_OF.values()))
UNSPLIT_CLASSES = ("name", "foreign")
"""Their words stay as they are written, and are never read as compounds of Swedish ones."""
VERB_TAGS = ("finite", "infinitive", "supine", "participle")
Tags = tuple[str, ...]

_SMALL_CLASSES = ("pronoun", "determiner", "preposition", "numeral")
OF_UNKNOWN_WORD = (
    "noun",
    "genitive",
    *VERB_TAGS,
    "adjective",
    "adverb",
    *_SMALL_CLASSES,
    "conjunction",
    "subjunction",
    "foreign",
)
_UPOS = {
    "noun": "NOUN",
    "verb": "VERB",
    "adjective": "ADJ",
    "adverb": "ADV",
    "pronoun": "PRON",
    "determiner": "DET",
    "preposition": "ADP",
    "conjunction": "CCONJ",
    "subjunction": "SCONJ",
    "marker": "PART",
    "numeral": "NUM",
    "interjection": "INTJ",
    "name": "PROPN",
    "foreign": "X",
}
_RULED_OUT = {"determiner": "pronoun", "personal": "determiner"}
"""The tag that a kind of pronoun cannot have."""
_PLAIN_NAMES = {"article": "pronoun", "particle": "conjunction"}


@lru_cache(1024)
def classes_of(label: str) -> frozenset[str]:
    return frozenset(_PLAIN_NAMES.get(name, name) for name in word_classes(label))


def verb_cells(cells: Iterable[str]) -> list[str]:
    """Without the genitives of participles: dömdes is as good as always the passive."""
    return [cell for cell in cells if cell[0] == "V" or (cell[0] == "A" and "G" not in cell[4:])]


def verb_tag(cell: str) -> str:
    """Of one of SMDB's tags in a verb's paradigm."""
    if cell[0] == "A":
        return "participle"
    return "infinitive" if cell[2] == "N" else "supine" if cell[3] == "U" else "finite"


def tags_of_hit(hit: Hit, is_given_name: bool) -> Tags:
    kind = _kinds().get(hit.parts[-1].lower() if hit.parts else hit.lemma, "")
    if hit.word_class == "pronoun" and hit.form + hit.ending in small_words("possessive"):
        kind = "determiner"
    tags = _tags(hit.word_class, hit.tags, kind, hit.ending in ("s", "z"), hit.word_class_inferred)
    return ("given",) if is_given_name and tags == ("name",) else tags


@lru_cache(1)
def _kinds() -> dict[str, str]:
    uses = ("title", "place", "measure", "month", "coordinating", "determiner", "personal")
    return {word: use for use in uses for word in small_words(use)} | {"att": "marker"}


@lru_cache(4096)
def _tags(label: str, cells: tuple[str, ...], kind: str, has_s: bool, is_guess: bool) -> Tags:
    """A word is often used as another class than its article's, as an adjective in -t is."""
    classes = classes_of(label)
    if classes == {"name"}:
        return ("name",)
    is_genitive = has_s or any("G" in cell for cell in cells)
    cells = cells if "verb" in classes else ()
    noun = kind if CLASS_OF.get(kind) == "noun" else "genitive" if is_genitive else "noun"
    tags = [noun, "adjective", "adverb", "foreign"]
    if is_guess or classes != {"noun"}:
        tags += [tag for tag in _SMALL_CLASSES if tag != _RULED_OUT.get(kind)]
    if "verb" in classes or not classes:
        tags += sorted({verb_tag(cell) for cell in verb_cells(cells)}) or VERB_TAGS
    elif "adjective" in classes:
        tags.append("participle")
    if classes.isdisjoint(("noun", "verb", "adjective")):
        tags += ["subjunction", "interjection"]
        tags += {"coordinating": ["conjunction"], "marker": ["marker"]}.get(kind, [])
    return tuple(tags)


def upos_of(tag: str, lemma: str) -> str:
    if CLASS_OF[tag] == "verb" and lemma in small_words("auxiliary"):
        return "AUX"
    return _UPOS.get(tag) or _UPOS[CLASS_OF[tag]]
