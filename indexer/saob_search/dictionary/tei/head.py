"""The forms and the grammar of an entry."""

from collections import Counter
from enum import IntEnum
from itertools import chain
from typing import NamedTuple

from lxml.etree import _Element as Element

from saob_search.dictionary.article import Article
from saob_search.dictionary.likeness import leading_spelling
from saob_search.dictionary.nesting import completed, is_cut, stem_of
from saob_search.dictionary.tei.orth import is_spelled, spellings_in, unspelled, wrap_in_orth
from saob_search.dictionary.word_class import one_label
from saob_search.dictionary.xml_text import all_text, size
from saob_search.morphology.class_labels import word_classes


class Kind(IntEnum):
    """Of a form. An entry's first form of the lowest kind is its headword."""

    LEMMA = 1
    RELATED = 2
    """A compound, a phrase, an abbreviation, or a type that we do not know."""
    VARIANT = 3
    INFLECTED = 4
    COMPANION = 5
    """The article or pronoun that is printed with a form."""
    STEM = 6


_KINDS = {
    **dict.fromkeys(("lemma", "headword", "hw", "main", "simple", "standard"), Kind.LEMMA),
    **dict.fromkeys(("variant", "var", "alt", "alternative", "dialectal"), Kind.VARIANT),
    **dict.fromkeys(("inflected", "infl", "inflection", "flexion", "paradigm"), Kind.INFLECTED),
    **dict.fromkeys(("plural", "pl"), Kind.INFLECTED),
    **dict.fromkeys(("base", "root", "stem"), Kind.STEM),
}
_INFLECTING = frozenset({"case", "mood", "number", "per", "person", "tense", "tns"})
_WORD_CLASS = ("pos", "partOfSpeech")
_INFLECTION = ("iType", "inflectionType")
# No field holds these, and in the text they would be false hits.
_UNREAD = _INFLECTING | {"gen", "gram", "hyph", "pron", "stress", "subc", "syll"}
_HOLDERS = ("dictScrap", "gramGrp")


class _Form(NamedTuple):
    kind: Kind
    orth: Element


class Head:
    """Empties the elements that it takes, which leaves the entry's text."""

    def __init__(self, entry: Element) -> None:
        self.unread: Counter[str] = Counter()
        self._forms: list[_Form] = []
        self._labels: list[str] = []
        self._inflections: list[str] = []
        self._parentheses: list[str] = []
        self._read_children(entry, None)
        self._sense_forms: list[_Form] = []
        self._sense_labels: list[str] = []
        for sense in entry.iterchildren("sense"):
            self._read_sense(sense)
        self.kind = min((form.kind for form in self._forms), default=None)

    def article(self, parent: Article, is_homograph: bool) -> Article:
        """Without its text. A homograph has its parent's headword, and what else it lacks."""
        article = parent if is_homograph else self._headed(parent)
        spellings, inflected, endings = list(article.spellings), [], []
        for form in (*self._forms, *self._sense_forms):
            if form.kind not in (Kind.LEMMA, Kind.VARIANT, Kind.INFLECTED):
                continue
            words = spellings_in(form.orth, stem_of(article))
            if form.kind is not Kind.LEMMA:
                words = [one.strip() for word in words for one in word.split(",")]
            whole = [word for word in words if not is_cut(word, article.headword)]
            if form.kind is Kind.INFLECTED:
                inflected += whole
                endings += [word for word in words if word not in whole]
            else:
                spellings += whole
            is_taken = whole == words or (form.kind is Kind.INFLECTED and not self._inflections)
            if is_taken and form in self._forms:
                self._empty(form.orth)
        word_class = one_label(self._labels or self._sense_labels)
        return Article(
            article.headword,
            word_class=word_class or article.word_class,
            forms=" ".join(self._parentheses) or article.forms,
            inflection=next(iter(self._inflections), ", ".join(endings)) or article.inflection,
            spellings=tuple(spellings),
            inflected_forms=(*article.inflected_forms, *inflected),
            jointed=article.jointed,
        )

    def _headed(self, parent: Article) -> Article:
        """Takes the headword, and the other spellings that lean on the parent's as it does."""
        words: list[str] = []
        for form in [form for form in self._forms if form.kind is self.kind]:
            if not words or form.kind in (Kind.LEMMA, Kind.STEM):
                words += chain(*map(_listed, spellings_in(form.orth, stem_of(parent))))
                self._forms.remove(form)
                self._empty(form.orth)
        return completed(Article(words[0] if words else "", spellings=tuple(words[1:])), parent)

    def _read_children(self, holder: Element, kind: Kind | None) -> None:
        """`kind` is that of the form around them, if there is one."""
        for child in holder:
            tag = child.tag
            name = child.get("type", tag) if tag == "gram" else tag
            if tag == "form":
                self._read_form(child, self._kind_of(child, kind))
            elif tag == "orth":
                own = _KINDS.get(child.get("type", ""), Kind.LEMMA)
                self._add(child, max(own, kind or Kind.LEMMA))
            elif tag in _HOLDERS:
                self._read_holder(child, kind)
            elif name in _WORD_CLASS and kind is not Kind.INFLECTED:
                self._labels.append(_label(child))
                child.clear(keep_tail=True)
            elif name in _INFLECTION and not self._inflections:
                self._inflections.append(_value(child))
                child.clear(keep_tail=True)
            # TEI has no element for SAOB's form parenthesis, so it travels as a note.
            elif tag == "note" and child.get("type") == "forms":
                self._parentheses.append(all_text(child))
                child.clear(keep_tail=True)
            elif tag in ("pc", "metamark", "pos") or tag in _UNREAD or _is_form_label(child, kind):
                self._leave(child)

    def _read_holder(self, holder: Element, kind: Kind | None) -> None:
        if holder.tag == "gramGrp" and not len(holder) and kind is not Kind.INFLECTED:
            self._labels.append(_label(holder))
            holder.clear(keep_tail=True)
        self._read_children(holder, kind)

    def _read_form(self, form: Element, kind: Kind) -> None:
        if next(form.iter("orth"), None) is None:
            wrap_in_orth(form)
        self._read_children(form, kind)

    def _add(self, orth: Element, kind: Kind) -> None:
        if is_spelled(orth):
            self._forms.append(_Form(kind, orth))

    def _kind_of(self, form: Element, outer: Kind | None) -> Kind:
        stated = form.get("type", "").lower()
        if stated and stated not in _KINDS:
            return Kind.COMPANION if outer else Kind.RELATED
        if not stated and self._forms and outer in (None, Kind.LEMMA) and _is_inflected(form):
            return Kind.INFLECTED
        kind = _KINDS.get(stated, Kind.LEMMA)
        return outer if outer is Kind.RELATED else max(kind, outer or kind)

    def _read_sense(self, sense: Element) -> None:
        """A sense may have a class and forms of its own. They also stay in its text."""
        for child in sense:
            if child.tag in ("sense", "gramGrp"):
                self._read_sense(child)
            elif child.tag == "pos" or (child.tag == "gram" and child.get("type") in _WORD_CLASS):
                self._sense_labels.append(_label(child))
            elif child.tag == "form":
                for orth in child.iter("orth"):
                    types = (form.get("type", "") for form in orth.iterancestors("form"))
                    kind = max(_KINDS.get(one, Kind.RELATED) for one in types)
                    if kind in (Kind.VARIANT, Kind.INFLECTED):
                        self._sense_forms.append(_Form(kind, orth))

    def _empty(self, orth: Element) -> None:
        for element in unspelled(orth):
            self._leave(element)
        orth.clear(keep_tail=True)

    def _leave(self, element: Element) -> None:
        if count := size(all_text(element)):
            self.unread[str(element.tag)] += count
        element.clear(keep_tail=True)


def _listed(printed: str) -> list[str]:
    """`afton, aften` is two spellings, but `kors, tvärs` and `ja, ja` are phrases."""
    first, *others = words = printed.split(", ")
    is_list = all(word != first and leading_spelling(word, first) == word for word in others)
    return words if is_list and all(map(str.isalpha, words)) else [printed]


def _is_inflected(form: Element) -> bool:
    return any(one.tag in _INFLECTING or one.get("type") in _INFLECTING for one in form.iter())


def _is_form_label(element: Element, kind: Kind | None) -> bool:
    return element.tag == "lbl" and (
        element.get("type") == "homNum" or kind not in (None, Kind.RELATED)
    )


def _value(element: Element) -> str:
    stated = (element.get(name) for name in ("value", "expand", "norm"))
    return " ".join(all_text(element).split()) or next(filter(None, stated), "")


def _label(element: Element) -> str:
    """As printed, unless only an attribute names a class that we know."""
    printed = _value(element)
    stated = (printed, *(element.get(name, "") for name in ("norm", "expand", "value")))
    return next(filter(word_classes, stated), printed)
