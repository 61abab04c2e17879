"""A full-form lexicon has a record for each form: `{"word": "hästar", "head": "häst"}`."""

import sys
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from saob_search.dictionary.article import Article
from saob_search.dictionary.word_forms import sift_forms
from saob_search.files.layout import label_key

FULL_FORM_KEYS = {
    "headword": ("head", "lemma", "baseform", "grundform"),
    "form": ("word", "word form", "written form", "ordform"),
    "tag": ("param", "msd"),
    "word_class": ("pos", "part of speech", "ordklass"),
    "id": ("lemgram",),
    "inflection": ("p", "paradigm"),
}
_OF_LEXEME = ("headword", "word_class", "id")


@dataclass(slots=True)
class _Lexeme:
    article: Article
    word_class: str = ""
    inflection: str = ""
    forms: list[tuple[str, str]] = field(default_factory=list)
    unread: Counter[str] = field(default_factory=Counter)


class FullForms:
    """Gathers each lexeme's records, wherever in the file they stand."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._lexemes: dict[tuple[str, ...], _Lexeme] = {}

    def add(self, cells: Mapping[str, str], unread: Mapping[str, int], line: int) -> None:
        headword, word_class, id_ = (cells.get(one, "").strip() for one in _OF_LEXEME)
        key = headword, id_ or label_key(word_class)
        if key not in self._lexemes:
            self._lexemes[key] = _Lexeme(Article(headword, id=id_, file=self._name, line=line))
        lexeme = self._lexemes[key]
        lexeme.word_class = lexeme.word_class or word_class
        lexeme.inflection = lexeme.inflection or cells.get("inflection", "")
        lexeme.forms.append((cells["form"], sys.intern(cells.get("tag", ""))))
        lexeme.unread.update(unread)

    def articles(self) -> Iterator[Article]:
        for lexeme in self._lexemes.values():
            forms, printed = sift_forms(lexeme.article.headword, lexeme.forms)
            yield replace(
                lexeme.article,
                word_class=lexeme.word_class,
                inflection=lexeme.inflection,
                inflected_forms=tuple(forms),
                text=" ".join(printed),
                unread=tuple(lexeme.unread.items()),
            )
