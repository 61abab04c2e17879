"""Indexes of articles that a test makes directly."""

from functools import partial

from saob_search.dictionary.article import Article, Section
from saob_search.fulltext.filing import reading_terms
from saob_search.indexing.build import build
from saob_search.indexing.sources import Part, Source


def passage(name, text, year=None, *, line=1, page=""):
    headword = f"{name}:{line}"
    return Article(headword, text=text, file=name, line=line, is_passage=True, year=year, page=page)


def article(headword, *sections):
    """Each section is a field, a text and perhaps a year."""
    text, marked = "", []
    for field, own, *year in sections:
        marked.append(Section(field, len(text), len(text) + len(own), *year))
        text += own + " "
    return Article(headword, text=text.strip(), file="words.xml", sections=tuple(marked))


def index_articles(articles, target, **options):
    told = {"warn": options.pop("warn", print), "progress": lambda done, total: None}
    read_words = partial(reading_terms, target=target, **told)
    source = Source(["made"], [Part(articles)])
    build(lambda _: source, target, predict=0, read_words=read_words, **told, **options)
