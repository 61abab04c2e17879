"""An indexed article in full: its text, spellings and inflection."""

from dataclasses import dataclass

from saob_search.dictionary.article import Article
from saob_search.engines.records import Manifest
from saob_search.errors import InputError, TableError
from saob_search.indexing.forms import Forms, forms_of
from saob_search.lookup.analyser import Analyser
from saob_search.lookup.hits import article_url
from saob_search.lookup.searcher import Searcher
from saob_search.match.options import Options
from saob_search.model import Gloss, Lexeme, Origin
from saob_search.morphology.inflect import Form, inflected_forms
from saob_search.morphology.paradigms import Choice, word_class_of
from saob_search.notation.attested import with_attested
from saob_search.notation.expand import expand
from saob_search.notation.variant import Variant
from saob_search.text.letters import MAX_WORD_LENGTH, normalize

_AS_SPELLED = Options(without=frozenset({"spelling", "predicted", "derivations", "compounds"}))


@dataclass(frozen=True, slots=True)
class InflectionTable:
    headword: str
    word_class: str
    paradigm: str
    inferred: bool
    """The source names no paradigm; it comes from the known forms or the word's shape."""
    forms: tuple[Form, ...]


@dataclass(frozen=True, slots=True)
class IndexedArticle:
    id: str
    headword: str
    word_class: str
    url: str
    parenthesis: str
    text: str
    is_passage: bool
    variants: tuple[Variant, ...]
    inflected_forms: tuple[str, ...]
    """Those that the source lists."""
    tables: tuple[InflectionTable, ...]
    glosses: tuple[Gloss, ...] = ()
    borrowed_forms: tuple[str, ...] = ()
    """Inflected forms that only the matching word of the default dictionary gives it."""
    word_class_inferred: bool = False


def inflection_table(headword: str, choice: Choice) -> InflectionTable:
    forms = inflected_forms(normalize(headword), choice.paradigm)
    return InflectionTable(headword, choice.word_class, choice.paradigm, choice.inferred, forms)


def indexed_article(
    lexeme: Lexeme, article: Article, predict: int, forms: Forms | None
) -> IndexedArticle:
    variants: tuple[Variant, ...] = ()
    borrowed: tuple[str, ...] = ()
    if forms:
        variants = _with_knowledge(_variants(article, predict), forms, not article.is_default)
        borrowed = tuple(f for f, origin in forms.origins.items() if origin is Origin.BORROWED_FORM)
    return IndexedArticle(
        article.id,
        article.headword,
        lexeme.shown_class,
        "" if article.is_passage else article_url(lexeme.headword, lexeme.url),
        article.forms,
        article.text,
        article.is_passage,
        variants,
        article.inflected_forms,
        tuple(inflection_table(article.headword, choice) for choice in _choices(lexeme)),
        article.glosses,
        borrowed,
        lexeme.is_class_inferred,
    )


def in_full(lexeme: Lexeme, article: Article, manifest: Manifest) -> IndexedArticle:
    forms = None if article.is_passage else forms_of(article, manifest.borrows)
    return indexed_article(lexeme, article, manifest.predict, forms)


def article_by_id(searcher: Searcher, article_id: str) -> IndexedArticle | None:
    engine = searcher.engine
    stored = searcher.steadily(lambda: engine.article(article_id) or _by_form(searcher, article_id))
    return stored and in_full(*stored, engine.manifest())


def _by_form(searcher: Searcher, form: str) -> tuple[Lexeme, Article] | None:
    """Earlier default dictionaries had articles for some forms and doublets: klockan, avtaga."""
    form = normalize(form)
    if not (searcher.engine.manifest().has_default and form and form.isprintable()):
        return None
    [ranked] = searcher.run([form[:MAX_WORD_LENGTH]], Analyser.ranked, _AS_SPELLED)
    owners = (one.analysis.lexeme for one in ranked if not one.analysis.spells_headword)
    return next((searcher.engine.article(owner.id) for owner in owners), None)


def _choices(lexeme: Lexeme) -> list[Choice]:
    return [Choice(name, word_class_of(name), inferred) for name, inferred in lexeme.paradigms]


def _with_knowledge(
    variants: tuple[Variant, ...], forms: Forms, is_borrowed: bool
) -> tuple[Variant, ...]:
    borrowed = [form for form, origin in forms.origins.items() if origin is Origin.BORROWED_VARIANT]
    own = [variant for variant in variants if variant.form not in borrowed]
    own += [Variant(form, "variant", "printed", is_borrowed=True) for form in borrowed]
    bases = {*forms.spellings, *borrowed}
    attestations = (one for one in forms.knowledge.attestations if one.form in bases)
    return with_attested(own, attestations, is_borrowed=is_borrowed)


def _variants(article: Article, predict: int) -> tuple[Variant, ...]:
    headword = article.jointed or article.headword
    try:
        expansion = expand(headword, article.forms, predict=predict)
    except TableError:
        raise
    except InputError:
        # The build reported it and indexed the bare headword.
        return (Variant(normalize(article.headword), "headword", "printed"),)
    listed = {
        form: Variant(form, "variant", "printed") for form in map(normalize, article.spellings)
    }
    made = [v for v in expansion.variants if v.kind != "predicted" or v.form not in listed]
    known = {variant.form for variant in made}
    return (*made, *(variant for form, variant in listed.items() if form not in known))
