"""One article as a document: its variants and inflected forms, filed under spelling keys."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from saob_search.dictionary.article import Article
from saob_search.engines.codec import pack_article, pack_lexeme, pack_posting
from saob_search.engines.records import Document
from saob_search.errors import InputError, TableError
from saob_search.indexing.capitals import capitals_of
from saob_search.indexing.usage import Frequencies, frequencies_of
from saob_search.model import INFLECTED, Capitals, Lexeme, Origin, Paradigm, Posting
from saob_search.morphology.class_labels import word_classes
from saob_search.morphology.endings import cut_stems
from saob_search.morphology.infer import choose_paradigms
from saob_search.morphology.inflect import index_forms
from saob_search.notation.expand import expand
from saob_search.notation.predict import predicted_forms
from saob_search.notation.variant import Variant
from saob_search.spelling.key import spelling_key
from saob_search.spelling.long_forms import other_lengths
from saob_search.text.broken_words import mended
from saob_search.text.letters import MAX_WORD_LENGTH, normalize
from saob_search.text.searchable import stored_words

_ORIGINS = {
    "headword": Origin.HEADWORD,
    "variant": Origin.VARIANT,
    "generated": Origin.GENERATED,
}
_PRINTED = (Origin.HEADWORD, Origin.VARIANT)
_UNDATED = (None, None)
_PREDICTED_PER_POSTING = 32


@dataclass
class Batch:
    documents: list[Document] = field(default_factory=list)
    counts: Counter[str] = field(default_factory=Counter)
    warnings: list[str] = field(default_factory=list)
    lemmas: set[str] = field(default_factory=set)
    """Those of the frequency table that the articles stand for."""


@dataclass
class _Forms:
    """Every form of an article with its origin. The first origin to claim a form keeps it."""

    headword: str
    origins: dict[str, Origin] = field(default_factory=dict)
    years: dict[str, tuple[int | None, int | None]] = field(default_factory=dict)
    predicted: list[str] = field(default_factory=list)

    def add(self, form: str, origin: Origin) -> bool:
        is_new = form not in self.origins and 0 < len(form) <= MAX_WORD_LENGTH
        if is_new:
            self.origins[form] = origin
        return is_new

    def add_dated(self, variant: Variant, origin: Origin) -> bool:
        is_new = self.add(variant.form, origin)
        if is_new and variant.first_year:
            self.years[variant.form] = (variant.first_year, variant.last_year)
        return is_new


def make_documents(
    numbered: list[tuple[int, Article]], predict: int, is_default: bool = False
) -> Batch:
    batch = Batch()
    meanings = capitals_of([article for _, article in numbered], may_be_print=not is_default)
    for (number, article), capitals in zip(numbered, meanings, strict=True):
        if article.is_passage:
            batch.counts["passages"] += 1
            lexeme = _lexeme(number, article, (), ())
            words = stored_words(mended(article.text))
            stored = pack_article(article)
            batch.documents.append(
                Document(
                    number,
                    article.id,
                    lexeme.headword,
                    (),
                    pack_lexeme(lexeme),
                    [],
                    [],
                    [],
                    [],
                    0,
                    words,
                    stored,
                )
            )
        else:
            batch.counts["articles"] += 1
            batch.documents.append(_document(number, article, capitals, predict, batch))
    return batch


def _lexeme(
    number: int, article: Article, classes: tuple[str, ...], paradigms: tuple[Paradigm, ...]
) -> Lexeme:
    headword, word_class, url = (
        " ".join(cell.split()) for cell in (article.headword, article.word_class, article.url)
    )
    return Lexeme(
        number, headword, article.id, word_class, classes, url, paradigms, article.glosses
    )


def _document(
    number: int, article: Article, capitals: Capitals, predict: int, batch: Batch
) -> Document:
    forms = _spellings(article, predict, batch)
    known = {normalize(form) for form in article.inflected_forms}
    choices = choose_paradigms(forms.headword, article.word_class, article.inflection, known)
    made = {form for choice in choices for form in index_forms(forms.headword, choice.paradigm)}
    given = word_classes(article.word_class)
    classes = given or {choice.word_class for choice in choices}

    listed = [normalize(spelling) for spelling in article.spellings]
    if capitals is not Capitals.NAME or given:
        listed += other_lengths(forms.headword, classes, known | made)
    for spelling in listed:
        batch.counts["printed"] += forms.add(spelling, Origin.VARIANT)
    spellings = [form for form, origin in forms.origins.items() if origin != Origin.COMPOUND_STEM]

    printed = (form for form, origin in forms.origins.items() if origin in _PRINTED)
    frequencies = frequencies_of(printed, capitals, given)
    batch.lemmas.add(frequencies.lemma)
    is_inferred = any(choice.inferred for choice in choices)
    made_origin = Origin.PARADIGM_FORM if known and is_inferred else Origin.LISTED_FORM
    for inflected, origin in ((known, Origin.LISTED_FORM), (made, made_origin)):
        for form in sorted(inflected):
            # The genitive ending finds a form + s, so that needs no posting.
            if not (form.endswith("s") and form[:-1] in forms.origins):
                batch.counts["inflected_forms"] += forms.add(form, origin)

    paradigms = tuple(Paradigm(choice.paradigm, choice.inferred) for choice in choices)
    lexeme = _lexeme(number, article, tuple(sorted(classes)), paradigms)
    return Document(
        number,
        article.id,
        lexeme.headword,
        lexeme.classes,
        pack_lexeme(lexeme),
        list(_postings(lexeme, capitals, forms, frequencies)),
        [],
        spellings,
        list(dict.fromkeys([*spellings, *forms.predicted, *forms.origins])),
        frequencies.usage.lexeme,
        stored_words(f"{article.headword} {article.text}") if article.text else "",
        pack_article(article),
    )


def _spellings(article: Article, predict: int, batch: Batch) -> _Forms:
    """The headword with its printed, generated and predicted variants."""
    forms = _Forms(normalize(article.headword))
    place = f"{article.file}:{article.line}: {article.headword}"
    if article.forms or "-" in forms.headword.strip("-") or "(" in forms.headword:
        try:
            expansion = expand(article.jointed or article.headword, article.forms, predict=predict)
        except TableError:
            raise
        except InputError as error:
            batch.warnings.append(f"{place}: indexed without its variants: {error}")
        else:
            for variant in expansion.variants:
                if variant.kind == "predicted":
                    forms.predicted.append(variant.form)
                elif variant.kind == "headword":
                    forms.add_dated(variant, Origin.HEADWORD)
                elif forms.add_dated(variant, _ORIGINS[variant.kind]):
                    batch.counts[variant.algorithm] += 1
            for stem in expansion.compound_stems:
                forms.add_dated(stem, Origin.COMPOUND_STEM)
            batch.warnings += [f"{place}: {warning}" for warning in expansion.warnings]
            if expansion.unplaced:
                batch.warnings.append(f"{place}: cannot place {', '.join(expansion.unplaced)}")
    else:
        forms.predicted = predicted_forms(forms.headword, predict)
    forms.add(forms.headword, Origin.HEADWORD)
    batch.counts["prediction"] += len(forms.predicted)
    return forms


def forms_of(article: Article) -> tuple[list[str], list[str]]:
    """Its printed and generated spellings, and all its indexed forms."""
    document = _document(0, article, Capitals.NOTHING, 0, Batch())
    return document.spellings, document.synonyms


def _postings(
    lexeme: Lexeme, capitals: Capitals, forms: _Forms, frequencies: Frequencies
) -> Iterator[tuple[str, str]]:
    """Each packed, with its key."""
    stems = [
        (stem, cut, form, False)
        for form, origin in forms.origins.items()
        for stem, cut in (((form, ""),) if origin in INFLECTED else cut_stems(form))
    ]
    stems += [(stem, cut, form, True) for form in forms.predicted for stem, cut in cut_stems(form)]
    # A predicted spelling rides on its headword's posting, which nearly always has the same key.
    filed: dict[tuple[str, str, str], list[str]] = {}
    keys = spelling_key().of_all([stem[0] for stem in stems])
    for key, (_, cut, form, is_predicted) in zip(keys, stems, strict=True):
        if not is_predicted:
            filed.setdefault((key, form, cut), [])
        elif forms.headword.endswith(cut):
            filed.setdefault((key, forms.headword, cut), []).append(form)
    for (key, form, cut), predicted in filed.items():
        origin = forms.origins[form]
        # A variant that the table does not know is as common as the form that it spells.
        is_counted = origin in INFLECTED or form in frequencies.forms
        uses = frequencies.of_form(form if is_counted else frequencies.lemma.lower())
        years = forms.years.get(form, _UNDATED)
        for start in range(0, len(predicted) or 1, _PREDICTED_PER_POSTING):
            riding = tuple(predicted[start : start + _PREDICTED_PER_POSTING])
            stem = form.removesuffix(cut)
            yield (
                key,
                pack_posting(
                    Posting(
                        lexeme.number,
                        stem,
                        cut,
                        origin,
                        capitals,
                        lexeme.classes,
                        uses,
                        *years,
                        riding,
                    )
                ),
            )
