"""The stretches of a text around its matches, as the source spells them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from html import escape

WORDS_AROUND = 8
MOST_SNIPPETS = 3
LONGEST_SNIPPET_WORDS = 60

Span = tuple[int, int]


@dataclass(frozen=True, slots=True)
class Snippet:
    text: str
    highlights: tuple[tuple[int, int], ...]
    """The start and end of each matched word in `text`."""

    def pieces(self) -> Iterator[tuple[str, bool]]:
        """The text in order, each piece with whether it is a match."""
        done = 0
        for start, end in self.highlights:
            yield self.text[done:start], False
            yield self.text[start:end], True
            done = end
        yield self.text[done:], False

    @property
    def html(self) -> str:
        """The text escaped, with each match in a <mark> element."""
        escaped = ((escape(text, quote=False), is_match) for text, is_match in self.pieces())
        return "".join(f"<mark>{text}</mark>" if is_match else text for text, is_match in escaped)


def snippets(text: str, spans: Sequence[Span], matched: Iterable[int]) -> tuple[Snippet, ...]:
    """`matched` has places in `spans`, the text's words. With none, the opening words are given."""
    groups: list[list[int]] = []
    for place in sorted(matched):
        is_near = groups and place - groups[-1][-1] <= 2 * WORDS_AROUND
        if is_near and place - groups[-1][0] < LONGEST_SNIPPET_WORDS:
            groups[-1].append(place)
        else:
            groups.append([place])

    def around(first: int, last: int, group: list[int]) -> Snippet:
        start = spans[first][0] if first > 0 else 0
        end = spans[last][1] if last < len(spans) - 1 else len(text)
        marked = tuple((spans[at][0] - start, spans[at][1] - start) for at in group)
        return Snippet(text[start:end].replace("\n", " "), marked)

    if not groups:
        return (around(0, 2 * WORDS_AROUND, []),) if spans else ()
    return tuple(
        around(group[0] - WORDS_AROUND, group[-1] + WORDS_AROUND, group)
        for group in groups[:MOST_SNIPPETS]
    )
