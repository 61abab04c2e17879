"""Build an index from dictionary files, folders of texts or the default dictionary."""

import hashlib
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any

from saob_search.dictionary.article import Article
from saob_search.engines.codec import TEXT_WORD_MARK
from saob_search.engines.opening import Target, open_writer
from saob_search.engines.records import (
    DEFAULT_SOURCE,
    FORMAT_VERSION,
    Document,
    Manifest,
)
from saob_search.errors import InputError
from saob_search.indexing.documents import make_documents
from saob_search.indexing.usage import common_lemmas
from saob_search.language.sheet import table_path
from saob_search.language.tables import table_files, table_text
from saob_search.parallel import batches, ordered_map, usable_cores
from saob_search.progress import Progress, Warn
from saob_search.spelling.key import KEY_TABLE, spelling_key
from saob_search.text.letters import MAX_WORD_LENGTH, normalize

ALGORITHMS = ("printed", "keys", "first_part", "last_part", "combined_parts", "prediction")
MAX_ID_LENGTH = 400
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


@dataclass(frozen=True)
class Source:
    names: list[str]
    articles: Iterable[Article]
    total: int | None = None


def build(
    read: Callable[[Warn], Source],
    target: Target,
    *,
    predict: int,
    costs_table: str = "",
    shards: int = 1,
    replicas: int | None = None,
    warn: Warn,
    progress: Progress,
    is_needed: Callable[[], bool] = lambda: True,
) -> BuildReport:
    """`is_needed` is asked once no other build of the same file is running."""
    warnings: list[str] = []
    counts: Counter[str] = Counter()
    lemmas: set[str] = set()

    def report(warning: str) -> None:
        warnings.append(warning)
        warn(warning)

    def documents(source: Source) -> Iterator[Document]:
        met: set[str] = set()
        chunks = batches(enumerate(_identified(source.articles, report)), _CHUNK)
        work = partial(make_documents, predict=predict)
        for made, tally in ordered_map(
            work, chunks, usable_cores(), done_here=_CHUNKS_WITHOUT_WORKERS
        ):
            for warning in tally.warnings:
                report(warning)
            counts.update(tally.counts)
            lemmas.update(tally.lemmas)
            for document in made:
                yield _with_text_words(document, met)
            progress(counts["articles"] + counts["passages"], source.total)
        if not counts["articles"] + counts["passages"]:
            raise InputError(f"no article to index in {', '.join(source.names)}")

    with open_writer(target, shards=shards, replicas=replicas, warn=warn) as writer:
        if is_needed():
            source = read(report)
            manifest = _manifest(source.names, predict, costs_table)
            writer.write(
                documents(source),
                lambda: replace(manifest, counts=dict(counts), coverage=_coverage(lemmas)),
            )
    by_algorithm = {algorithm: counts[algorithm] for algorithm in ALGORITHMS}
    return BuildReport(
        counts["articles"],
        counts["passages"],
        sum(by_algorithm.values()),
        by_algorithm,
        counts["inflected_forms"],
        tuple(warnings),
    )


def default_source(_: Warn) -> Source:
    from saob_search.dictionary.default import default_articles

    articles = default_articles()
    return Source([DEFAULT_SOURCE], articles, len(articles))


def file_source(paths: Sequence[Target], warn: Warn, **how: Any) -> Source:
    from saob_search.dictionary.read import read_articles

    articles = chain.from_iterable(read_articles(path, warn=warn, **how) for path in paths)
    return Source([Path(path).name for path in paths], articles)


def _manifest(sources: list[str], predict: int, costs_table: str) -> Manifest:
    tables = {
        name: hashlib.sha256(table_path(name).read_bytes()).hexdigest()
        for name in sorted(table_files())
    }
    built = datetime.now(UTC).isoformat(timespec="seconds")
    key_table = table_text(KEY_TABLE)
    return Manifest(FORMAT_VERSION, key_table, tables, predict, sources, built, costs_table)


def _coverage(lemmas: set[str]) -> float:
    common = common_lemmas()
    return round(len(common & lemmas) / len(common), 3) if common else 1.0


def _identified(articles: Iterable[Article], warn: Warn) -> Iterator[Article]:
    """Gives every article an id of its own, so that homographs stay apart."""
    taken: dict[str, int] = {}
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
        yield replace(article, id=unique)


def _with_text_words(document: Document, met: set[str]) -> Document:
    """Files each word of the texts once, so that a search can find its spellings by their keys."""
    if new := sorted(set(document.words.split()) - met):
        met.update(new)
        keys = (TEXT_WORD_MARK + key for key in spelling_key().of_all(new))
        document.text_words.extend(zip(keys, new, strict=True))
    return document
