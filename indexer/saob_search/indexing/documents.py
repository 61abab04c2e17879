"""One article as a document: its variants and inflected forms, filed under spelling keys."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from saob_search.dictionary.article import Article
from saob_search.engines import records
from saob_search.engines.records import Document, Entry, pack_article
from saob_search.errors import InputError
from saob_search.indexing.usage import Usage, usage_of
from saob_search.morphology.endings import cut_stems
from saob_search.morphology.infer import choose_paradigms, word_classes
from saob_search.morphology.inflect import index_forms
from saob_search.notation.expand import expand
from saob_search.notation.predict import predicted_forms
from saob_search.notation.variant import Variant
from saob_search.spelling.key import spelling_key
from saob_search.spelling.long_forms import other_lengths
from saob_search.text.letters import MAX_WORD_LENGTH, normalize, words_of
from saob_search.text.running_text import mended

_ORIGINS = {
    "headword": records.HEADWORD,
    "variant": records.VARIANT,
    "generated": records.GENERATED,
}
_INFLECTED = (records.LISTED_FORM, records.PARADIGM_FORM)
_PRINTED = (records.HEADWORD, records.NAME, records.VARIANT)
_UNDATED = ("", "")
_PREDICTED_PER_POSTING = 32


@dataclass
class Batch:
    documents: list[Document] = field(default_factory=list)
    counts: Counter[str] = field(default_factory=Counter)
    warnings: list[str] = field(default_factory=list)


@dataclass
class _Forms:
    """Every form of an article with its origin. The first origin to claim a form keeps it."""

    headword: str
    origins: dict[str, str] = field(default_factory=dict)
    years: dict[str, tuple[str, str]] = field(default_factory=dict)
    predicted: list[str] = field(default_factory=list)

    def add(self, form: str, origin: str) -> bool:
        is_new = form not in self.origins and 0 < len(form) <= MAX_WORD_LENGTH
        if is_new:
            self.origins[form] = origin
        return is_new

    def add_dated(self, variant: Variant, origin: str) -> bool:
        is_new = self.add(variant.form, origin)
        if is_new and variant.first_year:
            self.years[variant.form] = (str(variant.first_year), str(variant.last_year or ""))
        return is_new


def make_documents(numbered: list[tuple[int, Article]], predict: int) -> Batch:
    batch = Batch()
    for number, article in numbered:
        if article.is_passage:
            batch.counts["passages"] += 1
            entry = _entry(number, article, "", "")
            words = " ".join(words_of(mended(article.text)))
            stored = pack_article(article)
            batch.documents.append(
                Document(number, article.id, entry, [], [], [], 0, words, stored)
            )
        else:
            batch.counts["articles"] += 1
            batch.documents.append(_document(number, article, predict, batch))
    return batch


def _entry(number: int, article: Article, classes: str, paradigms: str) -> str:
    headword, word_class, url = (
        " ".join(cell.split()) for cell in (article.headword, article.word_class, article.url)
    )
    return Entry(number, headword, article.id, word_class, classes, url, paradigms).pack()


def _document(number: int, article: Article, predict: int, batch: Batch) -> Document:
    forms = _spellings(article, predict, batch)
    known = {normalize(form) for form in article.inflected_forms}
    choices = choose_paradigms(forms.headword, article.word_class, article.inflection, known)
    made = {form for choice in choices for form in index_forms(forms.headword, choice.paradigm)}
    given = word_classes(article.word_class)
    classes = given or {choice.word_class for choice in choices}

    listed = [normalize(spelling) for spelling in article.spellings]
    if not article.headword.istitle() or given:
        listed += other_lengths(forms.headword, classes, known | made)
    for spelling in listed:
        batch.counts["printed"] += forms.add(spelling, records.VARIANT)
    spellings = [form for form, origin in forms.origins.items() if origin != records.COMPOUND_STEM]

    usage = usage_of(f for f, origin in forms.origins.items() if origin in _PRINTED)
    made_origin = records.PARADIGM_FORM if known else records.LISTED_FORM
    for inflected, origin in ((known, records.LISTED_FORM), (made, made_origin)):
        for form in sorted(inflected):
            # The genitive ending finds a form + s, so only those with a frequency need a posting.
            if not (form.endswith("s") and form[:-1] in forms.origins and form not in usage.forms):
                batch.counts["inflected_forms"] += forms.add(form, origin)
    class_names = " ".join(sorted(classes))

    paradigms = " ".join(choice.paradigm + "?" * choice.inferred for choice in choices)
    return Document(
        number,
        article.id,
        _entry(number, article, class_names, paradigms),
        list(_postings(forms, class_names, usage)),
        spellings,
        list(dict.fromkeys([*spellings, *forms.predicted, *forms.origins])),
        usage.article,
        " ".join(words_of(f"{article.headword} {article.text}")) if article.text else "",
        pack_article(article),
    )


def _spellings(article: Article, predict: int, batch: Batch) -> _Forms:
    """The headword with its printed, generated and predicted variants."""
    forms = _Forms(normalize(article.headword))
    headword = records.NAME if article.headword.istitle() else records.HEADWORD
    place = f"{article.file}:{article.line}: {article.headword}"
    if article.forms or "-" in forms.headword.strip("-") or "(" in forms.headword:
        try:
            expansion = expand(article.jointed or article.headword, article.forms, predict=predict)
        except InputError as error:
            batch.warnings.append(f"{place}: indexed without its variants: {error}")
        else:
            for variant in expansion.variants:
                if variant.kind == "predicted":
                    forms.predicted.append(variant.form)
                elif variant.kind == "headword":
                    forms.add_dated(variant, headword)
                elif forms.add_dated(variant, _ORIGINS[variant.kind]):
                    batch.counts[variant.algorithm] += 1
            for stem in expansion.compound_stems:
                forms.add_dated(stem, records.COMPOUND_STEM)
            batch.warnings += [f"{place}: {warning}" for warning in expansion.warnings]
            if expansion.unplaced:
                batch.warnings.append(f"{place}: cannot place {', '.join(expansion.unplaced)}")
    else:
        forms.predicted = predicted_forms(forms.headword, predict)
    forms.add(forms.headword, headword)
    batch.counts["prediction"] += len(forms.predicted)
    return forms


def forms_of(article: Article) -> tuple[list[str], list[str]]:
    """Its printed and generated spellings, and all its indexed forms."""
    document = _document(0, article, 0, Batch())
    return document.spellings, document.synonyms


def _postings(forms: _Forms, classes: str, usage: Usage) -> Iterator[tuple[str, str]]:
    """Each with the cells of a `Posting`."""
    stems = [
        (stem, cut, form, False)
        for form, origin in forms.origins.items()
        for stem, cut in (((form, ""),) if origin in _INFLECTED else cut_stems(form))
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
    article_use, part_uses = str(usage.article), (str(usage.first_part), str(usage.last_part))
    for (key, form, cut), predicted in filed.items():
        uses = (article_use, str(usage.forms.get(form, 0)), *part_uses)
        years = forms.years.get(form, _UNDATED)
        for start in range(0, len(predicted) or 1, _PREDICTED_PER_POSTING):
            riding = "|".join(predicted[start : start + _PREDICTED_PER_POSTING])
            yield key, "\t".join((form, cut, forms.origins[form], classes, *uses, *years, riding))
