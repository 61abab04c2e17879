"""Lexical Markup Framework as Språkbanken writes it: SALDO, Dalin, Söderwall and others."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from lxml.etree import _Element as Element

from saob_search.dictionary.article import Article, Field
from saob_search.dictionary.sections import GAP, Mark, Piece, first_year, joined, pieces_of
from saob_search.dictionary.word_class import one_label
from saob_search.dictionary.word_forms import sift_forms
from saob_search.dictionary.xml_parsing import Place, Placed
from saob_search.dictionary.xml_text import unread_in

# The first of these that an entry has is its headword.
_SPELLINGS = ("writtenForm", "oldSpelling", "newSpelling")
_FIELD_OF_FEATURE: dict[str, Field] = {
    "definition": "definition",
    "example": "quotation",
    "etym": "etymology",
    "etymology": "etymology",
}
# For the feature `text`.
_FIELD_OF_ELEMENT: dict[str, Field] = {
    "Sense": "definition",
    "Definition": "definition",
    "SenseExample": "quotation",
    "Context": "quotation",
    "Etymology": "etymology",
}
_SENSE_NUMBER = re.compile(r"\s*\w{1,3}\)\s*|\s*\d+\.\s*")


def read_lmf(entries: Iterable[Placed]) -> Iterator[Article]:
    """A lemgram is one article, however far apart its senses stand, so all are held to the end."""
    by_lemgram: dict[str | int, list[Article]] = {}
    for number, (entry, place) in enumerate(entries):
        lemgram, article = _Entry(entry).read(place)
        by_lemgram.setdefault(lemgram or number, []).append(article)
    for senses in by_lemgram.values():
        yield senses[0] if len(senses) == 1 else _merged(senses)


def _merged(senses: list[Article]) -> Article:
    first = next((sense for sense in senses if sense.headword), senses[0])
    distinct = {sense.text: sense for sense in senses}.values()
    text, sections = joined(piece for sense in distinct for piece in (*pieces_of(sense), GAP))
    return replace(
        first,
        word_class=one_label(sense.word_class for sense in senses),
        inflection=next((sense.inflection for sense in senses if sense.inflection), ""),
        text=text,
        sections=sections,
        spellings=tuple(word for sense in senses for word in (sense.headword, *sense.spellings)),
        inflected_forms=tuple(form for sense in senses for form in sense.inflected_forms),
        unread=tuple(pair for sense in senses for pair in sense.unread),
    )


class _Entry:
    """Notes each feature that it takes, so that the rest can be reported."""

    def __init__(self, entry: Element) -> None:
        self.entry = entry
        self.taken: set[Element] = set()
        self.head: defaultdict[str, list[Element]] = defaultdict(list)
        lemma = (feat for one in entry.iterchildren("Lemma") for feat in one.iter("feat"))
        for feat in (*lemma, *entry.iterchildren("feat")):
            self.head[feat.get("att", "")].append(feat)

    def read(self, place: Place) -> tuple[str, Article]:
        spellings = [word for name in _SPELLINGS for word in self._take(self.head[name])]
        headword = spellings[0] if spellings else ""
        lemgram, paradigm = (
            next(iter(self._take(self.head[name])), "") for name in ("lemgram", "paradigm")
        )
        # gram is the label as printed: `v. a.`
        labels = self._take(self.head["partOfSpeech"]) or self._take(self.head["gram"])
        forms, printed = sift_forms(headword, self._word_forms())
        text, sections = joined([*self._text(), (" ".join(printed), None)])
        return lemgram, Article(
            headword,
            word_class=one_label(labels),
            text=text,
            sections=sections,
            id=self.entry.get("id") or lemgram,
            inflection=paradigm,
            spellings=tuple(spellings[1:]),
            inflected_forms=tuple(dict.fromkeys(forms)),
            file=place.file,
            line=place.line(self.entry),
            unread=tuple(unread_in(self.entry, self.taken).items()),
        )

    def _take(self, feats: list[Element]) -> list[str]:
        self.taken.update(feats)
        return [value for feat in feats if (value := feat.get("val", "").strip())]

    def _word_forms(self) -> Iterator[tuple[str, str]]:
        for word_form in self.entry.iterchildren("WordForm"):
            written, tag, is_all_taken = [], "", True
            for feat in word_form.iter("feat"):
                if (name := feat.get("att")) in _SPELLINGS:
                    written.append(feat.get("val", ""))
                elif name == "msd":
                    tag = feat.get("val", "")
                else:
                    is_all_taken = False
                    continue
                self.taken.add(feat)
            if is_all_taken and len(word_form) == len(written) + bool(tag):
                self.taken.add(word_form)  # Spares the search for what is left of it.
            yield from ((form, tag) for form in written)

    def _text(self) -> Iterator[Piece]:
        for part in self.entry:
            for feat in () if part.tag == "WordForm" else part.iter("feat"):
                name = feat.get("att", "")
                if name == "text" or name in _FIELD_OF_FEATURE:
                    self.taken.add(feat)
                    yield feat.get("val", ""), self._mark(feat, name)
                    yield GAP

    def _mark(self, feat: Element, name: str) -> Mark | None:
        holder = next(one for one in feat.iterancestors() if one.tag != "TextRepresentation")
        field = _FIELD_OF_FEATURE.get(name) or _FIELD_OF_ELEMENT.get(str(holder.tag))
        if field is None or _SENSE_NUMBER.fullmatch(feat.get("val", "")):
            return None
        if field != "quotation":
            return Mark(field)
        dates = [one for one in holder.iterchildren("feat") if one.get("att") in ("date", "year")]
        return Mark(field, first_year(" ".join(self._take(dates))))
