"""A full-form lexicon has a record for each form: `{"word": "hästar", "head": "häst"}`."""

import sys
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from saob_search.dictionary.article import Article
from saob_search.dictionary.word_forms import sift_forms

FULL_FORM_KEYS = {
    "headword": ("head", "lemma", "baseform", "grundform"),
    "form": ("word", "word form", "ordform"),
    "tag": ("param", "msd"),
    "word_class": ("pos", "part of speech", "ordklass"),
    "id": ("lemgram",),
    "inflection": ("p", "paradigm"),
}


@dataclass(slots=True)
class _Lexeme:
    article: Article
    forms: list[tuple[str, str]] = field(default_factory=list)
    unread: Counter[str] = field(default_factory=Counter)


class FullForms:
    """Gathers each lexeme's records, wherever in the file they stand."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._lexemes: dict[tuple[str, ...], _Lexeme] = {}

    def add(self, cells: Mapping[str, str], unread: Mapping[str, int], line: int) -> None:
        key = tuple(cells.get(one, "") for one in ("headword", "word_class", "id"))
        if key not in self._lexemes:
            headword, word_class, id_ = key
            article = Article(headword, word_class, id=id_, inflection=cells.get("inflection", ""))
            self._lexemes[key] = _Lexeme(replace(article, file=self._name, line=line))
        self._lexemes[key].forms.append((cells["form"], sys.intern(cells.get("tag", ""))))
        self._lexemes[key].unread.update(unread)

    def articles(self) -> Iterator[Article]:
        for lexeme in self._lexemes.values():
            forms, printed = sift_forms(lexeme.article.headword, lexeme.forms)
            yield replace(
                lexeme.article,
                inflected_forms=tuple(forms),
                text=" ".join(printed),
                unread=tuple(lexeme.unread.items()),
            )
