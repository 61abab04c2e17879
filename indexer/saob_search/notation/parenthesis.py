"""A forgiving parser for SAOB's form parenthesis. docs/notation.md describes the notation.

Nothing in plain text marks a word as a form rather than a title or a comment, so the parser weighs
where the word stands, what follows it, and whether it resembles the headword.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from saob_search.errors import InputError
from saob_search.notation.align import distance
from saob_search.notation.dates import UNDATED, Years, read_years
from saob_search.notation.symbols import Symbol, tokenize
from saob_search.text.letters import MAX_WORD_LENGTH, normalize

MAX_OPTIONAL_GROUPS = 8

# Alignment cost per letter up to which a word may be, or surely is, a form of the headword.
_SIMILAR = 0.55
_CLOSE = 0.3
_COMPARED_LETTERS = 24
_INNERMOST_BRACKET = re.compile(r"\(([^()]*)\)")
_BETWEEN_LABELS = (",", "o.", "c.")
_END = Symbol("mark", "")


@dataclass(slots=True)
class Form:
    """A whole word or a part of one, as printed with its hyphens and optional letters."""

    printed: str
    keys: list[str] = field(default_factory=list)
    after_comma: bool = False
    """It follows another form of its entry, so it may be a key to that one."""
    years: Years = UNDATED
    label: str = ""
    in_compounds: bool = False

    @property
    def open_start(self) -> bool:
        return self.printed.startswith("-")

    @property
    def open_end(self) -> bool:
        return self.printed.endswith("-")


@lru_cache(maxsize=4096)
def spellings(printed: str) -> tuple[str, ...]:
    """Without and with each optional letter, in normal form and without the outer hyphens."""
    if len(printed) > MAX_WORD_LENGTH:
        raise InputError(f"{printed[:20]}… is longer than {MAX_WORD_LENGTH} characters")
    if printed.count("(") > MAX_OPTIONAL_GROUPS:
        raise InputError(
            f"{printed} has more than {MAX_OPTIONAL_GROUPS} groups of optional letters"
        )
    forms = [printed]
    for _ in range(printed.count("(")):
        forms = [_INNERMOST_BRACKET.sub(kept, form, 1) for form in forms for kept in ("", r"\1")]
    return tuple(filter(None, dict.fromkeys(normalize(form).strip("-") for form in forms)))


def parse(headword: str, parenthesis: str) -> list[Form]:
    """The forms in the order printed. `headword` is in normal form and closed up."""
    return _Parser(headword, tokenize(parenthesis)).run()


def _difference(text: str, word: str) -> float:
    text = normalize(re.sub(r"[() -]", "", text))
    text, word = text[:_COMPARED_LETTERS], word.replace(" ", "")[:_COMPARED_LETTERS]
    if not text or len(text) > 2 * len(word) + 6 or len(word) > 4 * len(text):
        return 1.0
    return distance(text, word) / max(len(text), len(word))


@dataclass(slots=True)
class _Entry:
    """Forms that share their labels and dates."""

    forms: list[Form] = field(default_factory=list)
    labels: list[Symbol] = field(default_factory=list)
    tail: list[Symbol] = field(default_factory=list)
    """The dates and sources, once they have begun."""


class _Parser:
    def __init__(self, headword: str, tokens: list[Symbol]) -> None:
        self.headword = headword
        self.tokens = tokens
        self.entries = [_Entry()]
        self.at = 0
        self.sentence_start = True
        self.in_reference = False

    def run(self) -> list[Form]:
        while self.at < len(self.tokens) and not self._remark_begins():
            if length := self._form_length():
                self._take_form(length)
            else:
                self._take_other(self.tokens[self.at])
            self.at += length or 1
        for entry in self.entries:
            years = read_years(entry.tail)
            label = " ".join(token.text for token in entry.labels if token.role == "label")
            in_compounds = any(token.role == "compound" for token in entry.labels)
            for form in entry.forms:
                form.years, form.label, form.in_compounds = years, label, in_compounds
        return [form for entry in self.entries for form in entry.forms]

    def _remark_begins(self) -> bool:
        """`Anm. …` is running prose, but `jfr anm. nedan` only points to it."""
        token = self._peek(0)
        return token.role == "remark" and (token.is_capitalised or self.sentence_start)

    def _is_dated_here(self) -> bool:
        """Whether a year follows this word, past its keys and labels: `ett (eth), n. 1521`."""
        offset = 1 + (self._peek(1).kind == "bracket")
        if self._peek(offset).text == "," and self._peek(offset + 1).role == "label":
            while self._peek(offset).role == "label" or self._peek(offset).text in _BETWEEN_LABELS:
                offset += 1
        return self._peek(offset).kind == "number"

    def _peek(self, offset: int) -> Symbol:
        at = self.at + offset
        return self.tokens[at] if 0 <= at < len(self.tokens) else _END

    def _form_length(self) -> int:
        """How many tokens from here on make one form: 0 if no form begins here."""
        token, after = self._peek(0), self._peek(1)
        if token.kind != "word" or token.text.endswith("."):
            return 0
        if self.in_reference:
            # An abbreviation's full stop may have ended the sentence too.
            resumes = self._peek(-1).text.endswith(".") and after.kind in ("number", "bracket")
            return int(resumes and not token.role and not token.is_capitalised)
        entry = self.entries[-1]
        in_tail = bool(entry.tail) and not self.sentence_start
        if token.is_part:
            return int(not (token.is_capitalised and in_tail))
        if in_tail:
            return int(self._interrupts_sources(token, after))
        if length := self._phrase_length():
            return length
        dated = after.kind in ("number", "bracket") or after.text in ("c.", ",")
        if token.role or token.is_capitalised:
            # Such a word is a form only with evidence on both counts.
            if entry.forms and not self.sentence_start and self._peek(-1).text != ",":
                return 0
            if token.role in ("onwards", "compound"):
                return 0
            cited = bool(token.role) and after.is_capitalised and token.role != "see"
            if self.sentence_start and token.role in ("prose", "or") and self._is_dated_here():
                return 1
            limit = _SIMILAR if token.role and after.kind == "number" else _CLOSE
            placed = dated or cited or after is _END
            return int(placed and _difference(token.text, self.headword) <= limit)
        if dated or after.is_capitalised or after.role in ("label", "compound"):
            return 1
        limit = _SIMILAR if after.text != "." or self._peek(2).kind != "number" else _CLOSE
        return int(after is _END or _difference(token.text, self.headword) <= limit)

    def _interrupts_sources(self, token: Symbol, after: Symbol) -> bool:
        """Whether a word amid dates and sources is a new form rather than part of a title."""
        if token.is_capitalised or after.text == ".":
            return False
        before = self._peek(-1)
        if before.kind == "word" and not before.role and not before.text.endswith("."):
            return False
        if before.kind == "number" and len(token.text) < 3:
            return False  # a leaf's side, as in `265 b`
        if before.role == "label" and after.kind == "number" and not token.role:
            return True
        if token.role or (before.text == "." and after.kind == "word" and after.text.islower()):
            return not token.role and _difference(token.text, self.headword) <= _CLOSE
        return _difference(token.text, self.headword) <= _SIMILAR

    def _phrase_length(self) -> int:
        """The number of words in a form written apart, such as `lika väl`; 0 if it is not one."""
        words: list[str] = []
        while len(words) < min(3 + self.headword.count(" "), 6):
            token = self._peek(len(words))
            if token.kind != "word" or token.is_part or not token.text.islower():
                break
            if token.text.endswith(".") or token.role == "compound":
                break
            words.append(token.text)
        if len(words) < 2:
            return 0
        best, length = min(
            (_difference("".join(words[:length]), self.headword), length)
            for length in range(1, len(words) + 1)
        )
        rest = _difference("".join(words[1:length]), self.headword)
        return length if length > 1 and best <= _SIMILAR and best < rest else 0

    def _open_entry(self) -> _Entry:
        """The entry that a form or a label standing here belongs to."""
        entry = self.entries[-1]
        if entry.tail or (entry.forms and self.sentence_start):
            entry = _Entry()
            self.entries.append(entry)
        return entry

    def _take_form(self, length: int) -> None:
        entry = self._open_entry()
        printed = " ".join(token.text for token in self.tokens[self.at : self.at + length])
        entry.forms.append(Form(printed, after_comma=bool(entry.forms)))
        self.sentence_start = self.in_reference = False

    def _take_other(self, token: Symbol) -> None:
        entry = self.entries[-1]
        if token.text in (".", ";") or token.role == "onwards":
            before = self._peek(-1)
            ends_title_word = token.text == "." and before.kind == "word" and not before.is_part
            if not (entry.tail and ends_title_word) or (
                before.text.isupper() and len(before.text) > 2
            ):
                self.sentence_start, self.in_reference = True, False
            if entry.tail:
                entry.tail.append(token)
        elif token.role == "see":
            self.in_reference = True
            self._open_entry().tail.append(token)
            self.sentence_start = False
        elif token.role in ("label", "compound") and (self.sentence_start or not entry.tail):
            self._open_entry().labels.append(token)
        elif token.kind == "bracket" and entry.forms:
            self._take_bracket(entry, token)
        elif token.kind == "number" or token.is_capitalised:
            after = self._peek(1)
            opens_comment = self.sentence_start and (
                after.role or after.is_part or after.text == "."
            )
            if token.kind == "number" or not opens_comment:
                entry.tail.append(token)
                self.sentence_start = False
        elif token.text == "-" and self._peek(-1).text.endswith("."):
            self.sentence_start, self.in_reference = True, False
        elif entry.tail:
            entry.tail.append(token)

    def _take_bracket(self, entry: _Entry, bracket: Symbol) -> None:
        inside = bracket.inside
        if not inside or inside[0].text == ":":
            return
        if all(token.is_part or token.text == "," for token in inside):
            entry.forms += _read_keys(entry.forms[-1], inside)
        elif entry.tail or self.sentence_start or _cites_source(inside[0]):
            entry.tail.append(bracket)
        else:
            entry.labels += (token for token in inside if token.role in ("label", "compound"))
            entry.forms += _read_keys(entry.forms[-1], inside)


def _cites_source(first: Symbol) -> bool:
    return first.kind == "number" or first.is_capitalised or first.text == "c."


def _read_keys(host: Form, inside: Sequence[Symbol]) -> Iterator[Form]:
    """Gives `host` its keys. A key without hyphens spells it out anew, and is yielded."""
    latest = host
    for at, token in enumerate(inside):
        if token.kind == "bracket":
            if token.inside and token.inside[0].kind == "word":
                yield from _read_keys(latest, token.inside)
        elif token.role == "see" or token.text == ":":
            return
        elif token.is_part:
            host.keys.append(token.text)
            latest = host
        elif token.kind != "word" or token.is_capitalised or token.text.endswith("."):
            continue
        elif _is_whole_key(host, inside, at):
            latest = Form("-" * host.open_start + token.text + "-" * host.open_end)
            yield latest


def _is_whole_key(host: Form, inside: Sequence[Symbol], at: int) -> bool:
    token = inside[at]
    before = inside[at - 1] if at else _END
    after = inside[at + 1] if at + 1 < len(inside) else _END
    if after.text == "." or token.role == "compound":
        return False
    alone = before.kind != "word" and after.kind != "word"
    if alone and not token.role and len(inside) > 1:
        return True
    if token.role and not alone:
        return False
    limit = 0.75 if alone and not token.role else _SIMILAR
    return _difference(token.text, re.sub(r"[()-]", "", host.printed.lower())) <= limit
