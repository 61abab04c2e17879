"""Which lexeme a sense of Folkets lexikon belongs to.

Its rows have no classes, but most are of words with one class. They show that `summon` translates
verbs and `mane` nouns, which parts the rows of homographs.
"""

from collections import defaultdict

from saob_search.dictionary.default.entries import Entry, Lexicon
from saob_search.dictionary.default.folkets import Folkets
from saob_search.morphology.inflect import inflected_forms

_PRESENT = "V0IPA"
_OPEN = frozenset({"noun", "verb", "adjective", "adverb", "name"})
_LEAST_SHARE = 0.25
"""Of a sense's use with its commonest class, for another class to have it too."""


class Senses:
    def __init__(self, folkets: Folkets, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self.rows = folkets.senses_by_word(lexicon)
        self._classes: defaultdict[str, list[str]] = defaultdict(list)
        for word, senses in self.rows.items():
            entries = lexicon.of(word)
            if self._is_unambiguous(entries) and entries[0].word_class:
                for sense in senses:
                    self._classes[sense].append(entries[0].word_class)

    def _is_unambiguous(self, entries: list[Entry]) -> bool:
        """The nouns ska and giva are not: their rows are those of skola and ge."""
        return len(entries) == 1 and not self._lexicon.filed_under(entries[0].lemma)

    def _fits(self, sense: str, word_class: str) -> bool | None:
        """None if nothing tells."""
        classes = ["verb"] if sense.startswith("to ") else self._classes.get(sense)
        if not classes:
            return None
        if classes.count(word_class) < classes.count("verb"):
            return False
        if word_class in _OPEN and not _OPEN.issuperset(classes):
            return False
        return classes.count(word_class) >= _LEAST_SHARE * max(map(classes.count, set(classes)))

    def _is_plural(self, sense: str) -> bool:
        """A present tense may be a noun's plural as well: städer."""
        return sense.endswith("s") and self._fits(sense[:-1], "verb") is False

    def _of_present(self, verb: Entry) -> list[str]:
        """From the row of its present tense, unless that is another word too: får, lever."""
        for paradigm in verb.paradigms:
            if paradigm == "weak1" and " " not in verb.lemma:
                presents = [verb.lemma + "r"]
            else:
                forms = inflected_forms(verb.lemma, paradigm, modern_only=True, tag_end=_PRESENT)
                presents = [form.form for form in forms]
            for present in presents:
                if present in self.rows and present not in self._lexicon:
                    return [sense for sense in self.rows[present] if not self._is_plural(sense)]
        return []

    def sure(self, entry: Entry, entries: list[Entry]) -> list[str]:
        """The senses of one of a lemma's entries."""
        row = self.rows.get(entry.lemma, [])
        if row and len(entries) > 1:
            row = [sense for sense in row if self._fits(sense, entry.word_class)]
        elif row and entry.word_class != "verb" and not self._is_unambiguous(entries):
            # The row of the noun skulle is that of the auxiliary.
            if any(one.is_closed for one in self._lexicon.filed_under(entry.lemma)):
                row = [sense for sense in row if self._fits(sense, entry.word_class)]
            is_rare = entry.word_class == "noun" and not entry.paradigms
            row = [] if is_rare else [sense for sense in row if not self._fits(sense, "verb")]
        if entry.word_class == "verb" and (present := self._of_present(entry)):
            return list(dict.fromkeys(present + row))
        return row

    def unsure(self, entries: list[Entry]) -> list[str]:
        """Those that could belong to any of a lemma's entries."""
        return [s for s in self.rows.get(entries[0].lemma, ()) if self._fits(s, "") is None]
