"""Postings of index format 1, told in today's terms. Its lexemes and articles are as today's."""

from collections.abc import Iterable

from saob_search.engines.codec import PostingList, joined_postings, pack_posting, unpack_lexeme
from saob_search.model import Capitals, Lexeme, Origin, Posting, Usage

_NAME_ORIGIN = "n"


def posting_list(rows: Iterable[tuple[str, str]]) -> PostingList:
    """From the stored (posting, lexeme) pairs of one key."""
    lexemes = {}
    packed = []
    for line, lexeme_line in rows:
        lexeme = unpack_lexeme(lexeme_line)
        lexemes[lexeme.number] = lexeme
        packed.append(pack_posting(_posting(line, lexeme)))
    return PostingList(joined_postings(packed), lexemes.__getitem__)


def _posting(line: str, lexeme: Lexeme) -> Posting:
    form, cut, origin, _, *uses, first_year, last_year, predicted = line.split("\t")
    lexeme_use, form_use, first_part, last_part = map(int, uses)
    return Posting(
        lexeme.number,
        form.removesuffix(cut),
        cut,
        Origin.HEADWORD if origin == _NAME_ORIGIN else Origin(origin),
        Capitals.NAME if lexeme.headword.istitle() else Capitals.NOTHING,
        lexeme.classes,
        Usage(lexeme_use, form_use, first_part, last_part),
        int(first_year) if first_year else None,
        int(last_year) if last_year else None,
        tuple(predicted.split("|")) if predicted else (),
    )
