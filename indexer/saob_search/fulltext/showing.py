"""The hits of one page as a reader sees them: with snippets, or as lines of a concordance."""

from collections.abc import Iterator
from typing import NamedTuple

from saob_search.dictionary.article import Article
from saob_search.engines.base import Engine
from saob_search.engines.text_codec import FIELDS
from saob_search.fulltext.counts import spelling_of
from saob_search.fulltext.matches import Matches, Spelling
from saob_search.fulltext.results import Line
from saob_search.fulltext.row import Row
from saob_search.fulltext.snippets import WORDS_AROUND, Snippet, Span, snippets
from saob_search.indexing.documents import searched_text
from saob_search.text.searchable import word_spans


class _Match(NamedTuple):
    start: int
    end: int
    stretch: int
    of: Spelling


class _Window(NamedTuple):
    """Some texts that follow each other, as one."""

    text: str
    spans: list[Span]
    first_position: int
    own_start: int
    """Where in `text` the hit's own begins."""


class Page:
    def __init__(
        self, engine: Engine, row: Row, numbers: list[int], found: Matches, with_context: bool
    ) -> None:
        """`with_context` also fetches the neighbours that a line of a concordance reaches into."""
        self._layout = layout = row.layout
        self._matches: dict[int, list[_Match]] = {number: [] for number in numbers}
        spellings, *columns = found.where(row.flags(numbers)[row.numbers[found.stretches]])
        for spelled, start, stretch in zip(*(own.tolist() for own in columns), strict=True):
            one = spellings[spelled]
            match = _Match(start, start + len(one.words), stretch, one)
            self._matches[layout.numbers[stretch]].append(match)
        reach = WORDS_AROUND if with_context else 0
        self._reached = {number: self._texts_reached(number, reach) for number in numbers}
        wanted = sorted({other for own in self._reached.values() for other in own})
        self.articles = dict(zip(wanted, engine.numbered(wanted), strict=True))

    def _texts_reached(self, number: int, reach: int) -> range:
        starts, lengths = self._layout.text_starts, self._layout.text_lengths
        first = last = number

        def runs_on(text: int) -> bool:
            return 0 < text < len(starts) and starts[text - 1] + lengths[text - 1] == starts[text]

        if own := self._matches[number]:
            while starts[first] > own[0].start - reach and runs_on(first):
                first -= 1
            end = max(one.end for one in own) + reach
            while starts[last] + lengths[last] < end and runs_on(last + 1):
                last += 1
        return range(first, last + 1)

    def _window(self, number: int, reached: range) -> _Window:
        layout, text, own_start = self._layout, "", 0
        spans: list[Span] = []
        for other in reached:
            article, shift = self.articles[other], len(text) + bool(text)
            own = word_spans(searched_text(article))
            spans += [(start + shift, end + shift) for start, end in own] if shift else own
            text = text.ljust(shift) + article.text
            own_start = shift if other == number else own_start
        # Counted from the end, since an article's headword has the first positions.
        end = layout.text_starts[reached[-1]] + layout.text_lengths[reached[-1]]
        return _Window(text, spans, end - len(spans), own_start)

    def year(self, number: int) -> int | None:
        """That of the hit's earliest match."""
        years = (self._layout.years[one.stretch] for one in self._matches[number])
        return min(filter(None, years), default=None)

    def snippets(self, number: int) -> tuple[Snippet, ...]:
        text, spans, first, _ = self._window(number, self._texts_reached(number, 0))
        places = {at - first for one in self._matches[number] for at in range(one.start, one.end)}
        return snippets(text, spans, (place for place in places if 0 <= place < len(spans)))

    def lines(self, number: int) -> Iterator[Line]:
        article, layout = self.articles[number], self._layout
        window = self._window(number, self._reached[number])
        for one in self._matches[number]:
            start, left, match, right = _in_context(article, window, one)
            line = article.line + window.text.count("\n", window.own_start, start)
            yield Line(
                layout.years[one.stretch] or None,
                *(left, match, right),
                spelling_of(one.of),
                article.headword,
                article.page,
                line if article.is_passage else None,
                FIELDS[layout.fields[one.stretch]] or "",
                article.id,
            )


def _in_context(article: Article, window: _Window, one: _Match) -> tuple[int, str, str, str]:
    """Where the match starts, and the text before it, of it and after it."""
    text, spans = window.text, window.spans
    first, last = one.start - window.first_position, one.end - 1 - window.first_position
    before, after = first - WORDS_AROUND, max(last, -1) + WORDS_AROUND
    outer_start = spans[before][0] if before > 0 else 0
    outer_end = spans[after][1] if after < len(spans) - 1 else len(text)
    start = spans[first][0] if first >= 0 else 0
    end = spans[last][1] if last >= 0 else 0
    headword = f"{article.headword} " if first < 0 else ""
    pieces = text[outer_start:start], headword + text[start:end], text[end:outer_end]
    left, match, right = (" ".join(piece.split()) for piece in pieces)
    return start, left, match, right
