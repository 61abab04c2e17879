"""The period's own words and senses, and the closed classes: analyzers/lexicon/period_words.tsv."""

from collections.abc import Container

from saob_search.dictionary.default.entries import Entry, Lexicon
from saob_search.language.sheet import cell_error
from saob_search.language.tables import numbered_rows
from saob_search.model import MODEL_WRITTEN, Gloss
from saob_search.morphology.class_labels import read_label
from saob_search.morphology.guess import listed_paradigms
from saob_search.morphology.notes import paradigms_from_note, whole_forms

TABLE = "period_words.tsv"
_CLOSED_TOPIC = "grammar"


def add_period_words(lexicon: Lexicon, leave_out: Container[tuple[str, str]]) -> None:
    for line, row in numbered_rows(TABLE):
        if (row["lemma"], row["word_class"]) in leave_out:
            continue
        entry = lexicon.entry(row["lemma"], row["word_class"])
        entry.row = entry.row or line
        entry.glosses += (
            Gloss("sv", row["swedish"], MODEL_WRITTEN),
            Gloss("en", row["english"], MODEL_WRITTEN),
        )
        entry.add_spellings(row["spellings"].split())
        if row["inflection"]:
            _inflect(entry, row["inflection"], line)
        entry.add_forms(row["forms"].split())
        lexicon.file_forms(entry, (*entry.spellings, *entry.forms))
        if row["topic"] == _CLOSED_TOPIC:
            _close(entry, lexicon)


def _inflect(entry: Entry, note: str, line: int) -> None:
    paradigms = paradigms_from_note(entry.lemma, note, read_label(entry.word_class))
    forms = whole_forms(note)
    if not (paradigms or forms):
        expected = f"a note that fits the {entry.word_class} {entry.lemma}"
        raise cell_error(TABLE, line, "inflection", note, expected)
    entry.add_paradigms(paradigms)
    if forms:
        known = entry.all_forms()
        entry.add_forms(form for form in forms if form not in known)


def _close(entry: Entry, lexicon: Lexicon) -> None:
    entry.is_closed = entry.is_uninflected = True
    if not entry.paradigms:
        entry.add_paradigms(listed_paradigms(entry.lemma, read_label(entry.word_class)))
    # SAOL calls egen, enda and dylik adjectives. They are the same words.
    twin = lexicon.get(entry.lemma, "adjective")
    if twin and twin.row is None and entry.word_class in ("pronoun", "numeral"):
        lexicon.remove(twin)
