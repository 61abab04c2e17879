"""`export`: one pass over an index's articles, shared among processes."""

import json
from collections import Counter
from collections.abc import Callable, Collection, Iterable
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import NamedTuple

from saob_search.dictionary.article import Article
from saob_search.engines.opening import Target, open_engine
from saob_search.engines.records import Manifest
from saob_search.errors import InputError
from saob_search.exporting import rules, sheets
from saob_search.exporting.claims import GUESSED_KINDS, Claim, Claims, headword_term, is_one_token
from saob_search.exporting.folder import staged
from saob_search.exporting.settings import index_settings
from saob_search.indexing.default_index import chosen_target, default_engine
from saob_search.indexing.forms import forms_of
from saob_search.licences import NOTICE_OPENING, index_notice
from saob_search.lookup.articles import indexed_article
from saob_search.lookup.searcher import Searcher
from saob_search.model import Lexeme
from saob_search.parallel import batches, ordered_map, usable_cores
from saob_search.progress import ProgressDisplay, Warn, no_progress
from saob_search.spelling.key import spelling_key

SYNONYMS, KEYS, SETTINGS = "saob-synonyms.txt", "saob-keys.txt", "saob-settings.json"
VARIANTS, LEXICON = "saob-variants.tsv", "saob-lexicon.tsv"
NOTICE = "saob-notice.txt"
PARTS = {
    "synonyms": (SYNONYMS, KEYS),
    "settings": (SETTINGS,),
    "variants": (VARIANTS,),
    "lexicon": (LEXICON,),
}
DEFAULT_PARTS = ("synonyms", "settings", "variants")
NODE_FOLDER = "analysis"
_SHEET_ROWS = {VARIANTS: sheets.variant_rows, LEXICON: sheets.lexicon_rows}
_OPENINGS = {
    SYNONYMS: rules.OPENING,
    KEYS: rules.OPENING,
    SETTINGS: '{\n  "settings": {\n    "analysis": {\n      "analyzer": {\n        "saob"',
    VARIANTS: sheets.as_tsv([sheets.VARIANT_COLUMNS]),
    LEXICON: sheets.as_tsv([sheets.LEXICON_COLUMNS]),
    NOTICE: NOTICE_OPENING,
}
_MOST_ARTICLES_IN_FULL = 10_000
"""Up to here, even the rare words' forms and spellings load in seconds."""
_BATCH = 1000
_BATCHES_WITHOUT_WORKERS = 3


@dataclass(frozen=True)
class ExportReport:
    files: dict[str, int | None]
    """Each file's path, with its number of rules or rows. The settings have None."""
    articles: int
    left_out: int
    """Headwords and variants with no synonym rule, being affixes or not exactly one token."""
    notice: str = ""
    """The path of the file that states the licences of the exported data."""


class _Digest(NamedTuple):
    """What a batch of articles adds: claims by letter, the rest by the file's name."""

    claims: dict[str, bytes]
    sheets: dict[str, str]
    counts: Counter[str]


def export(
    folder: Target,
    index: Target | None = None,
    *,
    parts: Collection[str] = DEFAULT_PARTS,
    warn: Warn | None = None,
    progress: ProgressDisplay = no_progress,
) -> ExportReport:
    """Write an index's dictionary as files. `parts`: synonyms, settings, variants, lexicon.

    An earlier export in the folder is replaced; any other file is left alone.
    """
    names = _file_names(parts)
    if not str(folder).strip():
        raise InputError("the folder's name is empty")
    target = chosen_target(index)
    engine = open_engine(target) if target else default_engine(warn or (lambda _: None), progress)
    with closing(engine):
        manifest = engine.manifest()
        total = manifest.counts.get("articles", 0)
        if not total:
            raise InputError(f"{engine.name} holds no dictionary articles to export")
        openings = [(name, _OPENINGS[name]) for name in (*names, NOTICE)]
        with staged(Path(folder), openings) as scratch:
            (scratch / NOTICE).write_bytes(index_notice(manifest).encode(errors="replace"))
            counts: Counter[str] = Counter()
            if SETTINGS in names:
                _write_settings(scratch / SETTINGS, manifest)
            if names != [SETTINGS]:
                articles = (stored for stored in engine.articles() if not stored[1].is_passage)
                with progress() as advance:
                    counts = _write(
                        scratch, names, Searcher(engine), articles, lambda n: advance(n, total)
                    )
    files = {str(Path(folder, n)): None if n == SETTINGS else counts[n] for n in names}
    return ExportReport(files, total, counts["left_out"], str(Path(folder, NOTICE)))


def _file_names(parts: Collection[str]) -> list[str]:
    chosen = {parts} if isinstance(parts, str) else set(parts)
    if unknown := sorted(chosen - set(PARTS)):
        raise InputError(f"an export has no part {unknown[0]!r}: choose among {', '.join(PARTS)}")
    if not chosen:
        raise InputError(f"choose at least one of {', '.join(PARTS)}")
    return [name for part, names in PARTS.items() if part in chosen for name in names]


def _write_settings(path: Path, manifest: Manifest) -> None:
    key = spelling_key(manifest.key_table)
    body = index_settings(key, f"{NODE_FOLDER}/{SYNONYMS}", f"{NODE_FOLDER}/{KEYS}")
    path.write_bytes((json.dumps(body, ensure_ascii=False, indent=2) + "\n").encode())


def _write(
    scratch: Path,
    names: list[str],
    searcher: Searcher,
    articles: Iterable[tuple[Lexeme, Article]],
    advance: Callable[[int], None],
) -> Counter[str]:
    manifest = searcher.engine.manifest()
    store = rules.ClaimStore(scratch)
    for name in _SHEET_ROWS.keys() & names:
        # Without a byte-order mark Excel takes the file for the local code page.
        (scratch / name).write_bytes(_OPENINGS[name].encode("utf-8-sig"))
    counts: Counter[str] = Counter()
    work = partial(_digest, names=names, manifest=manifest)
    jobs = batches(articles, _BATCH)
    for digest in ordered_map(work, jobs, usable_cores(), done_here=_BATCHES_WITHOUT_WORKERS):
        store.add(digest.claims)
        for name, text in digest.sheets.items():
            with (scratch / name).open("ab") as sheet:
                sheet.write(text.encode(errors="replace"))
        counts += digest.counts
        advance(counts["articles"])
    if SYNONYMS in names:
        counts[SYNONYMS], counts[KEYS] = rules.write_rules(
            store, searcher, spelling_key(manifest.key_table), scratch / SYNONYMS, scratch / KEYS
        )
    return counts


def _digest(stored: list[tuple[Lexeme, Article]], names: list[str], manifest: Manifest) -> _Digest:
    # What `Index.articles` does, moved into the workers because it is half the work.
    predict = manifest.predict if VARIANTS in names else 0
    forms = [forms_of(article, manifest.borrows) for _, article in stored]
    articles = [indexed_article(*one, predict, own) for one, own in zip(stored, forms, strict=True)]
    digest = _Digest({}, {}, Counter(articles=len(articles)))
    for name in _SHEET_ROWS.keys() & names:
        rows = [row for article in articles for row in _SHEET_ROWS[name](article)]
        digest.sheets[name] = sheets.as_tsv(rows)
        digest.counts[name] = len(rows)
    if SYNONYMS in names:
        key = spelling_key(manifest.key_table)
        in_full = manifest.counts["articles"] <= _MOST_ARTICLES_IN_FULL
        claims: list[Claim] = []
        for article, own in zip(articles, forms, strict=True):
            term = headword_term(article.headword)
            stated = (
                variant.form for variant in article.variants if variant.kind not in GUESSED_KINDS
            )
            digest.counts["left_out"] += sum(not (term and is_one_token(form)) for form in stated)
            if term:
                claims += Claims(article, own.knowledge, term, in_full=in_full).all(
                    key, manifest.predict
                )
        digest.claims.update(rules.packed_by_letter(claims))
    return digest
