"""From a stretch's tagged pages to its tokens."""

import unicodedata
from collections.abc import Iterable, Iterator

from saob_search.reading.choices import chooser, thousandths_of
from saob_search.reading.context.tagger import Tagged
from saob_search.reading.modern.words import Moderniser
from saob_search.reading.pieces import Pieces
from saob_search.reading.tokens import Token, make_token


def tokens_of(
    pieces: Pieces, pages: Iterable[Tagged], offset: int, limit: int, moderniser: Moderniser
) -> Iterator[Token]:
    text, starts, ends, entries = pieces.text, pieces.starts, pieces.ends, pieces.entries
    choose = chooser(entries, limit, moderniser)

    def sign(at: int) -> Token:
        own, kind = text[starts[at] : ends[at]], pieces.entry(at).kind
        word_class, upos = ("numeral", "NUM") if kind == "number" else ("", _upos_of_sign(own))
        start, end = offset + starts[at], offset + ends[at]
        return make_token(own, start, end, "", kind, (), "", word_class, own, upos)

    done = 0
    for page in pages:
        shares = tuple(thousandths_of(page).tolist())
        columns = (page.places, page.entries, page.tags, page.first_rows)
        for at, number, tag, row in zip(*(one.tolist() for one in columns), strict=True):
            word, kind, form, candidates, _ = entries[number]
            if not form:
                continue
            if at > done:
                yield from map(sign, range(done, at))
            choice = choose(number, tag, shares[row : row + len(candidates.forms)])
            start, end, done = starts[at], ends[at], at + 1
            yield make_token(text[start:end], offset + start, offset + end, word, kind, *choice)
    yield from map(sign, range(done, len(pieces)))


def _upos_of_sign(sign: str) -> str:
    return "PUNCT" if unicodedata.category(sign[0])[0] == "P" or sign == "/" else "SYM"
