"""Whether the capitals of a headword make it a name or an abbreviation, or are only its print."""

from collections import Counter
from collections.abc import Sequence

from saob_search.dictionary.article import Article
from saob_search.model import Capitals, Casing
from saob_search.morphology.class_labels import word_classes


def capitals_of(articles: Sequence[Article], *, may_be_print: bool = True) -> list[Capitals]:
    """Capitals are print where most of the articles from the same file have the same."""
    casings = [Casing.of(article.headword) for article in articles]
    in_file = Counter(article.file for article in articles)
    alike = Counter(zip((article.file for article in articles), casings, strict=True))

    def meaning(article: Article, casing: Casing) -> Capitals:
        if casing is Casing.LOWER:
            return Capitals.NOTHING
        is_usual = 2 * alike[article.file, casing] > in_file[article.file]
        if may_be_print and is_usual and not article.is_default:
            return Capitals.NOTHING
        if casing is Casing.UPPER:
            return Capitals.ABBREVIATION
        classes = word_classes(article.word_class)
        return Capitals.NAME if not classes or "name" in classes else Capitals.NOTHING

    return list(map(meaning, articles, casings))
