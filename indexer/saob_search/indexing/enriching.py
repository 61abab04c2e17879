"""`index default FILE…`: a user's articles, merged into those of the default dictionary."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath
from textwrap import shorten
from typing import NamedTuple

from saob_search.dictionary import hellquist, soderwall
from saob_search.dictionary.article import Article
from saob_search.dictionary.sections import GAP, joined, pieces_of
from saob_search.indexing.capitals import capitals_of
from saob_search.indexing.same_word import SameWords, stated_variants
from saob_search.model import MODEL_WRITTEN, Capitals, Casing, Gloss
from saob_search.morphology.class_labels import word_classes
from saob_search.progress import Warn
from saob_search.text.letters import normalize

_LONGEST_GLOSS = 100
_DICTIONARY_NAMES = {hellquist.NAME: "Hellquist", soderwall.NAME: "Söderwall"}
# An etymology in square brackets, and the numbers and letters of senses.
_BEFORE_DEFINITION = re.compile(r"^(?:\[[^\]]*\]|(?:\d+|[IVX]+)[.)]|[a-z]\)|[\s,.:—–])+")
# A full stop after one or two letters ends an abbreviation.
_AFTER_DEFINITION = re.compile(r";|(?<=\w{3}\.)\s+(?=[A-ZÅÄÖ\d—–])|\s(?=\d+\)\s)")


class Enriched(NamedTuple):
    default: list[Article]
    unmatched: list[Article]
    matched: int
    files_in_capitals: set[str]
    """Told from all of a file's articles, since those left over may well be its names."""


def enriched(default: Sequence[Article], own: Sequence[Article], warn: Warn) -> Enriched:
    entries = [article for article in own if not article.is_passage]
    same_words = SameWords(default)
    additions: defaultdict[int, list[Article]] = defaultdict(list)
    unmatched = []
    in_capitals = set()
    for article, capitals in zip(entries, capitals_of(entries), strict=True):
        if capitals is Capitals.NOTHING and Casing.of(article.headword) is not Casing.LOWER:
            in_capitals.add(article.file)
        article = replace(article, glosses=_glosses(article))
        places = same_words.places(article, capitals)
        if not places:
            unmatched.append(article)
        elif article.glosses and _is_ambiguous(article, [default[place] for place in places]):
            warn(
                f"{article.file}:{article.line}: {article.headword}: give a word class to get a "
                "gloss: the word has several, and the text went to each"
            )
            article = replace(article, glosses=())
        for place in places:
            additions[place].append(article)
    merged = list(default)
    for place, added in additions.items():
        merged[place] = _merged(default[place], added)
    passages = [article for article in own if article.is_passage]
    return Enriched(merged, unmatched + passages, len(entries) - len(unmatched), in_capitals)


def _is_ambiguous(article: Article, matches: list[Article]) -> bool:
    classes = {word_classes(match.word_class) for match in matches} - {frozenset()}
    return len(classes) > 1 and not word_classes(article.word_class)


def _source(article: Article) -> str:
    return _DICTIONARY_NAMES.get(article.file) or PurePath(article.file).name


def _glosses(article: Article) -> tuple[Gloss, ...]:
    """The start of its first definition, or else of the text that belongs to no field."""
    pieces = list(pieces_of(article))
    definitions = (text for text, mark in pieces if mark and mark.field == "definition")
    meaning = next(definitions, "") or next((t for t, mark in pieces if t.strip() and not mark), "")
    first = _AFTER_DEFINITION.split(_BEFORE_DEFINITION.sub("", meaning), maxsplit=1)[0]
    text = shorten(first, _LONGEST_GLOSS, placeholder=" …", break_on_hyphens=False)
    return (Gloss("sv", text, _source(article)),) if any(map(str.isalpha, text)) else ()


def _merged(article: Article, added: list[Article]) -> Article:
    for one in added:
        article = _with(article, one)
    written = [gloss for gloss in article.glosses if gloss.source == MODEL_WRITTEN]
    glosses = (*written, *(gloss for one in added for gloss in one.glosses), *article.glosses)
    return replace(article, glosses=tuple(dict.fromkeys(glosses)))


def _with(article: Article, added: Article) -> Article:
    """What the article has no free field for goes into its text."""
    lemma = normalize(article.headword)
    spellings = [added.headword, *added.spellings]
    # A parenthesis is read against its own headword, and only so does it keep its years.
    if added.forms and not article.forms and normalize(added.headword) == lemma:
        article = replace(article, forms=added.forms, jointed=added.jointed)
    else:
        spellings += [variant.form for variant in stated_variants(added)]
    known = {lemma, *map(normalize, article.spellings)}
    new = [word for word in dict.fromkeys(map(normalize, spellings)) if word not in known]
    url = article.url or added.url
    before = f"{added.inflection} {added.forms if added.forms != article.forms else ''}"
    after = added.url if added.url != url else ""
    text, sections = article.text, article.sections
    if before.strip() or added.text or after:
        heading = f" [{_source(added)}] {added.headword} {added.word_class} {before} "
        pieces = (*pieces_of(article), (heading, None), *pieces_of(added), GAP, (after, None))
        text, sections = joined(pieces)
    return replace(
        article,
        text=text,
        sections=sections,
        url=url,
        spellings=(*article.spellings, *(word for word in new if "(" not in word)),
        inflected_forms=tuple(dict.fromkeys(article.inflected_forms + added.inflected_forms)),
    )
