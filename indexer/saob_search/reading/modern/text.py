"""A whole text in today's Swedish, with its layout."""

from collections.abc import Iterator

from rapidfuzz.distance.Levenshtein import opcodes

from saob_search.morphology.sounds import is_vowel
from saob_search.reading.tokens import Document, Token
from saob_search.text.broken_words import split_at_gaps
from saob_search.text.expansions import plain


def modern_text(document: Document) -> Iterator[str]:
    """In pieces. Whatever is no word stays as it is."""
    done = document.offset
    for token in document.tokens:
        if token.is_word and token.modern != token.form:
            yield document.between(done, token.start) + in_layout(token)
            done = token.end
    yield document.between(done)


def in_layout(token: Token) -> str:
    """The modern word, broken where the old one is, so that lines and page marks stay."""
    *halves, _ = parts = split_at_gaps(token.text)
    modern, written, done, reached = token.modern, [], 0, 0
    for half, gap in zip(halves[::2], parts[1::2], strict=True):
        reached += len(plain(half))
        end = max(min(_aligned(token.form, modern, reached), len(modern) - 1), done)
        # haf-wer has become har, which cannot be broken.
        can_break = _has_vowel(modern[done:end]) and _has_vowel(modern[end:])
        if not (can_break or modern.startswith("-", end)):
            end, gap = done, gap[1:].lstrip(" ")
        written += [modern[done:end], gap]
        # A true hyphen is in the gap too.
        done, reached = (
            end + modern.startswith("-", end),
            reached + token.form.startswith("-", reached),
        )
    return "".join(written) + modern[done:]


def _has_vowel(letters: str) -> bool:
    return any(map(is_vowel, letters.lower()))


def _aligned(old: str, modern: str, place: int) -> int:
    for step in opcodes(old.lower(), modern.lower()):
        if step.src_start < place <= step.src_end:
            return min(step.dest_start + place - step.src_start, step.dest_end)
    return len(modern)
