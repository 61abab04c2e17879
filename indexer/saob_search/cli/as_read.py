"""What `index` prints of how it read the files: articles as understood, and what was left."""

from collections.abc import Iterator, Mapping

from saob_search.cli.output import printable
from saob_search.dictionary.article import Article

_FIELDS = (
    *("headword", "word_class", "id", "url", "forms", "inflection"),
    *("spellings", "inflected_forms", "jointed", "year", "page", "text"),
)
_SECTIONS_OF_A_FIELD = 3
_ELEMENTS = 10
_WIDTH = 160


def unread_rows(unread: Mapping[str, int]) -> list[tuple[int, str]]:
    """`unread` has the largest count first."""
    if not unread:
        return []
    rows = [(count, f"  in {printable(name)}") for name, count in unread.items()]
    if rest := rows[_ELEMENTS:]:
        rows[_ELEMENTS:] = [(sum(count for count, _ in rest), f"  in {len(rest)} more")]
    return [(sum(unread.values()), "characters of the entries that no field took"), *rows]


def article_record(article: Article) -> dict[str, object]:
    sections = [
        {"field": field, "text": article.text[start:end], "year": year}
        for field, start, end, year in article.sections
    ]
    fields = {name: getattr(article, name) for name in ("file", "line", *_FIELDS)}
    return fields | {"sections": sections}


def print_article(article: Article) -> None:
    print(printable(f"{article.file}:{article.line}"))
    for name, value in _rows(article):
        shown = value if len(value) <= _WIDTH else f"{value[:_WIDTH]} …"
        print(printable(f"  {name:16} {shown}"))
    print()


def _rows(article: Article) -> Iterator[tuple[str, str]]:
    for name in _FIELDS:
        if value := getattr(article, name):
            yield name, ", ".join(value) if isinstance(value, tuple) else str(value)
    for field in dict.fromkeys(section.field for section in article.sections):
        sections = [section for section in article.sections if section.field == field]
        for _, start, end, year in sections[:_SECTIONS_OF_A_FIELD]:
            yield f"{field} {year or ''}", article.text[start:end]
        if more := sections[_SECTIONS_OF_A_FIELD:]:
            yield field, f"and {len(more)} more"
