"""Build an index from dictionary files, folders of texts or the default dictionary."""

import hashlib
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from functools import partial
from itertools import count
from typing import Any, NamedTuple

from saob_search.dictionary.article import Article
from saob_search.engines.base import Terms
from saob_search.engines.codec import TEXT_WORD_MARK
from saob_search.engines.opening import Target, open_writer
from saob_search.engines.records import FORMAT_VERSION, Document, Manifest
from saob_search.errors import InputError
from saob_search.indexing.documents import make_documents
from saob_search.indexing.forms import Tally
from saob_search.indexing.positions import Positions
from saob_search.indexing.sources import Source
from saob_search.indexing.usage import common_lemmas
from saob_search.language.sheet import table_path
from saob_search.language.tables import table_files, table_text
from saob_search.parallel import batches, ordered_map, usable_cores
from saob_search.progress import Progress, Warn
from saob_search.spelling.key import KEY_TABLE, spelling_key
from saob_search.text.letters import MAX_WORD_LENGTH, normalize

ALGORITHMS = ("printed", "keys", "first_part", "last_part", "combined_parts", "prediction")
MAX_ID_LENGTH = 400
FEW_WORDS = 1000
"""So many distinct words are looked up by the first search, and the build needs no dictionary."""
ReadWords = Callable[[list[str]], Terms | None]
"""Looks up the words of the texts, which takes the layers above this one."""
_CHUNK = 500
_CHUNKS_WITHOUT_WORKERS = 6


@dataclass(frozen=True)
class BuildReport:
    articles: int
    passages: int
    variants: int
    variants_by_algorithm: dict[str, int]
    inflected_forms: int
    warnings: tuple[str, ...]
    matched: int = 0
    """How many of the user's articles were merged into those of the default dictionary."""
    unread: dict[str, int] = field(default_factory=dict)
    """By element, the characters of the entries' text that no field took."""


class _Chunk(NamedTuple):
    numbered: list[tuple[int, Article]]
    may_be_print: bool


def build(
    read: Callable[[Warn], Source],
    target: Target,
    *,
    predict: int,
    costs_table: str = "",
    borrows: bool = True,
    shards: int = 1,
    replicas: int | None = None,
    warn: Warn,
    progress: Progress,
    read_words: ReadWords | None = None,
    is_needed: Callable[[], bool] = lambda: True,
) -> BuildReport:
    """`is_needed` is asked once no other build of the same file is running."""
    warnings: list[str] = []
    counts: Counter[str] = Counter()
    lemmas: set[str] = set()
    positions = Positions()
    about_texts: dict[str, Any] = {}
    matched = 0

    def report(warning: str) -> None:
        warnings.append(warning)
        warn(warning)

    def documents(source: Source) -> Iterator[Document]:
        chunks = _chunks(source, report)
        work = partial(_documents, predict=predict, borrows=borrows)
        for made, tally in ordered_map(
            work, chunks, usable_cores(), done_here=_CHUNKS_WITHOUT_WORKERS
        ):
            for warning in tally.warnings:
                report(warning)
            counts.update(tally.counts)
            lemmas.update(tally.lemmas)
            for document in made:
                yield _with_text_words(document, positions.add(document))
            progress(counts["articles"] + counts["passages"], source.total)
        if not counts["articles"] + counts["passages"]:
            raise InputError(f"no article to index in {', '.join(source.names)}")

    def terms(source: Source) -> Terms:
        yield from positions.terms()
        words = sorted(filter(str.isalpha, positions.by_word))
        about_texts.update(has_positions=True, distinct_words=len(words))
        # The default dictionary's glosses are not worth a second minute of its build.
        has_own_text = counts["passages"] or not source.default_edition
        is_worth_it = borrows and has_own_text and len(words) > FEW_WORDS
        if is_worth_it and read_words and (read_terms := read_words(words)) is not None:
            yield from read_terms
            about_texts.update(has_readings=True)

    with open_writer(target, shards=shards, replicas=replicas, warn=warn) as writer:
        if is_needed():
            source = read(report)
            matched = source.matched
            manifest = _manifest(source, predict, costs_table, borrows)
            writer.write(
                documents(source),
                terms(source),
                lambda: replace(
                    manifest, counts=dict(counts), coverage=_coverage(lemmas), **about_texts
                ),
            )
    by_algorithm = {algorithm: counts[algorithm] for algorithm in ALGORITHMS}
    return BuildReport(
        counts["articles"],
        counts["passages"],
        sum(by_algorithm.values()),
        by_algorithm,
        counts["inflected_forms"],
        tuple(warnings),
        matched,
    )


def _chunks(source: Source, warn: Warn) -> Iterator[_Chunk]:
    taken: dict[str, int] = {}
    numbers = count()
    for part in source.parts:
        numbered = ((next(numbers), one) for one in _identified(part.articles, taken, warn))
        for batch in batches(numbered, _CHUNK):
            yield _Chunk(batch, part.may_be_print)


def _documents(chunk: _Chunk, predict: int, borrows: bool) -> tuple[list[Document], Tally]:
    return make_documents(chunk.numbered, predict, borrows, chunk.may_be_print)


def _manifest(source: Source, predict: int, costs_table: str, borrows: bool) -> Manifest:
    tables = {
        name: hashlib.sha256(table_path(name).read_bytes()).hexdigest()
        for name in sorted(table_files())
    }
    built = datetime.now(UTC).isoformat(timespec="seconds")
    return Manifest(
        FORMAT_VERSION,
        table_text(KEY_TABLE),
        tables,
        predict,
        source.names,
        built,
        costs_table,
        default_edition=source.default_edition,
        borrows=borrows,
    )


def _coverage(lemmas: set[str]) -> float:
    common = common_lemmas()
    return round(len(common & lemmas) / len(common), 3) if common else 1.0


def _identified(
    articles: Iterable[Article], taken: dict[str, int], warn: Warn
) -> Iterator[Article]:
    """Gives every article an id of its own, so that homographs stay apart."""
    for article in articles:
        if not (article.is_passage or 0 < len(normalize(article.headword)) <= MAX_WORD_LENGTH):
            warn(
                f"{article.file}:{article.line}: skipped: a headword must have from 1 to "
                f"{MAX_WORD_LENGTH} characters"
            )
            continue
        wanted = unique = " ".join((article.id or article.headword).split())[:MAX_ID_LENGTH]
        while unique in taken:
            taken[wanted] += 1
            unique = f"{wanted}~{taken[wanted]}"
        if article.id and unique != wanted and not article.is_passage:
            warn(f"{article.file}:{article.line}: the id {wanted} is taken; this one is {unique}")
        taken[unique] = 1
        yield article if article.id == unique else replace(article, id=unique)


def _with_text_words(document: Document, new: list[str]) -> Document:
    """Files each word of the texts once, so that a search can find its spellings by their keys."""
    if new:
        keys = (TEXT_WORD_MARK + key for key in spelling_key().of_all(new))
        document.text_words.extend(zip(keys, new, strict=True))
    return document
