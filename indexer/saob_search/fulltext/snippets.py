"""The stretches of a text around its matches, as the source spells them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from html import escape

from saob_search.dictionary.article import Article
from saob_search.engines.base import Phrase
from saob_search.text.letters import WORD, text_word
from saob_search.text.running_text import mended

WORDS_AROUND = 8
MOST_SNIPPETS = 3
LONGEST_SNIPPET_WORDS = 60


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


def snippets(article: Article, phrases: Iterable[Phrase]) -> tuple[Snippet, ...]:
    """The opening words, if nothing in the text matches."""
    text = article.text
    tokens = list(WORD.finditer(mended(text) if article.is_passage else text))
    words = [text_word(token[0]) for token in tokens]
    matched: set[int] = set()
    for phrase in phrases:
        places = [frozenset(alternatives) for alternatives in phrase]
        for start in range(len(words) - len(places) + 1):
            if all(words[start + step] in place for step, place in enumerate(places)):
                matched.update(range(start, start + len(places)))

    groups: list[list[int]] = []
    for place in sorted(matched):
        is_near = groups and place - groups[-1][-1] <= 2 * WORDS_AROUND
        if is_near and place - groups[-1][0] < LONGEST_SNIPPET_WORDS:
            groups[-1].append(place)
        else:
            groups.append([place])

    def around(first: int, last: int, group: list[int]) -> Snippet:
        start = tokens[first].start() if first > 0 else 0
        end = tokens[last].end() if last < len(tokens) - 1 else len(text)
        spans = tuple((tokens[at].start() - start, tokens[at].end() - start) for at in group)
        return Snippet(text[start:end].replace("\n", " "), spans)

    if not groups:
        return (around(0, 2 * WORDS_AROUND, []),) if tokens else ()
    return tuple(
        around(group[0] - WORDS_AROUND, group[-1] + WORDS_AROUND, group)
        for group in groups[:MOST_SNIPPETS]
    )
