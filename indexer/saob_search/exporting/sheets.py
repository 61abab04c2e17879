"""The variant list and the full-form lexicon, as tables that are safe in a spreadsheet."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from saob_search.files.spreadsheet import safe_cell
from saob_search.lookup.articles import IndexedArticle
from saob_search.text.letters import normalize

Row = Sequence[str]
VARIANT_COLUMNS = (
    *("variant", "headword", "word_class", "id", "first_year", "last_year"),
    *("kind", "algorithm", "printed", "keys", "rules", "label"),
)
LEXICON_COLUMNS = ("form", "headword", "tag", "morphs", "period", "inferred", "paradigm", "id")


def variant_rows(article: IndexedArticle) -> Iterator[Row]:
    for variant in article.variants:
        yield (
            *(variant.form, article.headword, article.word_class, article.id),
            *(str(variant.first_year or ""), str(variant.last_year or "")),
            *(
                variant.kind,
                "borrowed" if variant.is_borrowed else variant.algorithm,
                variant.printed,
            ),
            *(" ".join(variant.keys), " ".join(variant.rules), variant.label),
        )


def lexicon_rows(article: IndexedArticle) -> Iterator[Row]:
    """Every cell of its tables, then, untagged, the source's forms that fill no cell."""
    untagged = dict.fromkeys(map(normalize, (article.headword, *article.inflected_forms)))
    for table in article.tables:
        source = ("yes" if table.inferred else "no", table.paradigm, article.id)
        for form in table.forms:
            untagged.pop(form.form, None)
            yield (form.form, article.headword, form.tag, form.segmented, form.period, *source)
    for word in untagged:
        yield (word, article.headword, "", "", "", "no", "", article.id)


_cached_cell = lru_cache(maxsize=4096)(safe_cell)


def as_tsv(rows: Iterable[Row]) -> str:
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(
        [cell if not cell or cell.isalnum() else _cached_cell(cell) for cell in row] for row in rows
    )
    return text.getvalue()
