"""Number the words of all texts in one row, as engines/text_codec.py describes."""

from array import array
from bisect import insort
from collections import defaultdict
from collections.abc import Iterator
from functools import partial

from saob_search.engines.records import Document
from saob_search.engines.text_codec import (
    FIELDS,
    LAYOUT,
    NO_YEAR,
    WORD,
    Layout,
    pack_layout,
    pack_numbers,
)


class Positions:
    def __init__(self) -> None:
        self.by_word: defaultdict[str, array[int]] = defaultdict(partial(array, "I"))
        self._layout = Layout()
        self._end = 0
        self._file = ""

    def add(self, document: Document) -> list[str]:
        """Documents come in the order of their numbers. Gives the words that are new."""
        text, layout, by_word = document.text, self._layout, self.by_word
        words = text.words.split()
        runs_on = text.file and text.file == self._file
        # A position is left empty where no phrase may cross.
        start = self._end + (not runs_on)
        self._end, self._file = start + len(words), text.file
        layout.text_starts.append(start)
        layout.text_lengths.append(len(words))
        if not words:
            return []
        self._lay_out(document, start, len(words))
        distinct = {*words, *(word for _, word in text.others)}
        new = sorted([word for word in distinct if word not in by_word])
        for position, word in enumerate(words, start):
            by_word[word].append(position)
        for place, word in text.others:
            insort(by_word[word], start + place)
        return new

    def _lay_out(self, document: Document, start: int, length: int) -> None:
        layout, stretches = self._layout, document.text.stretches
        ends = [*(one.start for one in stretches[1:]), length]
        for stretch, end in zip(stretches, ends, strict=True):
            field, year = FIELDS.index(stretch.field), stretch.year or NO_YEAR
            layout.starts.append(start + stretch.start)
            layout.numbers.append(document.number)
            layout.fields.append(field)
            layout.years.append(year)
            layout.sizes[field, year] += end - stretch.start
        layout.texts += 1
        layout.undated_texts += not any(one.year for one in stretches)

    def terms(self) -> Iterator[tuple[str, bytes]]:
        yield LAYOUT, pack_layout(self._layout)
        for word in sorted(self.by_word):
            yield WORD + word, pack_numbers(self.by_word[word])
