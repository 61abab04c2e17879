"""A gloss for the terminal: the text line by line, with headwords below the words."""

import re
from collections.abc import Iterator

from saob_search.lookup.verdict import whole_word
from saob_search.reading.tokens import Document, Token, is_doubtful
from saob_search.text.scanner import LINE_ENDS

_LINE_END = re.compile(f"[{LINE_ENDS}]")


def gloss(token: Token) -> str:
    """The best headword; ? follows a guess, and stands alone where there is no hit."""
    if token.word_class == "name":
        return "(name)"
    if not token.hits:
        kind = "foreign" if token.word_class == "foreign" else token.kind
        return {"foreign": "(foreign)", "abbreviation": "(abbr.)", "word": "?"}.get(kind, "")
    best = token.hits[0]
    names = [whole_word(best), "+".join(best.parts) or best.headword]
    return "=".join(filter(None, names)) + "?" * is_doubtful(token.hits)


def interlinear(document: Document, width: int) -> Iterator[tuple[str, str]]:
    """Pairs of lines, without the editor's marks."""
    above = below = ""
    done = document.offset
    for token in document.tokens:
        if token.kind == "mark":
            continue
        shown, told = token.form or token.text, gloss(token)
        clings = token.kind == "punctuation" and token.start == done
        column = len(above) if clings or not above else max(len(above), len(below)) + 1
        is_full = not clings and column + max(len(shown), len(told)) >= width
        if above and (is_full or _LINE_END.search(document.between(done, token.start))):
            yield above, below
            above, below, column = "", "", 0
        above = above.ljust(column) + shown
        if told:
            below = below.ljust(column) + told
        done = token.end
    if above:
        yield above, below
