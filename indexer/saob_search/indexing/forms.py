"""Every form of an article: its variants, its inflection, and what it borrows."""

from collections import Counter
from dataclasses import dataclass, field

from saob_search.dictionary.article import Article
from saob_search.errors import InputError, TableError
from saob_search.indexing.capitals import capitals_of
from saob_search.indexing.knowledge import NOTHING, Knowledge, borrowed_knowledge, own_knowledge
from saob_search.model import Capitals, Origin, Paradigm
from saob_search.morphology.class_labels import word_classes
from saob_search.morphology.infer import choose_paradigms
from saob_search.morphology.inflect import index_forms
from saob_search.morphology.saldo import SALDO_ID
from saob_search.notation.expand import expand
from saob_search.notation.predict import predicted_forms
from saob_search.notation.variant import Variant
from saob_search.spelling.long_forms import other_lengths
from saob_search.text.letters import MAX_WORD_LENGTH, normalize

_ORIGINS = {"variant": Origin.VARIANT, "generated": Origin.GENERATED}
_PRINTED = (Origin.HEADWORD, Origin.VARIANT)


@dataclass
class Tally:
    """What a build reports."""

    counts: Counter[str] = field(default_factory=Counter)
    warnings: list[str] = field(default_factory=list)
    lemmas: set[str] = field(default_factory=set)
    """Those of the frequency table that the articles stand for."""


class Forms:
    """The first origin to claim a form keeps it."""

    def __init__(
        self, article: Article, capitals: Capitals, predict: int, borrows: bool, tally: Tally
    ) -> None:
        self.headword = normalize(article.headword)
        self.origins: dict[str, Origin] = {}
        self.years: dict[str, tuple[int, int | None]] = {}
        self.predicted: list[str] = []
        self._add_variants(article, predict, tally)

        known = {normalize(form) for form in article.inflected_forms}
        choices = choose_paradigms(self.headword, article.word_class, article.inflection, known)
        made = {form for one in choices for form in index_forms(self.headword, one.paradigm)}
        given = word_classes(article.word_class)
        if not given and SALDO_ID.fullmatch(article.inflection.strip()):
            given = word_classes(article.inflection)
        classes = given or {choice.word_class for choice in choices}
        self.classes = tuple(sorted(classes))
        self.paradigms = tuple(Paradigm(choice.paradigm, choice.inferred) for choice in choices)

        listed = [normalize(spelling) for spelling in article.spellings]
        if capitals is not Capitals.NAME:
            listed += other_lengths(self.headword, classes, known | made)
        for spelling in listed:
            tally.counts["printed"] += self._add(spelling, Origin.VARIANT)
        self.spellings = [f for f, origin in self.origins.items() if origin != Origin.COMPOUND_STEM]
        """What wildcards search: the headword and its printed and generated variants."""

        is_stated = not known or not any(choice.inferred for choice in choices)
        made_origin = Origin.LISTED_FORM if is_stated else Origin.PARADIGM_FORM
        for inflected, origin in ((known, Origin.LISTED_FORM), (made, made_origin)):
            for form in sorted(inflected):
                tally.counts["inflected_forms"] += self._add_inflected(form, origin)

        knowledge = self._knowledge(article, capitals, given)
        tally.lemmas.add(knowledge.frequencies.lemma)
        self.knowledge = knowledge if borrows or article.is_default else NOTHING
        for spelling in self.knowledge.spellings:
            self._add(spelling, Origin.BORROWED_VARIANT)
        for form in self.knowledge.forms:
            self._add_inflected(form, Origin.BORROWED_FORM)

    def _knowledge(self, article: Article, capitals: Capitals, given: frozenset[str]) -> Knowledge:
        if article.is_default:
            return own_knowledge(self.headword, capitals, given)
        printed = [form for form, origin in self.origins.items() if origin in _PRINTED]
        return borrowed_knowledge(
            [self.headword, *printed], capitals, given, is_print=article.headword.isupper()
        )

    @property
    def synonyms(self) -> list[str]:
        """Every spelling and form."""
        attested = (one.spelling for one in self.knowledge.attestations)
        return list(dict.fromkeys([*self.spellings, *self.predicted, *self.origins, *attested]))

    def _add(self, form: str, origin: Origin) -> bool:
        is_new = form not in self.origins and 0 < len(form) <= MAX_WORD_LENGTH
        if is_new:
            self.origins[form] = origin
        return is_new

    def _add_inflected(self, form: str, origin: Origin) -> bool:
        # The genitive ending finds a form + s, but a pronoun's (hans) is a word to be counted.
        is_implied = form.endswith("s") and form[:-1] in self.origins
        return not (is_implied and "pronoun" not in self.classes) and self._add(form, origin)

    def _add_dated(self, variant: Variant, origin: Origin) -> bool:
        is_new = self._add(variant.form, origin)
        if is_new and variant.first_year:
            self.years[variant.form] = (variant.first_year, variant.last_year)
        return is_new

    def _add_variants(self, article: Article, predict: int, tally: Tally) -> None:
        """The headword with its printed, generated and predicted variants."""
        if article.forms or "-" in self.headword.strip("-") or "(" in self.headword:
            self._add_expansion(article, predict, tally)
        else:
            self.predicted = predicted_forms(self.headword, predict)
        self._add(self.headword, Origin.HEADWORD)
        tally.counts["prediction"] += len(self.predicted)

    def _add_expansion(self, article: Article, predict: int, tally: Tally) -> None:
        place = f"{article.file}:{article.line}: {article.headword}"
        try:
            expansion = expand(article.jointed or article.headword, article.forms, predict=predict)
        except TableError:
            raise
        except InputError as error:
            tally.warnings.append(f"{place}: indexed without its variants: {error}")
            return
        for variant in expansion.variants:
            if variant.kind == "predicted":
                self.predicted.append(variant.form)
            elif variant.kind == "headword":
                self._add_dated(variant, Origin.HEADWORD)
            elif self._add_dated(variant, _ORIGINS[variant.kind]):
                tally.counts[variant.algorithm] += 1
        for stem in expansion.compound_stems:
            self._add_dated(stem, Origin.COMPOUND_STEM)
        tally.warnings += [f"{place}: {warning}" for warning in expansion.warnings]
        if expansion.unplaced:
            tally.warnings.append(f"{place}: cannot place {', '.join(expansion.unplaced)}")


def forms_of(article: Article, borrows: bool) -> Forms:
    """Of an article that is indexed already, without its predicted spellings."""
    [capitals] = capitals_of([article])
    if article.headword.istitle() and word_classes(article.word_class) <= {"name"}:
        capitals = Capitals.NAME
    return Forms(article, capitals, 0, borrows, Tally())
