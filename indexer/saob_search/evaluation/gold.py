"""Read a list or a running text: labelled, paired with modern spellings, or bare."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from importlib.resources import as_file, files
from itertools import islice
from pathlib import Path
from typing import Literal

from saob_search.engines.opening import Target
from saob_search.errors import InputError
from saob_search.evaluation.labels import Category, GoldWord, TextWord, distinct_words
from saob_search.evaluation.reference import Reference
from saob_search.files.layout import DELIMITERS, find_header, parse_delimiter
from saob_search.files.table import SAMPLE_LINES, Row, split_rows
from saob_search.files.text import file_name, read_lines
from saob_search.reading.tags import classes_of
from saob_search.text.letters import normalize

Kind = Literal["labelled", "pairs", "bare"]

SHIPPED: dict[str, tuple[str, str, tuple[str, ...]]] = {
    "t1444": (
        "t1444.tsv",
        "Nouns and names only: text words on t- from texts of 1526–1896, model-labelled. They "
        "stand in for the thesis's own 1444 words, which are unpublished. Every run leaves out "
        "the step `attested`, whose spellings are counted in those same texts.",
        ("attested",),
    ),
    "appendix4": (
        "lovstrand-appendix4.tsv",
        "The hits that Charlotte Lövstrand's thesis (2023) publishes in its appendix 4. They are "
        "its system's output, a few of them false, and their headwords are SAOB's.",
        (),
    ),
}
"""The file, note and unfair steps of each."""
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
_CATEGORIES: dict[str, Category] = {
    **dict.fromkeys(("name", "namn", "egennamn"), "name"),
    **dict.fromkeys(("foreign", "utländskt", "främmande"), "foreign"),
    **dict.fromkeys(("junk", "skräp"), "junk"),
}
_NO_LABEL = ("", "-", "–")
_RUNNING_SHARE = 0.1
"""In running text, at least this share of the rows are punctuation or repeat an earlier word."""


@dataclass(frozen=True)
class GoldList:
    name: str
    kind: Kind
    words: list[GoldWord]
    note: str = ""
    tokens: list[GoldWord] = field(default_factory=list)
    """Of running text, each occurrence with its own label. `words` are then the distinct ones."""
    unfair_steps: tuple[str, ...] = ()
    """Those of a lookup that have seen the list's own texts."""
    text: list[TextWord] = field(default_factory=list)
    """Of running text, every row."""


def read_gold(
    source: Target, encoding: str | None = None, delimiter: str | None = None
) -> GoldList:
    """A file, or the name of a shipped list."""
    if isinstance(source, str) and source in SHIPPED and not Path(source).is_file():
        file, note, unfair_steps = SHIPPED[source]
        with as_file(files("saob_search.evaluation") / "data" / file) as path:
            words = _as_list(_read_rows(path, None, None))
        return GoldList(source, "labelled", words, note, unfair_steps=unfair_steps)
    name = file_name(Path(source))
    rows = _read_rows(Path(source), encoding, delimiter)
    if not rows:
        raise InputError(f"{name}: there are no words to evaluate")
    if any(word.has_label for word in map(_labelled, rows)):
        if not _is_running(rows):
            return GoldList(name, "labelled", _as_list(rows))
        tokens = [_labelled(row) for row in rows if _has_letter(row.cells["word"])]
        if not tokens:
            raise InputError(f"{name}: there are no words to evaluate")
        note = (
            f"Running text of {len(tokens):,} words. A distinct word is asked in lower case and "
            "accepts the labels of all its occurrences; a running word is asked as it is written."
        )
        return GoldList(name, "labelled", distinct_words(tokens), note, tokens, text=_as_text(rows))
    # A second column of numbers is a frequency list's, not a modern spelling.
    if sum(_has_letter(row.cells.get("modern", "")) for row in rows) > len(rows) / 4:
        return _read_pairs(name, rows)
    return GoldList(name, "bare", _as_list(rows))


def read_training(
    path: Target, encoding: str | None = None, delimiter: str | None = None
) -> list[TextWord]:
    """A file of any kind that `read_gold` reads."""
    return _as_text(_read_rows(Path(path), encoding, delimiter))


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


def _is_running(rows: Sequence[Row]) -> bool:
    words = {normalize(cells["word"]) for _, cells in rows if _has_letter(cells["word"])}
    return len(rows) - len(words) >= _RUNNING_SHARE * len(rows)


def _split(cell: str, mark: str) -> tuple[str, ...]:
    return tuple(one for one in map(normalize, cell.split(mark)) if one not in _NO_LABEL)


def _category(row: Row) -> Category:
    return _CATEGORIES.get(row.cells.get("class", "").lower(), "word")


def _labelled(row: Row) -> GoldWord:
    parts = _split(row.cells.get("parts", ""), "+")
    return GoldWord(
        row.cells["word"],
        _split(row.cells.get("headwords", ""), "|"),
        (parts,) if parts else (),
        _category(row),
        row.cells.get("sure", "").lower() not in _DOUBTFUL,
    )


def _as_list(rows: Iterable[Row]) -> list[GoldWord]:
    return [replace(word, word=normalize(word.word)) for word in map(_labelled, rows)]


def _word_class(row: Row) -> str:
    if (category := _category(row)) != "word":
        return category
    label = row.cells.get("class", "")
    return min(classes_of(label), default="") if _has_letter(row.cells["word"]) else ""


def _as_text(rows: Iterable[Row]) -> list[TextWord]:
    return [TextWord(_labelled(row), _word_class(row), row.cells.get("modern", "")) for row in rows]


def _paired(row: Row, reference: Reference) -> GoldWord:
    forms = filter(None, map(str.strip, row.cells["modern"].split("|")))
    accepted = {form: reference.accepted(form) for form in forms}
    return GoldWord(
        row.cells["word"],
        tuple(headword for own in accepted.values() for headword in own),
        category=_category(row),
        unknown_forms=tuple(normalize(form) for form, own in accepted.items() if not own),
    )


def _read_pairs(name: str, rows: Sequence[Row]) -> GoldList:
    reference = Reference()
    tokens = [
        _paired(row, reference)
        for row in rows
        if _has_letter(row.cells["word"]) and row.cells["modern"]
    ]
    if not tokens:
        raise InputError(f"{name}: there are no words to evaluate")
    note = (
        f"Distinct old words. One is listed when {reference.name} knows its modern form, and that "
        "form and its lemmas are accepted. Any other accepts only its modern form, and pairs mark "
        "no names, so the figure for all words is lower than labels would give."
    )
    running, text = (tokens, _as_text(rows)) if _is_running(rows) else ([], [])
    return GoldList(name, "pairs", distinct_words(tokens), note, running, text=text)
