"""Articles and passages as the documents that an engine stores."""

from saob_search.dictionary.article import Article
from saob_search.engines.codec import pack_article, pack_lexeme
from saob_search.engines.records import Document
from saob_search.indexing.capitals import capitals_of
from saob_search.indexing.forms import Forms, Tally
from saob_search.indexing.postings import packed_postings
from saob_search.model import Capitals, Lexeme, Paradigm
from saob_search.text.broken_words import mended
from saob_search.text.searchable import stored_words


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


def _of_passage(number: int, article: Article) -> Document:
    lexeme = _lexeme(number, article, (), ())
    return Document(
        *(number, article.id, lexeme.headword, (), pack_lexeme(lexeme)),
        postings=[],
        text_words=[],
        spellings=[],
        synonyms=[],
        use=0,
        words=stored_words(mended(article.text)),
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
        words=stored_words(f"{article.headword} {article.text}") if article.text else "",
        article=pack_article(article),
    )
