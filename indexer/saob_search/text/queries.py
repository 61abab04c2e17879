"""From what a user types or pastes to the words to look up."""

import re

from saob_search.text.expansions import expansions, plain
from saob_search.text.letters import MAX_WORD_LENGTH, ORDINARY_WORD, normalize
from saob_search.text.scanner import Piece, scan

_LOST_LETTER = "\ufffd"


def query_words(query: str) -> list[str]:
    """In normal form, the likeliest first; none if the query has no letter.

    `”Förs(am)ling,” 12` gives församling, and `d:r` gives daler and doktor. Wildcards are
    punctuation here, and whether a headword is spelled like the whole query is not asked.
    """
    if ORDINARY_WORD.fullmatch(query):
        return expansions(query).words
    # The scanner goes by capitals here and there, but a query's case must not matter.
    query = normalize(query)
    pieces = _lettered_pieces(query)
    if not pieces or not any(map(str.isalpha, query)):
        return []
    start, end = pieces[0].start, pieces[-1].end
    typed = normalize(plain(query[start:end]))
    if len(pieces) == 1:
        words = _expansions_of(query, pieces[0])
        # A digit inside a word may also be a misread letter: g0d.
        if typed not in words and re.search(r"[^\W\d]\d+[^\W\d]", typed):
            words = [*words, typed]
    else:
        words = [_phrase(query, pieces)]
    # The hyphen of an affix is part of its headword.
    before = "-" if query[:start] == "-" else ""
    after = "-" if query[end:] == "-" else ""
    return [before + word + after for word in words if 0 < len(word) <= MAX_WORD_LENGTH]


def _lettered_pieces(query: str) -> list[Piece]:
    lettered = [
        piece
        for piece in scan(query)
        if any(char.isalpha() or char == _LOST_LETTER for char in query[piece.start : piece.end])
    ]
    # A remark such as [sic] is dropped, unless it is all there is.
    return [one for one in lettered if one.kind != "mark"] or lettered


def _expansions_of(query: str, piece: Piece) -> list[str]:
    """What cannot be written out, such as 3:dje or an unknown contraction, is tried as it is."""
    printed = query[piece.start : piece.end]
    words = expansions(printed).words if piece.kind == "word" else []
    return words or [normalize(plain(printed))]


def _phrase(query: str, pieces: list[Piece]) -> str:
    """Each word's likeliest expansion, with what stands between them."""
    phrase, done = "", pieces[0].start
    for piece in pieces:
        phrase += plain(query[done : piece.start]) + _expansions_of(query, piece)[0]
        done = piece.end
    return normalize(phrase)
