"""All that comes before the model of the sentence: texts are cut up, dated and looked up."""

from collections.abc import Collection, Iterable, Iterator

from saob_search.reading.abbreviations import write_out_abbreviations
from saob_search.reading.context.letters import DATING_WORDS, year_of
from saob_search.reading.glossary import Glossary, Lookups
from saob_search.reading.phrases import mark_phrases
from saob_search.reading.pieces import Pieces, Scanned


class Cutter:
    """Looks each distinct word up once for each period."""

    def __init__(self, lookups: Lookups, year: int | None, without: Collection[str] = ()) -> None:
        self._lookups, self._year, self._without = lookups, year, without
        self._glossaries: dict[int | None, Glossary] = {}

    def cut(self, texts: Iterable[str]) -> Iterator[tuple[Pieces, int | None]]:
        """Each with the year that it is read as from."""
        dated = [(scanned, self._year_of(scanned)) for scanned in map(Scanned, texts)]
        for year in dict.fromkeys(year for _, year in dated):
            if year not in self._glossaries:
                self._glossaries[year] = Glossary(self._lookups, year)
            own = (scanned.words for scanned, its_year in dated if its_year == year)
            self._glossaries[year].learn(word for words in own for word in words)
        for scanned, year in dated:
            glossary = self._glossaries[year]
            pieces = scanned.pieces(glossary)
            if "abbreviations" not in self._without:
                mark_phrases(pieces, glossary)
                write_out_abbreviations(pieces, glossary)
            yield pieces, year

    def _year_of(self, scanned: Scanned) -> int | None:
        if self._year is None and "period" not in self._without:
            return year_of(scanned.running_words(DATING_WORDS))
        return self._year
