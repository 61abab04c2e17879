"""The lexemes of the default dictionary while the sources add to them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from saob_search.language.tables import read_table
from saob_search.model import Gloss
from saob_search.morphology.inflect import every_form
from saob_search.spelling.long_forms import other_lengths
from saob_search.text.letters import normalize

REGULAR_VERB = frozenset({"weak1", "weak1+deponent"})
_LONGEST_ENDING = len("arnas")
# What a lemma may have lost before an ending: flick-or, pojk-ar, nyck-lar, and-ades.
_LOST = ("", "a", "e", "el", "er", "en", "as")


@dataclass(slots=True)
class Entry:
    lemma: str
    word_class: str
    """Empty if no source tells."""
    paradigms: tuple[str, ...] = ()
    forms: tuple[str, ...] = ()
    """Beside those of the paradigms."""
    spellings: tuple[str, ...] = ()
    glosses: tuple[Gloss, ...] = ()
    is_uninflected: bool = False
    """If it has no paradigm, none may be guessed."""
    is_closed: bool = False
    """A word of the period table's topic `grammar`, whose forms are all known."""
    row: int | None = None
    """Its first row in the period table."""
    is_inferred: bool = False
    """Only some forms in simplemma show that the lemma has this class too."""

    @property
    def is_irregular_verb(self) -> bool:
        return self.word_class == "verb" and not REGULAR_VERB.issuperset(self.paradigms)

    def add_paradigms(self, names: Sequence[str]) -> None:
        is_first = not self.paradigms and len(names) == 1
        self.paradigms = tuple(names) if is_first else _joined(self.paradigms, names)

    def add_forms(self, forms: Iterable[str]) -> None:
        self.forms = _joined(self.forms, forms)

    def add_spellings(self, spellings: Iterable[str]) -> None:
        self.spellings = _joined(self.spellings, spellings)

    def all_forms(self) -> set[str]:
        word = normalize(self.lemma)
        forms = {word, *self.forms, *self.spellings}
        for paradigm in self.paradigms:
            forms |= every_form(word, paradigm)
        return forms

    def other_lengths(self) -> list[str]:
        """avtaga for avta, or the reverse."""
        if not self.lemma.endswith(_doublet_tails(self.word_class)) or " " in self.lemma:
            return []
        if self.paradigms == ("weak1",):
            return []
        return other_lengths(self.lemma, [self.word_class], self.all_forms())


@cache
def _doublet_tails(word_class: str) -> tuple[str, ...]:
    rows = [row for row in read_table("long_forms.tsv") if row["word_class"] == word_class]
    return tuple(row[length] for row in rows for length in ("short", "long"))


def _joined(old: tuple[str, ...], new: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys((*old, *new)))


class Lexicon:
    def __init__(self) -> None:
        self.by_lemma: dict[str, dict[str, Entry]] = {}
        self._irregular: defaultdict[str, list[Entry]] = defaultdict(list)

    def __contains__(self, lemma: object) -> bool:
        return lemma in self.by_lemma

    def __iter__(self) -> Iterator[Entry]:
        return (entry for entries in self.by_lemma.values() for entry in entries.values())

    def of(self, lemma: str) -> list[Entry]:
        return list(self.by_lemma[lemma].values()) if lemma in self.by_lemma else []

    def get(self, lemma: str, word_class: str) -> Entry | None:
        return self.by_lemma[lemma].get(word_class) if lemma in self.by_lemma else None

    def entry(self, lemma: str, word_class: str) -> Entry:
        """Made if it is new."""
        entries = self.by_lemma.setdefault(lemma, {})
        if word_class not in entries:
            entries[word_class] = Entry(lemma, word_class)
        return entries[word_class]

    def remove(self, entry: Entry) -> None:
        del self.by_lemma[entry.lemma][entry.word_class]
        if not self.by_lemma[entry.lemma]:
            del self.by_lemma[entry.lemma]

    def file_forms(self, entry: Entry, forms: Iterable[str]) -> None:
        """For `having_form`: those that no cut of an ending leads back from (honom, drog)."""
        for form in forms:
            self._irregular[form].append(entry)

    def file_irregular_verbs(self) -> None:
        for entry in self:
            if entry.is_irregular_verb and " " not in entry.lemma:
                self.file_forms(entry, entry.all_forms())

    def filed_under(self, form: str) -> list[Entry]:
        if form not in self._irregular:
            return []
        return [entry for entry in self._irregular[form] if entry.lemma != form]

    def having_form(self, form: str) -> list[Entry]:
        """The entries of other lemmas that have this form or spelling."""
        stems = [form[:-cut] for cut in range(1, min(len(form), _LONGEST_ENDING + 1))]
        near = (stem + lost for stem in (form, *stems) for lost in _LOST)
        found = [
            entry
            for lemma in dict.fromkeys(filter(self.by_lemma.__contains__, near))
            for entry in self.by_lemma[lemma].values()
            if lemma != form and form in entry.all_forms()
        ]
        return found + self.filed_under(form)
