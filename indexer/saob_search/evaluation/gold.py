"""Word lists to measure on: labelled with headwords, paired with modern spellings, or bare."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from importlib.resources import as_file, files
from itertools import islice
from pathlib import Path
from typing import Literal

from saob_search.engines.opening import Target
from saob_search.errors import InputError
from saob_search.files.layout import DELIMITERS, find_header, parse_delimiter
from saob_search.files.table import SAMPLE_LINES, Row, split_rows
from saob_search.files.text import file_name, read_lines
from saob_search.text.letters import normalize

Kind = Literal["labelled", "pairs", "bare"]

SHIPPED = {
    "t1444": (
        "t1444.tsv",
        "Text words on t- from texts of 1526–1896, model-labelled. They stand in for the "
        "thesis's own 1444 words, which are unpublished.",
    ),
    "appendix4": (
        "lovstrand-appendix4.tsv",
        "The hits that Charlotte Lövstrand's thesis (2023) publishes in its appendix 4. They are "
        "its system's output, a few of them false, and their headwords are SAOB's.",
    ),
}
_COLUMNS = {
    "word": (
        *("words", "query", "old", "historical", "original"),
        *("textord", "sökord", "facitord", "gammal", "äldre"),
    ),
    "headwords": ("headword", "lemma", "lemmas", "huvudord", "uppslagsord", "grundform"),
    "modern": ("normalised", "normalized", "nutida", "normaliserad"),
    "class": ("word_class", "ordklass", "klass"),
    "parts": ("delar", "led"),
    "sure": ("säker",),
}
_DOUBTFUL = {"0", "0.0", "0,0", "no", "nej", "false", "falskt"}
_NAME_CLASSES = {"name", "namn", "egennamn"}


@dataclass(frozen=True, slots=True)
class GoldWord:
    word: str
    headwords: tuple[str, ...] = ()
    """Any one of them is right. All words here are in normal form."""
    parts: tuple[str, ...] = ()
    is_name: bool = False
    is_sure: bool = True


@dataclass(frozen=True)
class GoldList:
    name: str
    kind: Kind
    words: list[GoldWord]
    note: str = ""


def read_gold(
    source: Target, encoding: str | None = None, delimiter: str | None = None
) -> GoldList:
    """A file, or the name of a shipped list."""
    if isinstance(source, str) and source in SHIPPED and not Path(source).is_file():
        file, note = SHIPPED[source]
        with as_file(files("saob_search.evaluation") / "data" / file) as path:
            return GoldList(source, "labelled", _labelled(_read_rows(path, None, None)), note)
    name = file_name(Path(source))
    rows = _read_rows(Path(source), encoding, delimiter)
    if not rows:
        raise InputError(f"{name}: there are no words to evaluate")
    if any(row.cells.get("headwords") or row.cells.get("parts") for row in rows):
        return GoldList(name, "labelled", _labelled(rows))
    # A second column of numbers is a frequency list's, not a modern spelling.
    if sum(_has_letter(row.cells.get("modern", "")) for row in rows) > len(rows) / 4:
        note = (
            "Distinct old words. One is listed when simplemma knows its modern form, "
            "and that form and its lemmas are accepted."
        )
        return GoldList(name, "pairs", _paired(rows), note)
    return GoldList(name, "bare", _labelled(rows))


def read_seen_words(
    path: Target, encoding: str | None = None, delimiter: str | None = None
) -> set[str]:
    """The old words of a training file, of any kind that `read_gold` reads."""
    return {normalize(row.cells["word"]) for row in _read_rows(Path(path), encoding, delimiter)}


def _read_rows(path: Path, encoding: str | None, delimiter: str | None) -> list[Row]:
    lines = list(read_lines(path, encoding))
    # `ord` heads a column only beside another label: atop a bare list it is a word.
    columns = _COLUMNS | {"word": (*_COLUMNS["word"], "ord")}
    sample = list(islice(filter(str.strip, lines), SAMPLE_LINES))
    marks = parse_delimiter(delimiter) if delimiter else DELIMITERS
    header = find_header(sample, columns, ["word"], marks, optional=True)
    rows = split_rows(
        lines,
        file_name(path),
        columns if header and len(header.positions) > 1 else _COLUMNS,
        ["word"],
        headerless=["word", "modern"],
        delimiter=delimiter,
    )
    return [row for row in rows if normalize(row.cells["word"])]


def _has_letter(text: str) -> bool:
    return any(map(str.isalpha, text))


def _split(cell: str, mark: str) -> tuple[str, ...]:
    return tuple(filter(None, map(normalize, cell.split(mark))))


def _labelled(rows: Iterable[Row]) -> list[GoldWord]:
    return [
        GoldWord(
            normalize(cells["word"]),
            _split(cells.get("headwords", ""), "|"),
            _split(cells.get("parts", ""), "+"),
            cells.get("class", "").lower() in _NAME_CLASSES,
            cells.get("sure", "").lower() not in _DOUBTFUL,
        )
        for _, cells in rows
    ]


def _paired(rows: Iterable[Row]) -> list[GoldWord]:
    from saob_search.dictionary.default import lemma_by_form

    lemmas = lemma_by_form()
    accepted: dict[str, dict[str, None]] = {}
    for _, cells in rows:
        if _has_letter(cells["word"]) and cells["modern"]:
            own = accepted.setdefault(normalize(cells["word"]), {})
            for modern in cells["modern"].split("|"):
                own.update(dict.fromkeys(_form_and_lemmas(modern.strip(), lemmas)))
    return [GoldWord(word, tuple(headwords)) for word, headwords in accepted.items()]


def _form_and_lemmas(modern: str, lemmas: Mapping[str, str]) -> list[str]:
    """In any letter case, since old texts capitalise at will."""
    form = normalize(modern)
    known = [lemmas[cased] for cased in (form, form.capitalize(), modern) if cased in lemmas]
    return [form, *map(normalize, known)] if known else []
