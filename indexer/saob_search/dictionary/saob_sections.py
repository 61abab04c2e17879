"""The definitions, etymologies and quotations in a paragraph of a saob.se page.

A definition is in large type, and an etymology in large square brackets. A quotation is in small
type, followed by its source and year: `Himmelen gaff regn. Jak. 5: 18 (NT 1526).`
"""

import re
from collections.abc import Iterator

from saob_search.dictionary.saob_type import (
    AUTHOR,
    BODY,
    FORM,
    ITALIC,
    SMALL,
    SOURCE,
    SUBHEAD,
    Paragraph,
)
from saob_search.dictionary.sections import Mark, Piece, first_year, year_of_source

_Span = tuple[int, int, Mark | None]

_SOURCE_TYPE = re.compile(f"[{SOURCE}{AUTHOR}]+")
# The same author and the same place: such a source has no link unless it has a year of its own.
_SAME_SOURCE = re.compile(r"\b(?:Dens|Därs)\.(?: [\d:,– ]+\.)?")
_REST_OF_SOURCE = re.compile(r"[^()]{0,40}(?=\()")
_LARGE_TYPE = re.compile(f"[^{SMALL}]+")
_SEE_ALSO = re.compile(r"(?:^|[—;] ?)jfr\b[^;]*;?|— särsk\. *$")
_SENTENCE_START = re.compile(r"(?<=[.!?] )(?<!\bl\. )(?<!uttr\. )[A-ZÅÄÖ]")
# `Linné (1750) hos Fries 32` is one source, of 1750. So is `(Stuxberg o.) Floderus`.
_INSIDE_SOURCE = re.compile(r"\s*(?:hos|i|o\.\)?|&)?\s*")


def marked_text(paragraph: Paragraph, start: int = 0) -> list[Piece]:
    """The text from `start` on."""
    text = paragraph.text
    marks: list[Mark | None] = [None] * len(text)
    # Each step sees what the earlier ones took as small type with nothing in it.
    rest = Paragraph(" " * start + text[start:], SMALL * start + paragraph.faces[start:])
    for find in (_etymologies, _quotations, _definitions):
        for begin, end, mark in list(find(rest)):
            marks[begin:end] = [mark] * (end - begin)
            rest.text = rest.text[:begin] + " " * (end - begin) + rest.text[end:]
            rest.faces = rest.faces[:begin] + SMALL * (end - begin) + rest.faces[end:]
    return list(zip(text[start:], marks[start:], strict=True))


def _etymologies(paragraph: Paragraph) -> Iterator[_Span]:
    depth = start = 0
    for bracket in re.finditer(r"[\[\]]", paragraph.text):
        if bracket[0] == "[" and (depth or paragraph.faces[bracket.start()] == BODY):
            start = start if depth else bracket.start()
            depth += 1
        elif bracket[0] == "]" and depth:
            depth -= 1
            if not depth:
                yield start, bracket.end(), Mark("etymology")


def _quotations(paragraph: Paragraph) -> Iterator[_Span]:
    """Each quotation, and then its source, which belongs to no field."""
    text, faces = paragraph.text, paragraph.faces
    done, year = 0, None
    mark: Mark | None = None
    for start, end in _sources(paragraph):
        if start < done:
            continue
        date = end + len(text[end:]) - len(text[end:].lstrip())
        is_dated = text.startswith("(", date) and faces[date] in (FORM, SUBHEAD)
        end = paragraph.closing(date) if is_dated else end
        own_year = first_year(text[date:end]) if is_dated else None
        quoted = max(done, len(faces[:start].rstrip(SMALL)))
        is_same = _SAME_SOURCE.fullmatch(text[start:end].strip())
        year = own_year or (year if is_same else year_of_source(text[start:end]))
        if mark and _INSIDE_SOURCE.fullmatch(text, done, start):
            year = mark.year = mark.year or year
        elif not text[quoted:start].lstrip().startswith("Anm."):
            mark = Mark("quotation", year)
            yield quoted, quoted + len(text[quoted:start].rstrip("( ")), mark
        yield start, end, None
        # `(1741: til regns)` quotes the words that this source has.
        if is_dated and (words := re.match(r"\([^:;]*\d: ([^;]+?)(?:;|\)$)", text[date:end])):
            yield date + words.start(1), date + words.end(1), Mark("quotation", year)
        done = end


def _sources(paragraph: Paragraph) -> list[tuple[int, int]]:
    spans = {}
    for found in _SOURCE_TYPE.finditer(paragraph.faces):
        start, end = found.span()
        # With no link, only the author's name is set apart, and the title follows in small type.
        rest = SOURCE not in found[0] and _REST_OF_SOURCE.match(paragraph.text, end)
        spans[start] = rest.end() if rest else end
    for found in _SAME_SOURCE.finditer(paragraph.text):
        if paragraph.faces[found.start()] in (SMALL, AUTHOR):
            is_dated = paragraph.text[found.end() :].lstrip()[:1] == "(" or found[0][-2].isdigit()
            if is_dated or found.start() not in spans:
                spans[found.start()] = found.end()
    return sorted((start, end) for start, end in spans.items() if paragraph.text[start:end].strip())


def _definitions(paragraph: Paragraph) -> Iterator[_Span]:
    """Whole sentences in italics are the editors' own, undated examples."""
    text, faces = paragraph.text, paragraph.faces
    for start, end in _large_type(paragraph):
        start = end - len(text[start:end].lstrip(".,;:) "))
        sentences = (found.start() for found in _SENTENCE_START.finditer(text, start, end))
        examples = next((position for position in sentences if faces[position] == ITALIC), end)
        if any(faces[n] == BODY and text[n].isalpha() for n in range(start, examples)):
            yield start, examples, Mark("definition")
        yield examples, end, Mark("quotation")


def _large_type(paragraph: Paragraph) -> Iterator[tuple[int, int]]:
    """Its stretches, without what only refers to other places."""
    for run in _LARGE_TYPE.finditer(paragraph.faces):
        start, end = run.span()
        for see_also in _SEE_ALSO.finditer(paragraph.text[start:end]):
            yield start, run.start() + see_also.start()
            start = run.start() + see_also.end()
        yield start, end
