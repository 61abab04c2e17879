"""Postings of index format 1, told in today's terms. Its lexemes and articles are as today's."""

import math
from collections.abc import Iterable

from saob_search.engines.codec import PostingList, joined_postings, pack_posting, unpack_lexeme
from saob_search.engines.records import Manifest
from saob_search.model import Capitals, Casing, Lexeme, Origin, Posting, Usage

_NAME_ORIGIN = "n"


def posting_list(rows: Iterable[tuple[str, str]], manifest: Manifest) -> PostingList:
    """From the stored (posting, lexeme) pairs of one key."""
    is_default = manifest.is_default
    lexemes = {}
    packed = []
    for line, lexeme_line in rows:
        lexeme = unpack_lexeme(lexeme_line)
        lexemes[lexeme.number] = lexeme
        packed.append(pack_posting(_posting(line, lexeme, is_default)))
    return PostingList(joined_postings(packed), lexemes.__getitem__)


def _capitals(lexeme: Lexeme, is_default: bool) -> Capitals:
    """A user's dictionary may be printed in capitals, which the format does not record."""
    casing = Casing.of(lexeme.headword)
    if casing is Casing.CAPITAL and (not lexeme.word_class or "name" in lexeme.classes):
        return Capitals.NAME
    return Capitals.ABBREVIATION if casing is Casing.UPPER and is_default else Capitals.NOTHING


def _rescaled(use: int) -> int:
    """From a count in one million words to one in ten."""
    return round(10 * math.log1p(10 * math.expm1(use / 10)))


def _posting(line: str, lexeme: Lexeme, is_default: bool) -> Posting:
    form, cut, origin, _, *uses, first_year, last_year, predicted = line.split("\t")
    lexeme_use, form_use, first_part, last_part = map(int, uses)
    capitals = _capitals(lexeme, is_default)
    usage = Usage(_rescaled(lexeme_use), _rescaled(form_use), first_part, last_part)
    # The counts were those of a spelling, so AT has that of `at`.
    if capitals is Capitals.ABBREVIATION:
        usage = Usage()
    return Posting(
        lexeme.number,
        form.removesuffix(cut),
        cut,
        Origin.HEADWORD if origin == _NAME_ORIGIN else Origin(origin),
        capitals,
        lexeme.classes,
        usage,
        int(first_year) if first_year else None,
        int(last_year) if last_year else None,
        tuple(predicted.split("|")) if predicted else (),
    )
