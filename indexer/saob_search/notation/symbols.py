"""A form parenthesis as a tree of words, numbers, marks and brackets."""

import re
import unicodedata
from dataclasses import dataclass, field
from functools import cache
from typing import Literal

from saob_search.errors import InputError
from saob_search.language.tables import read_table

MAX_PARENTHESIS_LENGTH = 20_000
MAX_NESTING = 12

DASHES = dict.fromkeys(map(ord, "‐‑‒–—―⁃−⸗⸺⸻﹘﹣－"), "-")
_PLAIN = DASHES | dict.fromkeys(map(ord, "\u00ad\u200b\u2060\ufeff"), "")
_PLAIN |= {ord("["): "(", ord("]"): ")"}

_LETTER = r"(?:[^\W\d_]|[\u0300-\u036f])"
_OPTIONAL = rf"\((?:-|(?:{_LETTER}|\({_LETTER}{{1,3}}\)){{1,4}})\)"
_TOKEN = re.compile(
    rf"""(?P<word>
        (?:(?<![\d)])-)?
        (?:{_OPTIONAL})?{_LETTER}
        (?:{_LETTER}+ | {_OPTIONAL} | [:'’](?={_LETTER}) | -(?![A-ZÅÄÖ])(?={_LETTER}))*
        -?
      | -{_OPTIONAL}-?)
    | (?P<number>[0-9]+)
    | (?P<mark>[().,;:-])""",
    re.VERBOSE,
)
_KINDS: dict[str | None, "Kind"] = {"word": "word", "number": "number", "mark": "mark"}

Kind = Literal["word", "number", "mark", "bracket"]


@dataclass(slots=True)
class Symbol:
    kind: Kind
    text: str
    role: str = ""
    """For a word of the editors' own, its role in notation_words.tsv."""
    inside: list["Symbol"] = field(default_factory=list)

    @property
    def is_part(self) -> bool:
        return self.kind == "word" and (self.text[0] == "-" or self.text[-1] == "-")

    @property
    def is_capitalised(self) -> bool:
        return self.kind == "word" and self.text[0].isupper()


@cache
def _roles() -> dict[str, str]:
    rows = read_table("notation_words.tsv")
    return {word: row["role"] for row in rows for word in row["words"].split()}


def tokenize(parenthesis: str) -> list[Symbol]:
    """The tokens within the outermost brackets, which may be left out or unbalanced."""
    if len(parenthesis) > MAX_PARENTHESIS_LENGTH:
        raise InputError(
            f"the parenthesis has {len(parenthesis):,} characters;"
            f" the limit is {MAX_PARENTHESIS_LENGTH:,}"
        )
    text = unicodedata.normalize("NFC", parenthesis).strip()
    if "-" in text:
        text = text.replace(".—", ". — ")
    text = text.translate(_PLAIN).strip()
    unclosed = text.count("(") > text.count(")")
    tokens = _flat_tokens(text)
    if tokens and tokens[0].text == "(":
        del tokens[0]
    return _nest(tokens, unclosed)


def _flat_tokens(text: str) -> list[Symbol]:
    roles = _roles()
    tokens = []
    taken = 0
    for match in _TOKEN.finditer(text):
        if match.start() < taken:
            continue
        token = Symbol(_KINDS[match.lastgroup], match[0])
        if token.kind == "word":
            lower = token.text.lower()
            if text.startswith(".", match.end()) and lower + "." in roles:
                token.text += "."
                lower += "."
                taken = match.end() + 1
            role = roles.get(lower, "")
            # With a capital it belongs to a source's title, unless it opens a sentence.
            if not token.is_capitalised or role in ("see", "remark"):
                token.role = role
        tokens.append(token)
    return tokens


def _nest(tokens: list[Symbol], unclosed: bool) -> list[Symbol]:
    stack: list[list[Symbol]] = [[]]
    for token in tokens:
        if token.text == "(":
            if len(stack) >= MAX_NESTING:
                raise InputError(f"the parenthesis nests brackets more than {MAX_NESTING} deep")
            bracket = Symbol("bracket", "()")
            stack[-1].append(bracket)
            stack.append(bracket.inside)
        elif token.text == ")":
            if len(stack) > 1:
                stack.pop()
        else:
            if unclosed and len(stack) > 1 and _cannot_continue(stack[-1], token):
                stack.pop()
            stack[-1].append(token)
    return stack[0]


def _cannot_continue(inside: list[Symbol], token: Symbol) -> bool:
    """Whether a lost closing bracket belongs before this token."""
    if not inside:
        return False
    first, last = inside[0], inside[-1]
    if token.role == "onwards":
        return True
    if first.text == ":":
        return token.text in ("-", ".") or (token.kind == "number" and last.is_part)
    if first.kind == "word" and not first.role and not first.is_capitalised:
        return token.kind == "number" or token.is_capitalised
    return token.text == "." and last.kind == "number"
