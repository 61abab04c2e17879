"""Inflection tables, from a paradigm that is given or from a word's articles."""

from saob_search.errors import InputError
from saob_search.lookup.articles import InflectionTable, article_by_id, inflection_table
from saob_search.lookup.query import checked_options, checked_query, checked_word
from saob_search.lookup.searcher import DEFAULT_LIMIT, Searcher
from saob_search.morphology.class_labels import word_classes
from saob_search.morphology.infer import choose_paradigms
from saob_search.morphology.saldo import SALDO_ID

_WHOLE_WORDS = ("typos", "derivations", "compounds")


def inflect(word: str, paradigm: str = "", *, word_class: str = "") -> list[InflectionTable]:
    """With no dictionary: by a SALDO id or a note such as `-en; -ar`, else by the word's shape."""
    choices = choose_paradigms(checked_word(word), word_class, paradigm)
    says_uninflected = SALDO_ID.fullmatch(paradigm.strip()) or "oböjl" in paradigm.lower()
    if paradigm and not says_uninflected and all(choice.inferred for choice in choices):
        raise InputError(f"{paradigm!r} is no SALDO id or inflection note that fits {word}")
    return [inflection_table(word, choice) for choice in choices]


def inflection_tables(searcher: Searcher, word: str, word_class: str) -> list[InflectionTable]:
    """A headword's own tables; otherwise those of each article that has the form, or the best."""
    options = checked_options(None, word_class, _WHOLE_WORDS)
    [hits] = searcher.lookup([checked_query(word)], options, DEFAULT_LIMIT)
    chosen = (
        [hit for hit in hits if hit.match == "headword"]
        or [hit for hit in hits if hit.match == "inflection" and hit.tags and not hit.rules]
        or hits[:1]
    )
    wanted = word_classes(word_class)
    tables = [
        table
        for hit in chosen
        if (article := article_by_id(searcher, hit.id))
        for table in article.tables
        if not wanted or table.word_class in wanted
    ]
    is_unknown = not chosen or (wanted and not chosen[0].word_class)
    return inflect(word, word_class=word_class) if is_unknown and not tables else tables
