"""The stretches of a text around its matches, as the source spells them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import escape

from saob_search.dictionary.article import Article
from saob_search.engines.base import Phrase
from saob_search.fulltext import format_1
from saob_search.text.broken_words import mended
from saob_search.text.searchable import TextWord, text_words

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


def _places(tokens: list[TextWord], phrase: Phrase) -> set[int]:
    wanted = [frozenset(alternatives) for alternatives in phrase]
    if len(wanted) == 1:
        spellings = ((token.word, token.written, *token.others) for token in tokens)
        return {at for at, own in enumerate(spellings) if not wanted[0].isdisjoint(own)}
    return {
        at
        for start in range(len(tokens) - len(wanted) + 1)
        if all(tokens[start + step].word in words for step, words in enumerate(wanted))
        for at in range(start, start + len(wanted))
    }


def _matches(text: str, phrases: Sequence[Phrase]) -> tuple[list[TextWord], set[int]]:
    """The text's words, and the places of those that match."""
    tokens = text_words(text)
    places = [_places(tokens, phrase) for phrase in phrases]
    if not all(places):
        # An older index may have found the text by other words.
        older = format_1.text_words(text)
        if all(older_places := [_places(older, phrase) for phrase in phrases]):
            tokens, places = older, older_places
    return tokens, set().union(*places)


def snippets(article: Article, phrases: Sequence[Phrase]) -> tuple[Snippet, ...]:
    """The opening words, if nothing in the text matches."""
    text = article.text
    tokens, matched = _matches(mended(text) if article.is_passage else text, phrases)

    groups: list[list[int]] = []
    for place in sorted(matched):
        is_near = groups and place - groups[-1][-1] <= 2 * WORDS_AROUND
        if is_near and place - groups[-1][0] < LONGEST_SNIPPET_WORDS:
            groups[-1].append(place)
        else:
            groups.append([place])

    def around(first: int, last: int, group: list[int]) -> Snippet:
        start = tokens[first].start if first > 0 else 0
        end = tokens[last].end if last < len(tokens) - 1 else len(text)
        spans = tuple((tokens[at].start - start, tokens[at].end - start) for at in group)
        return Snippet(text[start:end].replace("\n", " "), spans)

    if not groups:
        return (around(0, 2 * WORDS_AROUND, []),) if tokens else ()
    return tuple(
        around(group[0] - WORDS_AROUND, group[-1] + WORDS_AROUND, group)
        for group in groups[:MOST_SNIPPETS]
    )
