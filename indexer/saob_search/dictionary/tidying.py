"""What every reader's articles go through: white space is evened, and faults are told."""

from collections.abc import Callable, Iterable, Iterator

from saob_search.dictionary.article import HOMOGRAPH_DIGITS, Article, saob_url
from saob_search.dictionary.sections import joined, pieces_of
from saob_search.files.text import clean
from saob_search.text.letters import MAX_WORD_LENGTH


def usable(articles: Iterable[Article], warn: Callable[[str], None]) -> Iterator[Article]:
    for article in articles:
        if article.is_passage:
            yield article
        elif fault := _fault((article := _tidy(article)).headword):
            warn(f"{article.file}:{article.line}: {fault}")
        else:
            yield article


def _fault(headword: str) -> str:
    if not headword:
        return "the article has no headword"
    if len(headword) > MAX_WORD_LENGTH:
        return f"the headword is longer than {MAX_WORD_LENGTH} characters"
    if not any(map(str.isalnum, headword)):
        return f"the headword {headword!r} has no letter or digit"
    return ""


def _one_line(text: str) -> str:
    return " ".join(clean(text).split()) if text else text


def _tidy(article: Article) -> Article:
    """The same fields whatever the format and its indentation."""
    printed, own_id = _one_line(article.headword), _one_line(article.id)
    headword = printed.strip(f"{HOMOGRAPH_DIGITS} ") or printed

    def others(words: tuple[str, ...]) -> tuple[str, ...]:
        return words and tuple(
            word for word in dict.fromkeys(map(_one_line, words)) if word and word != headword
        )

    text, sections = _one_line(article.text), article.sections
    if sections and text != article.text:
        text, sections = joined(pieces_of(article))
    return Article(
        headword=headword,
        word_class=_one_line(article.word_class),
        forms=_one_line(article.forms),
        text=text,
        sections=sections,
        id=own_id or (printed if printed != headword else ""),
        url=_one_line(article.url) or saob_url(own_id),
        inflection=_one_line(article.inflection),
        spellings=others(article.spellings),
        inflected_forms=others(article.inflected_forms),
        jointed=_one_line(article.jointed),
        file=article.file,
        line=article.line,
        unread=article.unread,
        included_by=article.included_by,
    )
