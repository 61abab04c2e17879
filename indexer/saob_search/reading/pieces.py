"""A stretch of text as a row of pieces, each of which is one of a few distinct entries."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import compress, count, pairwise
from operator import itemgetter
from re import Match

from saob_search.reading.broken_words import rejoined
from saob_search.reading.glossary import Entry, Glossary
from saob_search.reading.tokens import Kind
from saob_search.text.broken_words import hyphen_habits, split_at_gaps
from saob_search.text.scanner import kind_of, may_have_address, piece_pattern, scan


@dataclass
class Pieces:
    """Lists, and no object for each piece, since a count of words never needs one."""

    text: str
    starts: list[int]
    ends: list[int]
    numbers: list[int]
    """The place in `entries` of each piece."""
    entries: list[Entry]
    printed: list[str]
    """For each entry. A broken word is whole here."""
    _given: dict[tuple[int, Entry], int] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.numbers)

    def entry(self, at: int) -> Entry:
        return self.entries[self.numbers[at]]

    def give(self, at: int, entry: Entry) -> None:
        """The piece is this entry where it stands, whatever it is elsewhere."""
        number = self.numbers[at]
        self.numbers[at] = self._given.setdefault((number, entry), len(self.entries))
        if self.numbers[at] == len(self.entries):
            self.entries.append(entry)
            self.printed.append(self.printed[number])

    def places_of(self, numbers: set[int]) -> Iterator[int]:
        return compress(count(), map(numbers.__contains__, self.numbers))


class Scanned:
    """One scan of a text, before any word is looked up."""

    def __init__(self, text: str) -> None:
        self.text = text
        addresses = may_have_address(text)
        found = list(piece_pattern(across_gaps=True, addresses=addresses).finditer(text))
        self._printed: list[str] = list(map(itemgetter(0), found))
        self._starts, self._ends = list(map(Match.start, found)), list(map(Match.end, found))
        examples = dict(zip(self._printed, found, strict=True))
        self._kinds: dict[str, Kind] = {one: kind_of(match) for one, match in examples.items()}
        self._broken: dict[str, list[str]] = {}
        """Words with gaps between them, as in `konun- gen`, each as its words and gaps in turn."""
        self.words: list[str] = []
        """Every distinct word, and every pair that may be one broken word."""
        for printed in (one for one, kind in self._kinds.items() if kind == "word"):
            if printed.isalpha() or len(parts := split_at_gaps(printed)) == 1:
                self.words.append(printed)
            else:
                self._broken[printed] = parts
                self.words += [*parts[::2], *map("".join, pairwise(parts[::2]))]

    def running_words(self, most: int) -> list[str]:
        """Evenly spread over the text."""
        spread = self._printed[:: len(self._printed) // most + 1]
        return [printed for printed in spread if printed.isalpha()]

    def pieces(self, glossary: Glossary) -> Pieces:
        printed, starts, ends = self._with_breaks_mended(glossary)
        distinct = list(dict.fromkeys(printed))
        entries = [
            glossary[one]
            if (kind := self._kinds.get(one, "word")) == "word"
            else Entry("", kind, "")
            for one in distinct
        ]
        numbers = list(map(dict(zip(distinct, count())).__getitem__, printed))
        return Pieces(self.text, starts, ends, numbers, entries, distinct)

    def _with_breaks_mended(self, glossary: Glossary) -> tuple[list[str], list[int], list[int]]:
        hyphenated = hyphen_habits(self.words)
        mended = {
            stretch: list(self._mended(parts, glossary, hyphenated))
            for stretch, parts in self._broken.items()
        }
        printed: list[str] = []
        starts: list[int] = []
        ends: list[int] = []
        done = 0
        for at in [*compress(count(), map(mended.__contains__, self._printed)), None]:
            printed += self._printed[done:at]
            starts += self._starts[done:at]
            ends += self._ends[done:at]
            if at is None:
                break
            for one, start, end in mended[self._printed[at]]:
                printed.append(one)
                starts.append(self._starts[at] + start)
                ends.append(self._starts[at] + end)
            done = at + 1
        return printed, starts, ends

    def _mended(
        self, parts: list[str], glossary: Glossary, hyphenated: set[str]
    ) -> Iterator[tuple[str, int, int]]:
        """Words with gaps between them, joined where they are one."""
        held, *rest = parts
        start, end = 0, len(held)
        for gap, printed in zip(rest[::2], rest[1::2], strict=True):
            if whole := rejoined(held, gap, printed, glossary, hyphenated):
                held, end = whole, end + len(gap) + len(printed)
                continue
            yield held, start, end
            for kind, opens, closes in scan(gap):
                self._kinds[gap[opens:closes]] = kind
                yield gap[opens:closes], end + opens, end + closes
            held, start, end = printed, end + len(gap), end + len(gap) + len(printed)
        yield held, start, end
