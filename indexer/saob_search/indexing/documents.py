"""Articles and passages as the documents that an engine stores."""

from bisect import bisect_left

from saob_search.dictionary.article import Article
from saob_search.engines.codec import pack_article, pack_lexeme
from saob_search.engines.records import Document, Stretch, Text
from saob_search.indexing.capitals import capitals_of
from saob_search.indexing.forms import Forms, Tally
from saob_search.indexing.postings import packed_postings
from saob_search.model import Capitals, Lexeme, Paradigm
from saob_search.text.broken_words import mended
from saob_search.text.searchable import placed_words, word_spans

_YEARS = range(1, 10_000)


def make_documents(
    numbered: list[tuple[int, Article]],
    predict: int,
    borrows: bool = True,
    may_be_print: bool = True,
) -> tuple[list[Document], Tally]:
    documents, tally = [], Tally()
    meanings = capitals_of([article for _, article in numbered], may_be_print=may_be_print)
    for (number, article), capitals in zip(numbered, meanings, strict=True):
        if article.is_passage:
            tally.counts["passages"] += 1
            documents.append(_of_passage(number, article))
        else:
            tally.counts["articles"] += 1
            forms = Forms(article, capitals, predict, borrows, tally)
            documents.append(_of_article(number, article, capitals, forms))
    return documents, tally


def _lexeme(
    number: int, article: Article, classes: tuple[str, ...], paradigms: tuple[Paradigm, ...]
) -> Lexeme:
    headword, word_class, url = (
        " ".join(cell.split()) for cell in (article.headword, article.word_class, article.url)
    )
    return Lexeme(
        number, headword, article.id, word_class, classes, url, paradigms, article.glosses
    )


def searched_text(article: Article) -> str:
    """As long as the article's own, so that offsets hold in both."""
    return mended(article.text) if article.is_passage else article.text


def _text(article: Article) -> Text:
    """An article's headword counts as the first words of its text."""
    if not article.text:
        return Text()
    searched = searched_text(article)
    head, others = ([], []) if article.is_passage else placed_words(article.headword)
    words, own_others = placed_words(searched)
    others += [(len(head) + place, word) for place, word in own_others]
    year = _plausible(article.year)
    stretches = {0: Stretch(0, None, year)}
    if article.sections:
        starts = [start for start, _ in word_spans(searched)]
        for field, *borders, own_year in article.sections:
            first, end = (len(head) + bisect_left(starts, border) for border in borders)
            stretches[first] = Stretch(first, field, _plausible(own_year) or year)
            stretches[end] = Stretch(end, None, year)
    length = len(head) + len(words)
    return Text(
        " ".join(head + words),
        others,
        [stretches[start] for start in sorted(stretches) if start < length],
        article.file if article.is_passage else "",
    )


def _plausible(year: int | None) -> int | None:
    return year if year and year in _YEARS else None


def _of_passage(number: int, article: Article) -> Document:
    lexeme = _lexeme(number, article, (), ())
    return Document(
        *(number, article.id, lexeme.headword, (), pack_lexeme(lexeme)),
        postings=[],
        text_words=[],
        spellings=[],
        synonyms=[],
        use=0,
        text=_text(article),
        article=pack_article(article),
    )


def _of_article(number: int, article: Article, capitals: Capitals, forms: Forms) -> Document:
    lexeme = _lexeme(number, article, forms.classes, forms.paradigms)
    return Document(
        *(number, article.id, lexeme.headword, lexeme.classes, pack_lexeme(lexeme)),
        postings=list(packed_postings(number, capitals, forms)),
        text_words=[],
        spellings=forms.spellings,
        synonyms=forms.synonyms,
        use=forms.knowledge.frequencies.usage.lexeme,
        text=_text(article),
        article=pack_article(article),
    )
