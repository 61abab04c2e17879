"""All that comes before the model of the sentence: texts are cut up, dated and looked up."""

from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from saob_search.files.transcripts import Transcript
from saob_search.lookup.searcher import Searcher
from saob_search.reading.abbreviations import write_out_abbreviations
from saob_search.reading.context.letters import DATING_WORDS, year_of
from saob_search.reading.glossary import Glossary
from saob_search.reading.phrases import mark_phrases
from saob_search.reading.pieces import Pieces, Scanned
from saob_search.reading.stretches import stretches

STRETCH_CHARACTERS = 2_000_000

_MOST_REMEMBERED = 150_000
"""The glossaries are emptied when they hold more words than this."""


class Stretch(NamedTuple):
    transcript: Transcript
    offset: int
    scanned: Scanned
    year: int | None


class Cutter:
    def __init__(
        self,
        searcher: Searcher,
        year: int | None,
        limit: int,
        workers: int,
        without: Collection[str] = (),
    ) -> None:
        self._searcher, self._year, self._limit = searcher, year, limit
        self._workers, self._without = workers, without
        self._glossaries: dict[int | None, Glossary] = {}

    def cut(self, transcripts: Iterable[Transcript]) -> Iterator[tuple[Stretch, Pieces]]:
        for group in self._groups(transcripts):
            if sum(map(len, self._glossaries.values())) > _MOST_REMEMBERED:
                self._glossaries = {}
            for year in dict.fromkeys(stretch.year for stretch in group):
                own = (one.scanned.words for one in group if one.year == year)
                self._glossary(year).learn(word for words in own for word in words)
            for stretch in group:
                glossary = self._glossary(stretch.year)
                pieces = stretch.scanned.pieces(glossary)
                if "abbreviations" not in self._without:
                    mark_phrases(pieces, glossary)
                    write_out_abbreviations(pieces, glossary)
                yield stretch, pieces

    def _glossary(self, year: int | None) -> Glossary:
        if year not in self._glossaries:
            self._glossaries[year] = Glossary(self._searcher, year, self._limit, self._workers)
        return self._glossaries[year]

    def _groups(self, transcripts: Iterable[Transcript]) -> Iterator[list[Stretch]]:
        """Short texts are looked up together, so that the workers seldom have to start."""
        group, size = [], 0
        for transcript in transcripts:
            offset = 0
            for text in stretches(transcript.blocks, STRETCH_CHARACTERS):
                scanned, year = Scanned(text), self._year
                if year is None and "period" not in self._without:
                    year = year_of(scanned.running_words(DATING_WORDS))
                group.append(Stretch(transcript, offset, scanned, year))
                offset, size = offset + len(text), size + len(text)
                if size >= STRETCH_CHARACTERS * 0.9:
                    yield group
                    group, size = [], 0
        yield group
